package pcarp.strategy.shiftsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.api.Vehicle;
import pcarp.api.plugin.Strategy;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.StrategyContract;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyShiftInstances;

class ShiftSearchTest extends StrategyContract {
  @Override
  protected Strategy strategy() {
    return new ShiftSearch();
  }

  @Override
  protected double leastShareSolved() {
    return 1;
  }

  private Optional<Plan> search(Instance instance, Closing closing) {
    TestRun run = new TestRun(instance, closing, options());
    strategy().solve(run);
    return run.best();
  }

  private Plan search(InstanceBuilder instance) {
    return search(instance.build(), Closing.FLEET).orElseThrow();
  }

  @Test
  void theForkCosts90() {
    assertThat(search(TinyShiftInstances.fork().toBuilder()).objective()).isEqualTo(90);
  }

  @Test
  void theSwitchCosts34WithItsThreeReversals() {
    assertThat(search(TinyShiftInstances.points().toBuilder()).objective()).isEqualTo(34);
  }

  @Test
  void aLoopIsDrivenToTurnRoundOnlyWhereThatIsCheaperThanAReversal() {
    InstanceBuilder balloon =
        Instance.named("balloon")
            .days(1)
            .vehicles(1)
            .range(99)
            .stabling(List.of("Yard"))
            .edge(Edge.of("line", "Yard", "End", 10).withPeriod(1))
            .edge(Edge.of("loop", "End", "End", 3));
    assertThat(search(balloon.reverseCost(2)).objective()).isEqualTo(22);
    assertThat(search(balloon.reverseCost(5)).objective()).isEqualTo(23);
    assertThat(search(balloon.reverseCost(0).reverseTime(80)).objective()).isEqualTo(23);
  }

  @Test
  void withNoSolverItReachesTheOptimumOfNearlyAllTinyInstances() {
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < 150; seed++) {
      Instance instance = TinyShiftInstances.random(seed, EnumSet.allOf(Rule.class));
      Closing closing = seed % 2 == 0 ? Closing.VEHICLE : Closing.FLEET;
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, closing);
      if (optimum.isPresent()) {
        feasible++;
        double found =
            search(instance, closing).map(Plan::objective).orElse(Double.POSITIVE_INFINITY);
        optimal += found <= optimum.get().objective() + 1e-9 ? 1 : 0;
      }
    }
    assertThat(optimal).isGreaterThanOrEqualTo(feasible * 95 / 100);
  }

  @Test
  void aDearQuickPathIsTakenOnlyAsOftenAsTheRangeDemands() {
    InstanceBuilder instance =
        Instance.named("two ways")
            .days(1)
            .vehicles(1)
            .range(14)
            .stabling(List.of("Yard"))
            .edge(Edge.of("slow", "Yard", "Mine", 1).withTime(10))
            .edge(Edge.of("quick", "Yard", "Mine", 7).withTime(2))
            .edge(Edge.of("loop", "Mine", "Mine", 3).withTime(2).withPeriod(1));
    assertThat(search(instance).objective()).isEqualTo(1 + 3 + 7);
  }

  @Test
  void farTrackIsReachedByShiftsThatInspectNothing() {
    InstanceBuilder line = Instance.named("line").days(12).vehicles(1).range(10).shiftCost(1);
    for (int edge = 0; edge < 6; edge++) {
      Edge track = Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 10);
      line.edge(edge % 5 == 0 ? track.withPeriod(12) : track);
    }
    Plan plan = search(line);
    assertThat(plan.check().shifts()).isEqualTo(12);
    assertThat(plan.objective()).isEqualTo(132);
  }

  @Test
  void quietLinesReplaceTheEmptyRunBackOnDifferentLaps() {
    InstanceBuilder nested =
        Instance.named("nested")
            .days(8)
            .vehicles(1)
            .range(20)
            .stabling(List.of("A"))
            .edge(Edge.of("core", "A", "B", 10).withPeriod(2));
    for (int line = 0; line < 4; line++) {
      nested.edge(Edge.of("quiet" + line, "B", "A", 10).withPeriod(8));
    }
    assertThat(search(nested).objective()).isEqualTo(80);
  }

  @Test
  void anOverloadedFleetGivesUpTheLongestEdgesAndKeepsTheRange() {
    // Each day holds the 50 short loops, or one long loop and 20 short ones.
    InstanceBuilder loops = Instance.named("overloaded").days(2).vehicles(1).range(50).penalty(100);
    for (int loop = 0; loop < 53; loop++) {
      loops.edge(Edge.of("e" + loop, "A", "A", loop < 50 ? 1 : 30).withPeriod(1));
    }
    assertThat(search(loops).objective()).isEqualTo(2 * 50 + 3 * 2 * 100);
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aVehicleWhoseOnlyNightIsFixedAwayFromHomeEndsTheSearchWithNoPlan() {
    Instance instance =
        Instance.named("never home")
            .days(1)
            .range(9)
            .fleet(List.of(Vehicle.named("v").withStart("A").withHome("B", 1)))
            .edge(Edge.of("1", "A", "B", 1).withPeriod(1))
            .build();
    assertThat(search(instance, Closing.VEHICLE)).isEmpty();
  }

  @Test
  void tooManyVehicleDaysAreRefusedWithSizesThatFit() {
    InstanceBuilder fork = TinyShiftInstances.fork().toBuilder().days(400).vehicles(251);
    assertThatThrownBy(() -> search(fork))
        .hasMessageContaining("100,000 vehicle-days. Try --vehicles 250, or --days 398.");
  }

  @Test
  void withOnePeriodAndNightsAnywhereThePlanIsThePostmanTourInFullShifts() {
    // On a grid of 20 by 20, the 72 stations of degree 3 pair up along the sides, so 36 of the
    // 760 edges are crossed twice.
    InstanceBuilder grid = Instance.named("grid").days(30).vehicles(1).range(100);
    for (int row = 0; row < 20; row++) {
      for (int column = 0; column < 19; column++) {
        String here = row + "/" + column;
        grid.edge(Edge.of("h" + here, here, row + "/" + (column + 1), 1).withPeriod(30));
        grid.edge(
            Edge.of("v" + here, column + "/" + row, (column + 1) + "/" + row, 1).withPeriod(30));
      }
    }
    Plan plan = search(grid);
    assertThat(plan.objective()).isEqualTo(760 + 36);
    assertThat(plan.check().shifts()).isLessThanOrEqualTo(9);
  }

  @Test
  void aGivenPlanIsImprovedOrKept() {
    Instance instance = DrawnRailways.mixed(3);
    TestRun first = new TestRun(instance, Closing.FLEET, options());
    new ShiftConstruct().solve(first);
    Plan start = first.best().orElseThrow();
    TestRun second = new TestRun(instance, Closing.FLEET, options().withFrom(start).withThreads(2));
    strategy().solve(second);
    assertThat(second.best().orElseThrow().objective()).isLessThan(start.objective());
  }
}
