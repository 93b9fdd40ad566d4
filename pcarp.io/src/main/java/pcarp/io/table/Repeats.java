package pcarp.io.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.io.Source;
import pcarp.io.field.DueFields;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FileField;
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

  /** It has the cost and the course of the cheapest row. */
  private static ListedEdge merged(List<ListedEdge> group, Source source) {
    Edge first = group.get(0).edge();
    Edge cheapest =
        Collections.min(group, Comparator.comparingDouble(row -> row.edge().cost())).edge();
    List<GeoPoint> course = new ArrayList<>(cheapest.course());
    if (!cheapest.from().equals(first.from())) {
      Collections.reverse(course);
    }
    Edge edge = Edge.of(first.id(), first.from(), first.to(), cheapest.cost()).withCourse(course);
    for (ListedEdge row : group) {
      for (FileField<Edge, ?> field : EdgeFields.ALL) {
        Edge earlier = edge;
        edge = source.at(row.line(), () -> field.merged(earlier, row.edge()));
      }
    }
    List<Due> dues = new ArrayList<>(edge.dues());
    group.forEach(row -> row.edge().get(Edge.DUE).ifPresent(dues::addAll));
    return new ListedEdge(
        edge.withDues(DueFields.merged(dues)), group.get(0).line(), group.get(0).hasId());
  }
}
