package pcarp.strategy.shiftsearch;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Status;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Strategy;

/** A first plan in shifts: one tour for all laps of the cycle, cut into days. */
@Component(service = Strategy.class)
@Named(value = "shift-construct", description = "construct, in shifts: one tour cut into days")
public final class ShiftConstruct extends ShiftStrategy {
  @Override
  public Optional<String> variantOf() {
    return Optional.of("construct");
  }

  @Override
  void solve(Run run, List<Subproblem> parts) {
    construct(run, parts, Optional.empty());
    if (run.best().isEmpty() && !run.stopRequested()) {
      run.giveUp(
          Status.INFEASIBLE,
          "No tour that was tried keeps all the rules. A plan may still exist: try auto.");
    }
  }
}
