package pcarp.engine.fleet;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.Shift;
import pcarp.api.planner.Outcome;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.engine.diagnosis.Goal;
import pcarp.engine.diagnosis.Punctuality;

/** Solves an instance for one size of fleet at a time, and keeps what each solve shows. */
final class FleetTrials {
  /** The penalty that puts punctuality first, in the dearest vehicle-days. */
  private static final double STRICT = 1000;

  final NavigableMap<Integer, FleetRow> bySize = new TreeMap<>();

  /** No smaller fleet is never late. */
  final int least;

  private final Instance instance;
  private final Closing closing;
  private final FleetStudy.Solving solving;
  private final FleetCounting counting;
  private final int counted;

  FleetTrials(
      Instance instance, Closing closing, FleetStudy.Solving solving, FleetCounting counting) {
    this.instance = instance;
    this.closing = closing;
    this.solving = solving;
    this.counting = counting;
    counted = counting.leastFleet();
    least = Diagnosis.isLateWithAnyFleet(instance) ? Integer.MAX_VALUE : counted;
  }

  /** Where a study starts: the fewest vehicles that counting allows. */
  int firstGuess() {
    return Math.min(Limits.maxVehicles(), counted);
  }

  /** Notes what counting says of a size, and returns whether a solve could add anything. */
  boolean admit(int vehicles) {
    FleetRow trial = bySize.getOrDefault(vehicles, FleetRow.untried(vehicles));
    if (!Diagnosis.allows(sized(vehicles), closing, Goal.VALID)) {
      trial = trial.provedImpossible();
    }
    bySize.put(vehicles, vehicles < least ? trial.provedLate() : trial);
    return !trial.impossible();
  }

  FleetRow solve(int vehicles, Options options, Duration time) {
    if (!admit(vehicles)) {
      return of(vehicles);
    }
    Instance sized = sized(vehicles);
    boolean twice = !of(vehicles).mustBeLate() && hasCheapPenalties(vehicles);
    Options share = options.withTimeLimit(twice ? time.dividedBy(2) : time);
    run(sized, share).ifPresent(this::keep);
    if (twice && of(vehicles).punctual().isEmpty() && !of(vehicles).mustBeLate()) {
      run(Punctuality.first(sized, STRICT * Math.max(1, counting.dearestDay())), share)
          .ifPresent(
              plan ->
                  keep(
                      Plan.of(sized, closing, plan.routes())
                          .withOrigin(plan.origin().withHistory(List.of()).withStages(List.of()))));
    }
    return of(vehicles);
  }

  private Optional<Plan> run(Instance sized, Options options) {
    Outcome outcome = solving.solveOrThrow(sized, options);
    int vehicles = sized.vehicles();
    double bound = outcome.bound().orElse(0);
    if (Double.isInfinite(bound)) {
      bySize.put(vehicles, of(vehicles).provedImpossible());
    } else if (bound > counting.dearestPunctualPlan(vehicles) * (1 + 1e-9) + 1e-6) {
      bySize.put(vehicles, of(vehicles).provedLate());
    }
    return outcome.plan();
  }

  /** A larger fleet can do as a smaller one does, while its spare vehicles rest. */
  void passPlansUpwards() {
    for (int vehicles : List.copyOf(bySize.keySet())) {
      Optional.ofNullable(bySize.lowerEntry(vehicles)).stream()
          .flatMap(
              smaller -> Stream.of(smaller.getValue().cheapest(), smaller.getValue().punctual()))
          .flatMap(Optional::stream)
          .map(plan -> padded(plan, vehicles))
          .filter(plan -> plan.check().isValid())
          .forEach(this::keep);
    }
  }

  private Plan padded(Plan plan, int vehicles) {
    List<Route> routes = new ArrayList<>(plan.routes());
    int stabling =
        IntStream.range(0, instance.nodes().size())
            .filter(instance::isStabling)
            .findFirst()
            .orElseThrow();
    Route idle = Route.ofShifts(stabling, Collections.nCopies(instance.days(), Shift.REST));
    routes.addAll(Collections.nCopies(vehicles - routes.size(), idle));
    return Plan.of(sized(vehicles), closing, routes).withOrigin(plan.origin());
  }

  private void keep(Plan plan) {
    int vehicles = plan.instance().vehicles();
    bySize.put(vehicles, of(vehicles).with(plan));
  }

  FleetRow of(int vehicles) {
    return bySize.getOrDefault(vehicles, FleetRow.untried(vehicles));
  }

  Optional<Plan> smallestPunctual() {
    return bySize.values().stream().flatMap(trial -> trial.punctual().stream()).findFirst();
  }

  /** Whether every smaller fleet is proved to be late. A rest cap can make a larger one worse. */
  boolean allLateBelow(int vehicles) {
    return vehicles <= least
        || (instance.rules().contains(Rule.REST_CAP)
            ? IntStream.range(least, vehicles).allMatch(size -> of(size).mustBeLate())
            : of(vehicles - 1).mustBeLate());
  }

  private boolean hasCheapPenalties(int vehicles) {
    double limit = counting.cheapPenalty(vehicles);
    return instance.requirements().stream()
        .anyMatch(
            due ->
                (due.lateDaysWithoutPasses() > 0 || !due.windows().isEmpty())
                    && due.penalty() <= limit);
  }

  Instance sized(int vehicles) {
    return instance.toBuilder().vehicles(vehicles).build();
  }
}
