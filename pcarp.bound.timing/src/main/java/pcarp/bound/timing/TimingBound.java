package pcarp.bound.timing;

import org.osgi.service.component.annotations.Component;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.lib.threads.Daemons;

/**
 * Counts what the calendar costs: passes compete for the fleet's days, and so does the waiting that
 * edges with different periods force on each other. It needs no solver, and uses one thread.
 */
@Component
@Named(value = "timing", description = "the fleet's days, and the waiting that periods force")
public final class TimingBound implements LowerBound {
  /** The search recurses for each vehicle-day, further than the default stack always holds. */
  private static final long STACK_BYTES = 16 << 20;

  @Override
  public double quick(Instance instance, Closing closing) {
    return new FleetDaysRelaxation(instance).withoutParity();
  }

  @Override
  public void tighten(Run run) {
    if (!run.stopRequested()) {
      run.unlessStopped(
              () -> new FleetDaysRelaxation(run.instance()).withParity(run::stopRequested))
          .ifPresent(run::proveBound);
      Daemons.runOnStack("timing", STACK_BYTES, () -> Portfolio.raise(run));
    }
  }
}
