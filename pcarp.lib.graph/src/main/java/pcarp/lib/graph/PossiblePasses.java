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
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;
import pcarp.toolkit.TrackGraph;

/**
 * The days on which each requirement can have a pass, and the late days that no plan can therefore
 * avoid. Each is taken on its own, as if no other were due.
 */
public final class PossiblePasses {
  /** In nodes and edges visited: about 200 searches of a network of 10,000 edges. */
  private static final long MOST_EFFORT = 4_000_000;

  private final Instance instance;
  private final TravelTimes travel;
  private final WorkLimit limit = new WorkLimit(MOST_EFFORT);
  private final BitSet[] closed;
  private final List<VehicleReach> vehicles = new ArrayList<>();

  /** By day, the edges that some vehicle can inspect. */
  private final BitSet[] inspectable;

  private final BitSet onEveryDay = new BitSet();

  /** Takes a search of the network for each vehicle and each day that is unlike those before it. */
  public PossiblePasses(Instance instance) {
    this.instance = instance;
    travel = new TravelTimes(instance);
    closed = closedArcs();
    for (int vehicle = 0; vehicle < Math.max(1, instance.fleet().size()); vehicle++) {
      vehicles.add(new VehicleReach(travel, vehicle, node -> true, closed, limit));
    }
    onEveryDay.set(0, instance.edges().size());
    // Where the days were too many to follow, like vehicles are still worth one look at the whole.
    BitSet atAll =
        limit.isSpent() && vehicles.size() == 1
            ? reach(0).withinReachAtAll()
            : (BitSet) onEveryDay.clone();
    inspectable = new BitSet[instance.days()];
    for (int day = 0; day < inspectable.length; day++) {
      inspectable[day] = new BitSet();
      for (VehicleReach reach : vehicles) {
        inspectable[day].or(reach.inspectable(day));
      }
      inspectable[day].and(atAll);
      onEveryDay.and(inspectable[day]);
    }
  }

  /** Whether an instance has any rule of an operating plan. */
  public static boolean appliesTo(Instance instance) {
    return instance.features().stream().anyMatch(feature -> feature != Feature.SHIFTS);
  }

  public Instance instance() {
    return instance;
  }

  public TravelTimes travel() {
    return travel;
  }

  /** Like vehicles share one, which holds what any of them can do. */
  public VehicleReach reach(int vehicle) {
    return vehicles.get(instance.fleet().isEmpty() ? 0 : vehicle);
  }

  /** What one of like vehicles can do that sets out from a node. It takes searches of its own. */
  public VehicleReach reachFrom(int start) {
    return new VehicleReach(travel, 0, node -> node == start, closed, limit);
  }

  /** The longest range of any vehicle. */
  public double longestRange() {
    return IntStream.range(0, vehicles.size()).mapToDouble(travel::range).max().orElseThrow();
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
        .mapToDouble(travel::range)
        .sum();
  }

  /** Whether the effort was enough to follow every vehicle through every day. */
  public boolean isComplete() {
    return !limit.isSpent();
  }

  /** How many nodes and edges were visited, as a measure of time that repeats exactly. */
  public long effort() {
    return limit.spent();
  }

  /** Whether some vehicle can make a pass on a day, far enough from what is past. */
  public boolean canPass(Requirement requirement, int day) {
    return day >= requirement.earliestPass() && inspectable[day].get(requirement.edge());
  }

  /** No plan has fewer late days. */
  public int leastLate(Requirement requirement) {
    int unaided = requirement.lateDaysWithoutPasses();
    if (unaided == 0) {
      return 0;
    }
    long covered = (long) requirement.period() * mostPasses(requirement);
    return (int) Math.max(lateWithEveryPass(requirement), unaided - covered);
  }

  /** The fewest shifts that differ from the baseline in any plan. */
  public int forcedChanges() {
    int changes = 0;
    for (int vehicle = 0; vehicle < instance.baseline().size(); vehicle++) {
      int days = Math.min(instance.days(), instance.baseline().get(vehicle).days());
      for (int day = 0; day < days; day++) {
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
            .filter(shift::inspects)
            .map(shift::edge)
            .allMatch(edge -> instance.requirements(edge).stream().allMatch(r -> canPass(r, day)));
  }

  private int mostPasses(Requirement requirement) {
    int gap = requirement.minGap();
    if (!instance.isOpen() || gap == 1) {
      return instance.days() / gap;
    }
    int passes = 0;
    for (int day = 0; day < instance.days(); day += canPass(requirement, day) ? gap : 1) {
      passes += canPass(requirement, day) ? 1 : 0;
    }
    return passes;
  }

  private int lateWithEveryPass(Requirement requirement) {
    int days = instance.days();
    int period = requirement.period();
    if (onEveryDay.get(requirement.edge()) && requirement.earliestPass() == 0) {
      return Math.max(0, requirement.next() - period);
    }
    // A cycle is entered a period early, to find the pass before its first day.
    int before = instance.isOpen() ? -requirement.last() : -2 * days;
    int late = 0;
    for (int day = instance.isOpen() ? 0 : -period; day < days; day++) {
      before = canPass(requirement, Math.floorMod(day, days)) ? day : before;
      late += day >= 0 && day - before >= period ? 1 : 0;
    }
    long end = (long) days + requirement.next() - 1;
    return late + (int) Math.max(0, end - Math.max(days, (long) before + period));
  }

  private BitSet[] closedArcs() {
    BitSet[] arcs = new BitSet[instance.days()];
    BitSet always = noWayBack(travel.graph());
    Arrays.fill(arcs, always);
    instance.edges().stream()
        .flatMap(edge -> edge.closedDays().stream())
        .distinct()
        .forEach(
            day -> {
              arcs[day - 1] = travel.graph().barredArcs(TrackGraph.ANY, day - 1);
              arcs[day - 1].or(always);
            });
    return arcs;
  }

  /** In a cycle each crossing lies on a closed walk, and so within a strongly connected part. */
  private BitSet noWayBack(TrackGraph graph) {
    BitSet barred = graph.barredArcs(TrackGraph.ANY);
    if (instance.isOpen() || !graph.isDirected()) {
      return barred;
    }
    Graph<Integer, Integer> track = new DirectedPseudograph<>(null, null, false);
    IntStream.range(0, graph.nodes()).forEach(track::addVertex);
    int[] arcs = IntStream.range(0, 2 * graph.links()).filter(arc -> !barred.get(arc)).toArray();
    IntStream.of(arcs).forEach(arc -> track.addEdge(graph.tail(arc), graph.head(arc), arc));
    int[] part = new int[graph.nodes()];
    for (Set<Integer> nodes :
        new KosarajuStrongConnectivityInspector<>(track).stronglyConnectedSets()) {
      int first = nodes.iterator().next();
      nodes.forEach(node -> part[node] = first);
    }
    IntStream.of(arcs)
        .filter(arc -> part[graph.tail(arc)] != part[graph.head(arc)])
        .forEach(barred::set);
    return barred;
  }
}
