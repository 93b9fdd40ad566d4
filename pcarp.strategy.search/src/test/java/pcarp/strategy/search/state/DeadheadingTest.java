package pcarp.strategy.search.state;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Route;

class DeadheadingTest {
  /** One vehicle goes round a loop on both days of the cycle, and lateness has no weight. */
  private static SearchState looping(int period, double penalty) {
    Instance instance =
        Instance.named("loop")
            .days(2)
            .vehicles(1)
            .edge(Edge.of("loop", "a", "a", 7).withPeriod(period).withPenalty(penalty))
            .build();
    SearchState state = new SearchState(new ArcNetwork(instance, Closing.FLEET));
    RouteSnapshot snapshot = new RouteSnapshot(state.network);
    snapshot.take(List.of(Route.of(0, new int[] {0, 0})));
    state.load(snapshot);
    state.costs.priceDeadheading(0, 0.35, new CongruentialRandom(1));
    return state;
  }

  /** Rests on the day, if that saves nearly all of a crossing's cost. */
  private static boolean restSaves(SearchState state, int day) {
    RouteEdit edit = new RouteEdit(state);
    edit.begin(-6.9);
    edit.put(day, state.network.rest(0));
    return edit.commit();
  }

  @Test
  void onlyThePassesBeyondThoseNeededSaveTheirCost() {
    SearchState state = looping(2, 1000);

    assertThat(restSaves(state, 0)).isTrue();
    assertThat(restSaves(state, 1)).isFalse();
  }

  @Test
  void aPassWhoseLatenessIsCheapSavesItsCostToo() {
    assertThat(restSaves(looping(1, 1000), 0)).isFalse();
    assertThat(restSaves(looping(1, 2), 0)).isTrue();
  }

  @Test
  void aPassOfTheMinimumTJoinIsPaidForInPart() {
    Instance parallel =
        Instance.named("parallel")
            .days(2)
            .vehicles(1)
            .edge(Edge.of("due", "a", "b", 10).withPeriod(2))
            .edge(Edge.of("short", "a", "b", 2))
            .build();
    ArcNetwork network = new ArcNetwork(parallel, Closing.FLEET);
    DeadheadingCharges charges = new DeadheadingCharges(network);
    charges.set(network.cost, 0, 0.35, new CongruentialRandom(1));

    assertThat(List.of(charges.of(0, 0), charges.of(0, 1))).containsExactly(10.0, 0.0);
    assertThat(charges.of(1, 0)).isStrictlyBetween(0.0, 2.0);
    assertThat(charges.of(1, 1)).isZero();
  }

  @Test
  void theTruePricesEndIt() {
    SearchState state = looping(1, 1000);
    state.costs.flattenPrices(0);

    assertThat(restSaves(state, 0)).isTrue();
  }
}
