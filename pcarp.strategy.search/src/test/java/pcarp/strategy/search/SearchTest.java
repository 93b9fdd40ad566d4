package pcarp.strategy.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Strategy;
import pcarp.lib.construction.FirstPlan;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.StrategyContract;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class SearchTest extends StrategyContract {
  @Override
  protected Strategy strategy() {
    return new Search();
  }

  private Optional<Plan> solve(Instance instance, Closing closing, Options options) {
    TestRun run = new TestRun(instance, closing, options.withTimeLimit(Duration.ofMinutes(10)));
    strategy().solve(run);
    return run.best();
  }

  @Test
  void tinyInstancesGetTheExhaustiveOptimumUnderBothClosingRules() {
    for (int seed = 0; seed < 120; seed++) {
      Instance instance = TinyInstances.random(seed, strategy().rules());
      for (Closing closing : Closing.values()) {
        assertThat(solve(instance, closing, options().withIterations(20_000)).map(Plan::objective))
            .as("%s under %s", instance, closing)
            .isEqualTo(ExhaustiveSearch.optimum(instance, closing).map(Plan::objective));
      }
    }
  }

  @Test
  void oneThreadRepeatsExactlyOnLongCyclesToo() {
    for (int seed = 4; seed < 11; seed++) {
      Instance instance = SeededInstances.random(seed);
      Options options = options().withIterations(50_000).withSeed(seed);

      assertThat(solve(instance, Closing.FLEET, options).map(Plan::routes))
          .isEqualTo(solve(instance, Closing.FLEET, options).map(Plan::routes));
    }
  }

  @Test
  void threadsImproveAPoorStartAndAreCreditedWithIt() {
    Instance instance = TinyInstances.ring().toBuilder().days(4).build();
    List<Route> idle =
        Collections.nCopies(2, Route.of(0, Route.REST, Route.REST, Route.REST, Route.REST));
    Options options =
        options()
            .withStrategy("search")
            .withThreads(3)
            .withIterations(20_000)
            .withFrom(Plan.of(instance, Closing.FLEET, idle));

    Plan plan = solve(instance, Closing.FLEET, options).orElseThrow();

    assertThat(plan.objective()).isEqualTo(26);
    assertThat(plan.origin().foundBy()).isEqualTo("search");
  }

  @Test
  void aConstructedPlanThatIsNeverBetteredKeepsItsOwnCredit() {
    Plan plan = solve(TinyInstances.ring(), Closing.FLEET, options()).orElseThrow();

    assertThat(plan.origin().foundBy()).isEqualTo("construct");
  }

  @Test
  void aLargePlanIsBroughtOnTimeThoughTheConstructedOneIsLate() {
    Instance instance = SeededInstances.grid(8, 365).toBuilder().vehicles(5).build();
    Check constructed = Check.of(instance, Closing.FLEET, FirstPlan.draft(instance, Closing.FLEET));

    Plan plan = solve(instance, Closing.FLEET, options().withIterations(600_000)).orElseThrow();

    assertThat(constructed.lateDays()).isGreaterThan(1_000);
    assertThat(plan.check().lateDays()).isZero();
  }

  @Test
  void aLargePlanThatMustBeLateStillKeepsEveryRule() {
    Instance instance =
        SeededInstances.grid(13, 365).toBuilder()
            .vehicles(5)
            .maxRest(20)
            .starts(List.of("0,0", "12,12"))
            .build();

    Plan plan = solve(instance, Closing.VEHICLE, options().withIterations(400_000)).orElseThrow();

    assertThat(plan.origin().foundBy()).isNotEqualTo("construct");
    assertThat(plan.check().lateDays()).isPositive();
  }

  @Test
  void startStationsStillLetTheFleetShareOneTour() {
    InstanceBuilder ring =
        Instance.named("ring").days(20).vehicles(3).starts(List.of("n0", "n0", "n17"));
    for (int node = 0; node < 36; node++) {
      ring.edge(Edge.of("e" + node, "n" + node, "n" + (node + 1) % 36, 1).withPeriod(20));
    }

    assertThat(
            solve(ring.build(), Closing.FLEET, options().withIterations(1_000_000))
                .map(Plan::objective))
        .contains(36.0);
  }
}
