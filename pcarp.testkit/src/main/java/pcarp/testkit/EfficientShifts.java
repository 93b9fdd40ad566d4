package pcarp.testkit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/**
 * Lists a vehicle's shifts from one station on one day that a best plan could need, by label
 * correcting with dominance. It extends walks by any crossing, and assumes nothing about their
 * shape.
 */
final class EfficientShifts {
  /**
   * A walk so far.
   *
   * @param passes the requirements that it records
   * @param cost with the prices of a shift and of a change
   */
  record Walk(Shift shift, int end, BitSet passes, double cost, double time) {}

  /** All that the rest of a shift depends on. The last edge is -1 where turns do not matter. */
  private record EndAndPasses(int end, int lastEdge, BitSet passes) {}

  private final Instance instance;
  private final int vehicle;
  private final int day;
  private final Map<EndAndPasses, List<Walk>> undominated = new HashMap<>();
  private final List<Walk> found = new ArrayList<>();
  private final Deque<Walk> waiting = new ArrayDeque<>();

  private EfficientShifts(Instance instance, int vehicle, int day) {
    this.vehicle = vehicle;
    this.instance = instance;
    this.day = day;
  }

  /**
   * A rest comes first, unless a pin rules it out. No other shift to the same station can stand in
   * for one of the others.
   */
  static List<Walk> from(Instance instance, int vehicle, int station, int day) {
    EfficientShifts search = new EfficientShifts(instance, vehicle, day);
    Walk atStart = new Walk(Shift.REST, station, new BitSet(), instance.shiftCost(vehicle), 0);
    if (!instance.isOff(vehicle, day) && instance.maySetOut(vehicle, day, station)) {
      search.waiting.add(atStart);
      search.followBaseline(atStart).ifPresent(search.found::add);
    }
    boolean pinned = instance.isPinned(vehicle, day);
    while (!pinned && !search.waiting.isEmpty()) {
      search.extend(search.waiting.remove());
    }
    List<Walk> walks = search.cheapest();
    walks.add(0, search.withChangeCost(new Walk(Shift.REST, station, new BitSet(), 0, 0)));
    walks.removeIf(walk -> pinned && instance.isChanged(vehicle, day, walk.shift()));
    return walks;
  }

  /** Only the baseline's own order of crossings is spared the price of a change. */
  private Optional<Walk> followBaseline(Walk atStart) {
    if (instance.baseline().isEmpty() || day >= instance.baseline().get(vehicle).days()) {
      return Optional.empty();
    }
    Shift told = instance.baseline().get(vehicle).shift(day);
    Optional<Walk> walk = Optional.of(atStart).filter(any -> !told.isRest());
    for (int crossing = 0; crossing < told.crossings() && walk.isPresent(); crossing++) {
      walk =
          cross(
              walk.get(),
              told.edge(crossing),
              told.inspects(crossing),
              instance.recorded(vehicle, told, crossing));
    }
    return walk;
  }

  private void extend(Walk walk) {
    for (int edge : instance.edgesAt(walk.end())) {
      for (List<Requirement> records : waysToRecord(edge)) {
        cross(walk, edge, true, records).ifPresent(this::consider);
      }
      cross(walk, edge, false, List.of()).ifPresent(this::consider);
    }
  }

  /** Only a least gap is a reason to leave a requirement out. */
  private List<List<Requirement>> waysToRecord(int edge) {
    List<Requirement> measured = measured(instance, vehicle, edge);
    List<List<Requirement>> ways = new ArrayList<>(List.of(measured));
    for (Requirement optional : measured) {
      if (optional.restrictsPasses()) {
        for (List<Requirement> way : List.copyOf(ways)) {
          ways.add(way.stream().filter(each -> !each.equals(optional)).toList());
        }
      }
    }
    return ways;
  }

  static List<Requirement> measured(Instance instance, int vehicle, int edge) {
    return instance.requirements(edge).stream()
        .filter(each -> instance.measures(vehicle, each))
        .toList();
  }

  /** The rules of the track, stated apart from the graph that the methods under test share. */
  static boolean mayCross(Instance instance, int vehicle, int from, int edge, int day) {
    return (instance.from(edge) == from
            || (instance.to(edge) == from && !instance.edges().get(edge).isOneWay()))
        && !instance.isClosed(edge, day)
        && instance.mayCross(vehicle, edge);
  }

  /** A walk with one more crossing, if the rules allow that. */
  private Optional<Walk> cross(Walk before, int edge, boolean inspects, List<Requirement> records) {
    boolean named = inspects && !records.equals(measured(instance, vehicle, edge));
    if (named && records.isEmpty()) {
      return Optional.empty();
    }
    double time =
        before.time() + (inspects ? instance.time(vehicle, edge) : instance.transit(vehicle, edge));
    double cost = before.cost() + instance.costFactor(vehicle) * instance.cost(edge);
    int last = lastEdge(before);
    if (last >= 0) {
      if (instance.turns().isForbidden(last, before.end(), edge)) {
        return Optional.empty();
      }
      time += instance.turns().time(vehicle, last, before.end(), edge);
      cost += instance.turns().cost(last, before.end(), edge);
    }
    if (!mayCross(instance, vehicle, before.end(), edge, day)
        || !instance.fitsRange(vehicle, time)) {
      return Optional.empty();
    }
    BitSet passes = (BitSet) before.passes().clone();
    records.forEach(each -> passes.set(each.index()));
    Shift.Builder longer = builderOf(before.shift());
    if (named) {
      longer.inspect(edge, records.stream().map(Requirement::name).toList());
    } else {
      longer.cross(edge, inspects);
    }
    int end = instance.otherEnd(edge, before.end());
    return Optional.of(new Walk(longer.build(), end, passes, cost, time));
  }

  private int lastEdge(Walk walk) {
    return walk.shift().isRest() || !instance.features().contains(Feature.TURNS)
        ? -1
        : walk.shift().edge(walk.shift().crossings() - 1);
  }

  private void consider(Walk walk) {
    double cost = walk.cost();
    double time = walk.time();
    List<Walk> rivals =
        undominated.computeIfAbsent(
            new EndAndPasses(walk.end(), lastEdge(walk), walk.passes()),
            outcome -> new ArrayList<>());
    if (rivals.stream().noneMatch(rival -> rival.cost() <= cost && rival.time() <= time)) {
      rivals.removeIf(rival -> cost <= rival.cost() && time <= rival.time());
      rivals.add(walk);
      found.add(walk);
      waiting.add(walk);
    }
  }

  private static Shift.Builder builderOf(Shift shift) {
    Shift.Builder copy = Shift.builder();
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      copy.copy(shift, crossing, shift.edge(crossing));
    }
    return copy;
  }

  private Walk withChangeCost(Walk walk) {
    double price = instance.isChanged(vehicle, day, walk.shift()) ? instance.changeCost() : 0;
    return new Walk(walk.shift(), walk.end(), walk.passes(), walk.cost() + price, walk.time());
  }

  private List<Walk> cheapest() {
    found.replaceAll(this::withChangeCost);
    found.sort(
        Comparator.comparingDouble(Walk::cost)
            .thenComparingInt(walk -> -walk.passes().cardinality()));
    List<Walk> kept = new ArrayList<>();
    for (Walk walk : found) {
      if (instance.isStabling(walk.end())
          && kept.stream().noneMatch(cheaper -> standsInFor(cheaper, walk))) {
        kept.add(walk);
      }
    }
    return kept;
  }

  /** One more pass does no harm, unless it has a least gap to keep. */
  private boolean standsInFor(Walk one, Walk other) {
    return one.end() == other.end()
        && other.passes().stream().allMatch(one.passes()::get)
        && one.passes().stream()
            .filter(each -> !other.passes().get(each))
            .noneMatch(each -> instance.requirements().get(each).restrictsPasses());
  }
}
