package pcarp.toolkit;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What all threads share of the shortest paths between tasks. A small network gets tables of all
 * pairs. A larger one gets hub labels, whose memory grows with the network and not with its square.
 * Immutable.
 */
public final class PathIndex {
  /** Up to so many nodes, a table of all pairs is quicker than labels, and at most 10 MB. */
  private static final int MOST_TABULATED = 800;

  /** The tables of all classes of vehicles take no more memory than so many of full size. */
  private static final double TABULATED_CLASSES = 3;

  /** With up to so many classes times patterns of closures, each has an index of its own. */
  private static final int FEW_INDEXES = 4;

  final TaskGraph graph;
  final Closures closures;
  final List<Metric> metrics;

  /** Vehicles that may cross the same track are of one class. Class 0 may cross all. */
  final int[] classOfVehicle;

  /** The arcs that may not be taken, by class and pattern. */
  final BitSet[][] barred;

  /** By class, pattern (all, or only the open one) and metric. */
  final DistanceIndex[][][] indexes;

  /** Indexes a graph. The checkpoint is run often, and may throw to stop the work. */
  public PathIndex(TaskGraph graph, Runnable checkpoint) {
    this(graph, MOST_TABULATED, checkpoint);
  }

  PathIndex(TaskGraph graph, int mostTabulated, Runnable checkpoint) {
    this.graph = graph;
    TrackGraph track = graph.track();
    closures = new Closures(track);
    metrics = Metric.of(track);
    int vehicles = graph.instance().vehicles();
    List<BitSet> classes =
        IntStream.range(TrackGraph.ANY, vehicles).mapToObj(track::barredArcs).distinct().toList();
    classOfVehicle =
        IntStream.range(0, vehicles).map(each -> classes.indexOf(track.barredArcs(each))).toArray();
    boolean tabulate =
        track.nodes() * Math.sqrt(Math.max(1.0, classes.size() / TABULATED_CLASSES))
            <= mostTabulated;
    int patterns = closures.patterns();
    barred = new BitSet[classes.size()][patterns];
    indexes =
        new DistanceIndex[barred.length][barred.length * patterns <= FEW_INDEXES ? patterns : 1][];
    for (int each = 0; each < barred.length; each++) {
      for (int pattern = 0; pattern < patterns; pattern++) {
        BitSet arcs = (BitSet) classes.get(each).clone();
        arcs.or(closures.arcs(pattern));
        barred[each][pattern] = arcs;
        if (pattern < indexes[each].length) {
          indexes[each][pattern] =
              metrics.stream()
                  .map(metric -> new DistanceIndex(track, metric, arcs, tabulate, checkpoint))
                  .toArray(DistanceIndex[]::new);
        }
      }
    }
  }

  /** Shortest paths for one thread, with caches of its own. */
  public Paths newPaths() {
    return new Paths(this);
  }
}
