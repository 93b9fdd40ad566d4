package pcarp.lib.submip;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Variable;

/** Questions about a MIP's solutions, answered within a solver's tolerances. */
public final class Solutions {
  private static final double TOLERANCE = 1e-6;

  private Solutions() {}

  public static boolean isWhole(double value) {
    return Math.abs(value - Math.rint(value)) <= TOLERANCE;
  }

  /** Whether one cost is below another by more than rounding. */
  public static boolean isCheaper(double cost, double than) {
    return cost + 10 * TOLERANCE + 1e-9 * Math.max(0, cost) < than;
  }

  /** Whether a variable is a move or a rest, from which all others follow. */
  public static boolean isRouting(Mip mip, int variable) {
    Variable.Kind kind = mip.variables().get(variable).kind();
    return kind == Variable.Kind.MOVE || kind == Variable.Kind.REST;
  }

  /** A copy of a domain in which the chosen moves and rests keep their values. */
  public static Domain fixRoutes(Mip mip, Domain domain, double[] values, IntPredicate chosen) {
    Domain fixed = domain.copy();
    for (int variable = 0; variable < values.length; variable++) {
      if (isRouting(mip, variable) && chosen.test(variable)) {
        double value = values[variable];
        boolean round = domain.isInteger(variable) || Math.abs(value - Math.rint(value)) < 1e-9;
        fixed.fix(variable, round ? Math.rint(value) : value);
      }
    }
    return fixed;
  }

  /** A copy of a domain in which every variable is continuous. */
  public static Domain relaxed(Domain domain) {
    Domain relaxed = domain.copy();
    IntStream.range(0, domain.size()).forEach(relaxed::relax);
    return relaxed;
  }
}
