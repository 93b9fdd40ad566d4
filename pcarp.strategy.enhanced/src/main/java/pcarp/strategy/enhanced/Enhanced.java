package pcarp.strategy.enhanced;

import java.time.Duration;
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
import pcarp.api.plugin.Setting;
import pcarp.lib.submip.Allowance;
import pcarp.lib.submip.MultiStart;
import pcarp.lib.submip.StepSequence;
import pcarp.lib.submip.StepSequence.Failure;
import pcarp.lib.submip.StepSolver;
import pcarp.lib.submip.SubMips;
import pcarp.strategy.enhanced.segments.SegmentImprovement;

/**
 * Relax-and-fix that frees earlier stages until an infeasible one has a solution (Oliveira 2017,
 * section 4.2, after Escudero and Salmerón 2005). Unless it runs as published, it then frees all
 * stages once more, to improve the plan.
 */
@Component
@Named(value = "e-rf", description = "enhanced relax-and-fix")
public final class Enhanced implements Driver, InheritsFeatures {
  private static final Setting IMPROVE =
      new Setting(
          "e-rf.improve",
          "true",
          "true|false",
          "whether all stages are freed once more after the last, to improve its plan (true or"
              + " false)");

  /** The share of a schedule's time that its stages get, where the plan is improved afterwards. */
  private static final double SHARE_FOR_STAGES = 0.6;

  /** With less time than this for each variable the dives will fail, so they get less of it. */
  private static final Duration DIVES_PER_VARIABLE = Duration.ofMillis(2);

  private static final double HURRIED_SHARE_FOR_STAGES = 0.2;

  /** The stages' share at one edge a day, where segments make better use of the time. */
  private static final double SHARE_BEFORE_SEGMENTS = 0.2;

  /** A model of so few variables is often solved whole, so that is tried before segments. */
  private static final int SOLVED_WHOLE = 800;

  private static final double SHARE_FOR_WINDOWS = 0.25;

  @Override
  public List<Setting> settings() {
    return List.of(IMPROVE);
  }

  @Override
  public Set<Capability> needs() {
    return Set.of(Capability.CONTINUOUS);
  }

  @Override
  public void solve(Run run, List<Schedule> schedules) {
    boolean improve =
        Boolean.parseBoolean(IMPROVE.in(run.options())) && !run.options().asPublished();
    MultiStart.solve(
        run,
        schedules,
        sequence ->
            improve
                ? relaxFixAndImprove(run, sequence)
                : relaxAndFix(sequence, sequence.allowance()));
  }

  private static Optional<Failure> relaxFixAndImprove(Run run, StepSequence sequence) {
    Allowance whole = sequence.allowance();
    Duration needed = DIVES_PER_VARIABLE.multipliedBy(run.model().mip().variables().size());
    double share = whole.left().compareTo(needed) < 0 ? HURRIED_SHARE_FOR_STAGES : SHARE_FOR_STAGES;
    boolean bySegments = !run.instance().inShifts();
    Optional<Failure> failure =
        relaxAndFix(sequence, whole.share(bySegments ? SHARE_BEFORE_SEGMENTS : share));
    if (failure.isEmpty() && !whole.isSpent()) {
      if (bySegments) {
        improveBySegments(run, sequence);
      } else {
        sequence.improveWithAllFree(whole);
      }
    }
    return failure;
  }

  /** Segments gain more than another pass would, so they may use all of the thread's time. */
  private static void improveBySegments(Run run, StepSequence sequence) {
    SubMips mips = sequence.mips();
    if (run.model().mip().variables().size() <= SOLVED_WHOLE
        && sequence.improveWithAllFree(mips.whole().share(SHARE_FOR_WINDOWS))) {
      return;
    }
    Allowance allowance = mips.stage(mips.whole());
    sequence.improveRoutes(
        (start, onBetter) -> new SegmentImprovement(run, mips, allowance, onBetter).improve(start));
    if (!mips.whole().isSpent()) {
      sequence.improveWithAllFree(mips.whole());
    }
  }

  private static Optional<Failure> relaxAndFix(StepSequence sequence, Allowance forSteps) {
    for (int step = 0; step <= sequence.lastStep(); step++) {
      if (sequence.isSettled(step)) {
        continue;
      }
      StepSolver solver = sequence.solver(step, forSteps, true);
      Merged first = freeUntilFeasible(solver, step);
      if (first.result().status() == Status.TIMEOUT) {
        first = freeUntilAKnownPlanFits(solver, step).orElse(first);
      }
      if (!first.result().status().hasSolution()) {
        return Optional.of(sequence.failure(step, first.result(), ""));
      }
      solver.improveAndFix(first.from(), first.result());
    }
    sequence.offerPlan();
    return Optional.empty();
  }

  /** A step's result, and the first step that was free in it. */
  private record Merged(int from, MipResult result) {}

  /** Tries a step, and while it is infeasible tries it as one with ever more steps before it. */
  private static Merged freeUntilFeasible(StepSolver solver, int step) {
    for (int from = step; ; from--) {
      MipResult result = solver.firstSolution(from);
      if (result.status() != Status.INFEASIBLE || from == 0) {
        return new Merged(from, result);
      }
    }
  }

  private static Optional<Merged> freeUntilAKnownPlanFits(StepSolver solver, int step) {
    for (int from = step; from >= 0; from--) {
      Optional<MipResult> plan = solver.knownPlan(from);
      if (plan.isPresent()) {
        return Optional.of(new Merged(from, plan.get()));
      }
    }
    return Optional.empty();
  }
}
