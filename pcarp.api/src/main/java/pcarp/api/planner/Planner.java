package pcarp.api.planner;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Plugin;
import pcarp.api.plugin.Schedule;

/** The front door: resolves names, runs jobs within their budget, and checks every plan. */
@ProviderType
public interface Planner {
  /**
   * Starts a job in the background.
   *
   * @param warnings takes what the user should know, on any thread
   * @throws PcarpException if a name is unknown, or the parts do not go together
   */
  Job start(Instance instance, Options options, Consumer<String> warnings);

  /** Runs a job to its end. */
  default Outcome solve(Instance instance, Options options) {
    return start(instance, options, warning -> {}).await();
  }

  /**
   * The options with the names that {@link #start} would use filled in. The solver stays empty
   * where none is named and no step needs one.
   *
   * @throws PcarpException as {@link #start} does
   */
  Options resolve(Instance instance, Options options);

  /** The closing rule of the options' model. */
  Closing closing(Instance instance, Options options);

  /** The best quick lower bound under the options' model; infinity where there is no plan. */
  OptionalDouble bound(Instance instance, Options options, Consumer<String> warnings);

  /** The instance as the MIP of the options' model. */
  Model model(Instance instance, Options options);

  /** A decomposition's schedules; just the root's where the options name one. */
  List<Schedule> schedules(Instance instance, String decomposition, Options options);

  /** The deployed plug-ins of a kind, such as {@code Solver.class}. Asks each if it is usable. */
  List<Listing> plugins(Class<? extends Plugin> kind);

  /** The names of the deployed plug-ins of a kind, without loading any. */
  List<String> names(Class<? extends Plugin> kind);

  /** Every strategy, and every driver with every decomposition. */
  List<Listing> strategies();
}
