package pcarp.solver.gurobi;

import com.gurobi.gurobi.GRB;
import java.net.URISyntaxException;
import java.nio.file.Path;
import pcarp.api.plugin.Solver;

/** The solver on the user's own Gurobi, else on the jar that the adapter is compiled against. */
final class RealJar {
  private RealJar() {}

  static Solver solver() {
    if (System.getenv("GUROBI_HOME") == null && System.getProperty("gurobi.jar") == null) {
      try {
        Path jar = Path.of(GRB.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        System.setProperty("gurobi.jar", jar.toString());
      } catch (URISyntaxException failure) {
        throw new IllegalStateException(failure);
      }
    }
    return new GurobiSolver();
  }
}
