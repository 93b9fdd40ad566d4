package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * Exact distances between all nodes without a table of all pairs, by pruned landmark labelling
 * (Akiba, Iwata and Yoshida 2013). Each node knows its distance to a few hubs, and a shortest path
 * between any two nodes passes a hub of both. On railways a node has some tens of hubs. Immutable.
 */
final class HubLabels {
  /** Nodes with more neighbours than this are ranked by degree alone, to bound the work. */
  private static final int DENSE = 48;

  private final Metric metric;
  private final BitSet barred;
  private final int offset;

  // The paths from each node to its hubs, and those back. They are one on plain two-way track.
  private final Labels outward;
  private final Labels inward;

  private final class Labels {
    final int[][] hubs;

    /** The cost and the time of each hub's path, in turn. */
    final double[][] lengths;

    final int[] sizes;

    Labels(int nodes) {
      hubs = new int[nodes][8];
      lengths = new double[nodes][16];
      sizes = new int[nodes];
    }

    double weight(int node, int entry) {
      return metric.weigh(lengths[node][2 * entry], lengths[node][2 * entry + 1]);
    }

    /** Makes a source a hub of each node whose path no earlier hub lies on. */
    void addHub(int source, int rank, Labels opposite, PathSearch search, double[] viaHub) {
      for (int i = 0; i < opposite.sizes[source]; i++) {
        viaHub[opposite.hubs[source][i]] = opposite.weight(source, i);
      }
      search.start(barred);
      search.addVertex(source);
      for (int node = search.settle(); node >= 0; node = search.settle()) {
        if (!isCovered(node, viaHub, search.weight(node))) {
          add(node, rank, search);
          search.expand(node);
        }
      }
      for (int i = 0; i < opposite.sizes[source]; i++) {
        viaHub[opposite.hubs[source][i]] = Double.POSITIVE_INFINITY;
      }
    }

    private boolean isCovered(int node, double[] viaHub, double weight) {
      for (int i = sizes[node] - 1; i >= 0; i--) {
        if (viaHub[hubs[node][i]] + weight(node, i) <= weight * (1 + 1e-14)) {
          return true;
        }
      }
      return false;
    }

    private void add(int node, int hub, PathSearch search) {
      int entry = sizes[node]++;
      if (entry == hubs[node].length) {
        hubs[node] = Arrays.copyOf(hubs[node], 2 * entry);
        lengths[node] = Arrays.copyOf(lengths[node], 4 * entry);
      }
      hubs[node][entry] = hub;
      lengths[node][2 * entry] = search.cost(node);
      lengths[node][2 * entry + 1] = search.time(node);
    }

    void trim() {
      for (int node = 0; node < sizes.length; node++) {
        hubs[node] = Arrays.copyOf(hubs[node], sizes[node]);
        lengths[node] = Arrays.copyOf(lengths[node], 2 * sizes[node]);
      }
    }
  }

  HubLabels(MoveGraph graph, Metric metric, BitSet barred, Runnable checkpoint) {
    this.metric = metric;
    this.barred = barred;
    int nodes = graph.vertices;
    inward = new Labels(nodes);
    offset = graph.offset;
    boolean directed = graph.track.isDirected() || graph.track.hasTurns();
    outward = directed ? new Labels(nodes) : inward;
    double[] viaHub = new double[nodes];
    Arrays.fill(viaHub, Double.POSITIVE_INFINITY);
    PathSearch leaving = new PathSearch(graph, metric, true);
    PathSearch arriving = new PathSearch(graph, metric, false);
    int[] ranking = ranking(graph, checkpoint);
    for (int rank = 0; rank < nodes; rank++) {
      checkpoint.run();
      inward.addHub(ranking[rank], rank, outward, leaving, viaHub);
      if (directed) {
        outward.addHub(ranking[rank], rank, inward, arriving, viaHub);
      }
    }
    inward.trim();
    outward.trim();
  }

  /**
   * The nodes that separate the network first: the reverse of an elimination by least degree. The
   * depth of what has been eliminated around a node counts too, so that long lines are halved.
   */
  private static int[] ranking(MoveGraph graph, Runnable checkpoint) {
    int nodes = graph.vertices;
    List<Set<Integer>> around = new ArrayList<>();
    PriorityQueue<Long> queue = new PriorityQueue<>();
    int[] depth = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      Set<Integer> next = new HashSet<>();
      Arrays.stream(graph.leaving[node]).forEach(move -> next.add(graph.head[move]));
      Arrays.stream(graph.arriving[node]).forEach(move -> next.add(graph.tail[move]));
      next.remove(node);
      around.add(next);
      queue.add(key(node, next.size(), 0));
    }
    int[] ranking = new int[nodes];
    boolean[] ranked = new boolean[nodes];
    for (int left = nodes; left > 0; ) {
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

  /** Writes the cost and then the time of the shortest path, and says whether there is one. */
  boolean measure(int from, int to, double[] into, int at) {
    int[] ours = outward.hubs[offset + from];
    int[] theirs = inward.hubs[to];
    double[] out = outward.lengths[offset + from];
    double[] in = inward.lengths[to];
    double best = Double.POSITIVE_INFINITY;
    for (int i = 0, j = 0; i < ours.length && j < theirs.length; ) {
      int order = ours[i] - theirs[j];
      if (order == 0) {
        double cost = out[2 * i] + in[2 * j];
        double time = out[2 * i + 1] + in[2 * j + 1];
        if (metric.weigh(cost, time) < best) {
          best = metric.weigh(cost, time);
          into[at] = cost;
          into[at + 1] = time;
        }
      }
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return best < Double.POSITIVE_INFINITY;
  }
}
