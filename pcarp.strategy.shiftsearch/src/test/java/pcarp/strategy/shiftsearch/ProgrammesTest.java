package pcarp.strategy.shiftsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.plugin.Strategy;
import pcarp.strategy.shiftsearch.problem.Part;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyOperatingInstances;
import pcarp.testkit.TinyShiftInstances;

class ProgrammesTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1).withIterations(2_000);

  private static Plan solve(Strategy strategy, Instance instance, Options options) {
    TestRun run = new TestRun(instance, Closing.FLEET, options);
    strategy.solve(run);
    return run.best().orElseThrow();
  }

  private static Plan search(InstanceBuilder instance) {
    return solve(new ShiftSearch(), instance.build(), OPTIONS);
  }

  /** A loop of cost 10, which one vehicle can inspect every day. */
  private static InstanceBuilder loop(int days, Due... dues) {
    return Instance.named("loop")
        .days(days)
        .vehicles(1)
        .range(10)
        .edge(Edge.of("loop", "A", "A", 10).withDues(List.of(dues)));
  }

  private static Vehicle measuring(String... programmes) {
    return Vehicle.named(String.join(" and ", programmes)).withMeasures(List.of(programmes));
  }

  private static List<Integer> passDays(Plan plan, String name) {
    return plan.check().passDays(plan.instance().requirement(0, name).orElseThrow());
  }

  @Test
  void theExampleOfThreeProgrammesCosts67() {
    assertThat(search(TinyShiftInstances.programmes().toBuilder()).objective()).isEqualTo(67);
  }

  @Test
  void oneCrossingServesTwoWindowsOnTheOneDayThatTheyShare() {
    Plan plan =
        search(
            loop(
                30,
                Due.of("wire").withWindows(List.of(new Window(1, 17, 1))),
                Due.of("rail").withWindows(List.of(new Window(17, 30, 1)))));

    assertThat(plan.objective()).isEqualTo(10);
  }

  @Test
  void aCrossingRecordsAllThatItsLeastGapsAllowAndNamesItsRecordsOnlyThen() {
    Plan plan =
        search(loop(12, Due.of("wire").withPeriod(2), Due.of("rail").withPeriod(12).withMinGap(4)));

    assertThat(plan.objective()).isEqualTo(60);
    assertThat(passDays(plan, "rail")).hasSizeGreaterThan(1);
    assertThat(plan.routes().get(0).shifts())
        .filteredOn(shift -> !shift.isRest() && shift.records(0).isPresent())
        .hasSize(6 - passDays(plan, "rail").size())
        .allMatch(shift -> shift.records(0).orElseThrow().equals(List.of("wire")));
  }

  @Test
  void theDearVehicleGoesOnlyWhenItsEquipmentIsNeeded() {
    Vehicle both = measuring("wire", "rail").with(Vehicle.COST_FACTOR, 1.5);

    Plan plan =
        search(
            loop(12, Due.of("wire").withPeriod(3), Due.of("rail").withPeriod(6))
                .fleet(List.of(both, measuring("wire"))));

    assertThat(plan.objective()).isEqualTo(2 * 15 + 2 * 10);
  }

  @Test
  void aTargetIsMetWhereThatIsCheaperThanMissingIt() {
    Due due = Due.of("wire").withPeriod(6).withTarget(4);

    assertThat(search(loop(12, due)).objective()).isEqualTo(30);
    assertThat(search(loop(12, due).targetPenalty(1)).objective()).isEqualTo(20 + 4);
  }

  /** On day 1 the vehicle can save one edge's last day, or the targets of 150 others. */
  private static InstanceBuilder oneLateDayForManyTargets() {
    InstanceBuilder choice = Instance.named("choice").days(2).open(true).range(150);
    choice.edge(Edge.of("urgent", "A", "A", 0).withTime(150).withPeriod(9).withLast(9));
    for (int loop = 0; loop < 150; loop++) {
      Due due = Due.of(Requirement.INSPECTION).withPeriod(20).withTarget(9).withLast(9);
      choice.edge(Edge.of("e" + loop, "A", "A", 0).withTime(1).withDues(List.of(due)));
    }
    return choice.vehicles(1);
  }

  @Test
  void targetsBuyALateDayOnlyAtAPriceThatIsStated() {
    assertThat(search(oneLateDayForManyTargets()).check().lateDays()).isZero();
    assertThat(search(oneLateDayForManyTargets()).check().targetDays()).isEqualTo(150);
    assertThat(
            solve(new ShiftConstruct(), oneLateDayForManyTargets().build(), OPTIONS)
                .check()
                .lateDays())
        .isZero();
    assertThat(search(oneLateDayForManyTargets().targetPenalty(10)).objective()).isEqualTo(1000);
  }

  @Test
  void aShiftOfTheBaselineIsChangedJustToRecordMoreUnlessItIsPinned() {
    Shift wireAlone = Shift.builder().inspect(0, List.of("wire")).build();
    InstanceBuilder planned =
        loop(2, Due.of("wire").withPeriod(2), Due.of("rail").withPeriod(2))
            .baseline(List.of(Route.ofShifts(0, List.of(wireAlone, Shift.REST))))
            .changeCost(3);

    assertThat(search(planned).objective()).isEqualTo(10 + 3);
    assertThat(search(planned.pinned(0, List.of(1))).objective()).isEqualTo(20 + 3);
  }

  @Test
  void theWayToAPinnedShiftIsPlannedWhereTheBaselineLeaps() {
    InstanceBuilder line = Instance.named("line").days(6).open(true).range(10);
    for (int edge = 0; edge < 4; edge++) {
      line.edge(Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), edge < 2 ? 10 : 5));
    }
    List<Shift> shifts = List.of(Shift.REST, Shift.REST, Shift.REST, Shift.inspecting(2, 3));
    line.fleet(List.of(Vehicle.named("v").withStart("n0")))
        .baseline(List.of(Route.ofShifts(0, shifts)))
        .pinned(0, List.of(2, 4));

    assertThat(solve(new ShiftConstruct(), line.build(), OPTIONS).objective()).isEqualTo(30);
  }

  @Test
  void aFirstPlanByDividedLabourGivesWayToOneThatSharesItsCrossings() {
    Instance unlike =
        loop(6, Due.of("wire").withPeriod(3).withLast(3), Due.of("rail").withPeriod(3).withLast(3))
            .open(true)
            .fleet(List.of(measuring("wire"), measuring("wire", "rail")))
            .build();

    assertThat(Part.of(Part.divideLabour(unlike).orElseThrow(), List.of())).hasSize(2);
    assertThat(solve(new ShiftConstruct(), unlike, OPTIONS).objective()).isEqualTo(20);
  }

  @Test
  void aPinnedShiftThatCanSetOutFromEitherEndDoesSoFromTheGivenStart() {
    InstanceBuilder line =
        Instance.named("line")
            .days(1)
            .open(true)
            .range(10)
            .edge(Edge.of("1", "A", "B", 4))
            .fleet(List.of(Vehicle.named("v").withStart("B")))
            .baseline(List.of(Route.of(0, 0)))
            .pinned(0, List.of(1));

    assertThat(search(line).objective()).isEqualTo(4);
  }

  @Test
  void vehiclesThatShareNoWorkPlanAsIfEachWereAlone() {
    Instance alone = DrawnRailways.plain(4).build();
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : alone.edges()) {
      int period = edge.period().orElseThrow();
      edges.add(
          edge.withDues(
              List.of(Due.of("wire").withPeriod(period), Due.of("rail").withPeriod(period))));
    }
    Instance twice =
        alone.toBuilder()
            .edges(edges)
            .fleet(List.of(measuring("rail"), measuring("wire")))
            .starts(List.of("j3"))
            .build();

    assertThat(Part.of(twice, List.of()))
        .extracting(Part::vehicles)
        .containsExactlyInAnyOrder(List.of(0), List.of(1));
    Plan plan = solve(new ShiftSearch(), twice, OPTIONS);
    assertThat(plan.objective())
        .isLessThan(2.1 * solve(new ShiftSearch(), alone, OPTIONS).objective());
    assertThat(solve(new ShiftSearch(), twice, OPTIONS).routes()).isEqualTo(plan.routes());
    assertThat(solve(new ShiftSearch(), twice, OPTIONS.withFrom(plan).withThreads(3)).objective())
        .isLessThanOrEqualTo(plan.objective());
  }

  @Test
  void aBaselineOfOtherVehiclesWithOtherEquipmentIsMendedAtOnce() {
    for (int seed : new int[] {1, 2, 3}) {
      Instance railway = DrawnRailways.operating(seed);
      List<Route> routes =
          new ArrayList<>(
              solve(new ShiftConstruct(), DrawnRailways.withProgrammes(railway, seed), OPTIONS)
                  .routes());
      Collections.rotate(routes, 1);
      Instance other =
          DrawnRailways.withProgrammes(railway, seed + 1000).toBuilder()
              .baseline(routes)
              .changeCost(30)
              .build();

      assertThat(solve(new ShiftConstruct(), other, OPTIONS).check().brokenRules()).isEmpty();
    }
  }

  @Test
  void withNoSolverItReachesTheOptimumOfMostTinyInstancesWithEveryRule() {
    int feasible = 0;
    int optimal = 0;
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = TinyOperatingInstances.withProgrammes(seed);
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, Closing.FLEET);
      if (optimum.isPresent()) {
        feasible++;
        optimal +=
            solve(new ShiftSearch(), instance, OPTIONS).objective()
                    <= optimum.get().objective() + 1e-9
                ? 1
                : 0;
      }
    }

    assertThat(optimal).isGreaterThanOrEqualTo(feasible * 90 / 100);
  }
}
