package pcarp.solver.gurobi.linked;

import com.gurobi.gurobi.GRB;
import com.gurobi.gurobi.GRBEnv;
import com.gurobi.gurobi.GRBException;
import pcarp.api.PcarpException;
import pcarp.api.mip.Mip;
import pcarp.lib.solver.Attempt;
import pcarp.lib.solver.Backend;
import pcarp.solver.gurobi.Gurobi;

/** Starts Gurobi's environments, each of which takes a licence, and explains its errors. */
public final class Environments implements Gurobi {
  private record Started(GRBEnv environment) implements Environment {
    @Override
    public Backend backend(Mip mip) {
      return new GurobiBackend(environment, mip);
    }

    @Override
    public void dispose() {
      try {
        environment.dispose();
      } catch (GRBException failure) {
        // Its server is gone, and the licence with it.
      }
    }
  }

  /** It is silenced before it starts, or it would print its licence to standard output. */
  @Override
  public Environment start() {
    GRBEnv environment;
    try {
      environment = new GRBEnv(true);
    } catch (GRBException failure) {
      throw explain(failure);
    }
    Started started = new Started(environment);
    try {
      environment.set(GRB.IntParam.OutputFlag, 0);
      environment.start();
      return started;
    } catch (GRBException failure) {
      started.dispose();
      throw PcarpException.unavailable(
          "Gurobi has no usable licence: "
              + describe(failure)
              + ". Put gurobi.lic in your home folder, or set GRB_LICENSE_FILE to it. It must suit the version of the jar, which GUROBI_HOME chooses. If other processes hold all its sessions, run fewer at a time, as with bench --parallel 1. The solvers highs, scip and cpsat need no licence.",
          failure);
    }
  }

  static RuntimeException explain(GRBException failure) {
    return switch (failure.getErrorCode()) {
      case GRB.Error.NO_LICENSE, GRB.Error.SIZE_LIMIT_EXCEEDED ->
          PcarpException.unavailable(
              "Gurobi's licence does not cover this solve: "
                  + describe(failure)
                  + ". Set GRB_LICENSE_FILE to a full licence, or try --solver highs.");
      case GRB.Error.OUT_OF_MEMORY -> Attempt.tooLarge("Gurobi");
      default -> new IllegalStateException(describe(failure), failure);
    };
  }

  private static String describe(GRBException failure) {
    return String.valueOf(failure.getMessage()).strip().replaceAll("\\s+", " ")
        + " (Gurobi error "
        + failure.getErrorCode()
        + ")";
  }
}
