package pcarp.toolkit;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths under one metric for one class of vehicles and one pattern of closures. The
 * threads share it. Immutable.
 */
final class DistanceIndex {

  /** How many ranges a path that does not exist is said to take. */
  private static final int NO_PATH_RANGES = 100;

  /** Paths that are not the cheapest get so many times less memory. */
  static final int RARELY_ASKED = 8;

  private final MoveGraph graph;
  private final int places;
  private final double noPathCost;
  private final double noPathTime;
  private final double[] table;
  private final double[] transposed;
  private final HubLabelling labels;

  /** Where turns only take time, the cheapest paths cost what those between the nodes do. */
  private final @Nullable DistanceIndex betweenNodes;

  /**
   * Labels a graph.
   *
   * @param hubs in their {@link HubOrder#ofNodes order}
   * @param room the most pairs to tabulate
   */
  DistanceIndex(
      MoveGraph graph,
      Metric metric,
      boolean cheapest,
      BitSet barred,
      int[] hubs,
      long room,
      Runnable checkpoint) {
    boolean directed = graph.track.isDirected();
    boolean tabulate =
        (long) graph.places() * graph.places() * (directed ? 2 : 1)
            <= (cheapest ? room : room / RARELY_ASKED);
    this.graph = graph;
    places = graph.places();
    noPathCost =
        1
            + (graph.offset > 0 ? 2 : 1)
                * graph.distinctMoves().mapToDouble(move -> graph.cost[move]).sum();
    noPathTime = NO_PATH_RANGES * graph.track.ranges().max().orElseThrow();
    labels = new HubLabelling(graph, metric, barred, hubs, checkpoint);
    betweenNodes =
        !tabulate && cheapest && graph.turnsOnlyTakeTime()
            ? new DistanceIndex(
                MoveGraph.plain(graph.track, graph.rates),
                Metric.COST,
                true,
                barred,
                hubs,
                room,
                checkpoint)
            : null;
    table = tabulate ? tabulate(oracle(true), checkpoint) : new double[0];
    transposed = tabulate && directed ? tabulate(oracle(false), checkpoint) : table;
  }

  private double[] tabulate(Distances.Oracle oracle, Runnable checkpoint) {
    double[] pairs = new double[2 * places * places];
    for (int from = 0; from < places; from++) {
      checkpoint.run();
      for (int to = 0; to < places; to++) {
        oracle.measure(from, to, pairs, 2 * (from * places + to));
      }
    }
    return pairs;
  }

  /** Writes what stands for the cost and the time where there is no path. */
  void noPath(double[] into, int at) {
    into[at] = noPathCost;
    into[at + 1] = noPathTime;
  }

  /** Whether a time stands for no path. */
  boolean isNoPath(double time) {
    return time == noPathTime;
  }

  boolean needsCache() {
    return table.length == 0;
  }

  /** One thread's way in, under an id of its own in a cache. */
  Distances distances(double[] cache, int id) {
    if (!needsCache()) {
      return Distances.full(table, transposed, places);
    }
    Distances distances = Distances.cached(cache, graph.track, id, oracle(true), oracle(false));
    if (betweenNodes != null) {
      distances.setCosts(betweenNodes.distances(cache, ~id), graph.track);
    }
    return distances;
  }

  private Distances.Oracle oracle(boolean leaving) {
    HubQueries queries =
        leaving
            ? new HubQueries(labels.outward, labels.inward)
            : new HubQueries(labels.inward, labels.outward);
    return (place, other, into, at) -> {
      if (!queries.measure(place, other, into, at)) {
        noPath(into, at);
      }
    };
  }
}
