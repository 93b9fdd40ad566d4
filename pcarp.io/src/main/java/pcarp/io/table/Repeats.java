package pcarp.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.io.Source;
import pcarp.io.table.station.StationList;
import pcarp.lib.text.Words;

/**
 * Rows between the same two stations: parallel tracks, or one track listed once for each service.
 */
final class Repeats {
  private Repeats() {}

  /** Tells of the edges that repeat an earlier one, unless an id of their own sets them apart. */
  static void note(
      List<ListedEdge> edges, StationList stations, Source source, Consumer<String> notices) {
    Map<EdgeEnds, ListedEdge> first = new HashMap<>();
    List<ListedEdge> repeats = new ArrayList<>();
    for (ListedEdge listed : edges) {
      ListedEdge earlier = first.putIfAbsent(EdgeEnds.of(listed.edge()), listed);
      if (earlier != null
          && !listed.edge().from().equals(listed.edge().to())
          && (!listed.hasId() || listed.edge().cost() == earlier.edge().cost())) {
        repeats.add(listed);
      }
    }
    if (!repeats.isEmpty()) {
      ListedEdge repeat = repeats.get(0);
      notices.accept(
          "%s: %s is also on %s %d, and counts as a second track%s. If it is the same one, --merge-repeats makes one edge of all between two stations, which leaves %s."
              .formatted(
                  source.place(repeat.line()),
                  stations.nameOf(repeat.edge().from())
                      + " - "
                      + stations.nameOf(repeat.edge().to()),
                  source.unit(),
                  requireNonNull(first.get(EdgeEnds.of(repeat.edge()))).line(),
                  repeats.size() > 1
                      ? " (so too " + Words.count(repeats.size() - 1, "more edge") + ")"
                      : "",
                  Words.count(first.size(), "edge")));
    }
  }

  /** One edge for each two stations, in the place and under the id of their first row. */
  static List<ListedEdge> merge(List<ListedEdge> rows, Source source, Consumer<String> notices) {
    Map<EdgeEnds, List<ListedEdge>> groups =
        rows.stream()
            .collect(
                Collectors.groupingBy(
                    row -> EdgeEnds.of(row.edge()), LinkedHashMap::new, Collectors.toList()));
    notices.accept(
        groups.size() == rows.size()
            ? source.name() + ": no track is repeated, so --merge-repeats changes nothing."
            : "%s: --merge-repeats makes %s of the %s listed, each with the shortest period and the least cost."
                .formatted(
                    source.name(), Words.count(groups.size(), "edge"), Words.cost(rows.size())));
    return groups.values().stream()
        .map(group -> group.size() == 1 ? group.get(0) : merged(group, source))
        .toList();
  }

  /** It is one track, so it is as urgent as any row says, and closed whenever any says so. */
  private static ListedEdge merged(List<ListedEdge> group, Source source) {
    List<Edge> all = group.stream().map(ListedEdge::edge).toList();
    Edge first = all.get(0);
    Edge cheapest = Collections.min(all, Comparator.comparingDouble(Edge::cost));
    List<GeoPoint> course = new ArrayList<>(cheapest.course());
    if (!cheapest.from().equals(first.from())) {
      Collections.reverse(course);
    }
    Edge edge = Edge.of(first.id(), first.from(), first.to(), cheapest.cost()).withCourse(course);
    OptionalInt period = all.stream().flatMapToInt(each -> each.period().stream()).min();
    OptionalDouble penalty = all.stream().flatMapToDouble(each -> each.penalty().stream()).max();
    OptionalDouble time = all.stream().flatMapToDouble(each -> each.time().stream()).min();
    OptionalDouble transit = all.stream().flatMapToDouble(each -> each.transit().stream()).min();
    edge = period.isPresent() ? edge.withPeriod(period.getAsInt()) : edge;
    edge = penalty.isPresent() ? edge.withPenalty(penalty.getAsDouble()) : edge;
    edge = time.isPresent() ? edge.withTime(time.getAsDouble()) : edge;
    edge = transit.isPresent() ? edge.withTransit(transit.getAsDouble()) : edge;
    for (ListedEdge row : group) {
      edge = withRulesOf(row, edge.closedOn(row.edge().closures()), source);
    }
    return new ListedEdge(edge, group.get(0).line(), group.get(0).hasId());
  }

  /** Each row's restrictions hold, and the latest inspection counts. */
  private static Edge withRulesOf(ListedEdge row, Edge merged, Source source) {
    Edge own = row.edge();
    List<String> kinds = merged.only().isEmpty() ? own.only() : merged.only();
    if (!own.only().isEmpty()) {
      kinds = kinds.stream().filter(own.only()::contains).toList();
      if (kinds.isEmpty()) {
        throw source.error(
            row.line(),
            "%s is only for %s, but an earlier row has it only for %s. Make the two agree, or leave --merge-repeats out."
                .formatted(
                    own.label(), String.join(", ", own.only()), String.join(", ", merged.only())));
      }
    }
    Edge edge =
        merged
            .withOnly(kinds)
            .withOneWay(own.isOneWay())
            .withMinGap(Math.max(merged.minGap(), own.minGap()))
            .withNext(Math.max(merged.next(), own.next()));
    OptionalInt last = IntStream.concat(merged.last().stream(), own.last().stream()).min();
    return last.isPresent() ? edge.withLast(last.getAsInt()) : edge;
  }
}
