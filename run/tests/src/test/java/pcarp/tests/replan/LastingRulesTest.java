package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Due;
import pcarp.api.Feature;
import pcarp.api.Plan;
import pcarp.api.Window;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.io.InstanceOptions;

/** The rules, the margin and the choice of track last from plan to plan. */
class LastingRulesTest {
  private static final String HEADER = "from,to,km,class,usage";
  private static final InstanceOptions NONE = InstanceOptions.none();
  private static final InstanceOptions FIRST =
      NONE.withVehicles(1)
          .withRange(200)
          .withFirstDay(LocalDate.of(2027, 3, 1))
          .withLast("1")
          .withDays(14);

  private final Desk desk;
  private final Path track;
  private final Path rules;

  LastingRulesTest(@TempDir Path folder) {
    desk = new Desk(folder);
    track =
        desk.write(
            "track.csv", HEADER, "Yard,Fork,30,A,main", "Fork,Mill,30,B,main", "Mill,Pit,5,B,spur");
    rules =
        desk.write(
            "rules.csv",
            "programme,class,interval,target",
            "geometry,A,20,18",
            "geometry,B,40,",
            "rail,A,1 per week,");
  }

  private Plan replan(Plan plan, InstanceOptions tables) {
    return desk.replan(plan, ReplanOptions.today("2027-03-03").withTables(tables));
  }

  private static List<String> rules(Plan plan) {
    return plan.instance().edges().stream()
        .map(
            edge ->
                edge.dues().stream()
                    .map(due -> due.without(Due.LAST).without(Due.NEXT).without(Due.WINDOWS))
                    .toList()
                    .toString())
        .toList();
  }

  @Test
  void newTrackFallsUnderTheSavedRulesAndIsChosenAsBefore() {
    Plan plan =
        desk.solve(
            track,
            FIRST
                .withRules(rules)
                .withMargin("10%")
                .withWhere("usage", "main")
                .withPart("largest"));
    Path today =
        desk.write(
            "today.csv",
            HEADER,
            "Yard,Fork,30,B,main",
            "Fork,Mill,30,A,main",
            "Mill,Pit,5,B,spur",
            "Isle,Quay,1,B,main");
    ReplanOptions withTrack = ReplanOptions.today("2027-03-03").withTrack(today);

    assertThat(rules(desk.replan(replan(plan, NONE), withTrack)))
        .containsExactly(
            "[geometry period 40 target 36]",
            "[geometry period 20 target 18, rail quotas [1 per week]]");
    assertThat(
            desk.replan(plan, withTrack.withTables(NONE.withWholeTrack(true).withPart("largest")))
                .instance()
                .edges())
        .hasSize(3);
  }

  @Test
  void aPlanWithoutDatesKeepsItsPartOfTheTrackAndItsVersion() {
    Path parts =
        desk.write(
            "parts.csv", "from,to,km,period", "Yard,Fork,30,4", "Fork,Mill,30,4", "Isle,Quay,1,4");
    Plan plan = desk.solve(parts, NONE.withVehicles(1).withRange(200).withPart("largest"));

    assertThat(desk.export(plan, "plan.json")).contains("pcarp-plan/2");
    assertThat(desk.prepare(plan, ReplanOptions.today("2").withTrack(parts)).instance().edges())
        .hasSize(2);
  }

  /** Each of 25 edges takes a shift of its own, and March has only 17 days after the first plan. */
  @ParameterizedTest
  @CsvSource({"0, 20", "40, 100"})
  void noPlanLeavesMoreOfASpanThanFitsAfterIt(int stem, int range) {
    List<String> rows = new ArrayList<>(List.of("from,to,km,class,required"));
    IntStream.range(0, 25).forEach(edge -> rows.add("Fork,End " + edge + ",10,A,yes"));
    rows.add("Yard,Fork," + stem + ",A,no");
    Path monthly = desk.write("monthly.csv", "programme,class,interval", "rail,A,1 per month");
    Plan first =
        desk.solve(
            desk.write("star.csv", rows),
            FIRST.withRange(range).withRules(monthly).withStabling(List.of("Yard")));
    ReplanOptions shorter = ReplanOptions.today("1").withDays(12);
    Plan second = desk.replan(first, shorter.withChangeCost(0));
    Plan third = desk.replan(second, ReplanOptions.today("13").withDays(19));

    assertThat(List.of(first, second, third)).allMatch(plan -> plan.check().lateDays() == 0);
    assertThat(desk.replan(first, shorter).check().changedShifts()).isZero();
  }

  @Test
  void aNewStartOfTheWeekIsToldAndAQuotaThatCanWaitNeedsNoPeriod() {
    Path weekly = desk.write("weekly.csv", "programme,interval", "rail,1 per week");
    Plan plan = desk.solve(track, FIRST.withRules(weekly).withDays(2));
    ReplanOptions sunday =
        ReplanOptions.today("1").withTables(NONE.withWeekStart(DayOfWeek.SUNDAY));

    assertThat(desk.notices).anyMatch(text -> text.startsWith("Nothing is due in these days"));
    assertThat(desk.prepare(plan, sunday).differences())
        .anyMatch(text -> text.contains("1 per week from Sun, was 1 per week from Mon"));
  }

  @Test
  void newRulesOrANewMarginNeedNoTrack() {
    Plan plan =
        desk.solve(
            track,
            FIRST
                .withRules(rules)
                .withMargin("10%")
                .withMinGap("25%")
                .withInspectWhere("usage", "main"));
    Path stricter = desk.write("new.csv", "programme,class,interval", "Geometry,,10", "wire,B,30");

    Plan wider = replan(plan, NONE.withMargin("5d"));
    Plan changed = replan(wider, NONE.withRules(stricter));

    assertThat(rules(wider))
        .as("a rule's own target stands, even where the old margin would have given the same")
        .containsExactly(
            "[geometry period 20 min gap 5 target 18, rail quotas [1 per week]]",
            "[geometry period 40 min gap 10 target 35]",
            "[]");
    assertThat(rules(changed))
        .containsExactly(
            "[geometry period 10 min gap 2 target 5]",
            "[geometry period 10 min gap 2 target 5, wire period 30 min gap 7 target 25]",
            "[]");
    assertThat(replan(changed, NONE.withMargin("0")).instance().features())
        .doesNotContain(Feature.TARGETS);
  }

  @Test
  void theWeekStartsWhereItWasSaidTo() {
    Plan plan = desk.solve(track, FIRST.withRules(rules).withWeekStart(DayOfWeek.THURSDAY));

    assertThat(
            replan(plan, NONE.withRules(rules))
                .instance()
                .requirement(0, "rail")
                .orElseThrow()
                .windows())
        .contains(new Window(2, 8, 1));
  }

  @Test
  void aNewProgrammeThatNoVehicleMeasuresIsRefusedAtItsRule() {
    Path fleet = desk.write("fleet.csv", "name,measures", "Own,geometry; rail");
    Plan plan = desk.solve(track, FIRST.withRules(rules).withFleet(fleet));
    Path misspelt = desk.write("new.csv", "programme,interval", "rail,30", "geometri,20");

    assertThatThrownBy(() -> replan(plan, NONE.withRules(misspelt)))
        .hasMessageContaining("new.csv, line 3: no vehicle measures the programme \"geometri\"");
  }

  @Test
  void rulesByAColumnThatThePlanDoesNotKnowAskForTheTrack() {
    Plan plan = desk.solve(track, FIRST.withPeriod(28));

    assertThatThrownBy(() -> replan(plan, NONE.withRules(rules)))
        .hasMessageContainingAll("\"class\"", "--track FILE");
  }
}
