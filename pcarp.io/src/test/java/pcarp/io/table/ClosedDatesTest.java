package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.Railway;
import pcarp.io.TableFolder;
import pcarp.io.Workbooks;
import pcarp.lib.notation.DayText;

/** Closures as dates. The cycle starts on Monday, 4 January 2027. */
class ClosedDatesTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private final TableFolder folder;

  ClosedDatesTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  private static final InstanceOptions DATED = NONE.withFirstDay(LocalDate.of(2027, 1, 4));

  private List<Integer> closed(String cell, InstanceOptions options) throws IOException {
    return folder
        .read("from,to,cost,period,closed~A,B,1,20,\"" + cell + "\"", options)
        .edges()
        .get(0)
        .closedDays();
  }

  @Test
  void aDateIsTheDayOfTheCycleThatHasIt() throws IOException {
    assertThat(folder.read(folder.input("closed-date.csv"), DATED).edges())
        .extracting(Edge::closedDays)
        .containsExactly(List.of(2), List.of(), List.of());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-13..2027-01-15",
        "2027-01-13 - 2027-01-15",
        "2027-01-13/2027-01-15",
        "2027/1/13 to 2027/1/15",
        "13.01.2027-15.01.2027",
        "13/01/2027..15/01/2027",
        "1/13/2027 - 1/15/2027",
        "13 Jan 2027 – 15 January 2027",
        "Jan 13, 2027; 11-12",
        "We 13.1.2027 - Friday, January 15th, 2027",
        "13jan2027 0:00 to 15. Jan. 2027",
        "10, 2027-01-14, 15-Jan-2027",
        "2027-01-13 00:00:00..2027-01-15T00:00:00Z"
      })
  void everySpellingWithoutADoubtIsRead(String cell) throws IOException {
    assertThat(closed(cell, DATED)).containsExactly(10, 11, 12);
  }

  @Test
  void onlyWorkdaysAreDaysOfTheCycle() throws IOException {
    InstanceOptions weekdays =
        DATED.withWorkdays(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    assertThat(closed("2027-01-08..2027-01-12, 2027-01-29..2027-01-31", weekdays))
        .containsExactly(5, 6, 7, 20);
    assertThat(closed("2027-01-09", weekdays)).isEmpty();
    assertThat(folder.allNotices()).contains("2027-01-09 is no workday");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          21                      | on day 21, but the cycle has 20 days. Drop that day, or try --days 21.
          05/01/2027              | could be 2027-01-05 or 2027-05-01
          2027-02-30              | the calendar has no 2027-02-30
          2027-01-09..2027-01-05  | ends before it begins
          2027-01-05..7           | not days of the cycle
          2027-01-05 14:30        | not days of the cycle
          05.01.27                | not days of the cycle
          """)
  void anyOtherDateIsRefusedAtItsLine(String cell, String message) {
    assertThatThrownBy(() -> closed(cell, DATED))
        .hasMessageContainingAll("net.csv, line 2", message);
  }

  @Test
  void aDateOutsideTheHorizonIsKeptForLaterPlans() throws IOException {
    Instance instance =
        folder
            .read("from,to,cost,period,closed~A,B,1,20,2026-12-30..2027-01-05 2099-01-01", DATED)
            .vehicles(1)
            .build();
    assertThat(instance.edges().get(0).closedDays()).containsExactly(1, 2);
    assertThat(Railway.of(instance).calendar().entries())
        .map(entry -> DayText.of(entry.days()))
        .containsExactly("2026-12-30..2027-01-05, 2099-01-01");
  }

  @Test
  void datesNeedAFirstDay() {
    assertThatThrownBy(() -> closed("2027-01-05", NONE)).hasMessageContaining("--first-day");
  }

  @Test
  void aWorkbooksDateIsReadWhereItShowsItsYear() throws IOException {
    Path file =
        Workbooks.write(
            folder.file("net.xlsx", ""),
            (book, sheet) -> {
              sheet.value(3, 5, LocalDate.of(2027, 1, 5));
              sheet.style(3, 5).format("dd/mm/yyyy").set();
            });
    assertThat(folder.read(file, DATED).edges().get(0).closedDays()).containsExactly(2);
  }
}
