package pcarp.toolkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import pcarp.api.Turns;

/**
 * What all threads share of the shortest paths between tasks. They come from hub labels, whose
 * memory grows with the network and not with its square, and where there is room, from tables of
 * all pairs. Immutable.
 */
public final class PathIndex {
  /** The most pairs in the tables of one metric, which take 16 bytes each. */
  private static final long MOST_PAIRS = 8_000_000;

  /** They take at most one of so many parts of the heap. */
  private static final int HEAP_PARTS = 12;

  /** With up to so many classes times patterns of closures, each has an index of its own. */
  private static final int FEW_INDEXES = 4;

  private record VehicleClass(BitSet barred, double reverseTime, Rates rates) {}

  final TaskGraph graph;
  final Closures closures;
  final List<Metric> metrics;

  /** Vehicles that may cross the same track, as fast and at the same cost, are of one class. */
  final int[] classOfVehicle;

  /** By class. Class 0 may cross all track, and drives like the thriftiest vehicle. */
  final MoveGraph[] moves;

  /** The arcs that may not be taken, by class and pattern. */
  final BitSet[][] barred;

  /** By class, pattern (all, or only the open one) and metric. */
  final DistanceIndex[][][] indexes;

  /** Indexes a graph. The checkpoint is run often, and may throw to stop the work. */
  public PathIndex(TaskGraph graph, Runnable checkpoint) {
    this(
        graph,
        Math.min(MOST_PAIRS, Runtime.getRuntime().maxMemory() / HEAP_PARTS / (2 * Double.BYTES)),
        checkpoint);
  }

  PathIndex(TaskGraph graph, long mostPairs, Runnable checkpoint) {
    this.graph = graph;
    TrackGraph track = graph.track();
    closures = new Closures(track);
    Turns turns = graph.instance().turns();
    int thriftiest = track.thriftiest();
    List<VehicleClass> classes = new ArrayList<>();
    List<MoveGraph> graphs = new ArrayList<>(List.of(MoveGraph.of(track, thriftiest)));
    classes.add(
        new VehicleClass(
            track.barredArcs(TrackGraph.ANY),
            turns.reverseTime(thriftiest),
            track.rates(thriftiest)));
    classOfVehicle = new int[graph.instance().vehicles()];
    for (int vehicle = 0; vehicle < classOfVehicle.length; vehicle++) {
      VehicleClass own =
          new VehicleClass(
              track.barredArcs(vehicle), turns.reverseTime(vehicle), track.rates(vehicle));
      if (!classes.contains(own)) {
        classes.add(own);
        graphs.add(MoveGraph.of(track, vehicle));
      }
      classOfVehicle[vehicle] = classes.indexOf(own);
    }
    moves = graphs.toArray(MoveGraph[]::new);
    metrics =
        graphs.stream().map(Metric::of).max(Comparator.comparingInt(List::size)).orElseThrow();
    int[] hubs = HubOrder.ofNodes(track, checkpoint);
    int patterns = closures.patterns();
    barred = new BitSet[classes.size()][patterns];
    indexes =
        new DistanceIndex[barred.length][barred.length * patterns <= FEW_INDEXES ? patterns : 1][];
    long room = mostPairs / indexes.length / indexes[0].length;
    for (int each = 0; each < barred.length; each++) {
      for (int pattern = 0; pattern < patterns; pattern++) {
        BitSet arcs = (BitSet) classes.get(each).barred().clone();
        MoveGraph own = moves[each];
        arcs.or(closures.arcs(pattern));
        barred[each][pattern] = arcs;
        if (pattern < indexes[each].length) {
          indexes[each][pattern] =
              metrics.stream()
                  .map(
                      metric ->
                          new DistanceIndex(
                              own,
                              metric,
                              metric.equals(metrics.get(0)),
                              arcs,
                              hubs,
                              room,
                              checkpoint))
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
