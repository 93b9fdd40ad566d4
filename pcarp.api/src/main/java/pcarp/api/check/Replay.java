package pcarp.api.check;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Turn;
import pcarp.api.Turns;
import pcarp.api.Vehicle;
import pcarp.api.Violation;

/** Drives each vehicle through the cycle, counts what it does, and asks each rule about it. */
public final class Replay {
  private static final List<PlanRule> RULES =
      List.of(
          new SizeRule(),
          new ClosedDayRule(),
          new ContinuityRule(),
          new RangeRule(),
          new StablingRule(),
          new DayOffRule(),
          new RestrictedTrackRule(),
          new OneWayRule(),
          new TurnRule(),
          new EquipmentRule(),
          new PinRule(),
          new HomeRule(),
          new OwnStationsRule(),
          new RestCapRule(),
          new ClosingRule(),
          new StartStationRule(),
          new MinGapRule(),
          new MustCrossRule());

  final Instance instance;
  final Closing closing;
  final List<DrivenRoute> driven = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();
  private final Set<Violation> ofVehicles = new HashSet<>();
  private final @Nullable BitSet[] inspected;
  private final @Nullable BitSet[] passes;

  /** By cost factor, how often each edge is crossed. */
  private final Map<Double, int[]> crossings = new HashMap<>();

  public Replay(Instance instance, Closing closing, List<Route> routes) {
    this.instance = instance;
    this.closing = instance.fleet().isEmpty() ? closing : Closing.VEHICLE;
    inspected = new BitSet[instance.edges().size()];
    passes = new BitSet[instance.requirements().size()];
    for (Route route : routes) {
      driven.add(new DrivenRoute(instance, driven.size(), route));
    }
    driven.forEach(this::count);
    RULES.forEach(rule -> rule.beforeRoutes(this));
    driven.forEach(route -> RULES.forEach(rule -> rule.checkRoute(this, route)));
    RULES.forEach(rule -> rule.afterRoutes(this));
  }

  private void count(DrivenRoute route) {
    int[] times =
        crossings.computeIfAbsent(
            instance.costFactor(route.vehicle), any -> new int[inspected.length]);
    route.forEachCrossing(
        (day, shift, crossing) -> {
          times[shift.edge(crossing)]++;
          if (shift.inspects(crossing)) {
            mark(inspected, shift.edge(crossing), day);
            for (Requirement each : instance.recorded(route.vehicle, shift, crossing)) {
              mark(passes, each.index(), day);
            }
          }
        });
  }

  private static void mark(@Nullable BitSet[] calendars, int index, int day) {
    BitSet days = calendars[index];
    if (days == null) {
      days = new BitSet();
      calendars[index] = days;
    }
    days.set(day);
  }

  public List<Violation> violations() {
    return List.copyOf(violations);
  }

  /** For each edge, the days on which it is inspected; null for none. */
  public @Nullable BitSet[] inspected() {
    return inspected;
  }

  /** For each requirement, the days of its passes; null for none. */
  public @Nullable BitSet[] passes() {
    return passes;
  }

  /** For each cost factor, how often its vehicles cross each edge. */
  public Map<Double, int[]> crossings() {
    return crossings;
  }

  /** The prices of all turns, each on its own, so that they can be summed as decimals. */
  public DoubleStream turnCosts() {
    Turns rules = instance.turns();
    return driven.stream()
        .flatMap(route -> route.turns.stream())
        .flatMapToDouble(
            turn ->
                DoubleStream.of(
                    rules.isReversal(turn.before(), turn.node(), turn.after())
                        ? rules.reverseCost()
                        : 0,
                    rules
                        .entry(turn.before(), turn.node(), turn.after())
                        .map(Turn::cost)
                        .orElse(0.0)))
        .filter(price -> price > 0);
  }

  /** For each route, its days that are not rests. */
  public int[] shifts() {
    return driven.stream().mapToInt(route -> route.shifts.size() - route.rests()).toArray();
  }

  /** The vehicle-days that differ from the baseline. */
  public int changedShifts() {
    int changed = 0;
    for (DrivenRoute route : driven) {
      for (int day = 0; day < route.shifts.size(); day++) {
        changed += instance.isChanged(route.vehicle, day, route.shifts.get(day)) ? 1 : 0;
      }
    }
    return changed;
  }

  /** The named vehicle that drives a route, if the instance has one. */
  Optional<Vehicle> vehicle(DrivenRoute route) {
    return route.vehicle < instance.fleet().size()
        ? Optional.of(instance.fleet().get(route.vehicle))
        : Optional.empty();
  }

  /** Notes a breach by the plan as a whole. */
  void report(Violation.Kind kind, String message) {
    violations.add(new Violation(kind, Violation.NONE, Violation.NONE, message));
  }

  /**
   * Notes a breach by one vehicle, whose name starts the sentence. There and back is one breach.
   */
  void report(Violation.Kind kind, DrivenRoute route, int day, String predicate) {
    String message =
        vehicle(route).map(Vehicle::name).orElse("Vehicle " + (route.vehicle + 1))
            + " "
            + predicate;
    Violation breach = new Violation(kind, route.vehicle, day, message);
    if (ofVehicles.add(breach)) {
      violations.add(breach);
    }
  }

  String name(int node) {
    return instance.label(node);
  }

  String label(int edge) {
    Edge track = instance.edges().get(edge);
    return instance.edgeLabel(edge) + " (edge " + track.id() + ")";
  }

  String label(Requirement requirement) {
    String name = requirement.name();
    return label(requirement.edge())
        + (name.equals(Requirement.INSPECTION) ? "" : ", for " + name + ",");
  }
}
