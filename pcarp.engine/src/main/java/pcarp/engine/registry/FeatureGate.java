package pcarp.engine.registry;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Rule;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Method;
import pcarp.api.plugin.Plugin;

/**
 * Decides whether a plug-in may be handed an instance: it must declare every feature of the
 * instance that concerns it, and the instance must have every feature that the plug-in requires.
 *
 * <p>Whatever is handed an instance or a plan passes here. Solvers and model writers see only a
 * MIP, and readers and catalogs only the user's options, so those serve every kind of instance.
 */
public final class FeatureGate {
  private final Set<Feature> needed;
  private final Set<Rule> rules;

  public FeatureGate(Instance instance) {
    needed = instance.features();
    rules = instance.rules();
  }

  /** Why the plug-in may not have the instance, as the rest of a sentence about the plug-in. */
  public Optional<String> objection(Deployed<?> plugin) {
    Set<Feature> required = plugin.call(Plugin::requiredFeatures);
    Set<Feature> declared = plugin.call(Plugin::features);
    return needed.stream()
        .filter(feature -> !declared.contains(feature))
        .filter(feature -> !feature.isLeftToRouteMakers() || !makesNoRoutes(plugin))
        .sorted()
        .findFirst()
        .map(feature -> "does not work " + describe(feature))
        .or(
            () ->
                required.stream()
                    .filter(feature -> !needed.contains(feature))
                    .sorted()
                    .findFirst()
                    .map(feature -> "works only " + describe(feature)));
  }

  /** An instance writer is not among these, since it must store every rule. */
  private static boolean makesNoRoutes(Deployed<?> plugin) {
    return plugin.kind() == PlanWriter.class
        || plugin.kind() == Decomposition.class
        || plugin.call(service -> service instanceof Method method && method.solvesModel());
  }

  /** Whether the plug-in is usable now, and may have the instance. A broken one is not. */
  public boolean admits(Deployed<?> plugin) {
    try {
      return objection(plugin).isEmpty() && plugin.problem().isEmpty();
    } catch (PcarpException e) {
      return false;
    }
  }

  /**
   * Refuses a plug-in that may not have the instance.
   *
   * @param advice a sentence with the names that would do
   */
  public void require(Deployed<?> plugin, Supplier<String> advice) {
    Optional<String> objection = objection(plugin);
    if (objection.isPresent()) {
      throw PcarpException.badInput("The " + plugin + " " + objection.get() + ". " + advice.get());
    }
  }

  /** The usable plug-ins of a kind that may have the instance, the most preferred first. */
  public <T extends Plugin> Stream<Deployed<T>> admitted(Registry registry, Class<T> kind) {
    return registry.all(kind).stream().filter(this::admits);
  }

  /** The first optional rule of the instance that is not among those kept, in the user's words. */
  public Optional<String> firstUnkept(Set<Rule> kept) {
    return rules.stream()
        .filter(rule -> !kept.contains(rule))
        .findFirst()
        .map(FeatureGate::describe);
  }

  /** Advice such as {@code Try --model a, b or c.}, where the prefix is {@code "--model "}. */
  public static String advice(String prefix, Stream<String> alternatives) {
    List<String> names = alternatives.toList();
    if (names.isEmpty()) {
      return "None that would do is deployed.";
    }
    String others = String.join(", ", names.subList(0, names.size() - 1));
    return "Try "
        + prefix
        + (others.isEmpty() ? "" : others + " or ")
        + names.get(names.size() - 1)
        + ".";
  }

  private static String describe(Rule rule) {
    return switch (rule) {
      case CLOSED_DAYS -> "closed days";
      case START_STATIONS -> "start stations (--start)";
      case REST_CAP -> "the rest cap (--max-rest)";
    };
  }

  private static String describe(Feature feature) {
    return switch (feature) {
      case SHIFTS -> "in shifts (with a range)";
      case NAMED_FLEET -> "with named vehicles";
      case DAYS_OFF -> "with days off";
      case HOME -> "with vehicles that return home";
      case RESTRICTED_TRACK -> "with track for some kinds of vehicle only";
      case ONE_WAY -> "with one-way track";
      case MIN_GAP -> "with a least gap between passes";
      case OPEN_HORIZON -> "over an open horizon";
      case BASELINE -> "with a baseline";
      case TURNS -> "in which turns are forbidden, or have a time or a cost";
      case NIGHTS_AWAY -> "with a vehicle that has been away from its home";
      case PROGRAMMES -> "with several programmes";
      case WINDOWS -> "with windows for passes";
      case TARGETS -> "with targets";
      case VEHICLE_RATES -> "with vehicles that have their own speeds or costs";
      case PINS -> "with pinned shifts";
    };
  }
}
