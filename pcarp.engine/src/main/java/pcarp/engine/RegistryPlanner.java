package pcarp.engine;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.mip.Model;
import pcarp.api.planner.Job;
import pcarp.api.planner.Listing;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Plugin;
import pcarp.api.plugin.Schedule;
import pcarp.engine.incumbent.JobIncumbent;
import pcarp.engine.incumbent.QuickBounds;
import pcarp.engine.job.SupervisedJob;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.FeatureGate;
import pcarp.engine.registry.Registry;
import pcarp.engine.resolve.CheckedSchedules;
import pcarp.engine.resolve.JobSpec;
import pcarp.engine.resolve.ModelChoice;
import pcarp.engine.resolve.Step;

/** The planner, on whichever plug-ins are deployed at the moment of each call. */
@Component
public final class RegistryPlanner implements Planner {
  private static final Duration BOUND_PATIENCE = Duration.ofSeconds(3);

  private final Registry registry;

  @Activate
  public RegistryPlanner(@Reference Registry registry) {
    this.registry = registry;
  }

  @Override
  public Job start(Instance instance, Options options, Consumer<String> warnings) {
    return new SupervisedJob(registry, instance, options, warnings, true);
  }

  @Override
  public Options resolve(Instance instance, Options options) {
    JobSpec spec = JobSpec.of(registry, instance, options);
    return spec.solver()
        .map(solver -> spec.options().withSolver(solver.name()))
        .orElse(spec.options());
  }

  @Override
  public Closing closing(Instance instance, Options options) {
    return new ModelChoice(registry, instance).closing(options);
  }

  @Override
  public OptionalDouble bound(Instance instance, Options options, Consumer<String> warnings) {
    Closing closing = closing(instance, options);
    JobIncumbent incumbent = new JobIncumbent(instance, 0, () -> Duration.ZERO, warnings);
    try (QuickBounds bounds = new QuickBounds(registry, instance, closing, incumbent, warnings)) {
      bounds.await(
          options
              .timeLimit()
              .filter(limit -> limit.compareTo(BOUND_PATIENCE) < 0)
              .orElse(BOUND_PATIENCE),
          () -> false);
      bounds.unanswered().ifPresent(warnings);
    }
    return incumbent.bound();
  }

  @Override
  public Model model(Instance instance, Options options) {
    ModelChoice models = new ModelChoice(registry, instance);
    return models
        .choose(options)
        .orElseThrow(() -> models.noneFits(options))
        .call(plugin -> plugin.build(instance, options));
  }

  @Override
  public List<Schedule> schedules(Instance instance, String name, Options options) {
    Deployed<Decomposition> decomposition = registry.named(Decomposition.class, name).usable();
    FeatureGate gate = new FeatureGate(instance);
    gate.require(
        decomposition,
        () ->
            FeatureGate.advice(
                "", gate.admitted(registry, Decomposition.class).map(Deployed::name)));
    CheckedSchedules checked = new CheckedSchedules(decomposition, instance);
    return checked.schedules(options).stream()
        .map(schedule -> schedule.stages(() -> checked.stages(schedule)))
        .toList();
  }

  @Override
  public List<Listing> plugins(Class<? extends Plugin> kind) {
    return registry.listings(kind);
  }

  @Override
  public List<String> names(Class<? extends Plugin> kind) {
    return registry.names(kind);
  }

  @Override
  public List<Listing> strategies() {
    return Step.all(registry).stream().map(Step::listing).toList();
  }
}
