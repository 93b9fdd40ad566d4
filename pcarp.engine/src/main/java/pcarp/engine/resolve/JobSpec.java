package pcarp.engine.resolve;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Setting;
import pcarp.api.plugin.Solver;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.Registry;
import pcarp.lib.text.Words;

/**
 * All that a job is made of, resolved and found to go together before anything runs.
 *
 * @param options the user's, with the strategy and the model filled in, and the start plan on this
 *     instance
 * @param shares each step's weight in the budget
 * @param formulation empty only where no step needs a model and none fits
 * @param solver the named solver, else that of the first step that needs one
 */
public record JobSpec(
    Instance instance,
    Options options,
    List<Step> steps,
    List<Double> shares,
    Optional<Deployed<Formulation>> formulation,
    Closing closing,
    Optional<Deployed<Solver>> solver) {
  private static final String SHARE = "(?=[0-9.]*[1-9])[0-9]{1,9}(\\.[0-9]{1,9})?";
  private static final Setting SHARES =
      new Setting(
          "chain.shares",
          "",
          SHARE + "(:" + SHARE + ")*",
          "each step's part of the time, such as 3:1");

  public static JobSpec of(Registry registry, Instance instance, Options given) {
    List<Step> steps = new Resolver(registry, instance).steps(given);
    ModelChoice models = new ModelChoice(registry, instance);
    Optional<Deployed<Formulation>> formulation = models.choose(given);
    if (formulation.isEmpty() && steps.stream().anyMatch(Step::solvesModel)) {
      throw models.noneFits(given);
    }
    CheckedSchedules.checkRoot(instance, given);
    checkSettings(registry, given);
    checkEnds(steps, given);
    Optional<Deployed<Solver>> solver = new SolverChoice(registry).forSteps(steps, given);
    Closing closing = models.closing(given);
    Options named =
        given.withStrategy(steps.stream().map(Step::name).collect(Collectors.joining("+")));
    Options modelled = formulation.map(model -> named.withModel(model.name())).orElse(named);
    return new JobSpec(
        instance,
        given
            .from()
            .map(plan -> modelled.withFrom(StartPlan.on(instance, closing, plan)))
            .orElse(modelled),
        steps,
        shares(steps.size(), given),
        formulation,
        closing,
        solver);
  }

  /** The steps' names, as the user would type them. */
  public String strategy() {
    return options.strategy().orElseThrow();
  }

  /** The model, for a step that cannot do without one. */
  public Deployed<Formulation> requireFormulation(Registry registry) {
    return formulation.orElseThrow(() -> new ModelChoice(registry, instance).noneFits(options));
  }

  /** The part of the time left that falls to a step. */
  public double share(int step) {
    return shares.get(step)
        / shares.subList(step, shares.size()).stream().mapToDouble(share -> share).sum();
  }

  private static List<Double> shares(int steps, Options options) {
    String given = SHARES.in(options);
    if (given.isEmpty()) {
      return Collections.nCopies(steps, 1.0);
    }
    List<Double> shares = Arrays.stream(given.split(":", -1)).map(Double::valueOf).toList();
    if (shares.size() != steps) {
      throw PcarpException.badInput(
          "--set chain.shares=%s has %s, but the strategy has %s. Give one for each."
              .formatted(given, Words.count(shares.size(), "share"), Words.count(steps, "step")));
    }
    return shares;
  }

  private static void checkSettings(Registry registry, Options options) {
    if (options.settings().isEmpty()) {
      return;
    }
    Map<String, Setting> known = new TreeMap<>(Map.of(SHARES.key(), SHARES));
    registry.settings().forEach(setting -> known.putIfAbsent(setting.key(), setting));
    for (String key : options.settings().keySet()) {
      Setting setting = known.get(key);
      if (setting == null) {
        throw PcarpException.unknown(
            "setting", key, known.keySet(), "These are known: " + some(known.keySet(), key) + ".");
      }
      setting.in(options);
    }
  }

  /** The keys of the plug-in that a key names, or else {@code NAME.*} for every plug-in. */
  private static String some(Set<String> keys, String typed) {
    String plugin = typed.substring(0, typed.indexOf('.') + 1);
    boolean named = !plugin.isEmpty() && keys.stream().anyMatch(key -> key.startsWith(plugin));
    return keys.stream()
        .filter(key -> !named || key.startsWith(plugin))
        .map(key -> named ? key : key.replaceFirst("[.].*", ".*"))
        .distinct()
        .collect(Collectors.joining(", "));
  }

  /**
   * {@code --as-published} lifts the time limit, which only the thesis's methods can do without.
   */
  private static void checkEnds(List<Step> steps, Options options) {
    if (options.timeLimit().isPresent()) {
      return;
    }
    for (Step step : steps) {
      if (!step.solvesModel()) {
        throw PcarpException.badInput(
            "--as-published has no time limit, and "
                + step.name()
                + " is no published method. Name one, such as e-rf-na, or give --time-limit.");
      }
    }
  }
}
