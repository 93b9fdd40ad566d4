package pcarp.lib.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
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

  private final PinnedPasses pins;

  /** By programme and day, the edges that some vehicle with the equipment can inspect. */
  private final Map<String, BitSet[]> inspectable = new HashMap<>();

  /** By programme, the edges that can be inspected on every day. */
  private final Map<String, BitSet> onEveryDay = new HashMap<>();

  /** Takes a search of the network for each vehicle and each day that is unlike those before it. */
  public PossiblePasses(Instance instance) {
    this.instance = instance;
    travel = new TravelTimes(instance);
    closed = closedArcs();
    pins = new PinnedPasses(instance);
    boolean alike = instance.fleet().isEmpty() && !instance.features().contains(Feature.PINS);
    for (int vehicle : IntStream.range(0, alike ? 1 : instance.vehicles()).toArray()) {
      IntPredicate pinned = day -> instance.isPinned(vehicle, day);
      vehicles.add(new VehicleReach(travel, vehicle, node -> true, pinned, closed, limit));
    }
    BitSet all = new BitSet();
    all.set(0, instance.edges().size());
    // Where the days were too many to follow, like vehicles are still worth one look at the whole.
    BitSet atAll = limit.isSpent() && vehicles.size() == 1 ? reach(0).withinReachAtAll() : all;
    instance.programmes().forEach(programme -> findInspectable(programme, atAll));
  }

  private void findInspectable(String programme, BitSet atAll) {
    List<VehicleReach> equipped =
        IntStream.range(0, vehicles.size())
            .filter(vehicle -> instance.vehicle(vehicle).measures(programme))
            .mapToObj(vehicles::get)
            .toList();
    BitSet[] byDay = new BitSet[instance.days()];
    BitSet always = (BitSet) atAll.clone();
    for (int day = 0; day < byDay.length; day++) {
      byDay[day] = new BitSet();
      for (VehicleReach reach : equipped) {
        byDay[day].or(reach.inspectable(day));
      }
      byDay[day].and(atAll);
      always.and(byDay[day]);
    }
    inspectable.put(programme, byDay);
    onEveryDay.put(programme, always);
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

  /** Like vehicles without pins share one, which holds what any of them can do. */
  public VehicleReach reach(int vehicle) {
    return vehicles.get(vehicles.size() == 1 ? 0 : vehicle);
  }

  /** What one of like vehicles can do that sets out from a node. It takes searches of its own. */
  public VehicleReach reachFrom(int start) {
    return new VehicleReach(travel, 0, node -> node == start, day -> false, closed, limit);
  }

  /** The longest range of any vehicle. */
  public double longestRange() {
    return IntStream.range(0, vehicles.size()).mapToDouble(travel::range).max().orElseThrow();
  }

  /** The ranges of those of some vehicles that can drive a shift on a day, together. */
  double time(int day, int[] some) {
    return IntStream.of(some)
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
    BitSet[] byDay = requireNonNull(inspectable.get(requirement.programme()));
    return day >= requirement.earliestPass()
        && (pins.barred(requirement).get(day)
            ? pins.made(requirement).get(day)
            : byDay[day].get(requirement.edge()));
  }

  /** No plan has fewer late days, by its period and its windows. */
  public int leastLate(Requirement requirement) {
    return lateness(requirement).lateDays();
  }

  /** The same in its parts. */
  public LeastLate lateness(Requirement requirement) {
    BitSet days = new BitSet();
    if (requireNonNull(onEveryDay.get(requirement.programme())).get(requirement.edge())) {
      days.set(0, instance.days());
    } else {
      BitSet[] byDay = requireNonNull(inspectable.get(requirement.programme()));
      for (int day = 0; day < byDay.length; day++) {
        days.set(day, byDay[day].get(requirement.edge()));
      }
    }
    days.andNot(pins.barred(requirement));
    days.or(pins.made(requirement));
    return new LeastLate(instance, requirement, days);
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
            .mapToObj(crossing -> instance.recorded(vehicle, shift, crossing))
            .flatMap(List::stream)
            .allMatch(requirement -> canPass(requirement, day));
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
