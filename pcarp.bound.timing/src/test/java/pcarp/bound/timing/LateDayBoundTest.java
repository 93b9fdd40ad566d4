package pcarp.bound.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class LateDayBoundTest {
  @Test
  void onItsOwnItEndsOnTheExhaustiveOptimum() {
    for (int seed = 0; seed < 20; seed++) {
      assertExact(TinyInstances.random(seed, Set.of(Rule.CLOSED_DAYS)));
    }
    for (int seed = 0; seed < 5; seed++) {
      assertExact(TimingBoundTest.tightRing(seed));
    }
  }

  @Test
  void itStaysBelowTheOptimumUnderEveryRuleAndClosing() {
    for (int seed = 0; seed < 20; seed++) {
      Instance instance = TinyInstances.random(seed, Set.of(Rule.values()));
      for (Closing closing : Closing.values()) {
        double optimum =
            ExhaustiveSearch.optimum(instance, closing)
                .map(Plan::objective)
                .orElse(Double.POSITIVE_INFINITY);
        assertThat(raised(instance, closing).bound())
            .as("%s", instance)
            .isLessThanOrEqualTo(optimum + 1e-6);
      }
    }
  }

  @Test
  void aDeadEndOnAnExactPeriodForcesALateDay() {
    Instance spur =
        Instance.named("spur")
            .days(6)
            .vehicles(1)
            .edge(Edge.of("spur", "A", "B", 10).withPeriod(3))
            .edge(Edge.of("1", "A", "A", 1).withPeriod(6))
            .edge(Edge.of("2", "A", "A", 1).withPeriod(6))
            .edge(Edge.of("3", "A", "A", 1).withPeriod(6))
            .build();

    assertThat(raised(spur, Closing.FLEET).bound()).isEqualTo(23 + 1000);
  }

  private static void assertExact(Instance instance) {
    Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, Closing.FLEET);
    TestRun run = raised(instance, Closing.FLEET);
    if (optimum.isEmpty()) {
      assertThat(run.best()).isEmpty();
    } else if (optimum.get().check().lateDays() <= 10) {
      assertThat(run.best().orElseThrow().objective())
          .as("%s", instance)
          .isCloseTo(optimum.get().objective(), within(1e-6));
    }
    optimum.ifPresent(plan -> assertThat(run.bound()).isLessThanOrEqualTo(plan.objective() + 1e-6));
  }

  private static TestRun raised(Instance instance, Closing closing) {
    TestRun run = new TestRun(instance, closing, Options.defaults().withIterations(100_000));
    new LateDayBound(run, FrontierOrder.of(instance), new SearchSteps(run)).advance(100_000);
    return run;
  }
}
