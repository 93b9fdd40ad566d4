package pcarp.strategy.classic;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Status;
import pcarp.api.mip.Capability;
import pcarp.api.mip.MipResult;
import pcarp.api.plugin.Driver;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.lib.submip.MultiStart;
import pcarp.lib.submip.StepSequence;
import pcarp.lib.submip.StepSequence.Failure;
import pcarp.lib.submip.StepSolver;

/**
 * Relax-and-fix (Oliveira 2017, section 4.1). Each stage is solved with those before it fixed and
 * those after it continuous. Nothing fixed is freed again, so an infeasible stage ends a schedule.
 */
@Component
@Named(value = "rf", description = "relax-and-fix")
public final class Classic implements Driver, InheritsFeatures {
  private static final String ADVICE =
      "The instance may still have a plan: try the driver e-rf, which frees earlier stages.";

  @Override
  public Set<Capability> needs() {
    return Set.of(Capability.CONTINUOUS);
  }

  @Override
  public void solve(Run run, List<Schedule> schedules) {
    MultiStart.solve(run, schedules, Classic::relaxAndFix);
  }

  private static Optional<Failure> relaxAndFix(StepSequence sequence) {
    for (int step = 0; step <= sequence.lastStep(); step++) {
      if (sequence.isSettled(step)) {
        continue;
      }
      // Once a step is fixed, a known plan will seldom agree with it.
      StepSolver solver = sequence.solver(step, sequence.allowance(), step == 0);
      MipResult first = solver.firstSolution(step);
      if (first.status() == Status.TIMEOUT) {
        first = solver.knownPlan(step).orElse(first);
      }
      if (!first.status().hasSolution()) {
        return Optional.of(sequence.failure(step, first, ADVICE));
      }
      solver.improveAndFix(step, first);
    }
    sequence.offerPlan();
    return Optional.empty();
  }
}
