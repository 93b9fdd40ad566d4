package pcarp.toolkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import pcarp.api.Rule;
import pcarp.api.Turns;

/**
 * What all threads share of the shortest paths between tasks. A small network gets tables of all
 * pairs. A larger one gets hub labels, whose memory grows with the network and not with its square.
 * Immutable.
 */
public final class PathIndex {
  /** Up to so many places, a table of all pairs is quicker than labels, and at most 10 MB. */
  private static final int MOST_TABULATED = 800;

  /** The tables of all classes of vehicles take no more memory than so many of full size. */
  private static final double TABULATED_CLASSES = 3;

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
    this(graph, mostTabulated(graph), checkpoint);
  }

  /** Labels are slower with turns, so tables may then be larger if there are few of them. */
  private static int mostTabulated(TaskGraph graph) {
    boolean few =
        !graph.track().isDirected() && !graph.instance().rules().contains(Rule.CLOSED_DAYS);
    return graph.track().hasTurns() && few ? MOST_TABULATED * 3 / 2 : MOST_TABULATED;
  }

  PathIndex(TaskGraph graph, int mostTabulated, Runnable checkpoint) {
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
    boolean tabulate =
        track.places() * Math.sqrt(Math.max(1.0, classes.size() / TABULATED_CLASSES))
            <= mostTabulated;
    int[] hubs = tabulate ? new int[0] : HubOrder.ofNodes(track, checkpoint);
    int patterns = closures.patterns();
    barred = new BitSet[classes.size()][patterns];
    indexes =
        new DistanceIndex[barred.length][barred.length * patterns <= FEW_INDEXES ? patterns : 1][];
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
                              own, metric, metric.equals(metrics.get(0)), arcs, hubs, checkpoint))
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
