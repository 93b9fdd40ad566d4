package pcarp.bound.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.solver.highs.HighsSolver;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyOperatingInstances;
import pcarp.testkit.TinyShiftInstances;

/** The bound under the rules of an operating plan. */
class OperatingBoundTest {
  private static final int SEEDS = Integer.getInteger("pcarp.seeds", 40);
  private static final Vehicle ADA = Vehicle.named("Ada").withStart("A");

  private static double bound(Instance instance) {
    TestRun run =
        new TestRun(instance, Closing.FLEET, Options.defaults().withThreads(1))
            .withSolver(new HighsSolver());
    new WindowBound().tighten(run);
    return Math.max(run.bound(), new WindowBound().quick(instance, Closing.FLEET));
  }

  private static double optimum(Instance instance) {
    return ExhaustiveSearch.optimum(instance, Closing.FLEET)
        .map(Plan::objective)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void assertMeets(double cost, InstanceBuilder draft) {
    assertThat(optimum(draft.build())).isEqualTo(cost);
    assertThat(bound(draft.build())).isCloseTo(cost, within(1e-4));
  }

  /** A - B - C, of which only the far edge is due, on day 2 at the latest. */
  private static InstanceBuilder line(Vehicle vehicle) {
    return Instance.named("line")
        .open(true)
        .days(3)
        .range(100)
        .penalty(500)
        .fleet(List.of(vehicle))
        .edge(Edge.of("1", "A", "B", 10))
        .edge(Edge.of("2", "B", "C", 3).withPeriod(5).withLast(4));
  }

  @Test
  void noBoundExceedsTheOptimumAndMostMeetIt() {
    int met = 0;
    int plans = 0;
    // The contract has the first 60 seeds.
    for (int seed = 60; seed < 60 + SEEDS; seed++) {
      Instance instance = TinyOperatingInstances.withProgrammes(seed);
      double optimum = optimum(instance);
      double bound = bound(instance);
      assertThat(bound).as("%s", instance).isLessThanOrEqualTo(optimum + 1e-7);
      plans += Double.isFinite(optimum) ? 1 : 0;
      met += bound > optimum - 1e-5 ? 1 : 0;
    }
    assertThat(met).isGreaterThan(plans / 3);
  }

  @Test
  void anOpenHorizonPaysForTheWayThereAndOnlyWithAnEndForTheWayBack() {
    assertMeets(13, line(ADA));
    assertMeets(26, line(ADA.withEnd("A")));
  }

  @Test
  void lateDaysAndChangesThatDaysOffForceAreCounted() {
    Route told = Route.ofShifts(0, List.of(Shift.inspecting(0, 1), Shift.REST, Shift.REST));
    assertMeets(13 + 500, line(ADA.withDaysOff(List.of(1, 2))));
    assertMeets(
        2 * 500 + 7, line(ADA.withDaysOff(List.of(1, 2, 3))).baseline(List.of(told)).changeCost(7));
  }

  @Test
  void trackThatTheFleetHasNoTimeForIsLate() {
    List<Edge> loops =
        Stream.of("1", "2", "3")
            .map(id -> Edge.of(id, "A", "A", 0).withTime(100).withPeriod(9).withLast(9))
            .toList();
    assertMeets((2 + 1) * 500, line(ADA).edges(loops));
  }

  @Test
  void aWastefulShiftIsPaidForOrChanged() {
    List<Route> told =
        List.of(Route.ofShifts(0, List.of(Shift.inspecting(0, 1, 1, 1), Shift.REST, Shift.REST)));
    assertMeets(13 + 4, line(ADA).baseline(told).changeCost(4));
    assertMeets(19, line(ADA).baseline(told).changeCost(700));
  }

  @Test
  void programmesThatShareNoVehicleAddUp() {
    assertMeets(67, TinyShiftInstances.programmes().toBuilder());
  }

  @Test
  void windowsAndTargetsAskForPasses() {
    InstanceBuilder spur = line(ADA).days(4).stabling(List.of("A"));
    Due twice = Due.of("rail").withWindows(List.of(new Window(1, 4, 2)));
    Due aiming = Due.of("rail").withPeriod(9).withLast(1).withTarget(2);
    Edge edge = Edge.of("1", "A", "B", 10);
    assertMeets(40, spur.edges(List.of(edge.withDues(List.of(twice)))));
    assertMeets(40, spur.edges(List.of(edge.withDues(List.of(aiming)))).targetPenalty(50));
  }

  @Test
  void aCheapVehicleLowersTheBoundAndAPinRaisesIt() {
    Vehicle cheap = ADA.with(Vehicle.COST_FACTOR, 0.5).with(Vehicle.SHIFT_COST, 0.0);
    assertMeets(6.5, line(cheap).shiftCost(100));
    Route told = Route.ofShifts(0, List.of(Shift.inspecting(0, 1, 1, 1)));
    assertMeets(19, line(ADA).baseline(List.of(told)).changeCost(0).pinned(0, List.of(1)));
  }

  @Test
  void aLongHorizonHasTheParityOfEachWindow() {
    // One walk could make both passes of each leg, there and back, if they need not be days apart.
    InstanceBuilder star = line(ADA).days(4).stabling(List.of("A"));
    List<Edge> legs =
        Stream.of("1", "2", "3")
            .map(id -> Edge.of(id, "A", "B", 1).withPeriod(2).withLast(1))
            .toList();
    assertMeets(8, star.edges(legs));
  }

  @Test
  void oneWayTrackTakesAWayBackForEachPass() {
    assertMeets(
        2 + 2 * 9,
        Instance.named("pair")
            .vehicles(1)
            .range(100)
            .edge(Edge.of("1", "A", "B", 1).withPeriod(1).withOneWay(true))
            .edge(Edge.of("2", "A", "B", 1).withPeriod(1).withOneWay(true))
            .edge(Edge.of("3", "B", "A", 9)));
  }
}
