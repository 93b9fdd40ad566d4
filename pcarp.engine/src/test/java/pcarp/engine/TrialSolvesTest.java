package pcarp.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.api.planner.Outcome;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Strategy;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyShiftInstances;

/** A finding tries its advice with the default strategy. */
@Timeout(120)
class TrialSolvesTest {
  private static final Instance TOO_SHORT = TinyShiftInstances.fork().toBuilder().range(50).build();

  private final TestEngine engine = new TestEngine();

  /** Exact, but only from some range upwards. */
  private record FindsPlansFrom(double range) implements Strategy {
    @Override
    public Set<Feature> features() {
      return Set.of(Feature.SHIFTS);
    }

    @Override
    public void solve(Run run) {
      if (run.instance().range().orElseThrow() >= range) {
        ExhaustiveSearch.optimum(run.instance(), run.closing())
            .ifPresent(plan -> run.offer(plan.routes()));
      }
    }
  }

  private String refusal(double solvedFrom) {
    engine.strategy("exact", new FindsPlansFrom(solvedFrom));
    Outcome outcome = engine.planner.solve(TOO_SHORT, Options.defaults());
    assertThat(outcome.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(outcome.plan()).isEmpty();
    return outcome.failure().orElseThrow().getMessage();
  }

  @Test
  void adviceGrowsUntilAPlanIsFound() {
    assertThat(refusal(60))
        .endsWith(
            "A range of 55 or less cannot do with this fleet. Try --range 60: a plan then exists.");
  }

  @Test
  void adviceThatFoundNoPlanPromisesNone() {
    assertThat(refusal(1000)).contains("A range of 55 or less cannot do").doesNotContain("Try");
  }

  @Test
  void theAdviceOfAWarningIsTriedTooAndTheJobGoesOn() {
    engine.strategy("exact", new FindsPlansFrom(0));
    Instance late = TOO_SHORT.toBuilder().days(4).build();
    Outcome outcome = engine.planner.start(late, Options.defaults(), engine.warnings::add).await();
    assertThat(outcome.plan()).isPresent();
    assertThat(engine.warnings)
        .singleElement()
        .asString()
        .contains("Try --range 56", "never late then exists");
  }
}
