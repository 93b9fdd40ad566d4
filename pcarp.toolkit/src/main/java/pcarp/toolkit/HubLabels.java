package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Exact distances between all nodes without a table of all pairs, by pruned landmark labelling
 * (Akiba, Iwata and Yoshida 2013). Each node knows its distance to a few hubs, and a shortest path
 * between any two nodes passes a hub of both. On railways a node has some tens of hubs. Immutable.
 */
final class HubLabels {
  /** Nodes with more neighbours than this are ranked by degree alone, to bound the work. */
  private static final int DENSE = 48;

  /** So many places keep their labels spread out, since the next query is likely from one. */
  private static final int SPREAD = 4;

  private final Metric metric;
  private final BitSet barred;
  private final int offset;

  /**
   * 1 where every path has a mirror image, with turns. The paths from a vertex are then those to
   * the other vertex of its place, by the other vertex of each hub's place. Else 0.
   */
  private final int mirror;

  // The paths from each vertex to its hubs, and those back. They are one on undirected track.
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
      int own = mirror == 0 ? source : (source + offset) % (2 * offset);
      for (int i = 0; i < opposite.sizes[own]; i++) {
        viaHub[opposite.hubs[own][i] ^ mirror] = opposite.weight(own, i);
      }
      search.start(barred);
      search.addVertex(source);
      for (int node = search.settle(); node >= 0; node = search.settle()) {
        if (!isCovered(node, viaHub, search.weight(node))) {
          add(node, rank, search);
          search.expand(node);
        }
      }
      for (int i = 0; i < opposite.sizes[own]; i++) {
        viaHub[opposite.hubs[own][i] ^ mirror] = Double.POSITIVE_INFINITY;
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
    boolean directed = graph.track.isDirected();
    mirror = offset > 0 && !directed ? 1 : 0;
    outward = directed ? new Labels(nodes) : inward;
    double[] viaHub = new double[nodes];
    Arrays.fill(viaHub, Double.POSITIVE_INFINITY);
    PathSearch leaving = new PathSearch(graph, metric, true);
    PathSearch arriving = new PathSearch(graph, metric, false);
    int[] ranking =
        Arrays.stream(ranking(graph, checkpoint))
            .flatMap(place -> IntStream.of(place, offset + place).distinct())
            .toArray();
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
   * The places that separate the network first: the reverse of an elimination by least degree. The
   * depth of what has been eliminated around a node counts too, so that long lines are halved.
   */
  private static int[] ranking(MoveGraph graph, Runnable checkpoint) {
    int nodes = graph.places();
    List<Set<Integer>> around = new ArrayList<>();
    PriorityQueue<Long> queue = new PriorityQueue<>();
    int[] depth = new int[nodes];
    for (int node = 0; node < nodes; node++) {
      Set<Integer> next = new HashSet<>();
      for (int vertex : new int[] {node, graph.offset + node}) {
        Arrays.stream(graph.leaving[vertex]).forEach(move -> next.add(graph.head[move] % nodes));
        Arrays.stream(graph.arriving[vertex]).forEach(move -> next.add(graph.tail[move] % nodes));
      }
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

  /** One thread's queries, from places or to them. Each is a pass over the other end's label. */
  final class Queries {
    private final Labels near;
    private final Labels far;
    private final int nearOffset;
    private final int farOffset;
    private final int[] places = new int[SPREAD];

    /** For each of those places, the cost and the time of each hub's path; infinite if none. */
    private final double[][] spread = new double[SPREAD][0];

    private int oldest;

    Queries(boolean leaving) {
      near = leaving ? outward : inward;
      far = leaving ? inward : outward;
      nearOffset = leaving && mirror == 0 ? offset : 0;
      farOffset = leaving || mirror == 1 ? 0 : offset;
      Arrays.fill(places, -1);
    }

    /** Writes the cost and then the time of the shortest path, and says whether there is one. */
    boolean measure(int place, int other, double[] into, int at) {
      double[] ours = spreadOf(place);
      int[] hubs = far.hubs[farOffset + other];
      double[] theirs = far.lengths[farOffset + other];
      double best = Double.POSITIVE_INFINITY;
      for (int i = 0; i < hubs.length; i++) {
        double cost = ours[2 * hubs[i]] + theirs[2 * i];
        double time = ours[2 * hubs[i] + 1] + theirs[2 * i + 1];
        if (metric.weigh(cost, time) < best) {
          best = metric.weigh(cost, time);
          into[at] = cost;
          into[at + 1] = time;
        }
      }
      return best < Double.POSITIVE_INFINITY;
    }

    private double[] spreadOf(int place) {
      for (int slot = 0; slot < SPREAD; slot++) {
        if (places[slot] == place) {
          return spread[slot];
        }
      }
      oldest = (oldest + 1) % SPREAD;
      if (places[oldest] < 0) {
        spread[oldest] = new double[2 * near.hubs.length];
        Arrays.fill(spread[oldest], Double.POSITIVE_INFINITY);
      } else {
        for (int hub : near.hubs[nearOffset + places[oldest]]) {
          spread[oldest][2 * (hub ^ mirror)] = Double.POSITIVE_INFINITY;
        }
      }
      places[oldest] = place;
      int[] hubs = near.hubs[nearOffset + place];
      double[] lengths = near.lengths[nearOffset + place];
      double[] ours = spread[oldest];
      for (int i = 0; i < hubs.length; i++) {
        ours[2 * (hubs[i] ^ mirror)] = lengths[2 * i];
        ours[2 * (hubs[i] ^ mirror) + 1] = lengths[2 * i + 1];
      }
      return ours;
    }
  }
}
