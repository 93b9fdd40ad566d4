package pcarp.toolkit;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths under one metric for one class of vehicles and one pattern of closures. The
 * threads share it. Immutable.
 */
final class DistanceIndex {

  /** How many ranges a path that does not exist is said to take. */
  private static final int NO_PATH_RANGES = 100;

  private final TrackGraph graph;
  private final int nodes;
  private final double noPathCost;
  private final double noPathTime;
  private final double[] table;
  private final double[] transposed;
  private final @Nullable HubLabels labels;

  DistanceIndex(
      TrackGraph graph, Metric metric, BitSet barred, boolean tabulate, Runnable checkpoint) {
    this.graph = graph;

    nodes = graph.nodes();
    noPathCost = 1 + IntStream.range(0, graph.links()).mapToDouble(graph::cost).sum();
    noPathTime = NO_PATH_RANGES * graph.ranges().max().orElseThrow();
    labels = tabulate ? null : new HubLabels(graph, metric, barred, checkpoint);
    table =
        tabulate
            ? tabulate(new PathSearch(graph, metric, true), barred, checkpoint)
            : new double[0];
    transposed =
        tabulate && graph.isDirected()
            ? tabulate(new PathSearch(graph, metric, false), barred, checkpoint)
            : table;
  }

  private double[] tabulate(PathSearch search, BitSet barred, Runnable checkpoint) {
    double[] pairs = new double[2 * nodes * nodes];

    for (int from = 0; from < nodes; from++) {
      checkpoint.run();
      for (int to = 0; to < nodes; to++) {
        noPath(pairs, 2 * (from * nodes + to));
      }
      search.start(barred);
      search.addSource(from);
      for (int to = search.settle(); to >= 0; to = search.settle()) {
        pairs[2 * (from * nodes + to)] = search.cost(to);
        pairs[2 * (from * nodes + to) + 1] = search.time(to);
        search.expand(to);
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
    HubLabels hubs = labels;
    if (hubs == null) {
      return Distances.full(table, transposed, nodes);
    }
    return Distances.cached(
        cache,
        graph,
        id,
        (from, to, into, at) -> {
          if (!hubs.measure(from, to, into, at)) {
            noPath(into, at);
          }
        });
  }
}
