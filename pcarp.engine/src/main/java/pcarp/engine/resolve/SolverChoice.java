package pcarp.engine.resolve;

import java.util.HashSet;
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
public final class SolverChoice {
  private final Registry registry;

  public SolverChoice(Registry registry) {
    this.registry = registry;
  }

  /**
   * The named solver, else the preferred usable one, provided that it can do what is needed.
   *
   * @param user the name of the step that asks
   */
  public Deployed<Solver> choose(String user, Set<Capability> needs, Options options) {
    if (options.solver().isEmpty()) {
      return able(needs)
          .findFirst()
          .orElseThrow(
              () ->
                  PcarpException.unavailable(
                      user
                          + " needs a solver"
                          + (needs.isEmpty() ? "" : " with " + describe(needs))
                          + ", and no usable one is deployed. "
                          + registry.all(Solver.class).stream()
                              .limit(1)
                              .flatMap(first -> first.problem().stream())
                              .map(why -> why + " ")
                              .collect(Collectors.joining())
                          + "See pcarp:solvers."));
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

  /** The solver of a step that solves the model. */
  public Optional<Deployed<Solver>> forStep(Step step, Options options) {
    return step.solvesModel()
        ? Optional.of(choose(step.name(), step.method().call(Method::needs), options))
        : Optional.empty();
  }

  /** The solver of this name, if it is deployed and usable. */
  public Optional<Deployed<Solver>> find(String name) {
    return registry.find(Solver.class, name).filter(solver -> solver.problem().isEmpty());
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
