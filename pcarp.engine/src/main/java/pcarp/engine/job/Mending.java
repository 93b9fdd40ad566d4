package pcarp.engine.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Origin;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.planner.Job;
import pcarp.lib.text.Words;

/**
 * Makes a valid plan of one that breaks rules, for any strategy to go on from. That is a replan:
 * the broken plan is the baseline of a job of its own, in which each changed shift has a price.
 */
final class Mending {
  /** It fits a baseline to the rules, and does no more. */
  private static final String STRATEGY = "construct";

  private static final Duration POLL = Duration.ofMillis(5);

  /** It takes one of so many parts of the time at most. */
  private static final int TIME_PARTS = 2;

  private Mending() {}

  /** Offers the plan that a job starts from, mended if need be, and tells the user what it took. */
  static void offer(JobState job, TimeBudget budget, Plan start) {
    if (start.check().isValid()) {
      job.incumbent.offer(start, false);
      return;
    }
    job.activity = "mending the rota";
    String broken =
        "The rota of --from breaks %s. %s "
            .formatted(
                Words.count(start.check().violations().size(), "rule"),
                start.check().brokenRules().get(0));
    Optional<Plan> replanned = replanned(job, budget, start);
    Optional<Plan> mended =
        replanned
            .map(plan -> Plan.of(start.instance(), start.closing(), plan.routes()))
            .filter(plan -> plan.check().isValid());
    if (replanned.isEmpty() || mended.isEmpty()) {
      job.warn(broken + "No way was found to mend it, so the solve starts without it.");
      return;
    }
    job.warn(
        broken
            + "Mended, with %s, it costs %s."
                .formatted(
                    Words.count(replanned.get().check().changedShifts(), "changed day"),
                    Words.cost(mended.get().objective())));
    job.incumbent.offer(mended.get().withOrigin(Origin.unknown().withFoundBy("mending")), false);
  }

  /** The job is not left to wait for its bounds. */
  private static Optional<Plan> replanned(JobState job, TimeBudget budget, Plan broken) {
    Options brief =
        Options.defaults()
            .withStrategy(STRATEGY)
            .withClosing(broken.closing())
            .withSeed(job.spec.options().seed())
            .withThreads(1);
    Options options =
        budget
            .remaining()
            .map(left -> brief.withTimeLimit(left.dividedBy(TIME_PARTS).plus(POLL)))
            .orElse(brief);
    try {
      Job replan = new SupervisedJob(job.registry, around(broken), options, warning -> {}, false);
      boolean ended = false;
      while (!ended && replan.best().isEmpty() && !budget.isSpent()) {
        ended = replan.await(POLL).isPresent();
      }
      replan.cancel();
      return replan.best();
    } catch (PcarpException e) {
      return Optional.empty(); // the strategy is not deployed
    }
  }

  /** A change costs as much as one of its shifts does on average. What is pinned stays so. */
  private static Instance around(Plan broken) {
    Instance instance = broken.instance();
    double operating = broken.check().travelCost() + broken.check().shiftCosts();
    List<Route> baseline =
        IntStream.range(0, instance.vehicles()).mapToObj(each -> withPins(broken, each)).toList();
    return instance.toBuilder()
        .baseline(baseline)
        .changeCost(Math.ceil(operating / Math.max(1, broken.check().shifts())))
        .build();
  }

  private static Route withPins(Plan broken, int vehicle) {
    Instance instance = broken.instance();
    Route route = broken.routes().get(vehicle);
    List<Shift> shifts = new ArrayList<>(route.shifts());
    for (int day : instance.pinned(vehicle)) {
      shifts.set(day - 1, instance.baseline().get(vehicle).shift(day - 1));
    }
    return Route.ofShifts(route.start(), shifts);
  }
}
