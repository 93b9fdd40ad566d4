package pcarp.engine.replan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.analysis.Replanning;
import pcarp.api.planner.Job;
import pcarp.api.planner.Planner;
import pcarp.engine.job.BaselinePlan;
import pcarp.lib.text.Words;
import pcarp.lib.threads.Daemons;

/**
 * Today's instance, and how it is solved.
 *
 * @param rejoins whether a standing plan goes on after it
 * @param steady whether nothing has gone wrong or changed, and no price of a change was given
 */
record PreparedReplan(
    Planner planner, Instance instance, List<String> differences, boolean rejoins, boolean steady)
    implements Replanning.Replan {
  /** In an outlook, what a change costs in late days: too much, or just too much for any saving. */
  private static final double NEVER_PAYS = 1000;

  private static final double PAYS_AGAINST_LATENESS = 0.5;
  private static final double HIGHEST_PRICE = 1e12;

  @Override
  public Job start(Options options, Consumer<String> warnings) {
    Optional<Plan> carryingOn =
        BaselinePlan.of(instance, Closing.VEHICLE)
            .filter(plan -> steady && plan.check().lateDays() == 0);
    boolean told = instance.baseline().stream().allMatch(route -> route.days() == instance.days());
    if (carryingOn.isPresent() && told) {
      warnings.accept(
          "Nothing has gone wrong, so every shift stands. --change-cost lets cheaper ones replace them.");
      // The plan is known, so the job ends with its first bound.
      Job job = planner.start(instance, options.withGap(1), warnings);
      return new ReplanJob(job, instance, job::bound, carryingOn);
    }
    Optional<Instance> outlook = rejoins ? Optional.empty() : Outlook.of(instance);
    if (outlook.isEmpty() && carryingOn.isEmpty()) {
      return planner.start(instance, options, warnings);
    }
    Instance solved = outlook.orElse(instance);
    if (outlook.isPresent()) {
      warnings.accept(
          "The search looks %s further, so that no work piles up there. The bound knows only the plan's own days."
              .formatted(Words.count(solved.days() - instance.days(), "day")));
    }
    if (steady && !instance.baseline().isEmpty()) {
      double price =
          instance.penalty() * (carryingOn.isPresent() ? NEVER_PAYS : PAYS_AGAINST_LATENESS);
      solved =
          solved.toBuilder()
              .changeCost(Math.min(HIGHEST_PRICE, Math.max(price, instance.changeCost())))
              .build();
    }
    Job job = planner.start(solved, options, warnings);
    CompletableFuture<OptionalDouble> bound =
        CompletableFuture.supplyAsync(
                () -> planner.bound(instance, options, warning -> {}),
                task -> Daemons.start("bound", task))
            .exceptionally(failure -> OptionalDouble.empty());
    return new ReplanJob(job, instance, () -> bound.getNow(OptionalDouble.empty()), carryingOn);
  }
}
