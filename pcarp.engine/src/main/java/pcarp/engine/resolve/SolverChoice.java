package pcarp.engine.resolve;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.mip.Capability;
import pcarp.api.plugin.Method;
import pcarp.api.plugin.Solver;
import pcarp.engine.registry.Deployed;
import pcarp.engine.registry.FeatureGate;
import pcarp.engine.registry.Registry;

/** Chooses a solver by what a method needs of it. */
public record SolverChoice(Registry registry) {
  /**
   * The named solver, else the preferred usable one, provided that it can do what is needed.
   *
   * @param user the name of the step that asks
   */
  public Deployed<Solver> choose(String user, Set<Capability> needs, Options options) {
    if (options.solver().isEmpty()) {
      return able(needs).findFirst().orElseThrow(() -> none(user, needs));
    }
    Deployed<Solver> solver = registry.named(Solver.class, options.solver().get());
    Set<Capability> lacking = new HashSet<>(needs);
    lacking.removeAll(solver.call(Solver::capabilities));
    if (!lacking.isEmpty()) {
      throw PcarpException.badInput(
          "%s needs %s, which the solver %s does not offer. %s"
              .formatted(
                  user,
                  describe(lacking),
                  solver.name(),
                  FeatureGate.advice("--solver ", able(needs).map(Deployed::name))));
    }
    return solver.usable();
  }

  /**
   * The solver of the first step that solves the model, else the named one. Fails unless every such
   * step has one.
   */
  public Optional<Deployed<Solver>> forSteps(List<Step> steps, Options options) {
    List<Deployed<Solver>> solvers =
        steps.stream()
            .filter(Step::solvesModel)
            .map(step -> choose(step.name(), step.method().call(Method::needs), options))
            .toList();
    return solvers.stream()
        .findFirst()
        .or(() -> options.solver().map(name -> choose(name, Set.of(), options)));
  }

  private PcarpException none(String user, Set<Capability> needs) {
    Optional<String> why =
        registry.all(Solver.class).stream().findFirst().flatMap(Deployed::problem);
    return PcarpException.unavailable(
        "%s needs a solver%s, and no usable one is deployed. %sSee pcarp:solvers."
            .formatted(
                user,
                needs.isEmpty() ? "" : " with " + describe(needs),
                why.map(text -> text + " ").orElse("")));
  }

  private Stream<Deployed<Solver>> able(Set<Capability> needs) {
    return registry.all(Solver.class).stream()
        .filter(
            solver ->
                solver.problem().isEmpty() && solver.call(Solver::capabilities).containsAll(needs));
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
}
