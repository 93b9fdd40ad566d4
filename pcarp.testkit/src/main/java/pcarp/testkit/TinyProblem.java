package pcarp.testkit;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Rule;
import pcarp.api.plugin.Plugin;

/** The problems on which a contract can test a plug-in, each with its tiny instances. */
enum TinyProblem {
  ONE_EDGE_A_DAY,
  SHIFTS,
  /** Shifts, with any of the further features that the plug-in declares. */
  OPERATING_PLAN;

  /** A plug-in may require so many features that few seeds have them all. */
  private static final int MOST_SEEDS = 100_000;

  /** Those that the planner would hand to the plug-in. */
  static List<TinyProblem> of(Plugin plugin) {
    List<TinyProblem> problems =
        Stream.of(values()).filter(problem -> problem.suits(plugin)).toList();
    if (problems.isEmpty()) {
      throw new AssertionError(
          "The plug-in requires "
              + plugin.requiredFeatures()
              + ", but declares "
              + plugin.features());
    }
    return problems;
  }

  /** The first so many instances of each problem that suits the plug-in. */
  static List<Instance> instancesFor(Plugin plugin, Set<Rule> rules, int seeds) {
    return of(plugin).stream()
        .flatMap(problem -> problem.instances(plugin, rules, seeds).stream())
        .toList();
  }

  List<Instance> instances(Plugin plugin, Set<Rule> rules, int seeds) {
    return all(plugin, rules).limit(seeds).toList();
  }

  private Stream<Instance> all(Plugin plugin, Set<Rule> rules) {
    return IntStream.range(0, MOST_SEEDS)
        .mapToObj(
            seed ->
                switch (this) {
                  case ONE_EDGE_A_DAY -> TinyInstances.random(seed, rules);
                  case SHIFTS -> TinyShiftInstances.random(seed, rules);
                  case OPERATING_PLAN ->
                      TinyOperatingInstances.random(seed, rules, plugin.features());
                })
        .filter(instance -> instance.features().containsAll(plugin.requiredFeatures()));
  }

  /** An instance with a plan and no optional rule. */
  Instance example(Plugin plugin) {
    return switch (this) {
      case ONE_EDGE_A_DAY -> TinyInstances.ring();
      case SHIFTS -> TinyShiftInstances.fork();
      case OPERATING_PLAN ->
          all(plugin, Set.of())
              .filter(instance -> instance.features().size() > 1)
              .filter(instance -> ExhaustiveSearch.optimum(instance, Closing.FLEET).isPresent())
              .findFirst()
              .orElseGet(TinyShiftInstances::fork);
    };
  }

  private boolean suits(Plugin plugin) {
    Set<Feature> declared = plugin.features();
    Set<Feature> required = plugin.requiredFeatures();
    return switch (this) {
      case ONE_EDGE_A_DAY -> required.isEmpty();
      case SHIFTS ->
          declared.contains(Feature.SHIFTS) && Set.of(Feature.SHIFTS).containsAll(required);
      case OPERATING_PLAN ->
          declared.contains(Feature.SHIFTS)
              && declared.size() > 1
              && declared.containsAll(required);
    };
  }
}
