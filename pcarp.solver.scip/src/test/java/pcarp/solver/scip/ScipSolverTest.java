package pcarp.solver.scip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.mip.Variable;
import pcarp.api.plugin.Solver;
import pcarp.testkit.SolverContract;

class ScipSolverTest extends SolverContract {
  private static final Variable ANY = new Variable(Variable.Kind.MOVE, 0, 0, 0, 0);

  @Override
  protected Solver solver() {
    return new ScipSolver();
  }

  @Override
  protected boolean mayBeUnusable() {
    return false;
  }

  @Test
  void solutionsAndBoundsAreHeardWhileItSolvesWhateverTheSettings() {
    SplittableRandom random = new SplittableRandom(1);
    MipBuilder draft = Mip.builder();
    IntStream.range(0, 60).forEach(item -> draft.integer(ANY, 0, 1, 0));
    draft.integer(ANY, 5, 5, 1);
    for (int market = 0; market < 8; market++) {
      int over = draft.integer(ANY, 0, 6000, 1);
      MipBuilder.Row row = draft.row("split").add(over, -1);
      IntStream.range(0, 60).forEach(item -> row.add(item, random.nextInt(100)));
      row.equalTo(1500);
    }
    Mip mip = draft.build();
    AtomicBoolean solution = new AtomicBoolean();
    AtomicBoolean bound = new AtomicBoolean();
    MipTask task =
        MipTask.over(mip.domain())
            .withRins(new MipTask.Rins(1_000_000, 10))
            .withFeasibilityFirst(true)
            .withSeed(-7)
            .withOnSolution(values -> solution.set(mip.brokenRow(values).isEmpty()))
            .withOnBound(least -> bound.set(least >= 5))
            .withStop(() -> solution.get() && bound.get());

    try (Session session = solver().open(mip, Options.defaults())) {
      assertThat(session.solve(task).status()).isEqualTo(Status.FEASIBLE);
    }
  }
}
