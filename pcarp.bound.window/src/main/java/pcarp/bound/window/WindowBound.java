package pcarp.bound.window;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Closing;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.mip.Capability;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Solver;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.RuleLimits;
import pcarp.bound.window.horizon.HorizonBound;

/**
 * The bound in shifts. In any run of days, a plan's walks must inspect what is due in it, so they
 * obey the rural postman's cuts. Added up over all such windows, those cuts bind the counts of the
 * whole cycle, and one linear program holds them for every period at once. An open horizon is one
 * such window.
 */
@Component
@Named(value = "window", description = "cuts that hold in every window of days", preference = 10)
public final class WindowBound implements LowerBound {
  /** The most edges on which a T-join is quick. */
  private static final int QUICK_JOIN_EDGES = 400;

  /** The most edges that are left uncontracted, which gives the capacity cuts their full force. */
  private static final int UNCONTRACTED_EDGES = 250;

  /** Made by the framework. */
  public WindowBound() {}

  @Override
  public Set<Feature> features() {
    return EnumSet.range(Feature.SHIFTS, Feature.TURNS);
  }

  @Override
  public Set<Feature> requiredFeatures() {
    return Set.of(Feature.SHIFTS);
  }

  @Override
  public double quick(Instance instance, Closing closing) {
    RuleLimits limits = RuleLimits.of(instance);
    PassBound passes = new PassBound(limits);
    double join = instance.edges().size() > QUICK_JOIN_EDGES ? 0 : passes.withEvenNodes();
    return ChangeBound.of(limits)
        .plus(Math.max(join, Math.max(passes.withWholeShifts(), passes.ofLateDays())));
  }

  @Override
  public void tighten(Run run) {
    if (run.stopRequested()) {
      return;
    }
    Instance instance = run.instance();
    RuleLimits limits = RuleLimits.of(instance);
    ChangeBound changes = ChangeBound.of(limits);
    DoubleConsumer onBound = bound -> run.proveBound(changes.plus(bound));
    // With one pass of each edge the T-join is the postman tour, which the cuts only approach.
    boolean joinFirst =
        instance.isOpen() || instance.requirements().stream().allMatch(each -> each.passes() <= 1);
    if (joinFirst) {
      proveEvenNodes(run, limits, onBound);
    }
    if (!run.stopRequested()) {
      linearSolver(run).ifPresent(solver -> proveCuts(run, solver, limits, onBound));
    }
    if (!joinFirst) {
      proveEvenNodes(run, limits, onBound);
    }
  }

  private static void proveEvenNodes(Run run, RuleLimits limits, DoubleConsumer onBound) {
    if (run.instance().edges().size() > QUICK_JOIN_EDGES && !run.stopRequested()) {
      run.unlessStopped(() -> new PassBound(limits).withEvenNodes()).ifPresent(onBound::accept);
    }
  }

  private static void proveCuts(Run run, Solver solver, RuleLimits limits, DoubleConsumer onBound) {
    if (run.instance().isOpen()) {
      // Its program prices the changes itself.
      HorizonBound.prove(run, solver, limits.possible().orElseThrow());
      return;
    }
    ContractedNetwork network =
        new ContractedNetwork(limits, run.instance().edges().size() > UNCONTRACTED_EDGES);
    new CuttingPlanes(run, solver, network).prove(onBound);
  }

  /** HiGHS if the user allows it, since it starts each round from the basis of the last. */
  private static Optional<Solver> linearSolver(Run run) {
    try {
      return Optional.of(run.solver("highs").orElseGet(run::solver))
          .filter(solver -> solver.capabilities().contains(Capability.CONTINUOUS));
    } catch (PcarpException noSolver) {
      return Optional.empty();
    }
  }
}
