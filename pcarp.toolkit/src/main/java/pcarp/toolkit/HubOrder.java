package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The order in which nodes become hubs. Those that separate the network come first: it is the
 * reverse of an elimination by least degree. The depth of what has been eliminated around a node
 * counts too, so that long lines are halved. The places of a node have ranks in a row. Immutable.
 */
final class HubOrder {
  /** Nodes with more neighbours than this are ranked by degree alone, to bound the work. */
  private static final int DENSE = 48;

  final int[] nodes;

  /** By rank. */
  final int[] places;

  /** By place. The node's own is the lowest of its row. */
  final int[] ranks;

  /** Ranks the places of a graph, given {@link #ofNodes its nodes' order}. */
  HubOrder(MoveGraph graph, int[] nodes) {
    this.nodes = nodes;
    places =
        graph.offset == 0
            ? nodes
            : Arrays.stream(nodes).flatMap(node -> placesAt(graph.track, node)).toArray();
    ranks = new int[places.length];
    for (int rank = 0; rank < places.length; rank++) {
      ranks[places[rank]] = rank;
    }
  }

  private static IntStream placesAt(TrackGraph track, int node) {
    return IntStream.concat(
        IntStream.of(node), Arrays.stream(track.arcsFrom(node)).map(track::before));
  }

  static int[] ofNodes(TrackGraph track, Runnable checkpoint) {
    int count = track.nodes();
    List<Set<Integer>> around = new ArrayList<>();
    PriorityQueue<Long> queue = new PriorityQueue<>();
    int[] depth = new int[count];
    for (int node = 0; node < count; node++) {
      Set<Integer> next = new HashSet<>();
      Arrays.stream(track.arcsFrom(node)).map(track::head).forEach(next::add);
      next.remove(node);
      around.add(next);
      queue.add(key(node, next.size(), 0));
    }
    int[] ranking = new int[count];
    boolean[] ranked = new boolean[count];
    for (int left = count; left > 0; ) {
      long key = queue.remove();
      int node = (int) key;
      Set<Integer> next = around.get(node);
      if (!ranked[node] && key == key(node, next.size(), depth[node])) {
        checkpoint.run();
        ranked[node] = true;
        ranking[--left] = node;
        for (int other : next) {
          Set<Integer> theirs = around.get(other);
          if (next.size() <= DENSE) {
            theirs.addAll(next);
          }
          theirs.remove(other);
          theirs.remove(node);
          depth[other] = Math.max(depth[other], depth[node] + 1);
          queue.add(key(other, theirs.size(), depth[other]));
        }
      }
    }
    return ranking;
  }

  private static long key(int node, int degree, int depth) {
    return ((2L * degree + depth) << 32) | node;
  }
}
