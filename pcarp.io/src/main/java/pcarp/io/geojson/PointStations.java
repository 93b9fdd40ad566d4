package pcarp.io.geojson;

import static pcarp.io.Source.quote;
import static pcarp.io.table.station.StationColumns.MAY_REVERSE;
import static pcarp.io.table.station.StationColumns.NAME;
import static pcarp.io.table.station.StationColumns.PLAIN_ID;
import static pcarp.io.table.station.StationColumns.STABLING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.GeoPoint;
import pcarp.api.Station;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.geojson.LayerVertices.Vertex;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.ListedStation;
import pcarp.io.table.value.Table;
import pcarp.lib.geo.GreatCircle;
import pcarp.lib.notation.Choices;
import pcarp.lib.text.Words;

/**
 * Makes a station of each point that has a name and lies on a vertex of a line, or is tagged as a
 * station and lies beside one.
 */
final class PointStations {
  static final List<Column> COLUMNS = List.of(NAME, PLAIN_ID, STABLING, MAY_REVERSE);

  /** How far from its track OpenStreetMap may draw a station. */
  private static final double BESIDE_KM = 0.3;

  private record NamedPoint(String name, GeoPoint position, Table.Row row) {}

  private final Layer layer;
  private final LayerVertices vertices;
  private final TableHeader header;
  private final Consumer<String> notices;
  private final List<String> unnamed = new ArrayList<>();
  private final List<String> offTrack = new ArrayList<>();
  private final List<String> second = new ArrayList<>();
  private boolean stablingOffTrack;

  PointStations(Layer layer, LayerVertices vertices, TableHeader header, Consumer<String> notices) {
    this.layer = layer;
    this.vertices = vertices;
    this.header = header;
    this.notices = notices;
  }

  /** The vertices on which a point marks a crossing. */
  Set<Vertex> crossings() {
    return IntStream.range(0, layer.points.size())
        .filter(index -> kind(index).equals(RailwayTags.CROSSING))
        .boxed()
        .flatMap(index -> layer.points.get(index).stream())
        .flatMap(point -> vertices.at(point).stream())
        .collect(Collectors.toSet());
  }

  private String kind(int index) {
    return layer.pointProperties.text(index, RailwayTags.RAILWAY);
  }

  /** {@code kinds} are those of the track, by its tags. */
  void place(List<List<Vertex>> lines, Set<String> kinds, InstanceOptions options) {
    header.assign(PLAIN_ID, header.all(PLAIN_ID).stream().findFirst().orElse(-1));
    if (layer.tagged) {
      // Tags such as "name:de" and "@id" are no use to a crew.
      header.assignUnlessChosen(NAME, "name");
      header.assignUnlessChosen(PLAIN_ID, "");
    }
    header.settle(options.range().isPresent(), notices);
    Column called = header.has(NAME) ? NAME : PLAIN_ID;
    Table table = new Table(header, List.of(called), FileLimits.ROWS, options, notices);
    List<NamedPoint> beside = new ArrayList<>();
    for (int index = 0; index < layer.points.size(); index++) {
      Table.Row row = table.add(layer.pointProperties.row(index));
      String name = row.get(called).text();
      if (name.isEmpty() && !layer.tagged) {
        unnamed.add("feature " + row.line);
      }
      for (GeoPoint position : name.isEmpty() ? List.<GeoPoint>of() : layer.points.get(index)) {
        NamedPoint point = new NamedPoint(name, position, row);
        Optional<Vertex> vertex = vertices.at(position);
        if (vertex.isPresent()) {
          place(point, vertex.get());
        } else if (layer.tagged && servesTrack(index, kinds)) {
          beside.add(point);
        } else if (!layer.tagged || kind(index).isEmpty()) {
          offTrack.add(quote(name));
          stablingOffTrack |= row.get(STABLING).answer().orElse(false);
        }
      }
    }
    placeBeside(beside, lines);
    note(unnamed, "without a name", "--column name=PROPERTY says where the names are.");
    note(offTrack, "on no vertex of a line", "To make a station of one, snap it to a vertex.");
    note(second, "on the vertex of another station", "The first name holds.");
    if (stablingOffTrack
        && vertices.stations.all().stream()
            .noneMatch(station -> station.stabling().orElse(false))) {
      throw layer
          .source
          .error(
              "no stabling station lies on a vertex of a line. Snap one to a vertex, or ignore them with --column stabling=.")
          .withChoices(Choices.noColumn("stabling"));
    }
  }

  /** A tram stop or an underground station does not name the railway that passes it. */
  private boolean servesTrack(int index, Set<String> kinds) {
    String serves =
        kind(index).equals("tram_stop") ? "tram" : layer.pointProperties.text(index, "station");
    return RailwayTags.STATIONS.contains(kind(index))
        && (kinds.isEmpty()
            || (RailwayTags.hasRails(serves)
                ? kinds.contains(serves)
                : !kinds.equals(Set.of("tram"))));
  }

  /** A station that has a stop of its name on the track needs no more. */
  private void placeBeside(List<NamedPoint> points, List<List<Vertex>> lines) {
    if (points.isEmpty()) {
      return;
    }
    NearbyIndex<Vertex> track =
        new NearbyIndex<>(
            lines.stream().flatMap(List::stream).filter(vertex -> vertex.station == null).toList(),
            vertex -> vertex.position);
    for (NamedPoint point : points) {
      if (vertices
          .stations
          .withId(point.name)
          .flatMap(stop -> stop.station().position())
          .filter(stop -> GreatCircle.kilometres(stop, point.position) < 2 * BESIDE_KM)
          .isEmpty()) {
        track.nearest(point.position, BESIDE_KM).ifPresent(vertex -> place(point, vertex));
      }
    }
  }

  private void place(NamedPoint point, Vertex vertex) {
    Table.Row row = point.row;
    if (vertex.station == null) {
      String id = row.get(PLAIN_ID).isEmpty() ? point.name : row.get(PLAIN_ID).text();
      String placed = vertices.place(vertex, id, point.name, row.get(STABLING).answer(), row.line);
      if (!row.get(MAY_REVERSE).answer().orElse(true)) {
        vertices.stations.overlay(
            new ListedStation(
                Station.of(placed).withMayReverse(false), Optional.empty(), row.line));
      }
    } else if (!vertices.stations.nameOf(vertex.station).equals(point.name)) {
      second.add(quote(point.name));
    }
  }

  private void note(List<String> points, String which, String advice) {
    if (!points.isEmpty()) {
      notices.accept(
          "%s: ignored %s %s: %s. %s"
              .formatted(
                  layer.source.name(),
                  Words.count(points.size(), "point"),
                  which,
                  Source.some(points, 3),
                  advice));
    }
  }
}
