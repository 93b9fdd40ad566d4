package pcarp.strategy.enhanced.segments;

import java.util.Collections;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Status;
import pcarp.api.mip.Basis;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.mip.Variable;
import pcarp.lib.submip.Allowance;
import pcarp.lib.submip.Solutions;
import pcarp.lib.submip.SubMips;

/**
 * A few nodes of depth-first branch and bound, on the solver's relaxations of a binary program.
 * Most sub-MIPs of walks end at the root, sooner than a solver would have set up its own tree.
 */
final class BranchAndBound {
  private static final int MOST_NODES = 10;

  private final SubMips mips;
  private final Session session;
  private final Allowance allowance;
  private final Domain binary;
  private final Domain relaxed;
  private double cutoff;
  private double @Nullable [] best;
  private int nodes;

  private BranchAndBound(
      SubMips mips, Session session, Mip mip, double cutoff, Allowance allowance) {
    this.mips = mips;
    this.session = session;
    this.cutoff = cutoff;
    this.allowance = allowance;
    binary = mip.domain();
    relaxed = Solutions.relaxed(binary);
  }

  /** The best solution found that costs less than the cutoff. */
  static Optional<double[]> solve(SubMips mips, Mip mip, double cutoff, Allowance allowance) {
    try (Session session = mips.open(mip)) {
      BranchAndBound tree = new BranchAndBound(mips, session, mip, cutoff, allowance);
      // Given a basis, a solver skips its presolve, which here takes longer than the solve.
      Basis slack =
          new Basis(
              Collections.nCopies(mip.variables().size(), Basis.Position.LOWER),
              Collections.nCopies(mip.rows(), Basis.Position.BASIC));
      tree.visit(MipTask.over(tree.relaxed).withBasis(slack));
      return Optional.ofNullable(tree.best);
    }
  }

  private void visit(MipTask task) {
    nodes++;
    MipResult node = mips.solve(session, task, allowance);
    if (node.status() != Status.OPTIMAL || !Solutions.isCheaper(node.objective(), cutoff)) {
      return;
    }
    int variable = largestFraction(node.values());
    if (variable == Variable.NONE) {
      best = node.values();
      cutoff = node.objective();
      return;
    }
    for (int value = 1; value >= 0; value--) {
      if (nodes < MOST_NODES && Solutions.isCheaper(node.objective(), cutoff)) {
        relaxed.fix(variable, value);
        visit(MipTask.over(relaxed));
      }
    }
    relaxed.bound(variable, 0, 1);
  }

  private int largestFraction(double[] values) {
    int largest = Variable.NONE;
    for (int variable = 0; variable < values.length; variable++) {
      if (binary.isInteger(variable)
          && !Solutions.isWhole(values[variable])
          && (largest == Variable.NONE || values[variable] > values[largest])) {
        largest = variable;
      }
    }
    return largest;
  }
}
