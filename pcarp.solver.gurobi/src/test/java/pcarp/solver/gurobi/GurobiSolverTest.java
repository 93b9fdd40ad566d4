package pcarp.solver.gurobi;

import pcarp.api.plugin.Solver;
import pcarp.testkit.SolverContract;

/** Runs wherever Gurobi finds a licence, and is skipped elsewhere. */
class GurobiSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return RealJar.solver();
  }
}
