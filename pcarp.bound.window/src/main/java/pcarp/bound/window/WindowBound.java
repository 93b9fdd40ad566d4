package pcarp.bound.window;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import pcarp.bound.window.count.Relaxation;
import pcarp.bound.window.count.Subfleet;

/**
 * The bound in shifts. In any run of days, a plan's walks must inspect what is due in it, so they
 * obey the rural postman's cuts. Added up over all such windows, those cuts bind the counts of the
 * whole plan, and one linear program holds them for every period at once.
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
    return EnumSet.range(Feature.SHIFTS, Feature.PINS);
  }

  @Override
  public Set<Feature> requiredFeatures() {
    return Set.of(Feature.SHIFTS);
  }

  @Override
  public double quick(Instance instance, Closing closing) {
    Relaxation whole = new Relaxation(instance);
    double sum = whole.subfleets().stream().mapToDouble(WindowBound::quick).sum();
    return ChangeBound.of(instance, whole.forcedChanges()).plus(whole.forcedLateness() + sum);
  }

  private static double quick(Subfleet fleet) {
    PassBound passes = new PassBound(fleet);
    double join = fleet.instance().edges().size() > QUICK_JOIN_EDGES ? 0 : passes.withEvenNodes();
    return DoubleStream.of(passes.withWholeShifts(), passes.withTrips(), passes.ofLateDays())
        .reduce(join, Math::max);
  }

  @Override
  public void tighten(Run run) {
    if (run.stopRequested()) {
      return;
    }
    Relaxation whole = new Relaxation(run.instance());
    double forced = whole.forcedLateness() + whole.forcedChanges();
    double[] bounds = whole.subfleets().stream().mapToDouble(WindowBound::quick).toArray();
    for (int part : IntStream.range(0, bounds.length).toArray()) {
      tighten(
          run,
          whole.subfleets().get(part),
          afterShareOfTime(run, bounds.length - part),
          bound -> {
            bounds[part] = Math.max(bounds[part], bound);
            run.proveBound(forced + Arrays.stream(bounds).sum());
          });
    }
  }

  private static BooleanSupplier afterShareOfTime(Run run, int shares) {
    long kept = run.remaining().map(left -> left.toMillis() / shares * (shares - 1)).orElse(0L);
    return () ->
        run.stopRequested() || run.remaining().filter(left -> left.toMillis() < kept).isPresent();
  }

  private static void tighten(
      Run run, Subfleet fleet, BooleanSupplier stop, DoubleConsumer onBound) {
    // With one pass of each edge the T-join is the postman tour, which the cuts only approach.
    boolean joinFirst = fleet.demands().stream().allMatch(each -> each.passes() <= 1);
    if (joinFirst) {
      proveEvenNodes(run, fleet, onBound);
    }
    if (!stop.getAsBoolean()) {
      ContractedNetwork network =
          new ContractedNetwork(fleet, run.instance().edges().size() > UNCONTRACTED_EDGES);
      linearSolver(run)
          .ifPresent(
              solver -> new CuttingPlanes(solver, run.options(), stop, network).prove(onBound));
    }
    if (!joinFirst && !stop.getAsBoolean()) {
      proveEvenNodes(run, fleet, onBound);
    }
  }

  private static void proveEvenNodes(Run run, Subfleet fleet, DoubleConsumer onBound) {
    if (run.instance().edges().size() > QUICK_JOIN_EDGES && !run.stopRequested()) {
      run.unlessStopped(() -> new PassBound(fleet).withEvenNodes()).ifPresent(onBound::accept);
    }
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
