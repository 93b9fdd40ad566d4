package pcarp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.api.Status;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.library.Pcarp;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyInstances;
import pcarp.testkit.TinyOperatingInstances;
import pcarp.testkit.TinyShiftInstances;

/**
 * The default strategy, with the search, the bounds and a solver. No time limit ends these jobs, so
 * a busy machine only makes them slower.
 */
@Timeout(600)
class AutoTest {
  private static final double ROUNDING = 1e-6;
  private static final Options FOR_EVER = Options.defaults().withTimeLimit(Duration.ofDays(1));

  @AutoClose private final Pcarp pcarp = Pcarp.open();

  @Test
  void tinyInstancesEndWithAProofOfTheExhaustiveOptimumOrThatThereIsNoPlan() {
    for (int seed = 0; seed < 25; seed++) {
      Instance instance = TinyInstances.random(1_000 + seed, EnumSet.allOf(Rule.class));
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, Closing.FLEET);
      Outcome outcome = pcarp.planner().solve(instance, FOR_EVER.withThreads(1));
      assertThat(outcome.status())
          .as("%s", instance)
          .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
      assertThat(outcome.plan().map(Plan::objective))
          .as("%s", instance)
          .isEqualTo(optimum.map(Plan::objective));
    }
  }

  /** {@code -Dpcarp.seeds} widens it. */
  @Test
  void inShiftsItReachesTheExhaustiveOptimumWithNoBoundAboveIt() {
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 40); seed++) {
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      assertReachesTheOptimum(
          TinyShiftInstances.random(1_000 + seed, EnumSet.allOf(Rule.class)), closing);
      assertReachesTheOptimum(TinyOperatingInstances.random(seed), closing);
    }
  }

  @Test
  void soItDoesWithTurnsBesideTheOtherRules() {
    assertReachesTheOptimum(TinyShiftInstances.points(), Closing.FLEET);
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 100); seed++) {
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      assertReachesTheOptimum(TinyOperatingInstances.withTurns(seed), closing);
    }
  }

  @Test
  void soItDoesUnderTheRuleBook() {
    assertReachesTheOptimum(TinyShiftInstances.programmes(), Closing.FLEET);
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 100); seed++) {
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      assertReachesTheOptimum(TinyOperatingInstances.withProgrammes(seed), closing);
    }
  }

  private void assertReachesTheOptimum(Instance instance, Closing closing) {
    Optional<Double> optimum = ExhaustiveSearch.optimum(instance, closing).map(Plan::objective);
    Job job =
        pcarp
            .planner()
            .start(instance, FOR_EVER.withThreads(2).withClosing(closing), warning -> {});
    while (job.await(Duration.ofMillis(2)).isEmpty()) {
      if (job.best()
          .filter(best -> best.objective() < optimum.orElseThrow() + ROUNDING)
          .isPresent()) {
        job.cancel();
      }
    }
    Outcome outcome = job.await();
    if (optimum.isEmpty()) {
      assertThat(outcome.status()).as("%s", instance).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(outcome.plan().orElseThrow().objective())
          .as("%s", instance)
          .isCloseTo(optimum.get(), within(ROUNDING));
      assertThat(outcome.bound().orElse(0)).as("%s", instance).isLessThan(optimum.get() + ROUNDING);
    }
  }
}
