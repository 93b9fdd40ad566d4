package pcarp.testkit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;

/**
 * Finds a best plan in shifts by dynamic programming. From each placing of the fleet on the first
 * morning, each vehicle in turn rests or drives any of its {@link EfficientShifts}, day by day. Of
 * the part plans that leave the same state, only the cheapest goes on.
 */
final class ExhaustiveShiftSearch {
  /**
   * All that the days to come need to know.
   *
   * @param at each vehicle's station
   * @param rests each vehicle's rests, where they are capped
   * @param open the {@link DueWindows} that are neither served nor paid for
   * @param barred the passes that a least gap forbids, by {@link #pass}
   */
  private record State(List<Integer> at, List<Integer> rests, BitSet open, BitSet barred) {
    /** A record's own hash is the same for many states, whose parts are all small numbers. */
    @Override
    public int hashCode() {
      int spread = 0x9E3779B9;
      return ((at.hashCode() * spread + rests.hashCode()) * spread + barred.hashCode()) * spread
          + open.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State state
          && open.equals(state.open)
          && barred.equals(state.barred)
          && at.equals(state.at)
          && rests.equals(state.rests);
    }
  }

  /** The shifts so far, of which {@code last} is the latest. */
  private record PartPlan(@Nullable PartPlan before, Shift last, double cost) {}

  /**
   * A rest or a shift, with the windows that it serves and opens, and the passes that it makes and
   * bars.
   */
  private record Choice(
      EfficientShifts.Walk walk, BitSet serves, BitSet opens, BitSet passes, BitSet bars) {}

  /** All that a vehicle's efficient shifts depend on, so that like days and vehicles share them. */
  private record Conditions(
      Optional<Vehicle> vehicle,
      int station,
      boolean off,
      boolean pinned,
      List<Integer> closed,
      Optional<Shift> told) {}

  private final Instance instance;
  private final Closing closing;
  private final int days;
  private final DueWindows windows;
  private final Map<List<Integer>, List<Choice>> choices = new HashMap<>();
  private final Map<Conditions, List<EfficientShifts.Walk>> walks = new HashMap<>();
  private List<Route> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;

  private ExhaustiveShiftSearch(Instance instance, Closing closing) {
    this.instance = instance;
    this.closing = instance.fleet().isEmpty() ? closing : Closing.VEHICLE;
    windows = new DueWindows(instance);
    days = instance.days();
  }

  static Optional<Plan> optimum(Instance instance, Closing closing) {
    ExhaustiveShiftSearch search = new ExhaustiveShiftSearch(instance, closing);
    search.place(new ArrayList<>(), 0);
    if (search.best.isEmpty()) {
      return Optional.empty();
    }
    Plan plan = Plan.of(instance, closing, search.best);
    if (!plan.check().isValid()
        || Math.abs(plan.objective() - search.bestCost) > 1e-9 * (1 + search.bestCost)) {
      throw new AssertionError(
          "The check disagrees that "
              + search.best
              + " costs "
              + search.bestCost
              + " on "
              + instance);
    }
    return Optional.of(plan);
  }

  /** Where vehicles are identical, each starts at a node no earlier than the one before. */
  private void place(List<Integer> starts, int first) {
    if (starts.size() == instance.vehicles()) {
      if (mayStartAt(starts)) {
        planFrom(List.copyOf(starts));
      }
      return;
    }
    boolean identical = instance.fleet().isEmpty() && instance.baseline().isEmpty();
    for (int node = first; node < instance.nodes().size(); node++) {
      starts.add(node);
      place(starts, identical ? node : 0);
      starts.remove(starts.size() - 1);
    }
  }

  /**
   * Only in an open horizon, and only by a start that is given, is a vehicle away from stabling.
   */
  private boolean mayStartAt(List<Integer> starts) {
    List<String> unclaimed = new ArrayList<>(instance.starts());
    List<Integer> free = new ArrayList<>();
    for (int vehicle = 0; vehicle < starts.size(); vehicle++) {
      String station = instance.nodes().get(starts.get(vehicle));
      Optional<String> own = named(vehicle).flatMap(Vehicle::start);
      if (own.isEmpty()) {
        free.add(starts.get(vehicle));
      } else if (own.get().equals(station)) {
        unclaimed.remove(station);
      } else {
        return false;
      }
    }
    for (int node : free) {
      if (!unclaimed.remove(instance.nodes().get(node)) && !instance.isStabling(node)) {
        return false;
      }
    }
    return unclaimed.isEmpty()
        && (instance.isOpen() || starts.stream().allMatch(instance::isStabling));
  }

  private Optional<Vehicle> named(int vehicle) {
    return instance.fleet().stream().skip(vehicle).findFirst();
  }

  private void planFrom(List<Integer> starts) {
    Map<State, PartPlan> plans =
        Map.of(
            new State(
                starts, Collections.nCopies(starts.size(), 0), windows.all(), barredAtFirst()),
            new PartPlan(null, Shift.REST, 0));
    for (int day = 0; day < days; day++) {
      for (int vehicle = 0; vehicle < starts.size(); vehicle++) {
        plans = afterShift(plans, vehicle, day);
      }
      plans = afterPenalties(plans, day);
    }
    plans.forEach(
        (state, plan) -> {
          if (mayEndAt(state.at(), starts) && plan.cost() < bestCost) {
            bestCost = plan.cost();
            best = routes(starts, plan);
          }
        });
  }

  private boolean mayEndAt(List<Integer> ends, List<Integer> starts) {
    if (instance.isOpen()) {
      return IntStream.range(0, ends.size())
          .allMatch(
              vehicle ->
                  named(vehicle).flatMap(Vehicle::end).stream()
                      .allMatch(instance.nodes().get(ends.get(vehicle))::equals));
    }
    return closing == Closing.FLEET
        ? ends.stream().sorted().toList().equals(starts.stream().sorted().toList())
        : ends.equals(starts);
  }

  private Map<State, PartPlan> afterShift(Map<State, PartPlan> plans, int vehicle, int day) {
    Map<State, PartPlan> next = new LinkedHashMap<>();
    plans.forEach(
        (state, plan) -> {
          for (Choice choice : choices(vehicle, state.at().get(vehicle), day)) {
            EfficientShifts.Walk walk = choice.walk();
            double cost = plan.cost() + walk.cost();
            boolean counts = walk.shift().isRest() && instance.maxRest().isPresent();
            int rests = state.rests().get(vehicle) + (counts ? 1 : 0);
            if (cost < bestCost
                && rests <= instance.maxRest().orElse(0)
                && !choice.passes().intersects(state.barred())) {
              State after =
                  new State(
                      with(state.at(), vehicle, walk.end()),
                      with(state.rests(), vehicle, rests),
                      union(without(state.open(), choice.serves()), choice.opens()),
                      union(state.barred(), choice.bars()));
              keep(next, after, new PartPlan(plan, walk.shift(), cost));
            }
          }
        });
    return next;
  }

  /** Pays for the open windows that have no day left. */
  private Map<State, PartPlan> afterPenalties(Map<State, PartPlan> plans, int day) {
    Map<State, PartPlan> next = new LinkedHashMap<>();
    plans.forEach(
        (state, plan) -> {
          BitSet open = (BitSet) state.open().clone();
          double cost = plan.cost() + windows.expire(open, day);
          BitSet barred = (BitSet) state.barred().clone();
          barred.clear(0, pass(0, day + 1));
          keep(
              next,
              new State(state.at(), state.rests(), open, barred),
              new PartPlan(plan.before(), plan.last(), cost));
        });
    return next;
  }

  private void keep(Map<State, PartPlan> plans, State state, PartPlan plan) {
    if (plan.cost() < bestCost) {
      plans.merge(state, plan, (old, other) -> other.cost() < old.cost() ? other : old);
    }
  }

  private List<Choice> choices(int vehicle, int station, int day) {
    return choices.computeIfAbsent(
        List.of(vehicle, station, day),
        key ->
            walks(vehicle, station, day).stream().map(walk -> choice(vehicle, day, walk)).toList());
  }

  private List<EfficientShifts.Walk> walks(int vehicle, int station, int day) {
    Conditions conditions =
        new Conditions(
            named(vehicle),
            station,
            instance.isOff(vehicle, day),
            instance.isPinned(vehicle, day),
            IntStream.range(0, instance.edges().size())
                .filter(edge -> instance.isClosed(edge, day))
                .boxed()
                .toList(),
            instance.baseline().stream()
                .skip(vehicle)
                .findFirst()
                .filter(route -> day < route.days())
                .map(route -> route.shift(day)));
    return walks.computeIfAbsent(
        conditions, key -> EfficientShifts.from(instance, vehicle, station, day));
  }

  private Choice choice(int vehicle, int day, EfficientShifts.Walk walk) {
    BitSet passes = new BitSet();
    BitSet bars = new BitSet();
    for (int requirement : walk.passes().stream().toArray()) {
      passes.set(pass(requirement, day));
      int gap = instance.requirements().get(requirement).minGap();
      for (int later = day + 1; later < days; later++) {
        if (later - day < gap || (!instance.isOpen() && day + days - later < gap)) {
          bars.set(pass(requirement, later));
        }
      }
    }
    return new Choice(
        walk,
        windows.servedBy(vehicle, day, walk.passes(), walk.end()),
        windows.openedBy(vehicle, day, walk.passes(), walk.end()),
        passes,
        bars);
  }

  /** The passes too near the last inspection, or too near themselves in the next cycle. */
  private BitSet barredAtFirst() {
    BitSet barred = new BitSet();
    for (Requirement requirement : instance.requirements()) {
      for (int day = 0; day < days; day++) {
        if ((instance.isOpen() ? day + requirement.last() : days) < requirement.minGap()) {
          barred.set(pass(requirement.index(), day));
        }
      }
    }
    return barred;
  }

  private int pass(int requirement, int day) {
    return day * instance.requirements().size() + requirement;
  }

  private List<Route> routes(List<Integer> starts, PartPlan plan) {
    List<Shift> turns = new ArrayList<>();
    for (PartPlan part = plan; part.before() != null; part = part.before()) {
      turns.add(0, part.last());
    }
    List<Route> routes = new ArrayList<>();
    for (int start : starts) {
      int vehicle = routes.size();
      routes.add(
          Route.ofShifts(
              start,
              IntStream.range(0, days)
                  .mapToObj(day -> turns.get(day * starts.size() + vehicle))
                  .toList()));
    }
    return routes;
  }

  /** No part of a state ever changes, so this and the next two copy only where they must. */
  private static List<Integer> with(List<Integer> values, int index, int value) {
    if (values.get(index) == value) {
      return values;
    }
    List<Integer> copy = new ArrayList<>(values);
    copy.set(index, value);
    return copy;
  }

  private static BitSet without(BitSet set, BitSet removed) {
    if (!set.intersects(removed)) {
      return set;
    }
    BitSet copy = (BitSet) set.clone();
    copy.andNot(removed);
    return copy;
  }

  private static BitSet union(BitSet set, BitSet added) {
    if (added.isEmpty()) {
      return set;
    }
    BitSet copy = (BitSet) set.clone();
    copy.or(added);
    return copy;
  }
}
