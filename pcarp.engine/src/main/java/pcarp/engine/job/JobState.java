package pcarp.engine.job;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Formulation;
import pcarp.engine.guard.GuardedModel;
import pcarp.engine.guard.PluginCalls;
import pcarp.engine.guard.StopSignal;
import pcarp.engine.incumbent.JobIncumbent;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.Registry;
import pcarp.engine.resolve.JobSpec;

/** What all the steps and threads of one job share. Safe on any thread. */
final class JobState {
  /** Ends a step whose job ran out of time while its model was being built. Nobody is at fault. */
  static final class ModelNotBuilt extends CancellationException {}

  final Registry registry;
  final JobSpec spec;
  final JobIncumbent incumbent;
  final StopSignal stop = new StopSignal();
  final PluginCalls calls;
  volatile String activity = "starting";

  private final long started = System.nanoTime();
  private final Consumer<String> warnings;
  private final AtomicReference<@Nullable String> solver = new AtomicReference<>();
  private volatile boolean ended;
  private @Nullable Model model;

  JobState(
      Registry registry,
      Instance instance,
      Options options,
      Consumer<String> warnings,
      Runnable awaitEnd) {
    this.registry = registry;
    this.warnings = warnings;
    spec = JobSpec.of(registry, instance, options);
    calls = new PluginCalls(stop, awaitEnd);
    incumbent = new JobIncumbent(instance, options.gap(), this::elapsed, this::warn);
  }

  Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - started);
  }

  /** Once the job has ended, an abandoned plug-in must not talk into the user's next command. */
  void warn(String warning) {
    if (!ended) {
      warnings.accept(warning);
    }
  }

  /** Lets go of the plug-ins. */
  void end() {
    stop.raise();
    ended = true;
    calls.release();
  }

  /** The first solver that is noted is the one that the plan names. */
  void noteSolver(Deployed<?> used) {
    solver.compareAndSet(null, used.name());
  }

  /** The model, which is built on first use. */
  synchronized Model model() {
    if (model == null) {
      Deployed<Formulation> formulation = spec.requireFormulation(registry);
      model =
          stop.awaitOrDrop(
                  () -> GuardedModel.build(calls, formulation, spec.instance(), spec.options()))
              .orElseThrow(ModelNotBuilt::new);
    }
    return model;
  }

  /** The best plan, with the record of the job so far. */
  Optional<Plan> plan() {
    Origin origin =
        Origin.unknown()
            .withModel(spec.options().model().orElse("none"))
            .withStrategy(spec.strategy())
            .withSeed(spec.options().seed())
            .withSeconds(JobIncumbent.seconds(elapsed()));
    return incumbent.plan(Optional.ofNullable(solver.get()).map(origin::withSolver).orElse(origin));
  }
}
