package pcarp.io.geojson;

import static pcarp.io.Source.quote;
import static pcarp.io.table.station.StationColumns.NAME;
import static pcarp.io.table.station.StationColumns.PLAIN_ID;
import static pcarp.io.table.station.StationColumns.STABLING;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.GeoPoint;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.value.Table;
import pcarp.lib.text.Words;

/** Makes a station of each point that has a name and lies on a vertex of a line. */
final class PointStations {
  static final List<Column> COLUMNS = List.of(NAME, PLAIN_ID, STABLING);

  private final LayerFeatures layer;
  private final LayerVertices vertices;
  private final TableHeader header;
  private final Consumer<String> notices;
  private final List<String> unnamed = new ArrayList<>();
  private final List<String> offTrack = new ArrayList<>();
  private final List<String> second = new ArrayList<>();
  private boolean stablingOffTrack;

  PointStations(
      LayerFeatures layer, LayerVertices vertices, TableHeader header, Consumer<String> notices) {
    this.layer = layer;
    this.vertices = vertices;
    this.header = header;
    this.notices = notices;
  }

  void place(InstanceOptions options) {
    header.assign(PLAIN_ID, header.all(PLAIN_ID).stream().findFirst().orElse(-1));
    header.settle(options.range().isPresent(), notices);
    Column called = header.has(NAME) ? NAME : PLAIN_ID;
    Table table = new Table(header, List.of(called), FileLimits.ROWS, options, notices);
    for (int index = 0; index < layer.points.size(); index++) {
      Table.Row row = table.add(layer.pointProperties.row(index));
      String name = row.get(called).text();
      String id = row.get(PLAIN_ID).isEmpty() ? name : row.get(PLAIN_ID).text();
      if (name.isEmpty()) {
        unnamed.add("feature " + row.line);
      } else {
        layer
            .points
            .get(index)
            .forEach(point -> place(point, id, name, row.get(STABLING).answer(), row.line));
      }
    }
    note(unnamed, "without a name", "--column name=PROPERTY says where the names are.");
    note(offTrack, "on no vertex of a line", "To make a station of one, snap it to a vertex.");
    note(second, "on the vertex of another station", "The first name holds.");
    if (stablingOffTrack
        && vertices.stations.all().stream()
            .noneMatch(station -> station.stabling().orElse(false))) {
      throw layer.source.error(
          "no stabling station lies on a vertex of a line. Snap one to a vertex, or ignore them with --column stabling=.");
    }
  }

  private void place(
      GeoPoint point, String id, String name, Optional<Boolean> stabling, long feature) {
    LayerVertices.Vertex vertex = vertices.at(point).orElse(null);
    if (vertex == null) {
      offTrack.add(quote(name));
      stablingOffTrack |= stabling.orElse(false);
    } else if (vertex.station == null) {
      vertices.place(vertex, id, name, stabling, feature);
    } else if (!vertices.stations.nameOf(vertex.station).equals(name)) {
      second.add(quote(name));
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
