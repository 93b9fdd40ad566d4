package pcarp.engine.job;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.engine.guard.PluginCalls;
import pcarp.engine.guard.StopSignal;
import pcarp.engine.incumbent.JobIncumbent;
import pcarp.engine.registry.Deployed;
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
  private final StopSignal stop = new StopSignal();
  private final PluginCalls calls = new PluginCalls(stop, outcome::join);
  private final JobLog log;
  private final JobSpec spec;
  private final JobIncumbent incumbent;

  /** Resolves the options, and starts the job. */
  public SupervisedJob(
      Registry registry, Instance instance, Options options, Consumer<String> warnings) {
    this(registry, instance, options, warnings, true);
  }

  /** A job that tries some advice, and so tries none of its own. */
  static Job trial(Registry registry, Instance instance, Options options) {
    return new SupervisedJob(registry, instance, options, warning -> {}, false);
  }

  private SupervisedJob(
      Registry registry,
      Instance instance,
      Options options,
      Consumer<String> warnings,
      boolean triesAdvice) {
    log = new JobLog(warnings);
    spec = JobSpec.of(registry, instance, options);
    incumbent = new JobIncumbent(instance, options.gap(), log::elapsed, log::warn);
    spec.solver().map(Deployed::name).ifPresent(log::noteSolver);
    if (options.root().isPresent()
        && spec.steps().stream().allMatch(step -> step.decomposition().isEmpty())) {
      log.warn("--root has no effect on " + spec.options().strategy().orElseThrow() + ".");
    }
    for (Step step : spec.steps()) {
      step.parts().forEach(calls::use);
      if (step.solvesModel()) {
        spec.formulation().ifPresent(calls::use);
        spec.solver().ifPresent(calls::use);
      }
    }
    Daemons.start("job", () -> supervise(registry, triesAdvice));
  }

  private void supervise(Registry registry, boolean triesAdvice) {
    try {
      TimeBudget budget = TimeBudget.ofJob(spec.options(), log::elapsedNanos, incumbent, stop);
      StrategyChain chain =
          new StrategyChain(
              spec,
              new StepRunner(registry, spec, incumbent, stop, calls, log),
              budget,
              registry,
              incumbent,
              log::warn,
              triesAdvice);
      Thread worker = Daemons.start("solve", () -> work(chain));
      boolean ended = false;
      while (!ended && !budget.isSpent()) {
        ended = Daemons.join(worker, 10);
      }
      ended = ended || Daemons.join(worker, PATIENCE_MILLIS);
      stop.endPatience();
      ended = ended || Daemons.join(worker, GRACE_MILLIS - PATIENCE_MILLIS);
      JobEnd end =
          new JobEnd(
              spec, stop, log, incumbent.bound(), ended ? Optional.empty() : calls.busyPlugin());
      Outcome result =
          planSoFar()
              .map(end::withPlan)
              .orElseGet(() -> end.withoutPlan(chain.reason(), () -> chain.clash(stop::isRaised)));
      letGo();
      worker.interrupt();
      outcome.complete(result);
    } catch (RuntimeException | Error e) {
      letGo();
      outcome.complete(JobEnd.afterFault(incumbent.best(), log.elapsed(), e));
    }
  }

  private void work(StrategyChain chain) {
    try {
      spec.options().from().ifPresent(plan -> incumbent.offer(plan, false));
      BaselinePlan.of(spec.instance(), spec.closing())
          .ifPresent(plan -> incumbent.offer(plan, false));
      chain.run();
    } catch (PcarpException e) {
      stop.fail(e);
    } catch (RuntimeException | Error e) {
      stop.fail(PcarpException.fault("The planner", e));
    }
  }

  private void letGo() {
    stop.raise();
    log.close();
    calls.release();
  }

  private Optional<Plan> planSoFar() {
    return incumbent.plan(log.origin(spec.options()));
  }

  @Override
  public String activity() {
    return log.activity();
  }

  @Override
  public Duration elapsed() {
    return outcome.isDone() ? outcome.join().elapsed() : log.elapsed();
  }

  @Override
  public Optional<Plan> best() {
    return outcome.isDone() ? outcome.join().plan() : planSoFar();
  }

  @Override
  public OptionalDouble bound() {
    return outcome.isDone() ? outcome.join().bound() : incumbent.bound();
  }

  @Override
  public void cancel() {
    stop.raise();
  }

  @Override
  public Optional<Outcome> await(Duration patience) {
    try {
      return Optional.of(outcome.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      cancel();
      Outcome result = outcome.join();
      Thread.currentThread().interrupt();
      return Optional.of(result);
    } catch (ExecutionException e) {
      throw new IllegalStateException("A job always ends with an outcome", e);
    }
  }

  @Override
  public Outcome await() {
    return await(Duration.ofDays(36_500)).orElseThrow();
  }
}
