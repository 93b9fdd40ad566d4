package pcarp.engine.fleet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.api.analysis.Diagnostic;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.analysis.FleetSizing.Absence;
import pcarp.api.planner.Outcome;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.engine.diagnosis.Goal;
import pcarp.lib.text.Words;

/**
 * Says what each vehicle is worth, by planning without it. All solves start afresh and get a like
 * share of the time, so that none is favoured. Then each plan is offered to the other fleets.
 */
final class VehicleWorth {
  private final Instance instance;
  private final Closing closing;
  private final Function<String, FleetStudy.Solving> solving;
  private final StudyClock clock;
  private final List<SmallerFleet> fleets = new ArrayList<>();
  private final List<FleetRow> rows = new ArrayList<>();
  private FleetRow whole;

  /** The function is told which fleet a solve is of. */
  VehicleWorth(
      Instance instance,
      Closing closing,
      Function<String, FleetStudy.Solving> solving,
      StudyClock clock) {
    this.instance = instance;
    this.closing = closing;
    this.solving = solving;
    this.clock = clock;
    whole = FleetRow.untried(instance.vehicles());
  }

  FleetSizing.Valuation run() {
    int[] twins =
        IntStream.range(0, instance.vehicles() > 1 ? instance.vehicles() : 0)
            .map(this::firstTwin)
            .toArray();
    int solves = 1 + (int) IntStream.of(twins).distinct().count();
    whole = solve(instance, "the whole fleet", solves--);
    for (int vehicle = 0; vehicle < twins.length; vehicle++) {
      fleets.add(new SmallerFleet(instance, vehicle, start(vehicle)));
      rows.add(
          twins[vehicle] == vehicle
              ? solve(fleets.get(vehicle).instance, "without " + name(vehicle), solves--)
              : asWithout(twins[vehicle], vehicle));
    }
    sharePlans();
    List<Absence> absences = IntStream.range(0, rows.size()).mapToObj(this::absence).toList();
    return new FleetSizing.Valuation(whole, absences, conclusion(absences));
  }

  private FleetRow solve(Instance fleet, String words, int shares) {
    FleetRow row = FleetRow.untried(fleet.vehicles());
    if (!Diagnosis.allows(fleet, closing, Goal.VALID)) {
      return row.provedImpossible();
    }
    row = Diagnosis.allows(fleet, closing, Goal.NEVER_LATE) ? row : row.provedLate();
    if (!clock.hasTime()) {
      return row;
    }
    Duration time = clock.share(shares);
    Outcome outcome =
        solving.apply(words).solveOrThrow(fleet, clock.patient(time).withTimeLimit(time));
    return Double.isInfinite(outcome.bound().orElse(0))
        ? row.provedImpossible()
        : outcome.plan().map(row::with).orElse(row);
  }

  /** The first vehicle that differs from one in its name alone. One solve serves both. */
  private int firstTwin(int vehicle) {
    boolean interchangeable = instance.baseline().isEmpty() && instance.starts().isEmpty();
    return IntStream.range(0, interchangeable ? vehicle : 0)
        .filter(
            other ->
                Vehicle.fields().stream()
                    .allMatch(
                        field ->
                            instance
                                .vehicle(other)
                                .get(field)
                                .equals(instance.vehicle(vehicle).get(field))))
        .findFirst()
        .orElse(vehicle);
  }

  /** The row without an earlier twin, who now takes over a vehicle's route. */
  private FleetRow asWithout(int twin, int vehicle) {
    FleetRow known = rows.get(twin);
    FleetRow row =
        new FleetRow(
            known.vehicles(),
            Optional.empty(),
            Optional.empty(),
            known.impossible(),
            known.mustBeLate());
    for (Plan plan : known.cheapest().stream().toList()) {
      List<Route> routes = new ArrayList<>(plan.routes());
      routes.add(twin, routes.remove(vehicle - 1));
      Plan same = Plan.of(fleets.get(vehicle).instance, closing, routes).withOrigin(plan.origin());
      row = row.with(plan.bound().isPresent() ? same.withBound(plan.bound().getAsDouble()) : same);
    }
    return row;
  }

  /** A vehicle may rest while the others do without it, and one that only rests is not missed. */
  private void sharePlans() {
    for (int vehicle = 0; vehicle < rows.size(); vehicle++) {
      for (Plan plan : rows.get(vehicle).cheapest().stream().toList()) {
        int node = start(vehicle).orElse(plan.routes().get(0).start());
        whole = offer(whole, instance, fleets.get(vehicle).withRests(plan.routes(), node), plan);
      }
    }
    for (Plan plan : whole.cheapest().stream().toList()) {
      for (int vehicle = 0; vehicle < rows.size(); vehicle++) {
        SmallerFleet fleet = fleets.get(vehicle);
        rows.set(
            vehicle, offer(rows.get(vehicle), fleet.instance, fleet.others(plan.routes()), plan));
      }
    }
  }

  private FleetRow offer(FleetRow row, Instance fleet, List<Route> routes, Plan source) {
    Plan plan =
        Plan.of(fleet, closing, routes)
            .withOrigin(source.origin().withHistory(List.of()).withStages(List.of()));
    return plan.check().isValid() ? row.with(plan) : row;
  }

  private Optional<Integer> start(int vehicle) {
    return whole.cheapest().map(plan -> plan.routes().get(vehicle).start());
  }

  private String name(int vehicle) {
    return instance.vehicle(vehicle).name();
  }

  private Absence absence(int vehicle) {
    FleetRow row = rows.get(vehicle);
    StringJoiner status = new StringJoiner("; ").add(row.status());
    List<String> unmeasured =
        instance.programmes().stream()
            .filter(
                programme ->
                    !instance.fleet().isEmpty()
                        && fleets.get(vehicle).instance.fleet().stream()
                            .noneMatch(other -> other.measures(programme)))
            .toList();
    if (!unmeasured.isEmpty()) {
      status.add("no other vehicle measures " + Words.list(unmeasured, "or"));
    }
    long pinned =
        instance.pinned(vehicle).stream()
            .filter(day -> !instance.baseline().get(vehicle).shift(day - 1).isRest())
            .count();
    if (pinned > 0) {
      status.add("drops " + Words.count(pinned, "pinned shift"));
    }
    OptionalDouble worth =
        row.cheapest().isPresent() && whole.cheapest().isPresent()
            ? OptionalDouble.of(
                row.cheapest().get().objective() - whole.cheapest().get().objective())
            : OptionalDouble.empty();
    return new Absence(name(vehicle), row, worth, status.toString());
  }

  private String conclusion(List<Absence> absences) {
    if (whole.cheapest().isEmpty()) {
      return Stream.concat(
              Stream.of("The whole fleet has no plan to compare with."),
              Diagnosis.of(instance, closing).stream()
                  .filter(Diagnostic::fatal)
                  .map(Diagnostic::text))
          .collect(Collectors.joining(" "));
    }
    if (absences.isEmpty()) {
      return name(0) + " is the only vehicle, so there is no plan without it.";
    }
    Map<String, List<String>> byVerdict = new LinkedHashMap<>();
    absences.forEach(
        each ->
            byVerdict
                .computeIfAbsent(verdict(each.row()), any -> new ArrayList<>())
                .add(each.vehicle()));
    StringJoiner lines = new StringJoiner("\n");
    byVerdict.forEach(
        (verdict, names) ->
            lines.add(
                "Without "
                    + (names.size() > 1 ? "any one of " : "")
                    + Words.list(names, "and")
                    + ", "
                    + verdict));
    boolean exact =
        Stream.concat(Stream.of(whole), rows.stream())
            .flatMap(row -> row.cheapest().stream())
            .allMatch(Plan::isOptimal);
    return lines
        + (exact
            ? ""
            : "\nA worth is the difference of two plans that were found, and may be off by their gaps.");
  }

  private String verdict(FleetSizing.Row row) {
    if (row.cheapest().isEmpty()) {
      return row.impossible() ? "there is no plan (proved)." : "no plan was found.";
    }
    int late = whole.cheapest().orElseThrow().check().lateDays();
    if (row.cheapest().get().check().lateDays() <= late) {
      return late == 0
          ? "the others are never late."
          : "the others have no more late days than the whole fleet.";
    }
    return late > 0
        ? "the plan found has more late days."
        : row.mustBeLate() ? "some track is late (proved)." : "the plan found is late.";
  }
}
