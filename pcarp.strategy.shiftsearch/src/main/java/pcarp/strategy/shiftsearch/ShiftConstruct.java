package pcarp.strategy.shiftsearch;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Status;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Strategy;
import pcarp.strategy.shiftsearch.anneal.MultiStartSearch;
import pcarp.strategy.shiftsearch.anneal.SearchBudget;
import pcarp.strategy.shiftsearch.move.Operators;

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
    AtomicBoolean failed = new AtomicBoolean();
    TimeSlices.run(
        run.options().threads(),
        parts.stream()
            .<TimeSlices.Work>map(
                part -> turn -> failed.compareAndSet(false, !construct(run, part)))
            .toList());
    if (failed.get() && !run.stopRequested()) {
      run.giveUp(
          Status.INFEASIBLE,
          "No tour that was tried keeps all the rules. A plan may still exist: try auto.");
    }
  }

  private static boolean construct(Run run, Subproblem part) {
    SearchBudget budget = new SearchBudget(run, () -> false, System::nanoTime);
    return new MultiStartSearch(
            run,
            part.problem(),
            part.incumbent(),
            run.options().seed(),
            budget,
            new Operators(run, List::of))
        .construct(Optional.empty());
  }
}
