package pcarp.engine.job;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.engine.registry.Registry;
import pcarp.engine.resolve.JobSpec;
import pcarp.engine.resolve.Step;
import pcarp.lib.threads.Daemons;

/** Runs a chain on one thread and watches it from another, so that it ends whatever plug-ins do. */
public final class SupervisedJob implements Job {
  /** How long a plug-in has to stop. The rest of the promised 2 s is for writing the plan. */
  private static final long GRACE_MILLIS = 1700;

  /** How much of that is spent waiting for work that cannot watch the clock. */
  private static final long PATIENCE_MILLIS = 1200;

  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private final JobState job;

  /**
   * Resolves the options, and starts the job.
   *
   * @param triesAdvice false for a job that is itself the trial of some advice
   */
  public SupervisedJob(
      Registry registry,
      Instance instance,
      Options options,
      Consumer<String> warnings,
      boolean triesAdvice) {
    job = new JobState(registry, instance, options, warnings, outcome::join);
    JobSpec spec = job.spec;
    spec.solver().ifPresent(job::noteSolver);
    if (options.root().isPresent()
        && spec.steps().stream().allMatch(step -> step.decomposition().isEmpty())) {
      job.warn("--root has no effect on " + spec.strategy() + ".");
    }
    for (Step step : spec.steps()) {
      step.parts().forEach(job.calls::use);
      if (step.solvesModel()) {
        spec.formulation().ifPresent(job.calls::use);
        spec.solver().ifPresent(job.calls::use);
      }
    }
    Daemons.start("job", () -> supervise(triesAdvice));
  }

  private void supervise(boolean triesAdvice) {
    try {
      TimeBudget budget = TimeBudget.ofJob(job);
      StrategyChain chain = new StrategyChain(job, budget, triesAdvice);
      Thread worker = Daemons.start("solve", () -> work(chain));
      boolean ended = false;
      while (!ended && !budget.isSpent()) {
        ended = Daemons.join(worker, 10);
      }
      ended = ended || Daemons.join(worker, PATIENCE_MILLIS);
      job.stop.endPatience();
      ended = ended || Daemons.join(worker, GRACE_MILLIS - PATIENCE_MILLIS);
      JobEnd end =
          new JobEnd(job, job.incumbent.bound(), ended ? Optional.empty() : job.calls.busyPlugin());
      Outcome result = job.plan().map(end::withPlan).orElseGet(() -> end.withoutPlan(chain));
      job.end();
      worker.interrupt();
      outcome.complete(result);
    } catch (RuntimeException | Error e) {
      job.end();
      outcome.complete(JobEnd.afterFault(job.incumbent.best(), job.elapsed(), e));
    }
  }

  private void work(StrategyChain chain) {
    try {
      chain.run();
    } catch (RuntimeException | Error e) {
      job.stop.fail(PcarpException.fault("The planner", e));
    }
  }

  @Override
  public String activity() {
    return job.activity;
  }

  @Override
  public Duration elapsed() {
    return outcome.isDone() ? outcome.join().elapsed() : job.elapsed();
  }

  @Override
  public Optional<Plan> best() {
    return outcome.isDone() ? outcome.join().plan() : job.plan();
  }

  @Override
  public OptionalDouble bound() {
    return outcome.isDone() ? outcome.join().bound() : job.incumbent.bound();
  }

  @Override
  public void cancel() {
    job.stop.raise();
  }

  @Override
  public Optional<Outcome> await(Duration patience) {
    try {
      return JobOutcome.await(this, outcome, patience);
    } catch (ExecutionException e) {
      throw new IllegalStateException("A job always ends with an outcome", e);
    }
  }

  @Override
  public Outcome await() {
    return await(JobOutcome.FOR_EVER).orElseThrow();
  }
}
