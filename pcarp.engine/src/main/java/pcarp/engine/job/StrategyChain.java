package pcarp.engine.job;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.api.analysis.Diagnostic;
import pcarp.engine.diagnosis.AdviceTrial;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.engine.incumbent.QuickBounds;
import pcarp.engine.resolve.JobSpec;
import pcarp.engine.resolve.Step;

/** The work of a job: the diagnosis, the quick bounds, and each step with its share of the time. */
final class StrategyChain {
  private static final Duration BOUND_PATIENCE = Duration.ofSeconds(5);
  private static final Duration LAST_BOUND_PATIENCE = Duration.ofSeconds(1);
  private static final Duration SHORTEST_STEP = Duration.ofMillis(1);

  /** The advice in a warning gets one of so many shares of the time, at most. */
  private static final int ADVICE_SHARES = 10;

  private final JobState job;
  private final JobSpec spec;
  private final TimeBudget budget;
  private final boolean triesAdvice;
  private volatile @Nullable NoPlanReason reason;

  StrategyChain(JobState job, TimeBudget budget, boolean triesAdvice) {
    this.job = job;
    spec = job.spec;
    this.budget = budget;
    this.triesAdvice = triesAdvice;
  }

  /** Why the diagnosis, or the last step that gave a reason, found no plan. */
  Optional<NoPlanReason> reason() {
    return Optional.ofNullable(reason);
  }

  /**
   * Which rules clash, if a step has proved that there is no plan. It takes trials, within the time
   * left.
   */
  Optional<String> clash() {
    if (!triesAdvice || Double.isFinite(job.incumbent.bound().orElse(0))) {
      return Optional.empty();
    }
    BooleanSupplier stopped =
        () -> job.stop.isRaised() || budget.remaining().filter(Duration::isZero).isPresent();
    Options named = Options.defaults().withStrategy(spec.strategy());
    Options method = spec.options().solver().map(named::withSolver).orElse(named);
    TrialSolves proofs = new TrialSolves(job.registry, spec.closing(), stopped);
    return Diagnosis.afterProof(
        spec.instance(),
        new TrialSolves(job.registry, spec.closing(), stopped),
        eased -> proofs.refutes(eased, method));
  }

  void run() {
    spec.options().from().ifPresent(plan -> Mending.offer(job, budget, plan));
    BaselinePlan.of(spec.instance(), spec.closing())
        .ifPresent(plan -> job.incumbent.offer(plan, false));
    // Whoever asks for a trial has examined its instance.
    if (triesAdvice && isVetoed()) {
      return;
    }
    if (spec.options().asPublished()) {
      runSteps();
    } else {
      runStepsWithBounds();
    }
  }

  private boolean isVetoed() {
    List<String> fatal = new ArrayList<>();
    AdviceTrial trials =
        new TrialSolves(job.registry, spec.closing(), timeForWarnings(), budget::isSpent);
    for (Diagnostic diagnostic : Diagnosis.of(spec.instance(), spec.closing(), trials)) {
      if (diagnostic.fatal()) {
        fatal.add(diagnostic.text());
      } else {
        job.warn(diagnostic.text());
      }
    }
    if (!fatal.isEmpty()) {
      reason =
          new NoPlanReason(
              Status.INFEASIBLE, "The instance has no valid plan. " + String.join("\n", fatal));
    }
    return !fatal.isEmpty();
  }

  /** A run that is to be as published, or to repeat exactly, spends none. */
  private Duration timeForWarnings() {
    return spec.options().asPublished() || spec.options().iterations().isPresent()
        ? Duration.ZERO
        : budget.remaining().orElse(Duration.ZERO).dividedBy(ADVICE_SHARES);
  }

  private void runStepsWithBounds() {
    try (QuickBounds bounds =
        new QuickBounds(job.registry, spec.instance(), spec.closing(), job.incumbent, job::warn)) {
      bounds.await(headStart(), budget::isSpent);
      runSteps();
      bounds.await(BOUND_PATIENCE, budget::isSpent);
      if (!budget.parentHasEnded()) {
        bounds.await(LAST_BOUND_PATIENCE, budget::parentHasEnded);
        bounds.unanswered().ifPresent(job::warn);
      }
    }
  }

  /** How long the first step waits for the quick bounds. */
  private Duration headStart() {
    if (spec.options().iterations().isPresent()) {
      return BOUND_PATIENCE; // a run that is to repeat exactly must not race them
    }
    if (spec.instance().inShifts()) {
      return Duration.ZERO; // on a national network they would hold up the first plan
    }
    return budget
        .remaining()
        .map(left -> left.dividedBy(10))
        .filter(tenth -> tenth.compareTo(BOUND_PATIENCE) < 0)
        .orElse(BOUND_PATIENCE);
  }

  private void runSteps() {
    List<Step> steps = spec.steps();
    // However short the limit, the first step gets its chance at a plan.
    for (int index = 0;
        index < steps.size() && !(index == 0 ? budget.parentHasEnded() : budget.isSpent());
        index++) {
      double share = spec.share(index);
      Options options =
          budget
              .remaining()
              .map(left -> Duration.ofNanos((long) (left.toNanos() * share)).plus(SHORTEST_STEP))
              .map(spec.options()::withTimeLimit)
              .orElse(spec.options());
      StepRun.run(job, steps.get(index), options, budget).ifPresent(given -> reason = given);
    }
  }
}
