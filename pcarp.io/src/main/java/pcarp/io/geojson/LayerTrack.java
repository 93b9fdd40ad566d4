package pcarp.io.geojson;

import static pcarp.io.table.TrackColumns.FROM;
import static pcarp.io.table.TrackColumns.TO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.GeoPoint;
import pcarp.api.Limits;
import pcarp.api.io.InstanceOptions;
import pcarp.io.EdgeList;
import pcarp.io.Source;
import pcarp.io.geojson.LayerVertices.Vertex;
import pcarp.io.geojson.PlaceNames.LinePoint;
import pcarp.io.table.Stretch;
import pcarp.io.table.TrackColumns;
import pcarp.io.table.TrackLayout;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.value.RowSelection;
import pcarp.io.table.value.Table;
import pcarp.lib.geo.GreatCircle;

/** The track of a map layer: an edge for each piece of a line between two stations or junctions. */
final class LayerTrack implements TrackLayout {
  /** A feature's row, those of its lines that have a length, and the railway's name in its tags. */
  private record DrawnRow(Table.Row row, List<List<Vertex>> lines, String name) {}

  private final Layer layer;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final TableHeader header;
  private final TableHeader points;
  private final LayerVertices vertices;

  LayerTrack(
      Layer layer, InstanceOptions options, ColumnChoices choices, Consumer<String> notices) {
    this.layer = layer;
    this.options = options;
    this.notices = notices;
    header = new TableHeader(layer.lineProperties.header(), TrackColumns.ALL, choices);
    points = new TableHeader(layer.pointProperties.header(), PointStations.COLUMNS, choices);
    vertices = new LayerVertices(layer.source);
  }

  @Override
  public TableHeader header() {
    return header;
  }

  @Override
  public Optional<TableHeader> otherHeader() {
    return Optional.of(points);
  }

  @Override
  public ListedTrack read(boolean costsJoined) {
    RowSelection selection = new RowSelection(header.row, options);
    TrackChoice track = new TrackChoice(layer, selection, notices);
    double costFactor = CostProperty.settle(layer, track.lines, header, notices);
    settleHeader();
    Table table = TrackColumns.table(header, List.of(), options, notices).selecting(selection);
    NamedEnds ends = new NamedEnds(vertices);
    List<DrawnRow> drawn = new ArrayList<>();
    List<String> ignored = new ArrayList<>(layer.others);
    for (int index : track.lines) {
      TableRow cells = layer.lineProperties.row(index);
      List<List<Vertex>> lines =
          layer.lines.get(index).stream()
              .map(vertices::add)
              .filter(line -> line.size() > 1)
              .toList();
      if (lines.isEmpty()) {
        ignored.add(String.valueOf(cells.line()));
        continue;
      }
      drawn.add(
          new DrawnRow(
              table.add(cells),
              lines,
              layer.tagged ? layer.lineProperties.text(index, "name") : ""));
    }
    if (drawn.isEmpty()) {
      throw layer.source.error(
          "no line has a length, so there is no track. Is it the right layer?");
    }
    selection.check(table.rows);
    if (!ignored.isEmpty() && !layer.tagged) {
      notices.accept(
          "%s: ignored as neither a point nor a line with a length: feature %s."
              .formatted(layer.source.name(), Source.some(ignored, 5)));
    }
    if (!header.has(TrackColumns.COST) && !costsJoined) {
      notices.accept(
          layer.source.name()
              + ": no property is read as the cost, so that is the length on the globe in km.");
    }
    List<List<Vertex>> lines = drawn.stream().flatMap(feature -> feature.lines.stream()).toList();
    if (options.snap().isPresent()) {
      new Gaps(lines, vertices).close(options.snap().getAsDouble(), layer.source, notices);
    } else if (!header.has(FROM)) {
      new Gaps(lines, vertices).note(layer.tagged, layer.source, notices);
    }
    PointStations stations = new PointStations(layer, vertices, points, notices);
    Crossings.separate(lines, stations.crossings(), layer.tagged);
    stations.place(lines, track.kinds, options);
    for (DrawnRow feature : drawn) {
      List<Vertex> last = feature.lines.get(feature.lines.size() - 1);
      ends.add(feature.row.get(FROM).text(), feature.lines.get(0).get(0), feature.row.line);
      ends.add(feature.row.get(TO).text(), last.get(last.size() - 1), feature.row.line);
    }
    ends.apply(layer.source, notices);
    PlaceNames places =
        new PlaceNames(vertices.stations, drawn.stream().flatMap(LayerTrack::namedPoints).toList());
    List<Stretch> stretches = new ArrayList<>();
    drawn.forEach(feature -> addPieces(feature, places, stretches));
    stretches.forEach(stretch -> stretch.costTimes(costFactor));
    // The layer takes more memory than the edges that are yet to be made of it.
    layer.clear();
    vertices.clear();
    return new ListedTrack(
        stretches,
        vertices.stations,
        false,
        Optional.of(
            new Drawing(
                layer.tagged,
                place -> vertices.station(new Vertex(place), at -> places.of(at, ""), 0))));
  }

  private static Stream<LinePoint> namedPoints(DrawnRow feature) {
    return feature.name.isEmpty()
        ? Stream.empty()
        : feature.lines.stream()
            .flatMap(List::stream)
            .map(vertex -> new LinePoint(vertex.position, feature.name));
  }

  /**
   * Among tags only a column's own name counts: "frequency" is the current's, "source" a survey.
   */
  private void settleHeader() {
    if (layer.tagged) {
      header.keepOwnNames();
    }
    if (!header.names(TrackColumns.SPEED)) {
      header.row.called(RailwayTags.MAXSPEED, false).stream()
          .filter(place -> options.range().isPresent() && !header.isChosen(TrackColumns.SPEED))
          .forEach(place -> header.assign(TrackColumns.SPEED, place));
    }
    if (!header.names(FROM) || !header.names(TO)) {
      header.assign(FROM, -1);
      header.assign(TO, -1);
    }
    header.settle(options.range().isPresent(), notices);
    if (!layer.tagged) {
      header.noteIgnored("", notices);
    }
  }

  /** The pieces share the feature's cost and times by their lengths, and number its id. */
  private void addPieces(DrawnRow feature, PlaceNames places, List<Stretch> stretches) {
    Table.Row row = feature.row();
    List<List<Vertex>> pieces =
        feature.lines().stream().flatMap(line -> LayerVertices.cut(line).stream()).toList();
    if (stretches.size() + pieces.size() > 2 * Limits.maxEdges()) {
      throw EdgeList.tooMany(layer.source, row.line);
    }
    List<List<GeoPoint>> courses =
        pieces.stream()
            .map(piece -> piece.stream().map(vertex -> vertex.position).toList())
            .toList();
    double[] lengths = courses.stream().mapToDouble(GreatCircle::kilometres).toArray();
    double whole = Arrays.stream(lengths).sum();
    String id = row.get(TrackColumns.ID).text();
    Function<GeoPoint, String> name = place -> places.of(place, feature.name);
    for (int index = 0; index < pieces.size(); index++) {
      List<Vertex> piece = pieces.get(index);
      stretches.add(
          new Stretch(
                  row,
                  vertices.station(piece.get(0), name, row.line),
                  vertices.station(piece.get(piece.size() - 1), name, row.line))
              .measured(lengths[index])
              .piece(
                  id.isEmpty() || pieces.size() == 1 ? id : id + "." + (index + 1),
                  whole > 0 ? lengths[index] / whole : 1.0 / pieces.size(),
                  courses.get(index)));
    }
  }
}
