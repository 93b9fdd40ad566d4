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

  private final MoveGraph graph;
  private final int places;
  private final double noPathCost;
  private final double noPathTime;
  private final double[] table;
  private final double[] transposed;
  private final @Nullable HubLabelling labels;

  /** Where turns only take time, the cheapest paths cost what those between the nodes do. */
  private final @Nullable DistanceIndex betweenNodes;

  /**
   * Takes hubs in their {@link HubOrder#ofNodes order}, or with none makes a table of all pairs.
   */
  DistanceIndex(
      MoveGraph graph,
      Metric metric,
      boolean cheapest,
      BitSet barred,
      int[] hubs,
      Runnable checkpoint) {
    boolean tabulate = hubs.length == 0;
    this.graph = graph;
    places = graph.places();
    noPathCost =
        1
            + (graph.offset > 0 ? 2 : 1)
                * graph.distinctMoves().mapToDouble(move -> graph.cost[move]).sum();
    noPathTime = NO_PATH_RANGES * graph.track.ranges().max().orElseThrow();
    labels = tabulate ? null : new HubLabelling(graph, metric, barred, hubs, checkpoint);
    betweenNodes =
        !tabulate && cheapest && graph.turnsOnlyTakeTime()
            ? new DistanceIndex(
                MoveGraph.plain(graph.track, graph.rates),
                Metric.COST,
                true,
                barred,
                hubs,
                checkpoint)
            : null;
    table = tabulate ? tabulate(metric, true, barred, checkpoint) : new double[0];
    transposed =
        tabulate && graph.track.isDirected() ? tabulate(metric, false, barred, checkpoint) : table;
  }

  private double[] tabulate(Metric metric, boolean leaving, BitSet barred, Runnable checkpoint) {
    PathSearch search = new PathSearch(graph, metric, leaving);
    double[] pairs = new double[2 * places * places];
    for (int from = 0; from < places; from++) {
      checkpoint.run();
      search.start(barred);
      search.addSource(from);
      search.runWithin(Double.POSITIVE_INFINITY);
      for (int to = 0, far = leaving ? 0 : graph.offset; to < places; to++, far++) {
        int at = 2 * (from * places + to);
        pairs[at] = search.cost(far);
        pairs[at + 1] = search.time(far);
        if (Double.isInfinite(pairs[at])) {
          noPath(pairs, at);
        }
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
    return labels != null;
  }

  /** One thread's way in, under an id of its own in a cache. */
  Distances distances(double[] cache, int id) {
    HubLabelling hubs = labels;
    if (hubs == null) {
      return Distances.full(table, transposed, places);
    }
    Distances distances =
        Distances.cached(
            cache,
            graph.track,
            id,
            oracle(new HubQueries(hubs.outward, hubs.inward)),
            oracle(new HubQueries(hubs.inward, hubs.outward)));
    if (betweenNodes != null) {
      distances.setCosts(betweenNodes.distances(cache, ~id), graph.track);
    }
    return distances;
  }

  private Distances.Oracle oracle(HubQueries queries) {
    return (place, other, into, at) -> {
      if (!queries.measure(place, other, into, at)) {
        noPath(into, at);
      }
    };
  }
}
