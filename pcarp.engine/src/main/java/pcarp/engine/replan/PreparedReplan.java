package pcarp.engine.replan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.analysis.Replanning;
import pcarp.api.planner.Job;
import pcarp.api.planner.Planner;
import pcarp.engine.job.BaselinePlan;
import pcarp.engine.replan.Pins.Place;
import pcarp.engine.rota.ShiftMove;
import pcarp.lib.text.Words;
import pcarp.lib.threads.Daemons;

/**
 * Today's instance, and how it is solved.
 *
 * @param holding proves the pins when it is first asked
 * @param standing the instance on which the plan is shown as it stands
 * @param rejoins whether a standing plan goes on after it
 * @param steady whether nothing has gone wrong or changed, and no price of a change was given
 */
record PreparedReplan(
    Planner planner,
    Supplier<HeldShifts> holding,
    Supplier<Instance> standing,
    List<Pins.Move> moves,
    List<String> differences,
    boolean rejoins,
    boolean steady)
    implements Replanning.Replan {
  @Override
  public Instance instance() {
    return holding.get().instance();
  }

  @Override
  public Plan asItStands() {
    Plan plan = HeldShifts.asPlanned(standing.get());
    return moves.isEmpty()
        ? plan
        : ShiftMove.of(plan, moves.stream().map(move -> swap(move.from(), move.to())).toList());
  }

  private static ShiftMove.Swap swap(Place from, Place to) {
    return new ShiftMove.Swap(from.vehicle(), from.day(), to.vehicle(), to.day());
  }

  @Override
  public Job start(Options options, Consumer<String> warnings) {
    HeldShifts held = holding.get();
    if (held.refusal().isPresent()) {
      throw held.refusal().get();
    }
    Instance instance = instance();
    Optional<Plan> carryingOn =
        steady
            ? BaselinePlan.of(instance, Closing.VEHICLE)
                .filter(plan -> plan.check().lateDays() == 0)
            : Optional.empty();
    boolean told = instance.baseline().stream().allMatch(route -> route.days() == instance.days());
    if (carryingOn.isPresent() && told) {
      warnings.accept(
          "Nothing has gone wrong, so every shift stands. --change-cost lets cheaper ones replace them.");
      // The plan is known, so the job ends with its first bound.
      Job job = planner.start(instance, options.withGap(1), warnings);
      return new ReplanJob(job, instance, 0, job::bound, carryingOn);
    }
    Optional<Instance> outlook = rejoins ? Optional.empty() : Outlook.of(held.moved());
    boolean sameDays = outlook.isEmpty() && held.moved().equals(instance);
    if (sameDays && carryingOn.isEmpty() && LateJobs.in(instance).isEmpty()) {
      return planner.start(instance, options, warnings);
    }
    Instance solved = outlook.orElse(held.moved());
    if (outlook.isPresent()) {
      warnings.accept(
          "The search looks %s further, so that no work piles up there. The bound knows only the plan's own days."
              .formatted(Words.count(solved.days() - instance.days(), "day")));
    }
    CompletableFuture<OptionalDouble> bounding =
        CompletableFuture.supplyAsync(
                () -> planner.bound(instance, options, warning -> {}),
                task -> Daemons.start("bound", task))
            .exceptionally(failure -> OptionalDouble.empty());
    Supplier<OptionalDouble> bound = () -> bounding.getNow(OptionalDouble.empty());

    Function<Options, Job> whole =
        share -> {
          Instance paced = outlook.map(longer -> Pacing.of(longer, instance.days())).orElse(solved);
          Job job = planner.start(LateJobs.hastened(paced), share, warnings);
          return new ReplanJob(
              job,
              instance,
              0,
              sameDays ? () -> best(bound.get(), job.bound()) : bound,
              carryingOn);
        };
    Optional<Instance> rest = outlook.filter(any -> steady).flatMap(Outlook::afterBaseline);
    if (rest.isEmpty()) {
      return whole.apply(options);
    }
    // The told days stand unless that makes track late, so the search need not spend itself on
    // them.
    int kept = solved.days() - rest.get().days();
    Consumer<String> later =
        warning -> warnings.accept("With day " + (kept + 1) + " as day 1: " + warning);
    return new SecondTryJob(
        new ReplanJob(
            planner.start(
                LateJobs.hastened(Pacing.of(rest.get(), instance.days() - kept)), options, later),
            instance,
            kept,
            bound,
            carryingOn),
        options,
        whole);
  }

  /** The better of the instance's own bound, and what one with hastened jobs proves for it. */
  private OptionalDouble best(OptionalDouble own, OptionalDouble hastened) {
    double limit = LateJobs.cheapestMiss(instance());
    return DoubleStream.concat(own.stream(), hastened.stream().map(value -> Math.min(value, limit)))
        .max();
  }
}
