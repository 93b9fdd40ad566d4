package pcarp.toolkit;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Exact distances between all places without a table of all pairs, by pruned landmark labelling
 * (Akiba, Iwata and Yoshida 2013). A shortest path between any two places passes a hub that both
 * have in their labels. On railways a place has some tens of hubs. With turns, it keeps only those
 * ways out of a hub that no turn into another way makes needless.
 */
final class HubLabelling {
  private static final double ROUNDING = 1 + 1e-14;

  private final MoveGraph graph;
  private final Metric metric;
  private final BitSet barred;
  private final HubOrder order;
  private final double[] viaHubs;

  // The paths from each place to its hubs, and those back. They are one on undirected track.
  final HubLabels outward;
  final HubLabels inward;

  HubLabelling(MoveGraph graph, Metric metric, BitSet barred, int[] nodes, Runnable checkpoint) {
    this.graph = graph;
    this.metric = metric;
    this.barred = barred;
    order = new HubOrder(graph, nodes);
    viaHubs = new double[graph.places()];
    Arrays.fill(viaHubs, Double.POSITIVE_INFINITY);
    boolean directed = graph.track.isDirected();
    outward = new HubLabels(graph.places(), new HubTurns(graph, order, metric, true));
    inward =
        directed
            ? new HubLabels(graph.places(), new HubTurns(graph, order, metric, false))
            : outward;
    Sweep leaving = new Sweep(true);
    Sweep arriving = new Sweep(false);
    for (int node : order.nodes) {
      checkpoint.run();
      leaving.addHub(node);
      if (directed) {
        arriving.addHub(node);
      }
    }
    inward.trim();
    outward.trim();
  }

  /** The searches that leave a hub and fill the inward labels, or those that do the reverse. */
  private final class Sweep {
    private final boolean leaving;
    private final HubLabels filled;
    private final HubLabels known;

    /** The vertex of place 0, among those at which the searches' paths end. */
    private final int first;

    private final PathSearch search;

    /** From the hub's node, with a free choice of direction. */
    private final PathSearch free;

    Sweep(boolean leaving) {
      this.leaving = leaving;
      filled = leaving ? inward : outward;
      known = leaving ? outward : inward;
      first = leaving ? 0 : graph.offset;
      search = new PathSearch(graph, metric, leaving);
      free = new PathSearch(graph, metric, leaving);
    }

    /** Makes a node a hub of each place whose path no earlier hub lies on. */
    void addHub(int node) {
      int rank = order.ranks[node];
      int end = rank + 1 + (graph.offset == 0 ? 0 : graph.track.arcsFrom(node).length);
      double turn = graph.offset == 0 ? 0 : known.turns.heaviest(rank, end);
      known.spread(node, 0, rank, viaHubs);
      if (graph.offset > 0) {
        free.start(barred);
        free.addSource(node);
        run(free, -1, Double.POSITIVE_INFINITY);
        known.clear(node, viaHubs);
      }
      for (int way = rank; way < end; way++) {
        int source = first + order.places[way];
        int beyond = graph.offset == 0 ? node : spreadBeyond(source, node, rank, turn);
        search.start(barred);
        search.addVertex(source);
        run(search, way, graph.offset == 0 ? Double.POSITIVE_INFINITY : turn);
        known.clear(beyond, viaHubs);
        known.clear(node, viaHubs);
      }
    }

    /** Spreads the earlier hubs as they are reached along a source's arc, or after a turn. */
    private int spreadBeyond(int source, int node, int rank, double turn) {
      known.spread(node, turn, rank, viaHubs);
      int[] arcs = leaving ? graph.leaving[source] : graph.arriving[source];
      if (arcs.length == 0 || barred.get(arcs[0])) {
        return node;
      }
      int arc = arcs[0];
      int beyond = leaving ? graph.head[arc] - graph.offset : graph.tail[arc];
      known.spread(beyond, metric.weigh(graph.cost[arc], graph.time[arc]), rank, viaHubs);
      return beyond;
    }

    /**
     * Goes on wherever no earlier hub serves as well.
     *
     * @param way the rank to enter in the labels; negative for none
     * @param turn how much heavier than by the {@link #free} search a path may be
     */
    private void run(PathSearch paths, int way, double turn) {
      for (int vertex = paths.settle(); vertex >= 0; vertex = paths.settle()) {
        int place = vertex - first;
        if (place >= 0 && place < viaHubs.length) {
          double weight = paths.weight(vertex);
          if ((free.isSettled(vertex) && weight > (free.weight(vertex) + turn) * ROUNDING)
              || filled.reaches(viaHubs, place, weight * ROUNDING)) {
            continue;
          }
          if (way >= 0) {
            filled.add(place, way, weight, paths.cost(vertex), paths.time(vertex));
          }
        }
        paths.expand(vertex);
      }
    }
  }
}
