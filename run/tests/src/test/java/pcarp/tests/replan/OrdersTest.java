package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.api.Shift.REST;
import static pcarp.api.Shift.inspecting;
import static pcarp.api.analysis.ReplanOptions.today;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Violation;
import pcarp.api.Window;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.api.analysis.Rota;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.Railway;

/** Pins, a freeze, moves and jobs, on a line that one vehicle drives out and back in six days. */
class OrdersTest {
  private final Desk desk;

  OrdersTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private static Plan line(UnaryOperator<InstanceBuilder> change) {
    InstanceBuilder line =
        Instance.named("line")
            .days(8)
            .range(10)
            .dates(new Dates(Optional.of(LocalDate.of(2027, 3, 1)), Dates.NONE.workdays()))
            .fleet(List.of(Vehicle.named("Unit A").withStart("A")))
            .edge(Edge.of("a", "A", "B", 10).withPeriod(8).withMinGap(6))
            .edge(Edge.of("b", "B", "C", 10).withPeriod(8))
            .edge(Edge.of("c", "C", "D", 10).withPeriod(8));
    List<Shift> shifts =
        List.of(
            inspecting(0),
            inspecting(1),
            inspecting(2),
            transit(2),
            transit(1),
            transit(0),
            REST,
            REST);
    return Plan.of(change.apply(line).build(), Closing.VEHICLE, List.of(Route.ofShifts(0, shifts)));
  }

  private static Plan line() {
    return line(same -> same);
  }

  private static Shift transit(int edge) {
    return Shift.builder().transit(edge).build();
  }

  private Instance instance(Plan plan, ReplanOptions options) {
    return desk.prepare(plan, options).instance();
  }

  private Plan carryOn(Plan plan, ReplanOptions options) {
    return desk.reopened(desk.prepare(plan, options).asItStands());
  }

  private void assertRefused(Plan plan, ReplanOptions options, String... parts) {
    assertThatThrownBy(() -> desk.replan(plan, options))
        .isInstanceOfSatisfying(
            PcarpException.class,
            refusal -> assertThat(refusal.kind()).isEqualTo(PcarpException.Kind.BAD_INPUT))
        .hasMessageContainingAll(parts);
  }

  @Test
  void pinsLastUntilTheyAreTakenBackAndAFreezeDoesNot() {
    Plan first = carryOn(line(), today("1").withDays(4).withPin("Unit A:4,10-11").withFreeze(2));
    assertThat(first.instance().pinned(0)).containsExactly(1, 2, 4);

    assertThat(instance(first, today("1").withDays(12)).pinned(0)).containsExactly(4, 10, 11);
    assertThat(instance(first, today("5").withDays(12).withUnpin("1:10")).pinned(0))
        .containsExactly(7);
    assertThat(instance(first, today("1").withUnpin("1-20").withPin("tue")).pinned(0))
        .containsExactly(2);
  }

  @Test
  void aPinThatCannotHoldIsRefusedWithItsRule() {
    ReplanOptions second = today("1").withPin("1:2");
    assertRefused(
        line(), second.withClosure("b:2"), "2027-03-02", "closed", "--unpin \"Unit A:2027-03-02\"");
    ReplanOptions breakdown = today("1").withPin("1:4-8").withOff("1:4-5").withFreeEnd(true);
    assertRefused(line(), breakdown, "is off", "--unpin \"Unit A:2027-03-04, 2027-03-05\"");
    assertThat(
            desk.replan(line(), breakdown.withUnpin("Unit A:2027-03-04, 2027-03-05"))
                .instance()
                .pinned(0))
        .containsExactly(6, 7, 8);
    assertRefused(line(), second.withOff("1:1"), "out of reach");
    assertRefused(line(), second.withTables(InstanceOptions.none().withRange(5)), "range");
    assertRefused(line(), today("1").withPin("1:1").withAt("1=B"), "out of reach");
    assertRefused(
        line(),
        today("1").withDays(6).withPin("1:3").withOff("1:4"),
        "reach A, where the old rota goes on");
    Path done = desk.write("done.csv", "edge,date", "a,2027-03-06");
    assertRefused(line(), today("7").withPin("1:9").withDone(done), "min gap is 6 days");
    Path track = desk.write("track.csv", "id,from,to,km,period", "a,A,B,10,8", "b,B,C,10,8");
    assertRefused(line(), today("1").withPin("1:3").withTrack(track), "track that is gone");
    Path fleet = desk.write("fleet.csv", "name,home,home every", "Unit A,A,4");
    assertRefused(
        line(),
        today("1").withPin("1:3").withTables(InstanceOptions.none().withFleet(fleet)),
        "home at A every 4 nights");
  }

  @Test
  void aPinAfterTheHorizonIsGuardedToo() {
    Plan pinned = carryOn(line(), today("1").withDays(4).withPin("1:10"));
    assertRefused(pinned, today("2").withClosure("b:10"), "B - C is closed");
    assertRefused(pinned, today("2").withFreeEnd(true), "--free-end drops");
    Path fleet = desk.write("fleet.csv", "name", "Unit B");
    ReplanOptions replaced = today("2").withTables(InstanceOptions.none().withFleet(fleet));
    assertRefused(pinned, replaced, "left the fleet");

    assertThat(Railway.of(instance(pinned, replaced.withUnpin("Unit A:10"))).orders().pins())
        .isEmpty();
  }

  @Test
  void daysWithNothingToPinAreRefused() {
    Plan open = carryOn(line(), today("1").withFreeEnd(true));
    assertRefused(open, today("2").withPin("1:9"), "nothing is planned");
    assertRefused(open, today("2").withPin("1:1"), "from today");
    assertRefused(open, today("2").withPin("1:"), "VEHICLE:DAYS");
  }

  @Test
  void aFreezeLetsGoOfTheShiftsThatCanNoLongerBeDriven() {
    Plan plan = desk.replan(line(), today("1").withFreeze(8).withClosure("c:3"));

    assertThat(plan.instance().pinned(0)).containsExactly(1, 2, 5, 6, 7, 8);
    assertThat(desk.notices)
        .anyMatch(
            text ->
                text.startsWith("Unit A is not frozen on 2027-03-03") && text.contains("closed"));
  }

  @Test
  void aFreezeGivesWayToAHomeRule() {
    Path fleet = desk.write("fleet.csv", "name,home,home every", "Unit A,B,3");
    Plan plan =
        desk.replan(
            line(), today("1").withFreeze(8).withTables(InstanceOptions.none().withFleet(fleet)));

    assertThat(plan.instance().pinned(0)).contains(1, 2).doesNotContain(3);
    assertThat(desk.notices).anyMatch(text -> text.contains("could then not be home at B"));
  }

  @Test
  void aMovedShiftIsPinnedInItsNewPlaceAndTheCrewIsTold() {
    Plan plan = desk.replan(line(), today("1").withMove("Unit A:3=1:2027-03-05"));

    assertThat(plan.routes().get(0).shift(4)).isEqualTo(inspecting(2));
    assertThat(plan.instance().baseline()).isEqualTo(line().routes());
    assertThat(instance(plan, today("1")).pinned(0)).containsExactly(5);
    Plan unplanned = desk.prepare(line(), today("1").withMove("1:3=1:5")).asItStands();
    assertThat(unplanned.check().inspectionDays(2)).containsExactly(4);
    ReplanOptions thereAndBack = today("1").withMove("1:3=1:5").withMove("1:5=1:3");
    assertThat(desk.prepare(line(), thereAndBack).asItStands().routes()).isEqualTo(line().routes());
    assertRefused(line(), today("1").withMove("1:3=1:1"), "out of reach");
    assertRefused(line(), today("1").withPin("1:5").withMove("1:3=1:5"), "is pinned on that day");
    assertRefused(line(), today("1").withMove("1:3=1:9"), "one day from");
  }

  @Test
  void aChainOfDraftsIsToldAgainstThePlanThatCrewsKnow() {
    Replanning service = Desk.PCARP.service(Replanning.class);
    Plan told = carryOn(line(), today("1").withFreeEnd(true));
    Plan draft = desk.replan(told, today("1").withMove("1:3=1:5"));
    Plan again = desk.replan(draft, today("1"));
    assertThat(again.check().changedShifts()).isZero();

    Plan published = service.against(Optional.of(told), again);
    assertThat(published.check().changedShifts()).isEqualTo(draft.check().changedShifts());
    assertThat(Railway.of(published.instance()).announced())
        .isEqualTo(Railway.of(draft.instance()).announced());
    assertThat(instance(published, today("1")).pinned(0)).containsExactly(5);
    assertThat(Rota.of(published).crews().get(0).duties())
        .filteredOn(Duty::isPinned)
        .extracting(Duty::day)
        .containsExactly(4);
    assertThat(service.against(Optional.empty(), again).instance().baseline()).isEmpty();
  }

  @Test
  void noLeastGapBlocksAJob() {
    Plan plan = desk.replan(line(), today("2").withJob("A-B:6"));

    Requirement job = plan.instance().requirement(0, "job 1").orElseThrow();
    assertThat(job.windows()).containsExactly(new Window(5, 5, 1));
    assertThat(plan.check().lateDays()).isZero();
    Instance later = instance(plan, today("6"));
    assertThat(later.requirements(0)).extracting(Requirement::last).containsExactly(6);
  }

  @Test
  void aMissedJobIsLateOnEachDayUntilItIsDone() {
    Plan plan = carryOn(line(), today("1").withJob("c:2-3"));
    assertThat(instance(plan, today("5")).requirement(2, "job 1")).isEmpty();

    Plan missed = carryOn(plan, today("5").withMissed("1:3"));
    assertThat(missed.check().overdueDays(missed.instance().requirement(2, "job 1").orElseThrow()))
        .containsExactly(0, 1, 2, 3, 4, 5);
    assertThat(
            Desk.cells(desk.due(missed, "2027-03-05", 0), "edge", "due", "planned", "requirement"))
        .contains("c,2027-03-03,2027-03-11,job 1");
    assertThat(Desk.rows(desk.compliance(missed, "2027-03-01", "2027-03-20", true), 4))
        .contains("c,2027-03-03,2027-03-11,8");
    assertThat(instance(missed, today("8")).requirement(2, "job 1")).isEmpty();
  }

  @Test
  void noOutputGivesAMissedJobAPeriodOrALastInspection() {
    Plan missed =
        carryOn(carryOn(line(), today("1").withJob("c:2-3")), today("5").withMissed("1:3"));
    Requirement job = missed.instance().requirement(2, "job 1").orElseThrow();

    assertThat(Rota.of(missed).standing(job).longestInterval()).isEmpty();
    assertThat(job.asked()).isEqualTo(Due.of("inspection").withName("job 1"));
    assertThat(desk.export(missed, "plan.html")).contains("1 pass by 2027-03-03");
  }

  @Test
  void aJobIsNamedOnlyOnTheCrossingThatDoesIt() {
    Plan plan = carryOn(line(), today("1").withDays(32).withJob("c:10-20"));

    assertThat(Rota.of(plan).crews().get(0).duties())
        .filteredOn(duty -> duty.records().contains("job 1"))
        .extracting(Duty::day)
        .containsExactly(10);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aJobThatCannotKeepItsDaysIsDoneAsSoonAsItCanBe(boolean freeEnd) {
    ReplanOptions closed = today("1").withJob("a:2-3").withClosure("a:2-3").withFreeEnd(freeEnd);
    Plan plan =
        desk.replan(
            line(
                line ->
                    line.edges(line.edges().stream().map(edge -> edge.withPeriod(16)).toList())),
            closed.withDays(16));
    Requirement job = plan.instance().requirement(0, "job 1").orElseThrow();

    assertThat(job.windows()).containsExactly(new Window(2, 3, 1));
    assertThat(plan.check().lateDays(job)).isEqualTo(2);
    assertThat(Rota.of(plan).standing(job).passDays()).containsExactly(3);
  }

  @Test
  void aJobIsTakenBackAndKeepsItsName() {
    Plan plan = carryOn(line(), today("1").withJob("A..D:2"));
    assertRefused(plan, today("3").withDroppedJob("2"), "no such job", "job 1 on A..D");

    Plan dropped = carryOn(plan, today("3").withDroppedJob("Job 1").withJob("c:3"));
    assertThat(dropped.instance().requirements())
        .extracting(Requirement::name)
        .contains("job 2")
        .doesNotContain("job 1");
    assertThat(Railway.of(dropped.instance()).orders().jobs().get(0).edges()).containsExactly("b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"construct", "search", "mip"})
  void aPinnedShiftOfOneEdgeKeepsItsDirection(String strategy) {
    Instance open =
        desk.reopened(
                desk.replan(
                    line(), today("1").withDays(2).withFreeEnd(true).withPin("1:2").withAt("1=C")))
            .instance();
    List<Route> backwards = List.of(Route.ofShifts(2, List.of(REST, inspecting(1))));
    assertThat(Plan.of(open, Closing.VEHICLE, backwards).check().violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.PIN);

    Options options = Options.defaults().withStrategy(strategy).withThreads(1).withIterations(20);
    Plan plan =
        Desk.PCARP.planner().start(open, options, notice -> {}).await().plan().orElseThrow();
    assertThat(plan.routes().get(0).positions(open)).containsExactly(2, 1, 2);
  }

  @Test
  void trackWithNoLaterPassMustLastAsLongAsTheKeptPlan() {
    Plan open = carryOn(line(), today("1").withFreeEnd(true));

    assertThat(instance(open, today("1").withDays(3)).requirements())
        .extracting(Requirement::next)
        .containsOnly(6);
  }

  @Test
  void aJobFollowsTrackThatIsCutInTwo() {
    Plan plan = carryOn(line(), today("1").withJob("c:5-6"));
    Path track =
        desk.write(
            "track.csv",
            "id,from,to,km,period",
            "a,A,B,10,8",
            "b,B,C,10,8",
            "x,C,Halt,5,8",
            "y,Halt,D,5,8");

    Instance open = instance(plan, today("2").withTrack(track));
    assertThat(open.requirements())
        .filteredOn(each -> each.name().equals("job 1"))
        .extracting(Requirement::edge)
        .containsExactly(2, 3);
  }

  @Test
  void aJobNeedsOneRunOfDaysToComeAndAVehicleThatMeasuresIt() {
    Plan plan =
        line(
            line ->
                line.fleet(
                    List.of(Vehicle.named("Unit A").withMeasures(List.of("inspection", "wire")))));
    assertRefused(plan, today("3").withJob("a:1-2"), "before today");
    assertRefused(plan, today("3").withJob("a:4,6"), "one run of days");
    assertRefused(plan, today("3").withJob("a"), "SECTION:DAYS");
    assertRefused(plan, today("3").withJob("wier@a:4"), "wier", "wire");

    Instance open = instance(plan, today("3").withJob("Wire@A..C:4-5", "wire@A..C:4-5"));
    assertThat(open.requirements()).filteredOn(each -> each.programme().equals("wire")).hasSize(2);
  }

  @Test
  void statedWindowsComeAgainInEachCycleLessThePassesMade() {
    Due twice = Due.of("wire").withWindows(List.of(new Window(2, 5, 2)));
    Plan plan =
        line(
            line ->
                line.edges(
                    List.of(
                        line.edges().get(0),
                        line.edges().get(1).withDues(List.of(twice)),
                        line.edges().get(2))));

    Plan later = carryOn(carryOn(plan, today("2").withDays(1)), today("2").withDays(11));
    assertThat(later.instance().requirements(1).get(0).windows())
        .containsExactly(new Window(1, 3, 1), new Window(8, 11, 2));
  }

  @Test
  void nightsAwayOutlastAReplanThatTookTheVehicleToBeAtHome() {
    Plan plan =
        line(line -> line.fleet(List.of(Vehicle.named("Unit A").withStart("A").withHome("A", 8))));
    Plan home = carryOn(plan, today("7"));
    assertThat(home.instance().vehicle(0).away()).isZero();

    assertThat(instance(home, today("1").withAt("1=B")).vehicle(0).away()).isEqualTo(6);
    Plan again = carryOn(home, today("1"));
    assertThat(instance(again, today("1").withAt("1=B")).vehicle(0).away()).isEqualTo(6);
    assertThat(instance(again, today("2").withAt("1=B")).vehicle(0).away()).isEqualTo(1);
  }
}
