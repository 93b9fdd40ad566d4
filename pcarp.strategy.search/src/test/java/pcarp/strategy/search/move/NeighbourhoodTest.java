package pcarp.strategy.search.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.lib.construction.FirstPlan;
import pcarp.strategy.search.SeededInstances;
import pcarp.strategy.search.metropolis.LatenessWeights;
import pcarp.strategy.search.metropolis.SamplingConditions;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.RouteSnapshot;
import pcarp.strategy.search.state.SearchState;
import pcarp.strategy.search.state.ShortfallMeasure;

class NeighbourhoodTest {
  @Test
  void afterAnyRunOfMovesTheIncrementalCostEqualsTheCheck() {
    int valid = 0;
    for (int seed = 0; seed < 110; seed++) {
      Instance instance = SeededInstances.random(seed);
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      SearchState state = new SearchState(new ArcNetwork(instance, closing));
      CongruentialRandom random = new CongruentialRandom(seed);
      RouteSnapshot snapshot = new RouteSnapshot(state.network);
      snapshot.take(FirstPlan.draft(instance, closing));
      state.load(snapshot);
      new LatenessWeights(state).reset(SamplingConditions.strict(0.5), 3, seed % 3 == 0);
      Neighbourhood moves = new Neighbourhood(state, random);
      for (int round = 0; round < 12; round++) {
        // Every third round takes all that is drawn, to reach states that no search would keep.
        double tolerance = round % 3 == 0 ? 1e9 : 1;
        state.costs.flattenPrices(round % 2);
        if (round % 3 == 0) {
          state.costs.priceDeadheading(round % 2, 0.35, random);
        }
        moves.rerouteWithShare(round == 5 || round == 7 ? 2 : 0);
        if (round == 6) {
          state.measureBy(ShortfallMeasure.passes(state.network, 0.3));
        }
        for (int move = 0; move < 1_000; move++) {
          moves.drawOperator();
          moves.attempt(tolerance * random.exponential());
        }
        snapshot.take(state.routes);
        Check check = Check.of(instance, closing, snapshot.routes());

        assertThat(check.brokenRules())
            .as("seed %d", seed)
            .allMatch(
                rule -> rule.matches(".*(must be crossed|is closed|may rest|start station).*"));
        assertThat(state.isValid()).as("seed %d", seed).isEqualTo(check.isValid());
        assertThat(state.costs.travel())
            .as("seed %d", seed)
            .isCloseTo(check.travelCost(), within(1e-6));
        assertThat(state.objective())
            .as("seed %d", seed)
            .isCloseTo(check.objective(), within(1e-6));
        valid += check.isValid() ? 1 : 0;
      }
    }
    assertThat(valid).isPositive();
  }
}
