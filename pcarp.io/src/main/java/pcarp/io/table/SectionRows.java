package pcarp.io.table;

import static pcarp.io.table.TrackColumns.FROM;
import static pcarp.io.table.TrackColumns.TO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.Heading;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.station.StationList;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.EdgeLookup;

/** Finds the track of a joined table's rows whose stations are no neighbours. */
final class SectionRows {
  static final Column VIA = Column.of("via", Content.TEXT).headed(Heading.is("via through uber"));

  private final List<Stretch> stretches;
  private final StationList stations;
  private final Instance track;
  final EdgeLookup lookup;

  SectionRows(List<Stretch> stretches, StationList stations, Consumer<String> notices) {
    this.stretches = stretches;
    this.stations = stations;
    List<Edge> edges = new ArrayList<>();
    for (Stretch stretch : stretches) {
      Value cell = stretch.first(TrackColumns.COST);
      double cost = cell.isEmpty() ? stretch.length.orElse(0) : cell.notNegative() * cell.share();
      edges.add(
          stretch.row.placed(
              () -> Edge.of(String.valueOf(edges.size() + 1), stretch.from, stretch.to, cost)));
    }
    InstanceBuilder draft = Instance.named("").edges(edges);
    stations.all().forEach(listed -> draft.station(listed.station()));
    track = draft.trackAlone();
    lookup = new EdgeLookup(track, EdgeLookup.Use.CLOSURE, notices);
  }

  /** Whether all that a table adds would hold for each edge of a section, as a length does not. */
  static boolean suits(TableHeader header) {
    return !header.has(TrackColumns.COST)
        && header.columns().stream()
            .noneMatch(
                column -> column.content() == Content.TIME || column.content() == Content.SPEED);
  }

  /** None for a row that names an end which the track lacks. */
  List<Stretch> of(Table.Row row) {
    String from = stations.idOf(row.get(FROM).text());
    String to = stations.idOf(row.get(TO).text());
    if (from.equals(to) || track.nodeIndex(from).isEmpty() || track.nodeIndex(to).isEmpty()) {
      return List.of();
    }
    return row
        .placed(() -> lookup.along(EdgeLookup.stations(from, row.get(VIA).text(), to)))
        .stream()
        .map(stretches::get)
        .toList();
  }
}
