package pcarp.strategy.shiftsearch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Status;
import pcarp.api.Vehicle;
import pcarp.strategy.shiftsearch.backlog.BacklogSearch;
import pcarp.strategy.shiftsearch.backlog.OverdueWork;
import pcarp.strategy.shiftsearch.state.RouteConversion;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.testkit.TestRun;

class OpenHorizonTest {
  private static Plan search(Instance instance) {
    Options options =
        Options.defaults()
            .withThreads(1)
            .withIterations(2_000)
            .withTimeLimit(Duration.ofMinutes(1));
    TestRun run = new TestRun(instance, Closing.VEHICLE, options);
    new ShiftSearch().solve(run);
    return run.best().orElseThrow();
  }

  /** A line of six overdue edges, two to a shift, with the vehicle two edges from one end. */
  private static Instance overdueLine() {
    InstanceBuilder line =
        Instance.named("line")
            .days(6)
            .range(2)
            .open(true)
            .penalty(100)
            .fleet(List.of(Vehicle.named("v").withStart("n2")));
    for (int edge = 0; edge < 6; edge++) {
      line.edge(Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 1).withPeriod(30).withLast(30));
    }
    return line.build();
  }

  @Test
  void workThatFitsOneShiftIsNotScatteredWhereShiftsAreFree() {
    for (int seed = 0; seed < 4; seed++) {
      InstanceBuilder railway =
          DrawnRailways.plain(seed).stabling(List.of()).shiftCost(0).range(1_000).open(true);
      railway.edges(railway.edges().stream().map(edge -> edge.withPeriod(24).withLast(1)).toList());
      assertThat(search(railway.reverseTime(5).build()).check().shifts()).isEqualTo(1);
    }
  }

  private static Shift transit(int first, int second) {
    return Shift.builder().transit(first).transit(second).build();
  }

  @Test
  void aBacklogIsReorderedAsAWholeThoughEveryShiftIsFull() {
    Instance line = overdueLine();
    Solution solution = new Solution(DrawnRailways.problem(line, 0, List.of()), Closing.VEHICLE);

    List<Shift> shifts =
        List.of(
            transit(2, 3),
            Shift.inspecting(4, 5),
            transit(5, 4),
            Shift.inspecting(3, 2),
            Shift.inspecting(1, 0),
            Shift.REST);
    RouteConversion.load(List.of(Route.ofShifts(line.nodes().indexOf("n2"), shifts)), solution);
    assertThat(solution.penalties()).isEqualTo(100 * 16);

    BacklogSearch search = new BacklogSearch(new OverdueWork(solution), new SplittableRandom(1));
    for (int step = 0; step < 5_000; step++) {
      search.step(step < 4_000 ? 100 : 0);
    }
    double tracked = search.cost();
    search.follow(search.order());
    assertThat(search.cost()).isCloseTo(tracked, within(1e-6));
    search.apply();
    assertThat(solution.penalties()).isLessThanOrEqualTo(100 * 12);
  }

  @Test
  void anOverdueLineIsCaughtUpWithTheFewestLateDays() {
    assertThat(search(overdueLine()).check().lateDays()).isEqualTo(2 * (2 + 3));
  }

  /** A line of 60 edges with nights anywhere. A full shift in transit comes five nearer to home. */
  private static InstanceBuilder farFromHome(int start, int away, List<Integer> daysOff) {
    Vehicle vehicle =
        Vehicle.named("v")
            .withStart("n" + start)
            .withHome("n0", 20)
            .withAway(away)
            .withDaysOff(daysOff);
    InstanceBuilder line =
        Instance.named("line").days(30).range(50).open(true).fleet(List.of(vehicle));
    for (int edge = 0; edge < 60; edge++) {
      Edge track =
          Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 10).withTime(12).withTransit(10);
      line.edge(
          track
              .withPeriod(40)
              .withLast(edge == start - 1 ? 38 : 5)
              .withClosedDays(edge == 32 ? List.of(7) : List.of()));
    }
    return line;
  }

  @Test
  void aVehicleWithNoNightToSpareIsHomeInTimeInTheFirstPlan() {
    // A day off and a closure make 14 days of the 12 shifts, which are all that it has left.
    InstanceBuilder tight = farFromHome(60, 6, List.of(2));
    Route outAndBack = Route.ofShifts(60, Collections.nCopies(30, Shift.inspecting(59, 59)));
    for (Instance instance :
        List.of(tight.build(), tight.baseline(List.of(outAndBack)).changeCost(5).build())) {
      TestRun run = new TestRun(instance, Closing.VEHICLE, Options.defaults());
      new ShiftConstruct().solve(run);
      assertThat(run.best().orElseThrow().routes().get(0).positions(instance)[14]).isZero();
    }
  }

  @Test
  void aVehicleThatHasBeenAwayWorksOnWhileItHasNightsToSpare() {
    Instance instance = farFromHome(15, 15, List.of()).build();
    Plan plan = search(instance);
    assertThat(Arrays.copyOfRange(plan.routes().get(0).positions(instance), 1, 6)).contains(0);
    assertThat(plan.check().lateDays()).isZero();
  }

  private static TestRun withAVehicleThatIsAlwaysOff(Vehicle idle, List<String> starts) {
    List<Vehicle> fleet = List.of(idle.withEnd("B").withDaysOff(List.of(1)), Vehicle.named("w"));
    InstanceBuilder line =
        Instance.named("line").days(1).range(5).open(true).fleet(fleet).starts(starts);
    TestRun run =
        new TestRun(
            line.edge(Edge.of("1", "A", "B", 1)).build(), Closing.VEHICLE, Options.defaults());
    new ShiftConstruct().solve(run);
    return run;
  }

  @Test
  void aVehicleThatIsAlwaysOffStartsAtItsEndOrThereIsNoPlan() {
    Vehicle idle = Vehicle.named("v");
    assertThat(withAVehicleThatIsAlwaysOff(idle.withStart("A"), List.of()).status())
        .isEqualTo(Status.INFEASIBLE);
    assertThat(withAVehicleThatIsAlwaysOff(idle, List.of("A")).best().orElseThrow().routes())
        .extracting(Route::start)
        .containsExactly(1, 0);
  }

  @Test
  void aRollingHorizonPutsAPassOnTheLastDayThatIsOnTime() {
    Instance loop =
        Instance.named("loop")
            .days(12)
            .vehicles(1)
            .range(5)
            .open(true)
            .edge(Edge.of("loop", "A", "A", 5).withPeriod(10).withLast(2).withNext(2))
            .baseline(List.of(Route.ofShifts(0, List.of(Shift.REST))))
            .build();
    assertThat(search(loop).check().inspectionDays(0)).containsExactly(8);
  }
}
