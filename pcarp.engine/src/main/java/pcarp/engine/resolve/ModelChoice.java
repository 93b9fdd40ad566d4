package pcarp.engine.resolve;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Formulation;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.FeatureGate;
import pcarp.engine.registry.Registry;

/** Chooses the model of a job, and with it the closing rule. */
public final class ModelChoice {
  private final Registry registry;
  private final Instance instance;
  private final FeatureGate gate;

  public ModelChoice(Registry registry, Instance instance) {
    this.registry = registry;
    this.instance = instance;
    gate = new FeatureGate(instance);
  }

  /**
   * The named model, else the preferred one that can state the instance under the closing rule.
   * Empty where none can, which matters only to a step that solves the model.
   */
  public Optional<Deployed<Formulation>> choose(Options options) {
    if (options.model().isPresent()) {
      return Optional.of(named(options.model().get(), options));
    }
    Closing closing = asked(options);
    // The thesis has models only for its own problem.
    if (!options.asPublished() || !instance.features().isEmpty()) {
      return fitting(Optional.of(closing)).findFirst();
    }
    return Optional.of(
        fitting(Optional.of(closing))
            .filter(model -> model.call(Formulation::isPublished))
            .findFirst()
            .orElseThrow(
                () ->
                    PcarpException.unavailable(
                        "--as-published needs one of the thesis's models, and none that can state this instance is deployed. "
                            + alternatives(options.closing()))));
  }

  /** The error for a job that needs a model, where {@link #choose} finds none. */
  public PcarpException noneFits(Options options) {
    boolean otherRuleFits =
        options.closing().isEmpty() && fitting(Optional.empty()).findAny().isPresent();
    return PcarpException.unavailable(
        "No model is deployed that can state this instance under --closing %s. %s"
            .formatted(
                word(asked(options)),
                otherRuleFits ? alternatives(Optional.empty()) : "See pcarp:models."));
  }

  /** The closing rule that the options ask for, by name or through their model. */
  public Closing closing(Options options) {
    return choose(options)
        .map(model -> model.call(Formulation::closing))
        .orElseGet(() -> asked(options));
  }

  /** Named vehicles each close their own cycle, and their plan should say so. */
  private Closing asked(Options options) {
    return options.closing().orElse(instance.fleet().isEmpty() ? Closing.FLEET : Closing.VEHICLE);
  }

  private Deployed<Formulation> named(String name, Options options) {
    Deployed<Formulation> model = registry.named(Formulation.class, name).usable();
    gate.require(model, () -> alternatives(options.closing()));
    Optional<String> rule = unstatedRule(model);
    if (rule.isPresent()) {
      throw PcarpException.badInput(
          "The " + model + " cannot state " + rule.get() + ". " + alternatives(options.closing()));
    }
    Closing stated = model.call(Formulation::closing);
    if (options.closing().orElse(stated) != stated) {
      throw PcarpException.badInput(
          "--closing %s contradicts the model %s, whose closing rule is %s. %s Or leave --closing out."
              .formatted(
                  word(options.closing().get()),
                  name,
                  word(stated),
                  alternatives(options.closing())));
    }
    return model;
  }

  private Optional<String> unstatedRule(Deployed<Formulation> model) {
    return gate.firstUnkept(model.call(Formulation::rules));
  }

  private Stream<Deployed<Formulation>> fitting(Optional<Closing> closing) {
    return gate.admitted(registry, Formulation.class)
        .filter(model -> unstatedRule(model).isEmpty())
        .filter(model -> closing.isEmpty() || model.call(Formulation::closing) == closing.get());
  }

  private String alternatives(Optional<Closing> closing) {
    return FeatureGate.advice("--model ", fitting(closing).map(Deployed::name));
  }

  private static String word(Closing closing) {
    return closing.name().toLowerCase(Locale.ROOT);
  }
}
