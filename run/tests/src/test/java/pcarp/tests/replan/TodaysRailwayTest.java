package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.api.analysis.ReplanOptions.today;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.api.io.InstanceOptions;

/** What a replan keeps of the saved railway, and what today's tables change. */
class TodaysRailwayTest {
  private static final InstanceOptions FROM_YARD =
      InstanceOptions.none()
          .withVehicles(1)
          .withRange(200)
          .withStabling(List.of("Yard"))
          .withFirstDay(LocalDate.of(2027, 3, 1));

  private final Desk desk;

  TodaysRailwayTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private Path track(String... rows) {
    return desk.write("track.csv", "from,to,km,period,closed", String.join("\n", rows));
  }

  /** Eight weeks, in which the one shift that inspects everything is driven each Sunday. */
  private Plan sundays() {
    Path track = track("Yard,Fork,30,7,", "Fork,Mill,30,7,");
    return desk.solve(track, FROM_YARD.withLast("1").withDays(56).withOff(List.of("mon-sat")));
  }

  private static List<Integer> next(Plan plan) {
    return plan.instance().edges().stream().map(Edge::next).toList();
  }

  @Test
  void shiftsBeyondTheHorizonStayTheBaselineUntilFreeEndDropsThem() {
    Plan first = desk.replan(sundays(), today("2027-03-08").withDays(10));
    Plan second = desk.replan(first, today("2027-04-01").withDays(14));

    assertThat(next(first)).containsExactly(4, 4);
    assertThat(second.instance().vehicle(0).end()).contains("Yard");
    assertThat(second.instance().baseline()).isEqualTo(second.routes());

    CalendarApp app = new CalendarApp();
    Plan free = desk.replan(second, today("2027-04-01").withDays(7).withFreeEnd(true));
    assertThat(free.instance().vehicle(0).end()).isEmpty();
    assertThat(app.load(desk.export(free, "free.ics")).stream().filter(event -> !event.on()))
        .extracting(event -> event.date().toString())
        .containsExactly("2027-04-11", "2027-04-18", "2027-04-25");
    assertThatThrownBy(() -> desk.prepare(free, today("2027-04-12")))
        .hasMessageContaining("--done");
  }

  @Test
  void aKeptShiftThatTheCalendarRulesOutIsCancelledAndPromisesNothing() {
    Plan plan =
        desk.replan(
            sundays(), today("2027-03-08").withDays(10).withClosure("2:2027-03-17..2027-03-22"));

    assertThat(next(plan)).as("the closed edge must last until it opens").containsExactly(4, 6);
    assertThat(Desk.rows(desk.due(plan, "2027-03-18", 30), 5))
        .containsExactly(
            "2,2027-03-14,2027-03-21,2027-03-28,-7", "1,2027-03-14,2027-03-21,2027-03-21,0");
    assertThat(new CalendarApp().load(desk.export(plan, "plan.ics")))
        .anyMatch(event -> !event.on() && event.date().toString().equals("2027-03-21"));
  }

  @Test
  void daysSinceInspectionInAnUnchangedTableRecordNothingNew() {
    String header = "from,to,km,period,last inspected";
    Path track = desk.write("track.csv", header, "Yard,Fork,30,28,2", "Fork,Mill,30,28,5");
    Plan plan = desk.solve(track, FROM_YARD.withDays(14));
    ReplanOptions later =
        today("2027-03-08").withTrack(track).withDone(desk.write("done.csv", "edge,date"));
    assertThat(desk.prepare(plan, later).instance().edges())
        .map(edge -> edge.last().getAsInt())
        .containsExactly(9, 12);

    desk.write("track.csv", header, "Yard,Fork,30,28,2027-03-06", "Fork,Mill,30,28,2027-03-03");
    assertThat(desk.prepare(plan, later).instance().edges())
        .map(edge -> edge.last().getAsInt())
        .containsExactly(2, 5);
  }

  @Test
  void toldShiftsChangeInAQuietWeekOnlyWhereThatKeepsTrackOnTime() {
    Plan first =
        desk.solve(
            track("Yard,Fork,30,7,2027-03-15..2027-03-17"),
            FROM_YARD.withLast("6").withDays(14).withOff(List.of("2027-03-01")));
    Plan next = desk.replan(first, today("2027-03-08").withDays(14).withFreeEnd(true));
    assertThat(first.check().inspectionDays(0)).containsExactly(1, 8);
    assertThat(next.check().changedShifts()).as("the pass of 9 March does not last").isPositive();
    assertThat(next.check().lateDays()).isZero();

    Plan later = desk.replan(next, today("2027-03-15").withDays(14).withFreeEnd(true));
    assertThat(later.check().lateDays() + later.check().changedShifts()).isZero();
    assertThat(later.check().shifts()).isPositive();
  }

  @Test
  void rowsInAnotherOrderOrDirectionAreTheSameRailway() {
    Plan plan = sundays();
    Replanning.Replan same =
        desk.prepare(plan, today("8").withTrack(track("Mill,Fork,30,7,", "Yard,Fork,30,7,")));

    assertThat(same.differences()).isEmpty();
    assertThat(same.instance().edges()).extracting(Edge::id).containsExactly("2", "1");
  }

  @Test
  void theSavedTurnsHoldOnTodaysTrackAsFarAsItIsStillThere() {
    Plan plain = sundays();
    Turn kept = Turn.of("Yard", "1", "1").withCost(1);
    Instance turning =
        plain.instance().toBuilder()
            .reverseTime(5)
            .station(Station.of("Fork").withMayReverse(false))
            .turns(List.of(kept, Turn.of("Fork", "1", "2").withCost(1)))
            .build();
    Plan saved = Plan.of(turning, plain.closing(), plain.routes());

    Instance today =
        desk.prepare(saved, today("8").withTrack(track("Fork,Quay,5,7,", "Yard,Fork,30,7,")))
            .instance();

    assertThat(today.turns().entries()).containsExactly(kept);
    assertThat(today.turns().reverseTime()).isEqualTo(5);
    assertThat(today.stations()).containsExactly(Station.of("Fork").withMayReverse(false));
  }

  @Test
  void newTrackIsDueAtOnceAndLiftedTrackKeepsItsLog() {
    Plan saved = sundays();
    Plan plan =
        desk.replan(
            saved,
            today("2027-03-15")
                .withTrack(track("Fork,Quay,5,7,2027-05-01", "Yard,Fork,30,7,"))
                .withDone(
                    desk.write(
                        "done.csv",
                        "edge,date",
                        "Yard..Fork,2027-03-07",
                        "Yard-Fork,2027-03-14",
                        "Fork-Mill,2027-03-09")));

    assertThat(Desk.rows(desk.due(plan, "2027-03-15", 0), 3)).containsExactly("3,,2027-03-15");
    assertThat(Desk.rows(desk.compliance(plan, "2027-03-01", "2027-03-17", false), 4))
        .containsExactly("3,2027-03-15,,3", "2,2027-03-07,2027-03-09,2");
  }

  @Test
  void todaysTrackMayComeWithNewStablingInPlaceOfThatWhichIsGone() {
    Plan saved = sundays();
    ReplanOptions moved = today("8").withTrack(track("Fork,Mill,30,7,")).withAt("1=Mill");

    assertThatThrownBy(() -> desk.prepare(saved, moved))
        .hasMessageEndingWith("Name one with --stabling.");
    Plan plan =
        desk.replan(saved, moved.withTables(InstanceOptions.none().withStabling(List.of("Mill"))));
    assertThat(plan.instance().stabling()).containsExactly("Mill");
  }

  @Test
  void aVehicleThatTheKeptRotaLacksEndsAtHome() {
    Path fleet =
        desk.write(
            "fleet.csv",
            "name,range,start,home,home every",
            "Vehicle 1,200,,,",
            "New,200,Mill,Yard,30");
    InstanceOptions tables =
        InstanceOptions.none().withFleet(fleet).withStabling(List.of("Yard", "Mill"));
    Plan plan = desk.replan(sundays(), today("8").withDays(7).withTables(tables));

    assertThat(plan.instance().label(plan.routes().get(1).positions(plan.instance())[7]))
        .isEqualTo("Yard");
  }

  @Test
  void anEventsIdOutlivesChangesOfTheTrackAndOfItsFilesName() {
    Plan saved = sundays();
    CalendarApp app = new CalendarApp();
    String id = app.load(desk.export(saved, "old.ics")).get(0).id();
    Path renamed = desk.write("march.csv", "from,to,km,period", "Yard,Fork,30,7", "Fork,Quay,9,7");

    assertThat(
            app.load(desk.export(desk.replan(saved, today("1").withTrack(renamed)), "new.ics"))
                .get(0)
                .id())
        .isEqualTo(id);
  }

  @ParameterizedTest
  @CsvSource({"30, 0, 1000", "30000, 0, 1000000", "30, 5000, 100000"})
  void theDefaultPenaltyIsMoreThanAnyTripCosts(int length, int shiftCost, double penalty) {
    InstanceOptions options =
        FROM_YARD.withRange(10 * length).withShiftCost(shiftCost).withLast("1");
    Plan plan =
        desk.solve(track("Yard,Fork," + length + ",7,", "Fork,Mill," + length + ",7,"), options);

    assertThat(plan.instance().penalty()).isEqualTo(penalty);
    assertThat(plan.check().lateDays()).isZero();
  }

  @Test
  void theRailwayRemembersWhetherItsPenaltyWasGiven() {
    Path track = track("Yard,Fork,30,7,");
    ReplanOptions dearer = today("2").withTables(InstanceOptions.none().withShiftCost(5000));
    Plan byDefault = desk.replan(desk.solve(track, FROM_YARD), today("1"));
    Plan given = desk.replan(desk.solve(track, FROM_YARD.withPenalty(1000)), today("1"));

    assertThat(desk.prepare(byDefault, dearer).instance().penalty()).isGreaterThan(5060);
    assertThat(desk.prepare(given, dearer).instance().penalty()).isEqualTo(1000);
  }

  @Test
  void aRecordFromBeforeACycleTakesThePlaceOfTheRoundThatItWasTakenToHaveRun() {
    Plan cycle =
        desk.solve(
            track("Yard,Fork,30,7,", "Fork,Mill,30,7,"), FROM_YARD.withOff(List.of("mon-sat")));
    Plan plan =
        desk.replan(
            cycle, today("1").withDone(desk.write("done.csv", "edge,date", "2,2027-02-01")));

    assertThat(Desk.rows(desk.due(plan, "2027-03-01", 30), 3))
        .containsExactly("2,2027-02-01,2027-02-08", "1,2027-02-28,2027-03-07");
  }

  @Test
  void onADayBeforeThePlanTheLogSaysWhatWasToCome() {
    Plan plan = desk.replan(sundays(), today("2027-03-15"));

    assertThat(Desk.rows(desk.due(plan, "2027-03-10", 7), 5))
        .contains("1,2027-03-07,2027-03-14,2027-03-14,0");
  }

  @Test
  void withoutRecordsComplianceClaimsNoMoreThanALimit() {
    Plan cycle = desk.solve(track("Yard,Fork,30,7,"), FROM_YARD);

    assertThat(desk.compliance(cycle, "2027-03-01", "2027-03-03", false).findings().get(0))
        .startsWith("At most 100.0%");
  }

  @Test
  void aResultThatIsNotKnownIsRefusedWithItsLine() {
    Plan plan = sundays();
    Path done =
        desk.write("done.csv", "edge,date,result", "1,2027-03-07,ok", "2,2027-03-07,partly");

    assertThatThrownBy(() -> desk.prepare(plan, today("8").withDone(done)))
        .hasMessageContainingAll("line 3", "partly");
  }

  private static Plan released(String file) {
    Path path = pcarp.tests.Pcarp.ROOT.resolve("run/tests/src/test/resources/" + file);
    return Desk.PCARP.documents().plan(path, misstatement -> assertThat(misstatement).isNull());
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-2/cycle.json", "release-2/replanned.json"})
  void aPlanOfVersionTwoCarriesOnAsItsOwnDaysState(String file) {
    Plan saved = released(file);
    Instance old = saved.instance();
    Plan same = desk.replan(saved, today("1"));

    assertThat(desk.notices).noneMatch(notice -> notice.contains("only as days"));
    assertThat(same.instance().daysOff()).isEqualTo(old.daysOff());
    assertThat(same.instance().baseline()).isEqualTo(saved.routes());
    assertThat(same.instance().penalty()).isEqualTo(old.penalty());
    assertThat(same.instance().edges().stream().map(Edge::closedDays).toList())
        .isEqualTo(old.edges().stream().map(Edge::closedDays).toList());

    desk.replan(same, today("8").withFreeEnd(true));
    assertThat(desk.notices).anyMatch(notice -> notice.contains("--off sat,sun, --holidays FILE"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-1/with-rules.json", "release-1/late.json"})
  void aPlanOfVersionOneIsReplannedAtOneEdgeADay(String file) {
    Plan saved = released(file);
    Plan same = desk.replan(saved, today("1").withChangeCost(1e6));
    Plan longer = desk.replan(saved, today("2").withTables(InstanceOptions.none().withRange(1000)));

    assertThat(same.routes()).isEqualTo(saved.routes());
    assertThat(same.check().travelCost()).isEqualTo(saved.check().travelCost());
    assertThat(desk.replan(same, today("2").withFreeEnd(true).withOff("1:2")).routes())
        .flatMap(Route::shifts)
        .allMatch(shift -> shift.crossings() <= 1);
    assertThat(longer.instance().time(0)).isEqualTo(saved.instance().cost(0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"release-1/with-rules.json", "release-1/late.json"})
  void aPlanOfVersionOneAnswersFromItsLog(String file) {
    Plan plan = released(file);
    int days = plan.instance().days();

    assertThat(
            desk.compliance(plan, days + 1, 2 * days, true).details().rows().stream()
                .mapToLong(row -> (long) row.get(3))
                .sum())
        .isEqualTo(plan.check().lateDays());
  }
}
