package pcarp.io.geojson;

import static pcarp.io.table.TrackColumns.FROM;
import static pcarp.io.table.TrackColumns.TO;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.GeoPoint;
import pcarp.api.Limits;
import pcarp.api.io.InstanceOptions;
import pcarp.io.EdgeList;
import pcarp.io.Source;
import pcarp.io.geojson.LayerVertices.Vertex;
import pcarp.io.table.Stretch;
import pcarp.io.table.TrackColumns;
import pcarp.io.table.TrackLayout;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.value.Table;

/** The track of a map layer: an edge for each piece of a line between two stations or junctions. */
final class LayerTrack implements TrackLayout {
  /** A feature's row, and those of its lines that have a length. */
  private record DrawnRow(Table.Row row, List<List<Vertex>> lines) {}

  private final LayerFeatures layer;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final TableHeader header;
  private final TableHeader points;
  private final LayerVertices vertices;

  LayerTrack(
      LayerFeatures layer,
      InstanceOptions options,
      ColumnChoices choices,
      Consumer<String> notices) {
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
    if (!header.names(FROM) || !header.names(TO)) {
      header.assign(FROM, -1);
      header.assign(TO, -1);
    }
    header.settle(options.range().isPresent(), notices);
    header.noteIgnored("", notices);
    Table table = TrackColumns.table(header, List.of(), options, notices);
    NamedEnds ends = new NamedEnds(vertices);
    List<DrawnRow> drawn = new ArrayList<>();
    List<String> ignored = new ArrayList<>(layer.others);
    for (int index = 0; index < layer.lines.size(); index++) {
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
      Table.Row row = table.add(cells);
      drawn.add(new DrawnRow(row, lines));
      List<Vertex> last = lines.get(lines.size() - 1);
      ends.add(row.get(FROM).text(), lines.get(0).get(0), row.line);
      ends.add(row.get(TO).text(), last.get(last.size() - 1), row.line);
    }
    if (drawn.isEmpty()) {
      throw layer.source.error(
          "no line has a length, so there is no track. Is it the right layer?");
    }
    if (!ignored.isEmpty()) {
      notices.accept(
          "%s: ignored as neither a point nor a line with a length: feature %s."
              .formatted(layer.source.name(), Source.some(ignored, 5)));
    }
    if (!header.has(TrackColumns.COST) && !costsJoined) {
      notices.accept(
          layer.source.name()
              + ": no property is read as the cost, so that is the length on the globe in km.");
    }
    new PointStations(layer, vertices, points, notices).place(options);
    ends.apply(layer.source, notices);
    List<Stretch> stretches = new ArrayList<>();
    drawn.forEach(feature -> addPieces(feature, stretches));
    // The layer takes more memory than the edges that are yet to be made of it.
    layer.clear();
    vertices.clear();
    return new ListedTrack(stretches, vertices.stations, false);
  }

  /** The pieces share the feature's cost and times by their lengths, and number its id. */
  private void addPieces(DrawnRow feature, List<Stretch> stretches) {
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
    for (int index = 0; index < pieces.size(); index++) {
      List<Vertex> piece = pieces.get(index);
      stretches.add(
          new Stretch(
                  row,
                  vertices.station(piece.get(0), row.line),
                  vertices.station(piece.get(piece.size() - 1), row.line))
              .measured(lengths[index])
              .piece(
                  id.isEmpty() || pieces.size() == 1 ? id : id + "." + (index + 1),
                  whole > 0 ? lengths[index] / whole : 1.0 / pieces.size(),
                  courses.get(index)));
    }
  }
}
