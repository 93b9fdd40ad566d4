package pcarp.engine.resolve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Method;
import pcarp.api.plugin.Strategy;
import pcarp.engine.registry.FeatureGate;
import pcarp.engine.registry.Registry;

/** Turns the name of a strategy into steps that can take an instance on, or says why not. */
public final class Resolver {
  private final Registry registry;
  private final FeatureGate gate;
  private final ModelChoice models;
  private final SolverChoice solvers;

  public Resolver(Registry registry, Instance instance) {
    this.registry = registry;
    gate = new FeatureGate(instance);
    models = new ModelChoice(registry, instance);
    solvers = new SolverChoice(registry);
  }

  /** The steps of the options' strategy, or of the most preferred one that will do. */
  public List<Step> steps(Options options) {
    String chain = options.strategy().orElseGet(this::preferredStrategy);
    return Arrays.stream(chain.split("\\+", -1)).map(name -> step(name.strip(), options)).toList();
  }

  private String preferredStrategy() {
    return registry.all(Strategy.class).stream()
        .map(strategy -> orVariant(new Step(strategy.name(), strategy, Optional.empty())))
        .filter(step -> gate.objection(step.method()).isEmpty())
        .findFirst()
        .map(Step::name)
        .orElseThrow(
            () ->
                PcarpException.unavailable(
                    "No default strategy is deployed for this instance. Name one of pcarp:strategies."));
  }

  private Step step(String name, Options options) {
    Step step = orVariant(Step.named(registry, name));
    step.parts().forEach(part -> gate.require(part.usable(), () -> alternatives(options)));
    Optional<String> rule = unkeptRule(step);
    if (rule.isPresent()) {
      throw PcarpException.badInput(
          "The " + step.method() + " cannot keep " + rule.get() + ". " + alternatives(options));
    }
    return step;
  }

  /** The step, or under its name the variant that stands in where it may not have the instance. */
  private Step orVariant(Step step) {
    if (gate.objection(step.method()).isEmpty()) {
      return step;
    }
    return gate.admitted(registry, step.method().kind())
        .filter(other -> other.call(Method::variantOf).equals(Optional.of(step.method().name())))
        .findFirst()
        .map(variant -> new Step(step.name(), variant, step.decomposition()))
        .orElse(step);
  }

  /** A step that solves the model leaves the rules to the model. */
  private Optional<String> unkeptRule(Step step) {
    return step.solvesModel()
        ? Optional.empty()
        : gate.firstUnkept(step.method().call(Method::rules));
  }

  private String alternatives(Options options) {
    return FeatureGate.advice(
        "", Step.all(registry).stream().filter(step -> wouldDo(step, options)).map(Step::name));
  }

  private boolean wouldDo(Step named, Options options) {
    try {
      Step step = orVariant(named);
      return step.parts().stream().allMatch(gate::admits)
          && unkeptRule(step).isEmpty()
          && (step.solvesModel()
              ? models.choose(options).isPresent()
                  && solvers.forSteps(List.of(step), options).isPresent()
              : options.timeLimit().isPresent());
    } catch (PcarpException e) {
      return false;
    }
  }
}
