package pcarp.report.rota;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.analysis.Handover;
import pcarp.lib.notation.RuleText;
import pcarp.lib.text.Words;

/** A valid plan as the crews see it: by vehicle and day, with names and dates. */
public final class Rota {
  private final Plan plan;
  private final Instance instance;
  private final List<Optional<LocalDate>> dates;
  private final Units units;
  private final EdgeDays edgeDays;
  private final Itineraries itineraries;
  private final Map<Integer, int[]> baselinePositions = new HashMap<>();

  /** Refuses a plan that breaks a rule, which nobody should be handed. */
  public Rota(Plan plan) {
    if (!plan.check().isValid()) {
      throw new PcarpException(
          PcarpException.Kind.NO_PLAN,
          "A plan that breaks a rule makes no rota. " + plan.check().brokenRules().get(0),
          null);
    }
    this.plan = plan;
    instance = plan.instance();
    dates = IntStream.range(0, instance.days()).mapToObj(instance.dates()::dateOf).toList();
    units = new Units(instance);
    edgeDays = new EdgeDays(plan, dates);
    itineraries = new Itineraries(instance);
  }

  public Units units() {
    return units;
  }

  public EdgeDays edgeDays() {
    return edgeDays;
  }

  public Itineraries itineraries() {
    return itineraries;
  }

  /** The name of a vehicle, which is counted from 0. */
  public VehicleName name(int vehicle) {
    return new VehicleName(
        vehicle + 1,
        instance.fleet().isEmpty()
            ? Optional.empty()
            : Optional.of(instance.fleet().get(vehicle).name()));
  }

  public boolean hasDates() {
    return instance.dates().firstDay().isPresent();
  }

  /** The days of one vehicle, which is counted from 0. */
  public List<Duty> duties(int vehicle) {
    Route route = plan.routes().get(vehicle);
    int[] at = route.positions(instance);
    List<Duty> duties = new ArrayList<>();
    for (int day = 0; day < instance.days(); day++) {
      duties.add(
          new Duty(
              name(vehicle),
              day + 1,
              dates.get(day),
              instance.label(at[day]),
              instance.label(at[day + 1]),
              crossings(route.shift(day), at[day]),
              instance.isOff(vehicle, day),
              instance.isChanged(vehicle, day, route.shift(day))));
    }
    return duties;
  }

  public boolean hasBaseline() {
    return !instance.baseline().isEmpty();
  }

  /** The days, from 0, on which a vehicle's shift differs from the baseline's. */
  public IntStream changedDays(int vehicle) {
    Route route = plan.routes().get(vehicle);
    return IntStream.range(0, instance.days())
        .filter(day -> instance.isChanged(vehicle, day, route.shift(day)));
  }

  /**
   * What the baseline had in place of a changed duty: {@code a rest}, or {@code Yard to Mine,
   * inspecting 3 edges, 18 km, 0:36}.
   */
  public String before(Duty duty) {
    int vehicle = duty.vehicle().number() - 1;
    Route told = instance.baseline().get(vehicle);
    Shift shift = told.shift(duty.day() - 1);
    if (shift.isRest()) {
      return "a rest";
    }
    int start =
        baselinePositions.computeIfAbsent(vehicle, any -> told.positions(instance))[duty.day() - 1];
    long inspected =
        IntStream.range(0, shift.crossings())
            .filter(shift::inspects)
            .map(shift::edge)
            .distinct()
            .count();
    return "%s%s, %s"
        .formatted(
            isWalk(shift, start)
                ? instance.label(start) + " to " + instance.label(shift.end(instance, start)) + ", "
                : "",
            inspected == 0 ? "in transit" : "inspecting " + Words.count(inspected, "edge"),
            units.both(shift.travelCost(instance), shift.time(instance)));
  }

  /** No rule makes a baseline one. */
  private boolean isWalk(Shift shift, int start) {
    int at = start;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      if (instance.from(edge) != at && instance.to(edge) != at) {
        return false;
      }
      at = instance.otherEnd(edge, at);
    }
    return true;
  }

  /** A sentence on what sets a vehicle apart, after a space; or nothing. */
  public String rules(int vehicle) {
    String rules =
        instance.fleet().isEmpty()
            ? ""
            : String.join(
                "; ", new RuleText(instance).vehicle(instance.fleet().get(vehicle), units::time));
    return rules.isEmpty()
        ? ""
        : " " + Character.toUpperCase(rules.charAt(0)) + rules.substring(1) + ".";
  }

  private List<Duty.Crossing> crossings(Shift shift, int start) {
    List<Duty.Crossing> crossings = new ArrayList<>(shift.crossings());
    int from = start;
    for (int index = 0; index < shift.crossings(); index++) {
      int edge = shift.edge(index);
      int to = instance.otherEnd(edge, from);
      crossings.add(
          new Duty.Crossing(
              instance.edges().get(edge),
              edge,
              to,
              instance.label(from),
              instance.label(to),
              inspects(instance, shift, index),
              shift.inspects(index) ? instance.time(edge) : instance.transit(edge)));
      from = to;
    }
    return crossings;
  }

  /** Without a range a route calls every move an inspection, even over track for travel only. */
  public static boolean inspects(Instance instance, Shift shift, int crossing) {
    return shift.inspects(crossing)
        && (instance.inShifts() || instance.period(shift.edge(crossing)) > 0);
  }

  /** The crossings of all vehicles together. */
  public long crossings() {
    return plan.routes().stream()
        .flatMap(route -> route.shifts().stream())
        .mapToLong(Shift::crossings)
        .sum();
  }

  /** The days on which a vehicle, counted from 0, does not rest. */
  public long workingDays(int vehicle) {
    return plan.routes().get(vehicle).shifts().stream().filter(shift -> !shift.isRest()).count();
  }

  /**
   * For each vehicle, a sentence on where it ends, and what it does in the next cycle if there is
   * one. One that ends away from its start takes over the rota of a vehicle that starts there.
   */
  public List<String> sequels() {
    Handover handover = new Handover(plan);
    if (instance.isOpen()) {
      return IntStream.range(0, instance.vehicles())
          .mapToObj(
              vehicle ->
                  "Starts at %s and ends at %s."
                      .formatted(
                          instance.label(plan.routes().get(vehicle).start()),
                          instance.label(handover.end(vehicle))))
          .toList();
    }
    int[] next = handover.routesIn(2);
    List<String> sequels = new ArrayList<>();
    for (int vehicle = 0; vehicle < next.length; vehicle++) {
      String start = instance.label(plan.routes().get(vehicle).start());
      sequels.add(
          next[vehicle] == vehicle
              ? "Starts and ends at " + start + ", and repeats this rota."
              : "Starts at %s and ends at %s. In the next cycle it follows the rota of %s."
                  .formatted(
                      start, instance.label(handover.end(vehicle)), name(next[vehicle]).mention()));
    }
    return sequels;
  }
}
