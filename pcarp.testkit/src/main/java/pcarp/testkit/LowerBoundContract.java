package pcarp.testkit;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.api.plugin.LowerBound;

/**
 * What every lower bound must do. Extend it in a test, and supply yours. It is tested with the
 * features that it declares, and never without those that it requires.
 */
public abstract class LowerBoundContract {
  private static final int SEEDS = 60;

  protected LowerBoundContract() {}

  protected abstract LowerBound bound();

  /** The run to tighten on. A bound that needs a solver adds it with {@link TestRun#withSolver}. */
  protected TestRun run(Instance instance, Closing closing, Options options) {
    return new TestRun(instance, closing, options);
  }

  @Test
  public void noBoundExceedsTheExhaustiveOptimum() {
    Options options = Options.defaults().withThreads(1).withIterations(100_000);
    for (Instance instance : TinyProblem.instancesFor(bound(), EnumSet.allOf(Rule.class), SEEDS)) {
      for (Closing closing : Closing.values()) {
        double optimum =
            ExhaustiveSearch.optimum(instance, closing)
                .map(Plan::objective)
                .orElse(Double.POSITIVE_INFINITY);
        String where = " with the optimum " + optimum + ", closing " + closing + ", on " + instance;
        double quick = bound().quick(instance, closing);
        assertTrue(quick >= 0 && quick <= optimum + 1e-6, "quick bound " + quick + where);
        TestRun run = run(instance, closing, options);
        bound().tighten(run);
        assertTrue(run.bound() <= optimum + 1e-6, "tightened bound " + run.bound() + where);
      }
    }
  }

  @Test
  public void aCancelledRunEndsLongBeforeItsLimit() {
    Options options = Options.defaults().withTimeLimit(Duration.ofDays(1));
    for (TinyProblem problem : TinyProblem.of(bound())) {
      TestRun run = run(problem.example(bound()), Closing.FLEET, options);
      run.cancel();
      // The minute only keeps a bound that never returns from hanging the build.
      assertTimeoutPreemptively(Duration.ofMinutes(1), () -> bound().tighten(run));
    }
  }
}
