package pcarp.bound.window.horizon;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Solver;
import pcarp.bound.window.lp.LinearProgram;
import pcarp.bound.window.lp.LinearSum;
import pcarp.lib.graph.PossiblePasses;

/** The cutting-plane method on the counts of an open horizon. */
public final class HorizonBound {
  private static final int ROUNDS = 5;

  /**
   * It ends once so many rounds gain less than this share, since the search could use the thread.
   * More is asked of a large network, whose rounds are dear.
   */
  private static final double GAIN_PER_EDGE = 4e-6;

  private HorizonBound() {}

  /** Reports each better bound to the run. */
  public static void prove(Run run, Solver solver, PossiblePasses possible) {
    LinearProgram program = new LinearProgram(solver, run.options(), run::stopRequested);
    HorizonCounts counts = new HorizonCounts(possible.instance(), possible, program);
    List<Double> bounds = new ArrayList<>();
    while (!run.stopRequested()
        && !hasTailedOff(bounds, GAIN_PER_EDGE * run.instance().edges().size())) {
      Optional<LinearProgram.Optimum> optimum = program.solve();
      if (optimum.isEmpty()) {
        return;
      }
      bounds.add(Math.max(0, counts.cost(optimum.get().bound())));
      run.proveBound(bounds.get(bounds.size() - 1));
      List<LinearSum> rows =
          HorizonCuts.brokenAt(counts, optimum.get().values(), run::stopRequested);
      if (rows.isEmpty()) {
        return;
      }
      rows.forEach(program::cut);
    }
  }

  private static boolean hasTailedOff(List<Double> bounds, double gain) {
    int last = bounds.size() - 1;
    return last >= ROUNDS
        && bounds.get(last) - bounds.get(last - ROUNDS) <= gain * bounds.get(last);
  }
}
