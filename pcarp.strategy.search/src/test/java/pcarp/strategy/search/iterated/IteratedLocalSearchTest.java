package pcarp.strategy.search.iterated;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.lib.construction.FirstPlan;
import pcarp.strategy.search.metropolis.SearchContext;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.SearchState;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class IteratedLocalSearchTest {
  private static Optional<Plan> solve(Instance instance, Closing closing, int seed) {
    Options options =
        Options.defaults().withIterations(60_000).withTimeLimit(Duration.ofMinutes(10));
    TestRun run = new TestRun(instance, closing, options);
    SearchContext context =
        new SearchContext(run, new ArcNetwork(instance, closing), seed, () -> false);
    SearchState state = context.state;
    IteratedLocalSearch search = new IteratedLocalSearch(context);
    for (boolean late : List.of(true, false)) {
      IteratedSettings settings = IteratedSettings.draw(context.random, late, state.routes.slots);
      search.run(FirstPlan.draft(instance, closing), settings, 25_000, 1);
    }
    assertThat(state.costs.price).containsExactly(state.network.cost);
    return run.best();
  }

  /**
   * Its prices and scores are not the true costs, but the plans that it keeps are judged by them.
   */
  @Test
  void aloneItFindsTheOptimumOfTinyInstancesAndLeavesTheTruePrices() {
    for (int seed = 0; seed < 40; seed++) {
      Instance instance = TinyInstances.random(seed, Set.of());
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;

      assertThat(solve(instance, closing, seed).map(Plan::objective))
          .as("%s under %s", instance, closing)
          .isEqualTo(ExhaustiveSearch.optimum(instance, closing).map(Plan::objective));
    }
  }
}
