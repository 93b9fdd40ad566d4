package pcarp.strategy.shiftsearch;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.api.Status;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Strategy;
import pcarp.strategy.shiftsearch.anneal.Incumbent;
import pcarp.strategy.shiftsearch.anneal.MultiStartSearch;
import pcarp.strategy.shiftsearch.anneal.SearchBudget;
import pcarp.strategy.shiftsearch.move.Operators;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Part;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.problem.Starts;

/**
 * What the strategies of this bundle share: the rules that they keep, and their view of the track.
 */
abstract class ShiftStrategy implements Strategy {
  private static final int MOST_VEHICLE_DAYS = 100_000;

  @Override
  public Set<Rule> rules() {
    return Set.of(Rule.CLOSED_DAYS, Rule.START_STATIONS, Rule.REST_CAP);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(
        Feature.SHIFTS,
        Feature.NAMED_FLEET,
        Feature.DAYS_OFF,
        Feature.HOME,
        Feature.RESTRICTED_TRACK,
        Feature.ONE_WAY,
        Feature.MIN_GAP,
        Feature.OPEN_HORIZON,
        Feature.BASELINE,
        Feature.NIGHTS_AWAY,
        Feature.TURNS,
        Feature.PROGRAMMES,
        Feature.WINDOWS,
        Feature.TARGETS,
        Feature.VEHICLE_RATES,
        Feature.PINS);
  }

  @Override
  public Set<Feature> requiredFeatures() {
    return Set.of(Feature.SHIFTS);
  }

  @Override
  public void solve(Run run) {
    Instance instance = run.instance();
    refuseIfTooLarge(instance);
    Parameters parameters = new Parameters(run.options());
    if (!Starts.areEnough(instance)) {
      run.giveUp(
          Status.INFEASIBLE, "The start stations need more vehicles than are free for them.");
    } else if (Starts.strandAVehicle(instance)) {
      run.giveUp(Status.INFEASIBLE, "A vehicle that is off on every day cannot get to its end.");
    } else if (!instance.isOpen() && !Starts.areStabling(instance)) {
      run.giveUp(Status.INFEASIBLE, "A start station is not a stabling station.");
    } else {
      if (instance.isOpen() && instance.baseline().isEmpty() && run.best().isEmpty()) {
        // A year with unlike equipment can take long to plan as a whole.
        Part.divideLabour(instance)
            .flatMap(divided -> prepare(run, parameters, divided, Incumbent.checking(run)))
            .ifPresent(parts -> construct(run, parts, Optional.of("construct")));
      }
      prepare(run, parameters, instance, Incumbent.of(run))
          .ifPresent(parts -> solveIfPossible(run, parts));
    }
  }

  /** Offers a first plan for each part. Once the job has one, it takes only a share of the time. */
  static void construct(Run run, List<Subproblem> parts, Optional<String> credit) {
    TimeSlices.run(
        run.options().threads(),
        parts.stream().<TimeSlices.Work>map(part -> turn -> construct(run, part, credit)).toList());
  }

  private static void construct(Run run, Subproblem part, Optional<String> credit) {
    SearchBudget whole = new SearchBudget(run, () -> false, System::nanoTime);
    double end = part.problem().parameters().firstPlanEnd;
    SearchBudget budget =
        new SearchBudget(run, () -> run.best().isPresent() && whole.used() > end, System::nanoTime);
    new MultiStartSearch(
            run,
            part.problem(),
            part.incumbent(),
            run.options().seed(),
            budget,
            new Operators(run, List::of))
        .construct(credit);
  }

  /** Empty if the run is stopped first. */
  private static Optional<List<Subproblem>> prepare(
      Run run, Parameters parameters, Instance instance, Incumbent whole) {
    List<Part> parts = Part.of(instance, run.best().map(Plan::routes).orElse(List.of()));
    PartPlans plans = new PartPlans(whole, parts);
    Map<Integer, Subproblem> ready = new ConcurrentSkipListMap<>();
    TimeSlices.run(
        run.options().threads(),
        IntStream.range(0, parts.size())
            .<TimeSlices.Work>mapToObj(
                i ->
                    turn -> {
                      Problem problem =
                          new Problem(
                              parts.get(i).instance(),
                              parameters,
                              parameters.taskShare,
                              List.of(),
                              () -> stopIfAsked(run));
                      double share = (1.0 + parts.get(i).passes()) / (1 + parts.get(0).passes());
                      ready.put(i, new Subproblem(problem, plans.incumbent(i), share));
                    })
            .toList());
    return Optional.of(List.copyOf(ready.values())).filter(all -> all.size() == parts.size());
  }

  private void solveIfPossible(Run run, List<Subproblem> parts) {
    if (parts.stream().anyMatch(part -> part.problem().hasImpossibleMust())) {
      run.giveUp(Status.INFEASIBLE, "An edge must be inspected, and no shift can inspect it.");
    } else if (parts.stream().anyMatch(part -> part.problem().hasImpossiblePin())) {
      run.giveUp(Status.INFEASIBLE, "A pinned shift cannot be driven.");
    } else {
      solve(run, parts);
    }
  }

  private static void refuseIfTooLarge(Instance instance) {
    if (instance.vehicles() * instance.days() > MOST_VEHICLE_DAYS) {
      throw PcarpException.badInput(
          String.format(
              Locale.ROOT,
              "%,d vehicles over %,d days are too many for the search in shifts, which plans up to"
                  + " %,d vehicle-days. Try --vehicles %d, or --days %d.",
              instance.vehicles(),
              instance.days(),
              MOST_VEHICLE_DAYS,
              MOST_VEHICLE_DAYS / instance.days(),
              MOST_VEHICLE_DAYS / instance.vehicles()));
    }
  }

  /** Takes the independent parts of the run's instance, the largest first. */
  abstract void solve(Run run, List<Subproblem> parts);

  private static void stopIfAsked(Run run) {
    if (run.stopRequested()) {
      throw new CancellationException();
    }
  }
}
