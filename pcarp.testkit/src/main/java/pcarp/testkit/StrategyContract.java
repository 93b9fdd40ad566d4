package pcarp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Strategy;

/**
 * What every strategy must do. Extend it in a test, and supply yours. It is tested with the
 * features that it declares, and never without those that it requires.
 */
public abstract class StrategyContract {
  private static final int SEEDS = 40;
  private static final int LOOKS = 20;
  private static final long LOOK_MILLIS = 50;

  protected StrategyContract() {}

  protected abstract Strategy strategy();

  /**
   * The run to test on. A strategy that solves a model overrides it with {@link TestRun#of}, and a
   * formulation that suits the instance.
   */
  protected TestRun run(Instance instance, Options options) {
    return new TestRun(instance, Closing.FLEET, options);
  }

  /** Limits that let the strategy end soon on a tiny instance. */
  protected Options options() {
    return Options.defaults()
        .withThreads(1)
        .withIterations(2_000)
        .withTimeLimit(Duration.ofSeconds(20));
  }

  /**
   * The share of the tiny instances with a plan on which the strategy must find one. The default
   * lets a specialist pass. Raise it to what yours promises.
   */
  protected double leastShareSolved() {
    return 0.2;
  }

  /** It only keeps a strategy that never returns from hanging the build. */
  Duration patience() {
    return Duration.ofMinutes(1);
  }

  @Test
  public void plansKeepTheRulesAndBoundsStayBelowTheOptimum() {
    for (TinyProblem problem : TinyProblem.of(strategy())) {
      assertSolves(problem.instances(strategy(), strategy().rules(), SEEDS));
    }
  }

  private void assertSolves(List<Instance> instances) {
    int plans = 0;
    int feasible = 0;
    for (Instance instance : instances) {
      TestRun run = run(instance, options());
      strategy().solve(run);
      double optimum =
          ExhaustiveSearch.optimum(instance, run.closing())
              .map(Plan::objective)
              .orElse(Double.POSITIVE_INFINITY);
      assertTrue(
          run.bound() <= optimum + 1e-6,
          "bound " + run.bound() + " above " + optimum + " on " + instance);
      plans += run.best().isPresent() ? 1 : 0;
      feasible += Double.isFinite(optimum) ? 1 : 0;
    }
    assertTrue(
        plans > 0 && plans >= leastShareSolved() * feasible,
        "a plan on only " + plans + " of the " + feasible + " instances that have one");
  }

  @Test
  public void oneThreadWithAnIterationLimitRepeatsExactly() {
    for (Instance instance : TinyProblem.instancesFor(strategy(), strategy().rules(), SEEDS / 4)) {
      assertEquals(routes(instance), routes(instance), instance.toString());
    }
  }

  @Test
  public void aCancelledRunEndsLongBeforeItsLimit() {
    for (TinyProblem problem : TinyProblem.of(strategy())) {
      TestRun run =
          run(problem.example(strategy()), Options.defaults().withTimeLimit(Duration.ofDays(1)));
      run.cancel();
      assertTimeoutPreemptively(patience(), () -> strategy().solve(run));
    }
  }

  /** A strategy that looks for a stop only as it begins would pass the test above. */
  @Test
  public void aRunThatIsCancelledInTheMiddleEndsLongBeforeItsLimit() throws InterruptedException {
    for (TinyProblem problem : TinyProblem.of(strategy())) {
      TestRun run =
          run(problem.example(strategy()), Options.defaults().withTimeLimit(Duration.ofDays(1)));
      FutureTask<Void> solve = new FutureTask<>(() -> strategy().solve(run), null);
      Thread solving = new Thread(solve);
      solving.setDaemon(true);
      solving.start();
      // The clock only chooses the moment: a little after the first plan, if one comes soon.
      for (int look = 0; look < LOOKS && run.best().isEmpty(); look++) {
        solving.join(LOOK_MILLIS);
      }
      solving.join(LOOK_MILLIS);
      run.cancel();
      assertTimeoutPreemptively(patience(), () -> solve.get(), "it went on after stopRequested()");
    }
  }

  private Optional<List<Route>> routes(Instance instance) {
    TestRun run = run(instance, options());
    strategy().solve(run);
    return run.best().map(Plan::routes);
  }
}
