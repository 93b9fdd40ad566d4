package pcarp.lib.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Shift;

/**
 * The days on which each edge can have a pass under the rules of an operating plan, and the late
 * days that no plan in shifts can therefore avoid. Each edge is taken on its own, as if no other
 * were due.
 */
public final class PossiblePasses {
  /** In nodes and edges visited: about 200 searches of a network of 10,000 edges. */
  private static final long MOST_EFFORT = 4_000_000;

  private final Instance instance;
  private final List<VehicleReach> vehicles = new ArrayList<>();

  /** By day, the edges that some vehicle can inspect. */
  private final BitSet[] inspectable;

  private long effort;

  /** Takes a search of the network for each vehicle and each day that is unlike those before it. */
  public PossiblePasses(Instance instance) {
    this.instance = instance;
    BitSet[] closed = closedEdges();
    inspectable = new BitSet[instance.days()];
    Arrays.setAll(inspectable, day -> new BitSet());
    for (int vehicle = 0; vehicle < Math.max(1, instance.fleet().size()); vehicle++) {
      VehicleReach reach =
          new VehicleReach(
              instance, vehicle, closed, steps -> effort += steps, () -> !isComplete());
      vehicles.add(reach);
      IntStream.range(0, instance.days())
          .forEach(day -> inspectable[day].or(reach.inspectable(day)));
    }
  }

  /** Whether an instance has any rule of an operating plan. */
  public static boolean appliesTo(Instance instance) {
    return instance.features().stream().anyMatch(feature -> feature != Feature.SHIFTS);
  }

  /** Like vehicles share one, which holds what any of them can do. */
  public VehicleReach reach(int vehicle) {
    return vehicles.get(instance.fleet().isEmpty() ? 0 : vehicle);
  }

  /** The longest range of any vehicle. */
  public double longestRange() {
    return IntStream.range(0, vehicles.size()).mapToDouble(instance::range).max().orElseThrow();
  }

  /** The vehicle-days on which a shift can be driven. */
  public int mostShifts() {
    return IntStream.range(0, instance.vehicles())
        .map(vehicle -> reach(vehicle).workingDays())
        .sum();
  }

  /** The ranges of the vehicles that can drive a shift on a day, together. */
  double time(int day) {
    return IntStream.range(0, instance.vehicles())
        .filter(vehicle -> reach(vehicle).canMove(day))
        .mapToDouble(instance::range)
        .sum();
  }

  /** Whether the effort was enough to follow every vehicle through every day. */
  public boolean isComplete() {
    return effort <= MOST_EFFORT;
  }

  /** How many nodes and edges were visited, as a measure of time that repeats exactly. */
  public long effort() {
    return effort;
  }

  /** Whether some vehicle can inspect the edge on a day, at its least gap from what is past. */
  public boolean canPass(int edge, int day) {
    Edge track = instance.edges().get(edge);
    int since = instance.isOpen() ? day + track.last().orElse(track.minGap()) : instance.days();
    return since >= track.minGap() && inspectable[day].get(edge);
  }

  /** The late days of an edge that has no pass. */
  public int lateWithoutPasses(int edge) {
    if (instance.period(edge) == 0 || instance.mustCross(edge)) {
      return 0;
    }
    Edge track = instance.edges().get(edge);
    return instance.isOpen()
        ? Math.max(
            0,
            instance.days()
                + track.next()
                - 1
                - Math.max(0, instance.period(edge) - track.last().orElseThrow()))
        : instance.days();
  }

  /** No plan has fewer late days on the edge. */
  public int leastLate(int edge) {
    int unaided = lateWithoutPasses(edge);
    if (unaided == 0) {
      return 0;
    }
    long covered = (long) instance.period(edge) * mostPasses(edge);
    return (int) Math.max(lateWithEveryPass(edge), unaided - covered);
  }

  /** The fewest shifts that differ from the baseline in any plan. */
  public int forcedChanges() {
    int changes = 0;
    for (int vehicle = 0; vehicle < instance.baseline().size(); vehicle++) {
      for (int day = 0;
          day < Math.min(instance.days(), instance.baseline().get(vehicle).days());
          day++) {
        changes += canKeep(vehicle, day) ? 0 : 1;
      }
    }
    return changes;
  }

  /** Whether a plan may leave a day of the baseline unchanged. */
  public boolean canKeep(int vehicle, int day) {
    Shift shift = instance.baseline().get(vehicle).shift(day);
    return reach(vehicle).canDrive(shift, day)
        && IntStream.range(0, shift.crossings())
            .allMatch(crossing -> !shift.inspects(crossing) || canPass(shift.edge(crossing), day));
  }

  private int mostPasses(int edge) {
    int gap = instance.edges().get(edge).minGap();
    if (!instance.isOpen() || gap == 1) {
      return instance.days() / gap;
    }
    int passes = 0;
    for (int day = 0; day < instance.days(); day += canPass(edge, day) ? gap : 1) {
      passes += canPass(edge, day) ? 1 : 0;
    }
    return passes;
  }

  private int lateWithEveryPass(int edge) {
    Edge track = instance.edges().get(edge);
    int days = instance.days();
    int period = instance.period(edge);
    // A cycle is entered a period early, to find the pass before its first day.
    int before = instance.isOpen() ? -track.last().orElseThrow() : -2 * days;
    int late = 0;
    for (int day = instance.isOpen() ? 0 : -period; day < days; day++) {
      before = canPass(edge, Math.floorMod(day, days)) ? day : before;
      late += day >= 0 && day - before >= period ? 1 : 0;
    }
    long end = instance.isOpen() ? days + track.next() - 1 : days;
    return late + (int) Math.max(0, end - Math.max(days, (long) before + period));
  }

  private BitSet[] closedEdges() {
    BitSet noWayBack = noWayBack();
    BitSet[] closed = new BitSet[instance.days()];
    Arrays.setAll(closed, day -> (BitSet) noWayBack.clone());
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      for (int day : instance.edges().get(edge).closedDays()) {
        closed[day - 1].set(edge);
      }
    }
    return closed;
  }

  /** In a cycle each crossing lies on a closed walk, and so within a strongly connected part. */
  private BitSet noWayBack() {
    BitSet edges = new BitSet();
    if (instance.isOpen() || !instance.features().contains(Feature.ONE_WAY)) {
      return edges;
    }
    Graph<Integer, Integer> track = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, instance.nodes().size()).forEach(track::addVertex);
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      track.addEdge(instance.from(edge), instance.to(edge), edge);
      if (!instance.edges().get(edge).isOneWay()) {
        track.addEdge(instance.to(edge), instance.from(edge), ~edge);
      }
    }
    int[] part = new int[instance.nodes().size()];
    for (Set<Integer> nodes :
        new KosarajuStrongConnectivityInspector<>(track).stronglyConnectedSets()) {
      int first = nodes.iterator().next();
      nodes.forEach(node -> part[node] = first);
    }
    IntStream.range(0, instance.edges().size())
        .filter(edge -> part[instance.from(edge)] != part[instance.to(edge)])
        .forEach(edges::set);
    return edges;
  }
}
