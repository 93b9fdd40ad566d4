package pcarp.engine;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Rule;
import pcarp.api.mip.Capability;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Method;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Stage;
import pcarp.api.plugin.Strategy;

/** Turns names into plug-ins that go together, or says why they do not. */
final class Resolver {
  /** The model that the thesis's methods were published on. */
  static final String PUBLISHED_MODEL = "2016";

  private final Registry registry;
  private final Instance instance;

  Resolver(Registry registry, Instance instance) {
    this.registry = registry;
    this.instance = instance;
  }

  Registry registry() {
    return registry;
  }

  /** The steps of the options' strategy, each of which can take this instance on. */
  List<Step> steps(Options options) {
    String chain = options.strategy().orElseGet(this::preferredStrategy);
    return Arrays.stream(chain.split("\\+", -1)).map(name -> step(name.strip())).toList();
  }

  private String preferredStrategy() {
    return registry.all(Strategy.class).stream()
        .findFirst()
        .map(Deployed::name)
        .orElseThrow(
            () ->
                PcarpException.unavailable(
                    "No default strategy is deployed. Name one of pcarp:strategies."));
  }

  private Step step(String name) {
    Step step = Step.named(registry, name);
    step.parts().forEach(Deployed::usable);
    if (!step.solvesModel()) {
      unkept(step.method().call(Method::rules))
          .ifPresent(
              rule -> {
                throw PcarpException.badInput(
                    "The "
                        + step.method()
                        + " cannot keep "
                        + rule
                        + ". Try another of pcarp:strategies.");
              });
    }
    return step;
  }

  /** The named model, else the preferred one with the 2016 rule that can state the instance. */
  Optional<Deployed<Formulation>> formulation(Options options) {
    Optional<String> name =
        options
            .model()
            .or(() -> options.asPublished() ? Optional.of(PUBLISHED_MODEL) : Optional.empty());
    if (name.isEmpty()) {
      return fittingFormulations()
          .filter(model -> model.call(Formulation::closing) == Closing.FLEET)
          .findFirst();
    }
    Deployed<Formulation> model = registry.named(Formulation.class, name.get()).usable();
    unkept(model.call(Formulation::rules))
        .ifPresent(
            rule -> {
              throw PcarpException.badInput(
                  "The "
                      + model
                      + " cannot state "
                      + rule
                      + "."
                      + alternatives("--model", fittingFormulations()));
            });
    return Optional.of(model);
  }

  PcarpException noFormulation() {
    return PcarpException.unavailable(
        "No model with the 2016 rule is deployed that can state this instance."
            + alternatives("--model", fittingFormulations()));
  }

  private Stream<Deployed<Formulation>> fittingFormulations() {
    return registry.all(Formulation.class).stream()
        .filter(
            model -> model.problem().isEmpty() && unkept(model.call(Formulation::rules)).isEmpty());
  }

  /** The named solver, else the preferred usable one, provided that it can do what is needed. */
  Deployed<Solver> solver(String user, Set<Capability> needs, Options options) {
    if (options.solver().isEmpty()) {
      return ableSolvers(needs)
          .findFirst()
          .orElseThrow(
              () ->
                  PcarpException.unavailable(
                      user
                          + " needs a solver"
                          + (needs.isEmpty() ? "" : " with " + describe(needs))
                          + ", and no usable one is deployed. See pcarp:solvers."));
    }
    Deployed<Solver> solver = registry.named(Solver.class, options.solver().get());
    Set<Capability> lacking = new HashSet<>(needs);
    lacking.removeAll(solver.call(Solver::capabilities));
    if (!lacking.isEmpty()) {
      throw PcarpException.badInput(
          user
              + " needs "
              + describe(lacking)
              + ", which the solver "
              + solver.name()
              + " does not offer."
              + alternatives("--solver", ableSolvers(needs)));
    }
    return solver.usable();
  }

  /** The solver of a step that solves the model. */
  Optional<Deployed<Solver>> solver(Step step, Options options) {
    return step.solvesModel()
        ? Optional.of(solver(step.name(), step.method().call(Method::needs), options))
        : Optional.empty();
  }

  private Stream<Deployed<Solver>> ableSolvers(Set<Capability> needs) {
    return registry.all(Solver.class).stream()
        .filter(
            solver ->
                solver.problem().isEmpty() && solver.call(Solver::capabilities).containsAll(needs));
  }

  /** A decomposition's schedules. A root in the options picks one, where they have roots. */
  List<Schedule> schedules(Deployed<Decomposition> decomposition, Options options) {
    checkRoot(options);
    List<Schedule> all = decomposition.call(plugin -> List.copyOf(plugin.schedules(instance)));
    if (all.isEmpty()) {
      throw new PcarpException(
          PcarpException.Kind.FAULT, "The " + decomposition + " gave no schedule.", null);
    }
    List<Schedule> chosen =
        all.stream()
            .filter(
                schedule ->
                    options.root().isEmpty()
                        || schedule.root().isEmpty()
                        || schedule.root().equals(options.root()))
            .toList();
    if (chosen.isEmpty()) {
      throw PcarpException.badInput(
          "The "
              + decomposition
              + " has no schedule from the root "
              + options.root().orElse("")
              + ". Try it without --root.");
    }
    return chosen;
  }

  /** A schedule's stages, which the decomposition may only now work out. */
  List<Stage> stages(Deployed<Decomposition> decomposition, Schedule schedule) {
    return decomposition.call(
        plugin -> {
          List<Stage> stages = List.copyOf(schedule.stages());
          Objects.checkIndex(0, stages.size());
          for (Stage stage : stages) {
            stage.days().forEach(day -> Objects.checkIndex(day, instance.days()));
            stage.nodes().forEach(node -> Objects.checkIndex(node, instance.nodes().size()));
            stage.edges().forEach(edge -> Objects.checkIndex(edge, instance.edges().size()));
          }
          return stages;
        });
  }

  void checkRoot(Options options) {
    options
        .root()
        .filter(root -> instance.nodeIndex(root).isEmpty())
        .ifPresent(
            root -> {
              throw PcarpException.unknown(
                  "root",
                  root,
                  instance.nodes(),
                  "--root takes a node of "
                      + instance.name()
                      + ", such as "
                      + instance.nodes().get(0)
                      + ".");
            });
  }

  private Optional<String> unkept(Set<Rule> kept) {
    return instance.rules().stream()
        .filter(rule -> !kept.contains(rule))
        .findFirst()
        .map(
            rule ->
                switch (rule) {
                  case CLOSED_DAYS -> "closed days";
                  case START_STATIONS -> "start stations (--start)";
                  case REST_CAP -> "the rest cap (--max-rest)";
                });
  }

  private static String describe(Set<Capability> capabilities) {
    return capabilities.stream()
        .sorted()
        .map(
            capability ->
                switch (capability) {
                  case CONTINUOUS -> "continuous variables";
                  case START -> "starts";
                  case RINS -> "RINS settings";
                  case INTERRUPT -> "interruption";
                })
        .collect(Collectors.joining(" and "));
  }

  private static String alternatives(String option, Stream<? extends Deployed<?>> plugins) {
    String names = plugins.map(Deployed::name).collect(Collectors.joining(" or "));
    return names.isEmpty() ? "" : " Try " + option + " " + names + ".";
  }
}
