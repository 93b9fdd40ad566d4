package pcarp.solver.highs;

import pcarp.api.plugin.Solver;
import pcarp.testkit.SolverContract;

class HighsSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new HighsSolver();
  }

  @Override
  protected boolean mayBeUnusable() {
    return false;
  }
}
