package pcarp.strategy.shiftsearch.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.strategy.shiftsearch.DrawnRailways;
import pcarp.strategy.shiftsearch.state.RouteConversion;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.testkit.TestRun;

/** Holds what the search believes against the check, which shares no code with it. */
class IncrementalCostTest {
  private static Solution solution(
      Instance instance, Closing closing, double chainShare, List<Route> routes) {
    Solution solution = new Solution(DrawnRailways.problem(instance, chainShare, routes), closing);
    solution.prices().setOvertimeWeight(1e5);
    solution.prices().setRebate(0.5);
    return solution;
  }

  /** One in three has turns. */
  private static Instance mixed(int seed) {
    Instance railway = DrawnRailways.mixed(seed);
    return seed % 3 == 1 ? DrawnRailways.withTurns(railway, seed / 3) : railway;
  }

  private static RuinAndRecreate search(Solution solution, long seed) {
    TestRun run = new TestRun(solution.graph().instance(), solution.closing(), Options.defaults());
    return new RuinAndRecreate(solution, new SplittableRandom(seed), new Operators(run, List::of));
  }

  private static RuinAndRecreate filled(Solution solution, long seed) {
    RuinAndRecreate search = search(solution, seed);
    for (int task = 0; task < solution.graph().tasks(); task++) {
      search.insert(task);
    }
    return search;
  }

  /** Takes some steps, and returns after how many the solution was valid and was checked. */
  private static int checkSteps(Solution solution, RuinAndRecreate search, Closing closing) {
    Instance instance = solution.graph().instance();
    int checked = 0;
    for (int step = 0; step < 150; step++) {
      if (step % 20 == 0) {
        solution.adaptSurcharges(0.3, 0.03, 100);
      }
      double before = solution.penalisedCost();
      if (!search.step(before + 40, 10)) {
        assertThat(solution.penalisedCost()).isCloseTo(before, within(1e-5));
      }
      if (solution.isValid()) {
        Check check = Check.of(instance, closing, RouteConversion.routes(solution));
        assertThat(check.brokenRules()).as("%s", instance).isEmpty();
        // A shift that the search has changed may by chance be spelled as the baseline's is.
        double excess =
            solution.objective()
                + solution.problem().forcedPenalties()
                + solution.problem().forcedTargetCost()
                - check.objective();
        long byChance = Math.max(0, Math.round(excess / Math.max(1, instance.changeCost())));
        assertThat(excess).isCloseTo(byChance * instance.changeCost(), within(1e-6));
        checked++;
      }
    }
    double running = solution.penalisedCost();
    solution.recount();
    assertThat(solution.penalisedCost()).isCloseTo(running, within(1e-5));
    return checked;
  }

  @Test
  void afterEveryStepTheCostIsTheChecksAndARejectedStepChangesNothing() {
    int checked = 0;
    for (int seed = 0; seed < 40; seed++) {
      Closing closing = seed % 2 == 0 ? Closing.VEHICLE : Closing.FLEET;
      Solution solution = solution(mixed(seed), closing, 0.2, List.of());
      checked += checkSteps(solution, filled(solution, seed), closing);
    }
    assertThat(checked).isGreaterThan(4000);
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void thatHoldsUnderTheRulesOfAnOperatingPlanAndThenWithItsPlanAsBaseline(
      boolean turns, boolean programmes) {
    int checked = 0;
    int withBaseline = 0;
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = DrawnRailways.operating(seed);
      instance = turns ? DrawnRailways.withTurns(instance, seed) : instance;
      instance = programmes ? DrawnRailways.withProgrammes(instance, seed) : instance;
      Solution solution = solution(instance, Closing.FLEET, 0.2, List.of());
      checked += checkSteps(solution, filled(solution, seed), Closing.FLEET);
      if (solution.isValid()) {
        Instance disrupted =
            instance.toBuilder()
                .baseline(RouteConversion.routes(solution))
                .changeCost(15)
                .daysOff(List.of(3))
                .pinned(0, programmes ? List.of(5, 6, 9) : List.of())
                .build();
        Solution next = solution(disrupted, Closing.FLEET, 0.2, List.of());
        RuinAndRecreate search = search(next, seed);
        search.followBaseline();
        search.tidy();
        withBaseline += checkSteps(next, search, Closing.FLEET);
      }
    }
    assertThat(checked).isGreaterThan(2000);
    assertThat(withBaseline).isGreaterThan(1000);
  }

  @Test
  void aPlacementCostsWhatItWasPricedAt() {
    int withOtherNights = 0;
    for (int seed = 0; seed < 20; seed++) {
      Solution solution =
          solution(DrawnRailways.plain(seed).build(), Closing.FLEET, 0.2, List.of());
      filled(solution, seed);
      Placements placements = new Placements(solution, new SplittableRandom(seed));
      for (int task = 0; task < solution.graph().tasks(); task += 3) {
        solution.removeTask(task);
        solution.commit();
        for (int index = 0; index < solution.vehicleDays() && solution.shifts() > 2; index++) {
          ScheduledDay day = solution.at(index);
          double before = solution.routingCost();
          placements.begin(task, solution.problem().demand(task).needs().get(0).vehicles(), 10);
          double price = placements.price(day);
          withOtherNights += placements.place(day) ? 1 : 0;
          assertThat(solution.routingCost() - before).isCloseTo(price, within(1e-5));
          solution.undo();
        }
      }
    }
    assertThat(withOtherNights).isPositive();
  }

  @Test
  void aPlanLoadedOntoLongerChainsKeepsItsCost() {
    int loaded = 0;
    for (int seed = 0; seed < 40; seed++) {
      Instance instance = mixed(seed);
      Closing closing = seed % 2 == 0 ? Closing.VEHICLE : Closing.FLEET;
      Solution fine = solution(instance, closing, 0, List.of());
      RuinAndRecreate search = filled(fine, seed);
      for (int step = 0; step < 100; step++) {
        search.step(fine.penalisedCost(), 10);
      }
      if (fine.isValid()) {
        List<Route> routes = RouteConversion.routes(fine);
        Solution coarse = solution(instance, closing, 0.5, routes);
        RouteConversion.load(routes, coarse);
        assertThat(coarse.isValid()).isTrue();
        assertThat(coarse.objective()).isCloseTo(fine.objective(), within(1e-6));
        loaded++;
      }
    }
    assertThat(loaded).isGreaterThan(30);
  }
}
