package pcarp.strategy.search.crossover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Route;
import pcarp.lib.construction.Departure;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.SearchState;

class CrossoverTest {
  private static final int DAYS = 8;

  private final CongruentialRandom random = new CongruentialRandom(1);

  /** Four dead ends at a hub, which is node 0. Each is late unless it is crossed. */
  private static Instance star(int vehicles) {
    InstanceBuilder star = Instance.named("star").days(DAYS).vehicles(vehicles);
    for (int arm = 0; arm < 4; arm++) {
      star.edge(Edge.of("e" + arm, "hub", "end" + arm, 1 << arm).withPeriod(DAYS - 1));
    }
    return star.build();
  }

  /** Goes out and back along each of these arms, or rests for two days. */
  private static Route trips(int... arms) {
    return Route.of(0, Arrays.stream(arms).flatMap(arm -> IntStream.of(arm, arm)).toArray());
  }

  @Test
  void aPlanIsRecognisedFromAnotherFirstDayAndDrivenBackwards() {
    Instance star = star(1);
    List<Departure> plan = Departure.of(star, List.of(trips(0, 1, 2, 3)));

    for (Route same : List.of(trips(2, 3, 0, 1), trips(1, 0, 3, 2))) {
      List<Departure> mate = Departure.of(star, List.of(same));

      assertThat(TimeAlignment.closest(star, plan, mate, 1).get(0))
          .containsExactlyInAnyOrderElementsOf(plan);
    }
  }

  @Test
  void everyChildClosesTheCycleWithTheSameFleetAndMovesOfItsParents() {
    Instance star = star(3);
    int children = 0;
    for (int pair = 0; pair < 20; pair++) {
      List<Route> plan = randomPlan(star);
      List<Route> mate = randomPlan(star);
      List<Departure> own = Departure.of(star, plan);
      List<Departure> inherited = new ArrayList<>(own);
      TimeAlignment.closest(star, own, Departure.of(star, mate), 4).forEach(inherited::addAll);

      for (List<Route> child : new EdgeAssembly(star, random).children(plan, mate)) {
        children++;
        assertThat(Check.of(star, Closing.FLEET, child).brokenRules()).isEmpty();
        assertThat(Departure.of(star, child)).hasSameSizeAs(own).isSubsetOf(inherited);
      }
    }
    assertThat(children).isGreaterThan(100);
  }

  /** Each vehicle is at the hub on every other morning, from the first or from the second. */
  private List<Route> randomPlan(Instance star) {
    List<Route> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < star.vehicles(); vehicle++) {
      Route route = trips(IntStream.range(0, DAYS / 2).map(trip -> random.below(4)).toArray());
      int turn = random.below(2);
      routes.add(
          Route.of(
              route.positions(star)[turn],
              IntStream.range(0, DAYS).map(day -> route.move((day + turn) % DAYS)).toArray()));
    }
    return routes;
  }

  private ElitePool poolOfLatePlans(Instance star, Closing closing) {
    ElitePool pool = new ElitePool(new SearchState(new ArcNetwork(star, closing)), random);
    int rest = Route.REST;
    for (Route route :
        List.of(
            trips(0, 1, rest, rest),
            trips(rest, rest, 2, 3),
            trips(0, 1, 2, rest),
            trips(rest, 1, 2, 3))) {
      pool.add(
          IntStream.range(0, star.vehicles())
              .mapToObj(vehicle -> vehicle == 0 ? route : trips(rest, rest, rest, rest))
              .toList());
    }
    return pool;
  }

  @Test
  void lateParentsHaveAChildThatIsOnTime() {
    Instance star = star(1);
    ElitePool pool = poolOfLatePlans(star, Closing.FLEET);

    assertThat(
            IntStream.range(0, 30)
                .boxed()
                .flatMap(draw -> pool.child().stream())
                .map(child -> Check.of(star, Closing.FLEET, child).lateDays()))
        .contains(0);
  }

  @Test
  void vehiclesThatMustEachComeHomeGetNoChildren() {
    assertThat(poolOfLatePlans(star(2), Closing.VEHICLE).child()).isEmpty();
  }
}
