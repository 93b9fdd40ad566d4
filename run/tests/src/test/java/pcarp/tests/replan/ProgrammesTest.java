package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.api.analysis.ReplanOptions.today;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Window;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.Railway;

/** The log by programme, and the windows that a railway makes of quotas. */
class ProgrammesTest {
  private static final LocalDate NEW_YEAR = LocalDate.of(2027, 1, 1);

  private final Desk desk;

  ProgrammesTest(@TempDir Path folder) {
    desk = new Desk(folder);
  }

  private Path rules(String... rows) {
    return desk.write(
        "rules.csv", "programme,class,interval,target,min gap", String.join("\n", rows));
  }

  private Path track() {
    return desk.write("track.csv", "id,from,to,km,class", "1,Yard,Mill,10,A");
  }

  private InstanceOptions options(int days, String... rules) {
    return InstanceOptions.none()
        .withFirstDay(NEW_YEAR)
        .withDays(days)
        .withRange(100)
        .withLast("2026-12-01")
        .withFleet(
            desk.write(
                "fleet.csv",
                "name,start,measures",
                "Combined,Yard,geometry;wire",
                "Sonic,Yard,rail"))
        .withRules(rules(rules));
  }

  /** Combined records these programmes on its second day, and nobody drives on any other. */
  private Plan onePass(InstanceOptions options, String... records) {
    Instance instance = desk.read(track(), options);
    List<Shift> rests = Collections.nCopies(instance.days(), Shift.REST);
    List<Shift> shifts = new ArrayList<>(rests);
    shifts.set(1, Shift.builder().inspect(0, List.of(records)).transit(0).build());
    return desk.reopened(
        Plan.of(
            instance,
            Closing.VEHICLE,
            List.of(Route.ofShifts(0, shifts), Route.ofShifts(0, rests))));
  }

  private Plan threeProgrammes() {
    return onePass(
        options(7, "geometry,A,60 days,40 days,", "wire,A,60 days,,", "rail,A,60 days,,"),
        "geometry");
  }

  private List<Integer> lasts(Plan plan, ReplanOptions options) {
    return desk.prepare(plan, options).instance().requirements().stream()
        .map(Requirement::last)
        .toList();
  }

  private ReplanOptions done(String... rows) {
    return today("5").withDone(desk.write("done.csv", rows));
  }

  @Test
  void aRowOfARecordConfirmsWhatWasPlannedUnlessItSaysMore() {
    Plan plan = threeProgrammes();

    assertThat(lasts(plan, today("5"))).containsExactly(3, 35, 35);
    assertThat(lasts(plan, done("edge,date", "1,2"))).containsExactly(3, 35, 35);
    assertThat(lasts(plan, done("edge,date,programme", "1,2,Wire"))).containsExactly(35, 3, 35);
    assertThat(lasts(plan, done("edge,date,programme", "1,3,wire; rail")))
        .containsExactly(35, 2, 2);
    assertThat(lasts(plan, done("edge,date,vehicle", "1,2,Sonic", "1,3,Combined")))
        .containsExactly(2, 2, 3);
    assertThat(desk.notices).noneMatch(text -> text.contains("names no programme"));
    assertThat(lasts(plan, done("edge,date", "1,3"))).containsExactly(2, 2, 2);
    assertThat(desk.notices).anyMatch(text -> text.contains("names no programme"));
    assertThatThrownBy(() -> lasts(plan, done("edge,date,programme", "1,2,geometri")))
        .hasMessageContainingAll("line 2", "geometri", "geometry");
  }

  @Test
  void ourOwnRotaServesAsARecord() {
    Plan plan = threeProgrammes();
    Path rota = desk.write("done.csv", desk.export(plan, "rota.csv"));

    Instance later = desk.prepare(plan, today("8").withDone(rota)).instance();
    assertThat(later.requirements()).extracting(Requirement::last).containsExactly(6, 38, 38);
    assertThat(Railway.of(later).log().entries()).allMatch(entry -> entry.recorded());
  }

  @Test
  void anUnplannedRunForAJobCountsForTheProgrammeOnlyWhereTheGapAllows() {
    Plan plan = onePass(options(7, "geometry,A,60 days,,20 days"), "geometry");
    Plan withJob = desk.prepare(plan, today("3").withDays(5).withJob("1:4-6")).asItStands();

    Path done = desk.write("done.csv", "edge,date,programme", "1,2027-01-05,geometry");
    assertThat(lasts(withJob, today("2027-01-07").withDone(done))).containsExactly(5);
  }

  @Test
  void shiftsThatStandAheadKeepWhatTheyRecord() {
    Plan day = desk.reopened(desk.prepare(threeProgrammes(), today("1").withDays(1)).asItStands());

    assertThat(
            desk.prepare(day, today("2").withDays(3))
                .instance()
                .baseline()
                .get(0)
                .shift(0)
                .records(0))
        .contains(List.of("geometry"));
    assertThat(lasts(day, today("5"))).containsExactly(3, 35, 35);
  }

  @Test
  void statementsAreByProgrammeAndKnowTargets() {
    Plan plan = threeProgrammes();

    assertThat(Desk.cells(desk.due(plan, "2027-02-20", 30), "programme", "due", "target"))
        .containsExactly("wire,2027-01-30,", "rail,2027-01-30,", "geometry,2027-03-03,2027-02-11");
    assertThat(desk.due(plan, "2027-02-20", 0).findings())
        .contains("Past the target, but not overdue: 1 requirement.");
    assertThat(desk.compliance(plan, "2027-01-01", "2027-02-20", true).findings())
        .contains("Past the target, which alone is not late: 1 requirement, on 10 days.");
    assertThat(desk.compliance(plan, "2027-01-01", "2027-02-20", true).tables().get(0).rows())
        .extracting(row -> row.get(0) + " " + row.get(6))
        .containsExactly("geometry 100.0", "rail 0.0", "wire 0.0", "all 0.0");
  }

  @Test
  void newRulesHoldFromTodayAndANewProgrammeIsDueAtOnce() {
    Plan plan = onePass(options(7, "geometry,A,60 days,,"), "geometry");
    InstanceOptions rules =
        InstanceOptions.none().withRules(rules("geometry,A,1 per month,,", "rail,A,20 days,,"));

    assertThat(desk.prepare(plan, today("5").withTables(rules)).differences())
        .singleElement()
        .asString()
        .contains(
            "geometry period none, was 60",
            "geometry quotas 1 per month",
            "rail period 20, was none");
    assertThat(lasts(plan, today("5").withTables(rules))).containsExactly(3, 20);
    assertThat(lasts(plan, today("5").withTables(rules.withLast("2027-01-01"))))
        .containsExactly(3, 4);
    Plan later = desk.reopened(desk.prepare(plan, today("5").withTables(rules)).asItStands());
    assertThat(
            Desk.cells(
                desk.compliance(later, "2026-12-01", "2027-02-28", true),
                "programme",
                "due",
                "late days"))
        .containsExactly("rail,2027-01-05,55", "geometry,2027-02-28,28");
  }

  private List<Window> windows(InstanceOptions options) {
    return desk.read(track(), options).requirements().get(0).windows();
  }

  @Test
  void aSpanThatRunsPastTheHorizonAsksForWhatCannotWait() {
    String twice = "rail,A,2 per year,,120 days";
    assertThat(windows(options(365, twice))).containsExactly(new Window(1, 365, 2));
    assertThat(windows(options(244, twice))).isEmpty();
    assertThat(windows(options(300, twice))).containsExactly(new Window(1, 245, 1));
    assertThat(windows(options(300, twice).withOff(List.of("Sonic:2027-12-22..2027-12-31"))))
        .containsExactly(new Window(1, 235, 1));
    assertThat(
            windows(
                options(30, twice).withFirstDay(LocalDate.of(2027, 12, 2)).withLast("2027-03-01")))
        .containsExactly(new Window(1, 30, 1));
  }

  @Test
  void aSpanInWhichItIsTooLateIsLateAndStillGetsItsPass() {
    Plan plan =
        desk.solve(
            track(),
            options(28, "rail,A,2 per year,,120 days").withFirstDay(LocalDate.of(2027, 11, 1)));

    assertThat(plan.check().inspectionDays(0)).hasSize(1);
    assertThat(plan.check().lateDays()).isEqualTo(28);
  }

  /** A ring of which each edge takes a shift, and needs one pass in each quarter. */
  private Instance ring(int edges, int days) {
    List<String> rows = new ArrayList<>(List.of("from,to,km,class"));
    for (int edge = 0; edge < edges; edge++) {
      rows.add("S%d,S%d,90,A".formatted(edge, (edge + 1) % edges));
    }
    InstanceOptions options = options(days, "rail,A,1 per quarter,,");
    return desk.read(
        desk.write("ring.csv", rows), options.withFleet(desk.write("fleet.csv", "name", "Sonic")));
  }

  @Test
  void noMorePassesWaitThanTheFleetHasTimeForAfterwards() {
    assertThat(ring(10, 88).requirements()).filteredOn(each -> each.windows().isEmpty()).hasSize(2);
  }

  @Test
  void aQuotaThatTakesLongerThanTheSearchLooksAheadIsBegunInTime() {
    Plan plan =
        Plan.of(
            ring(45, 7),
            Closing.VEHICLE,
            List.of(Route.ofShifts(0, Collections.nCopies(7, Shift.REST))));
    for (int week = 1; week <= 13; week++) {
      plan = desk.replan(plan, today("8"));
      assertThat(plan.check().lateDays()).as("week %d", week).isZero();
    }
    assertThat(desk.compliance(plan, "2027-01-01", "2027-03-31", true).details().rows()).isEmpty();
  }
}
