package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.toolkit.TrackGraph;

/**
 * The connected sets of nodes in which the model forbids a subtour. In a small network these are
 * all that hold an edge that is due, which is much tighter than a {@link ConnectingFlow} and makes
 * it needless. In any other they are just the ends of each such edge.
 *
 * @param areAll whether no subtour is left
 */
record Subtours(List<NodeSet> sets, boolean areAll) {
  /** For one shift, which has a row for each set and each edge within it. */
  private static final int MOST_ROWS = 400;

  static final Subtours NONE = new Subtours(List.of(), false);

  /** Some nodes, the edges that are due between them, and the arcs that come in from elsewhere. */
  record NodeSet(SortedSet<Integer> nodes, int[] dueEdges, int[] entries) {
    static NodeSet of(BitSet due, TrackGraph graph, SortedSet<Integer> nodes) {
      int[] leaving =
          nodes.stream().flatMapToInt(node -> IntStream.of(graph.arcsFrom(node))).toArray();
      return new NodeSet(
          nodes,
          IntStream.of(leaving)
              .filter(arc -> nodes.contains(graph.head(arc)))
              .map(TrackGraph::link)
              .filter(due::get)
              .distinct()
              .toArray(),
          IntStream.of(leaving)
              .filter(arc -> !nodes.contains(graph.head(arc)))
              .map(TrackGraph::opposite)
              .toArray());
    }
  }

  static Subtours of(Instance instance, TrackGraph graph, BitSet due) {
    List<NodeSet> ends =
        due.stream()
            .mapToObj(edge -> new TreeSet<>(List.of(instance.from(edge), instance.to(edge))))
            .distinct()
            .map(nodes -> NodeSet.of(due, graph, nodes))
            .toList();
    List<NodeSet> all = new ArrayList<>(ends);
    Set<Set<Integer>> seen = new HashSet<>(ends.stream().map(NodeSet::nodes).toList());
    int rows = 0;
    for (int next = 0; next < all.size(); next++) {
      NodeSet set = all.get(next);
      rows += set.dueEdges().length;
      if (Math.max(rows, all.size()) > MOST_ROWS) {
        return new Subtours(ends, false);
      }
      for (int entry : set.entries()) {
        SortedSet<Integer> larger = new TreeSet<>(set.nodes());
        larger.add(graph.tail(entry));
        if (seen.add(larger)) {
          all.add(NodeSet.of(due, graph, larger));
        }
      }
    }
    return new Subtours(List.copyOf(all), true);
  }

  /** About how many terms the rows of one shift have. */
  long terms() {
    return sets.stream()
        .mapToLong(set -> set.dueEdges().length * (1L + set.nodes().size() + set.entries().length))
        .sum();
  }
}
