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
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry.Action;

/** Days keep their meaning from plan to plan, and sections name the track that the user means. */
class CalendarTest {
  private static final InstanceOptions FROM_MONDAY =
      InstanceOptions.none().withVehicles(1).withRange(500).withFirstDay(LocalDate.of(2027, 3, 1));

  private final Path folder;
  private final Desk desk;

  CalendarTest(@TempDir Path folder) {
    this.folder = folder;
    desk = new Desk(folder);
  }

  private Path line(int period) {
    return desk.write("line.csv", "from,to,km,period", "A,B,10," + period, "B,C,10," + period);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sat,sun | 30 | 28",
        "sat,sun | 5 | 7",
        "2027-03-06 | 30 | 30",
        "5 on 3 off from 2027-03-01 | 30 | 24",
        "sun, 5 on 3 off from 2027-03-01 | 30 | 56"
      })
  void theDefaultCycleKeepsDaysOffInTheirPlaces(String off, int period, int days) {
    assertThat(desk.read(line(period), FROM_MONDAY.withOff(List.of(off))).days()).isEqualTo(days);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sat,sun | 30 | 28 | 35",
        "sat,sun | 3 | 7 | 14",
        "5 on 3 off from 2027-03-01 | 28 | 24 | 32"
      })
  void aCycleThatWouldMoveThemIsRefusedWithTheTwoNearestThatWouldNot(
      String off, int days, int shorter, int longer) {
    InstanceOptions options = FROM_MONDAY.withOff(List.of(off));

    assertThatThrownBy(() -> desk.read(line(30), options.withDays(days)))
        .hasMessageEndingWith("Give --days %d or --days %d.", shorter, longer);
    assertThat(desk.read(line(30), options.withDays(shorter)).days()).isEqualTo(shorter);
    assertThat(desk.read(line(30), options.withDays(longer)).days()).isEqualTo(longer);
    assertThat(desk.read(line(30), options.withDays(days).withLast("1")).days()).isEqualTo(days);
  }

  @Test
  void aPatternHoldsForEverFromItsDateAndInACycleBeforeThatToo() {
    InstanceOptions options =
        FROM_MONDAY.withOff(List.of("5 on 3 off from 2027-03-06")).withDays(16);
    Plan open = desk.solve(line(30), options.withLast("1"));

    assertThat(Desk.off(open.instance(), 0)).isEqualTo("2027-03-11..2027-03-13");
    assertThat(Desk.off(desk.prepare(open, today("2027-03-17").withDays(9)).instance(), 0))
        .isEqualTo("2027-03-19..2027-03-21");
    assertThat(Desk.off(desk.read(line(30), options), 0))
        .isEqualTo("2027-03-03..2027-03-05, 2027-03-11..2027-03-13");
  }

  @Test
  void aSavedInstanceKeepsItsCalendar() {
    Path works = desk.write("works.csv", "from,to,first day,last day", "A,C,2027-04-06,2027-04-07");
    InstanceOptions options =
        FROM_MONDAY.withOff(List.of("sun", "2027-04-09")).withPossessions(works);
    Desk.PCARP
        .documents()
        .save(desk.read(line(7), options), folder.resolve("saved.json"), desk.notices::add);
    Plan plan = desk.solve(folder.resolve("saved.json"), InstanceOptions.none());

    Instance april = desk.prepare(plan, today("2027-04-05")).instance();
    assertThat(Desk.off(april, 0)).isEqualTo("2027-04-09, 2027-04-11");
    assertThat(Desk.closed(april, "2")).isEqualTo("2027-04-06..2027-04-07");
    InstanceOptions none =
        InstanceOptions.none()
            .withPossessions(desk.write("works.csv", "from,to,first day,last day"));
    assertThat(
            Desk.closed(desk.prepare(plan, today("2027-04-05").withTables(none)).instance(), "2"))
        .isEmpty();
  }

  @Test
  void aWeeklyRuleThatIsGivenAgainTodayDoesNotReachBack() {
    Plan first = desk.solve(line(1), FROM_MONDAY.withLast("1").withDays(14));
    Plan working = desk.replan(first, today("1").withOff("fri").withChange(Action.ON, "fri"));
    Plan resting = desk.replan(working, today("2027-03-06").withOff("fri"));

    assertThat(resting.instance().edges()).allMatch(edge -> edge.last().orElseThrow() == 1);
  }

  /** From Yard to Quay there are two ways of one length, and one of them is double track. */
  private Plan junction() {
    return desk.solve(
        desk.write(
            "junction.csv",
            "id,from,to,km,period,one way",
            "a,Yard,St. Ann,10,7,no",
            "b,Yard,St. Ann,12,7,no",
            "up,St. Ann,Quay,10,7,yes",
            "down,Quay,St. Ann,10,7,yes",
            "c,Yard,Mill-End,5,7,no",
            "d,Mill-End,Quay,15,7,no",
            "e,Quay,Jct.,5,7,no"),
        FROM_MONDAY);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Yard..St. Ann..Quay | a b up down",
        "Yard..Mill-End..Jct. | c d e",
        "Jct...Mill-End | d e",
        "Mill-End-Jct. | d e",
        "mill-end - yard | c",
        "Yard-St. Ann | a b",
        "Quay-St. Ann | down",
        "Quay..St. Ann | up down",
        "b | b"
      })
  void aSectionClosesEveryTrackOfItsCheapestRoute(String section, String ids) {
    Instance open = desk.prepare(junction(), today("1").withClosure(section + ":2")).instance();

    assertThat(open.edges().stream().filter(edge -> !edge.closedDays().isEmpty()).map(Edge::id))
        .containsExactly(ids.split(" "));
  }

  @Test
  void aTieAsksForAStationOnTheWayAndANoticeGivesTheRoute() {
    Plan plan = junction();

    assertThatThrownBy(() -> desk.prepare(plan, today("1").withClosure("Yard..Jct.:2")))
        .hasMessageMatching(".*Two routes .* as in Yard\\.\\.(Mill-End|St. Ann)\\.\\.Jct\\.,.*");
    desk.prepare(plan, today("1").withClosure("Yard..Mill-End..Jct.:2"));
    assertThat(desk.notices)
        .anyMatch(
            notice -> notice.contains("Yard > Mill-End > Quay > Jct.: 3 edges, of length 25"));
  }

  @Test
  void inARecordOneRunProvesOneTrack() {
    Plan plan = junction();
    Path done = desk.write("done.csv", "edge,date", "Jct...St. Ann,2027-03-07");

    assertThat(desk.prepare(plan, today("8").withDone(done)).instance().edges())
        .filteredOn(edge -> edge.last().orElseThrow() == 1)
        .extracting(Edge::id)
        .containsExactly("down", "e");
    desk.write("done.csv", "edge,date", "Yard..St. Ann,2027-03-07");
    assertThatThrownBy(() -> desk.prepare(plan, today("8").withDone(done)))
        .hasMessageContainingAll("line 2", "one run proves one track", "a, b");
  }

  @Test
  void aPossessionOfUnknownTrackIsAnError() {
    Path works = desk.write("works.csv", "from,to,first day,last day", "A,X,2027-04-06,2027-04-07");

    assertThatThrownBy(() -> desk.read(line(7), FROM_MONDAY.withPossessions(works)))
        .hasMessageContainingAll("works.csv, line 2", "\"X\"");
  }
}
