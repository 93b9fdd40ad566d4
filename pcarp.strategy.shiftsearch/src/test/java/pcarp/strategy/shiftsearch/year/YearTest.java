package pcarp.strategy.shiftsearch.year;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.strategy.shiftsearch.DrawnRailways;
import pcarp.strategy.shiftsearch.ShiftSearch;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.Crossover;
import pcarp.strategy.shiftsearch.state.RouteConversion;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.testkit.TestRun;

class YearTest {
  private static final int DAYS = 96;
  private static final Shift ROUND = Shift.builder().inspect(0).transit(0).build();

  private static Plan search(Instance instance, int steps) {
    TestRun run =
        new TestRun(
            instance,
            Closing.VEHICLE,
            Options.defaults()
                .withThreads(1)
                .withIterations(steps)
                .withSetting("shift-search.repair-steps", "20"));
    new ShiftSearch().solve(run);
    return run.best().orElseThrow();
  }

  /** The horizon that begins where a cycle has been running, with that cycle driven on. */
  private static Plan carriedOn(Plan cycle, IntUnaryOperator period) {
    Instance track = cycle.instance();
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : track.edges()) {
      List<Integer> passes = cycle.check().inspectionDays(edges.size());
      edges.add(
          edge.withLast(track.days() - passes.get(passes.size() - 1))
              .withPeriod(period.applyAsInt(edge.period().orElseThrow())));
    }
    Route route = cycle.routes().get(0);
    Vehicle vehicle = Vehicle.named("v").withStart(track.nodes().get(route.start()));
    List<Shift> shifts =
        IntStream.range(0, DAYS).mapToObj(day -> route.shift(day % track.days())).toList();
    return Plan.of(
        track.toBuilder().open(true).days(DAYS).edges(edges).fleet(List.of(vehicle)).build(),
        Closing.VEHICLE,
        List.of(Route.ofShifts(route.start(), shifts)));
  }

  @Test
  void aRunningRotaIsCarriedOnAtNoHigherCostAndLongerPeriodsMakeItCheaper() {
    for (int seed = 0; seed < 3; seed++) {
      Plan cycle = search(DrawnRailways.plain(seed).build(), 4_000);
      Plan rota = carriedOn(cycle, period -> period);
      assertThat(rota.check().lateDays()).isZero();
      assertThat(search(rota.instance(), 4_000).objective()).isLessThanOrEqualTo(rota.objective());
      assertThat(search(carriedOn(cycle, period -> period * 7 / 6).instance(), 4_000).objective())
          .isLessThan(0.92 * rota.objective());
    }
  }

  @Test
  void oneEdgeThatMustBeLateDoesNotSpoilTheRestOfTheRota() {
    Plan rota = carriedOn(search(DrawnRailways.plain(1).build(), 4_000), period -> period);
    Edge overdue =
        Edge.of("loop", "j0", "j0", 0).withPeriod(200).withLast(200).withClosedDays(List.of(1));
    Plan plan = search(rota.instance().toBuilder().edge(overdue).build(), 4_000);
    assertThat(plan.check().lateDays()).isEqualTo(1);
    assertThat(plan.objective() - plan.check().penaltyCost()).isLessThan(1.1 * rota.objective());
  }

  @Test
  void aLongHorizonWithAnyRulesGetsAValidPlan() {
    for (int seed = 0; seed < 16; seed++) {
      Instance railway =
          DrawnRailways.operating(seed).toBuilder().open(true).days(26).maxRest(26).build();
      railway = seed % 2 == 0 ? railway : DrawnRailways.withTurns(railway, seed / 2);
      railway = seed % 4 < 2 ? railway : DrawnRailways.withProgrammes(railway, seed);
      assertThat(search(railway, 300).check().brokenRules()).as("seed %d", seed).isEmpty();
    }
  }

  /** One edge from the yard, due every 4 days, and last inspected yesterday. */
  private static InstanceBuilder spur(int days, Integer... closed) {
    return Instance.named("spur")
        .open(true)
        .days(days)
        .range(20)
        .stabling(List.of("Yard"))
        .fleet(List.of(Vehicle.named("v").withStart("Yard")))
        .edge(
            Edge.of("1", "Yard", "Mill", 10)
                .withPeriod(4)
                .withLast(1)
                .withClosedDays(List.of(closed)));
  }

  private static Solution driving(Instance instance, Integer... days) {
    Solution solution =
        new Solution(DrawnRailways.problem(instance, 0, List.of()), Closing.VEHICLE);
    List<Shift> shifts =
        IntStream.range(0, instance.days())
            .mapToObj(day -> List.of(days).contains(day) ? ROUND : Shift.REST)
            .toList();
    RouteConversion.load(List.of(Route.ofShifts(0, shifts)), solution);
    return solution;
  }

  private static List<Integer> passDays(Solution solution) {
    return Plan.of(solution.graph().instance(), Closing.VEHICLE, RouteConversion.routes(solution))
        .check()
        .inspectionDays(0);
  }

  @Test
  void shiftsArePostponedAsFarAsPeriodsClosuresAndDaysOffAllowAndTheLastFallAway() {
    Solution solution = driving(spur(12, 8).daysOff(List.of(7)).build(), 0, 2, 4, 8, 10);
    assertThat(new Postponement(solution).apply()).isTrue();
    assertThat(passDays(solution)).containsExactly(3, 5, 9);
  }

  @Test
  void aCrossoverTakesEachIndependentPartFromTheBetterPlan() {
    Instance twoSpurs =
        spur(4).edge(Edge.of("2", "Yard", "Mine", 10).withPeriod(4).withLast(1)).build();
    Solution solution = driving(twoSpurs, 0, 1);
    int mill = solution.at(0).visit(0);
    int mine = 2 - mill;
    solution.setVisits(solution.at(2), new int[] {mine});
    Checkpoint other = new Checkpoint(solution);
    solution.setVisits(solution.at(0), new int[0]);
    solution.setVisits(solution.at(3), new int[] {mine});
    solution.commit();
    assertThat(solution.objective()).isEqualTo(60);
    new Crossover(solution, other).apply();
    assertThat(solution.objective()).isEqualTo(40);
  }

  @Test
  void routingFindsTheNightsTheShiftsInTransitAndTheReturnHomeTogether() {
    InstanceBuilder line = Instance.named("line").open(true).days(5).range(20).shiftCost(1);
    for (int edge = 0; edge < 3; edge++) {
      Edge track = Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 10);
      line.edge(edge == 2 ? track.withPeriod(9).withLast(7) : track);
    }
    Instance instance =
        line.stabling(List.of("n0", "n2"))
            .fleet(List.of(Vehicle.named("v").withStart("n0").withHome("n0", 3)))
            .build();
    Solution solution =
        new Solution(DrawnRailways.problem(instance, 0, List.of()), Closing.VEHICLE);
    solution.setVisits(solution.at(1), new int[] {0});
    solution.prices().setOvertimeWeight(1_000);
    solution.commit();
    new RoutePool(solution, new SplittableRandom(1), () -> {}).improve(true);
    Plan plan = Plan.of(instance, Closing.VEHICLE, RouteConversion.routes(solution));
    assertThat(plan.check().brokenRules()).isEmpty();
    assertThat(plan.objective()).isEqualTo(3 * 21);
  }
}
