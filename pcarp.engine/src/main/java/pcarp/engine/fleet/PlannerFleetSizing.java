package pcarp.engine.fleet;

import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.io.InstanceOptions;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.planner.Planner;
import pcarp.engine.documents.Overrides;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.engine.registry.Registry;

/** Fleet studies whose solves are the planner's. */
@Component
public final class PlannerFleetSizing implements FleetSizing {
  private final Planner planner;
  private final RegistryDocuments documents;

  @Activate
  public PlannerFleetSizing(@Reference Planner planner, @Reference Registry registry) {
    this.planner = planner;
    documents = new RegistryDocuments(registry);
  }

  @Override
  public Question load(
      String nameOrFile, Path folder, InstanceOptions options, Consumer<String> notices) {
    InstanceBuilder draft = draft(nameOrFile, folder, options, notices);
    boolean given = draft.hasVehicles() || options.vehicles().isPresent();
    // Where none is given, the largest fleet stands in, as it has room for all start stations.
    Instance instance =
        Overrides.apply(
            options.withFallbackVehicles(Limits.maxVehicles()), draft, nameOrFile, notices);
    return new Question(
        instance, given ? OptionalInt.of(instance.vehicles()) : OptionalInt.empty());
  }

  /** What replanning makes, with its baseline and its pins, is saved only as part of a plan. */
  private InstanceBuilder draft(
      String nameOrFile, Path folder, InstanceOptions options, Consumer<String> notices) {
    try {
      return documents.draft(nameOrFile, folder, options, notices);
    } catch (PcarpException notAnInstance) {
      try {
        return documents.plan(folder.resolve(nameOrFile), notices).instance().toBuilder();
      } catch (PcarpException notAPlan) {
        throw notAnInstance;
      }
    }
  }

  @Override
  public Result study(
      Question question, Options options, Observer observer, BooleanSupplier stopped) {
    Instance instance = question.instance();
    Closing closing = planner.closing(instance, planner.resolve(instance, options));
    FleetStudy.Solving solving =
        new FleetStudy.Solving() {
          @Override
          public Outcome solve(Instance sized, Options share) {
            // Warnings are left out: that a small fleet is late is what the rows are there to show.
            Job job = planner.start(sized, share, warning -> {});
            observer.started(sized.vehicles(), job);
            return job.await();
          }

          @Override
          public double bound(Instance priced, Options share) {
            return planner.bound(priced, share, warning -> {}).orElse(0);
          }
        };
    return new FleetStudy(instance, closing, options, solving, stopped).run(question.current());
  }

  @Override
  public Valuation value(
      Instance instance,
      Options options,
      BiConsumer<String, Job> started,
      BooleanSupplier stopped) {
    Closing closing = planner.closing(instance, planner.resolve(instance, options));
    Function<String, FleetStudy.Solving> solving =
        words ->
            (fleet, share) -> {
              Job job = planner.start(fleet, share, warning -> {});
              started.accept(words, job);
              return job.await();
            };
    return new VehicleWorth(instance, closing, solving, new StudyClock(options, stopped)).run();
  }
}
