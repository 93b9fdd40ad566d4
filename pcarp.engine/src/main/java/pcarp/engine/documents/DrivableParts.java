package pcarp.engine.documents;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Turn;

/**
 * The parts of a network that can be driven round, with one-way track and forbidden turns. They are
 * the strongly connected components, by Kosaraju's algorithm, of a graph with a vertex for each
 * direction of each edge. Those of a station that forbids no turn meet in one more vertex.
 */
final class DrivableParts {
  private final Instance track;
  private final int arcs;
  private final List<List<Integer>> onward;
  private final List<List<Integer>> backward;

  private DrivableParts(Instance track) {
    this.track = track;
    arcs = 2 * track.edges().size();
    onward = lists(arcs + track.nodes().size());
    backward = lists(onward.size());
  }

  /** Each with its edges in their order. An edge to which no drive returns is in none. */
  static List<List<Edge>> of(InstanceBuilder draft) {
    DrivableParts graph =
        new DrivableParts(
            Instance.named("")
                .days(Limits.maxDays())
                .vehicles(1)
                .range(1)
                .stations(draft.stations())
                .edges(draft.edges().stream().map(DrivableParts::bare).toList())
                .turns(draft.turns())
                .build());
    graph.link(draft);
    int[] component = graph.components();
    int[] size = new int[component.length];
    Arrays.stream(component).forEach(root -> size[root]++);
    List<Edge> edges = draft.edges();
    Map<Integer, Set<Integer>> parts = new LinkedHashMap<>();
    for (int arc = 0; arc < graph.arcs; arc++) {
      if (size[component[arc]] > 1) {
        parts.computeIfAbsent(component[arc], root -> new LinkedHashSet<>()).add(arc / 2);
      }
    }
    return parts.values().stream()
        .distinct()
        .map(part -> part.stream().map(edges::get).toList())
        .toList();
  }

  /** Its other fields may not be valid yet, or only with the fleet. */
  private static Edge bare(Edge edge) {
    return Edge.of(edge.id(), edge.from(), edge.to(), edge.cost())
        .with(Edge.ONE_WAY, edge.isOneWay());
  }

  private static List<List<Integer>> lists(int count) {
    return Stream.<List<Integer>>generate(() -> new ArrayList<>(2)).limit(count).toList();
  }

  /** Arc 2e runs along edge e, and 2e + 1 against it. */
  private void link(InstanceBuilder draft) {
    BitSet restricted = new BitSet();
    Stream.concat(
            draft.turns().stream().filter(Turn::forbidden).map(Turn::at),
            draft.stations().stream().filter(at -> !at.mayReverse()).map(at -> at.id()))
        .forEach(id -> track.nodeIndex(id).ifPresent(restricted::set));
    List<List<Integer>> leaving = lists(track.nodes().size());
    for (int arc = 0; arc < arcs; arc++) {
      if (arc % 2 == 0 || !track.edges().get(arc / 2).isOneWay()) {
        leaving.get(head(arc ^ 1)).add(arc);
        link(arcs + head(arc ^ 1), arc);
      }
    }
    for (int arc : leaving.stream().flatMap(List::stream).toList()) {
      int node = head(arc);
      if (restricted.get(node)) {
        leaving.get(node).stream()
            .filter(next -> !track.turns().isForbidden(arc / 2, node, next / 2))
            .forEach(next -> link(arc, next));
      } else {
        link(arc, arcs + node);
      }
    }
  }

  private int head(int arc) {
    return arc % 2 == 0 ? track.to(arc / 2) : track.from(arc / 2);
  }

  private void link(int from, int to) {
    onward.get(from).add(to);
    backward.get(to).add(from);
  }

  /** For each vertex, one that stands for its component. */
  private int[] components() {
    Deque<Integer> latestFirst = new ArrayDeque<>();
    BitSet seen = new BitSet();
    for (int vertex = 0; vertex < onward.size(); vertex++) {
      finished(vertex, onward, seen).forEach(latestFirst::push);
    }
    int[] component = new int[onward.size()];
    seen.clear();
    for (int root : latestFirst) {
      finished(root, backward, seen).forEach(vertex -> component[vertex] = root);
    }
    return component;
  }

  /** The unseen vertices that a depth-first search reaches, in the order that it leaves them. */
  private static List<Integer> finished(int start, List<List<Integer>> links, BitSet seen) {
    record Visit(int vertex, Iterator<Integer> rest) {}
    List<Integer> order = new ArrayList<>();
    Deque<Visit> path = new ArrayDeque<>(List.of(new Visit(-1, List.of(start).iterator())));
    while (path.size() > 1 || path.element().rest.hasNext()) {
      if (!path.element().rest.hasNext()) {
        order.add(path.pop().vertex);
        continue;
      }
      int next = path.element().rest.next();
      if (!seen.get(next)) {
        seen.set(next);
        path.push(new Visit(next, links.get(next).iterator()));
      }
    }
    return order;
  }
}
