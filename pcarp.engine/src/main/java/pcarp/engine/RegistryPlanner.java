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

/** The planner, on whichever plug-ins are deployed at the moment of each call. */
@Component
public final class RegistryPlanner implements Planner {
  private static final Duration BOUND_PATIENCE = Duration.ofSeconds(3);

  private final Registry registry;

  @Activate
  public RegistryPlanner(@Reference Whiteboard whiteboard) {
    this(whiteboard.registry);
  }

  RegistryPlanner(Registry registry) {
    this.registry = registry;
  }

  @Override
  public Job start(Instance instance, Options options, Consumer<String> warnings) {
    return new SupervisedJob(new Resolver(registry, instance), instance, options, warnings);
  }

  @Override
  public Options resolve(Instance instance, Options options) {
    Recipe recipe = Recipe.of(new Resolver(registry, instance), instance, options);
    return recipe
        .solver()
        .map(solver -> recipe.options().withSolver(solver.name()))
        .orElse(recipe.options());
  }

  @Override
  public Closing closing(Instance instance, Options options) {
    return Recipe.closing(new Resolver(registry, instance).formulation(options));
  }

  @Override
  public OptionalDouble bound(Instance instance, Options options, Consumer<String> warnings) {
    Closing closing = closing(instance, options);
    Standings standings = new Standings(instance, 0, () -> Duration.ZERO, warnings);
    QuickBounds bounds = new QuickBounds(registry, instance, closing, standings, warnings);
    bounds.await(BOUND_PATIENCE, () -> false);
    bounds.straggler().ifPresent(warnings);
    return standings.bound();
  }

  @Override
  public Model model(Instance instance, Options options) {
    Resolver resolver = new Resolver(registry, instance);
    return resolver
        .formulation(options)
        .orElseThrow(resolver::noFormulation)
        .call(plugin -> plugin.build(instance, options));
  }

  @Override
  public List<Schedule> schedules(Instance instance, String name, Options options) {
    Resolver resolver = new Resolver(registry, instance);
    Deployed<Decomposition> decomposition = registry.named(Decomposition.class, name).usable();
    return resolver.schedules(decomposition, options).stream()
        .map(schedule -> schedule.stages(() -> resolver.stages(decomposition, schedule)))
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
