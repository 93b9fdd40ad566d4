package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.io.Workbooks;
import pcarp.io.table.done.DoneTableReader;

/** Possessions, holidays and records, on a ring whose plan starts on 1 March 2027. */
class CalendarTablesTest {
  private static final String RING = "from,to,km,period~A,B,1,28~B,C,1,28~C,D,2,28~D,A,2,28";
  private static final InstanceOptions SHIFTS =
      InstanceOptions.none().withRange(9).withFirstDay(LocalDate.of(2027, 3, 1));

  private final TableFolder folder;

  CalendarTablesTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  private static Instance built(InstanceBuilder draft) {
    return draft.vehicles(1).range(9).build();
  }

  private List<List<Integer>> closed(String possessions) throws IOException {
    InstanceOptions options = SHIFTS.withPossessions(folder.file("works.csv", possessions));
    return built(folder.read(RING, options)).edges().stream().map(Edge::closedDays).toList();
  }

  private List<Integer> off(String holidays) throws IOException {
    return built(folder.read(RING, SHIFTS.withHolidays(folder.file("off.csv", holidays))))
        .daysOff();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,first day,last day~A,C,2027-03-12,2027-03-13",
        "Works in March~~Start;End;To;From;Reason~12.03.2027;13.03.2027;A;C;bridge",
        "from,to,first day,last day~A,C,12/03/2027,13/03/2027",
        "from,to,first day,last day~A,C,2027-03-12 22:00,2027-03-13T05:30",
        "from,via,to,first day,last day~A,B,C,12,13",
        "section,first day,last day~A..C,12 March 2027,12 March 2027~A-C,2027-03-13,2027-03-13",
        "from,to,first day,last day~A,C,2027-03-12,2027-03-13~C,D,2028-01-01,2028-01-09"
      })
  void aPossessionClosesEachEdgeOfItsSection(String table) throws IOException {
    assertThat(closed(table))
        .containsExactly(List.of(12, 13), List.of(12, 13), List.of(), List.of());
  }

  @Test
  void thereMayBeNoPossessions() throws IOException {
    assertThat(closed("from,to,first day,last day")).hasSize(4).allMatch(List::isEmpty);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,X,2027-03-12,2027-03-13 | "X"
          B,D,2027-03-12,2027-03-13 | on the way
          A,B,02/03/2027,04/03/2027 | could be 2027-03-02 or 2027-02-03
          A,B,2027-03-13,2027-03-12 | ends before it begins
          A,B,2027-03-12,           | the last day is empty
          A,,2027-03-12,2027-03-13  | the "to" station is empty
          """)
  void aDoubtfulPossessionIsRefusedAtItsLine(String row, String message) {
    assertThatThrownBy(() -> closed("from,to,first day,last day~" + row))
        .hasMessageStartingWith("works.csv, line 2: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "date~2027-03-12~2027-03-13",
        "2027-03-12~2027-03-13~2027-12-24",
        "Spring,12/03/2027~Its morrow,13/03/2027",
        "Holidays 2027~~Name;Datum~Spring;12.03.2027~# movable~Its morrow;13.03.2027",
        "name\tdate~Spring\t2027-03-12~Morrow\t2027-03-13",
        "first day,last day~2027-03-12,2027-03-13",
        "from,to~2027-03-12,~2027-03-13,2027-03-13"
      })
  void everybodyIsOffOnAHoliday(String table) throws IOException {
    assertThat(off(table)).containsExactly(12, 13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2027-03-12,2027-03-13 | line 1: the holidays need one column of dates
          2027-02-30~2027-03-12 | line 1: the holiday is "2027-02-30", but the calendar has no
          date~Easter           | line 2: the holiday is "Easter"
          date~fri              | line 2: the holiday is "fri", not a date
          """)
  void aDoubtfulHolidayIsRefusedAtItsLine(String table, String message) {
    assertThatThrownBy(() -> off(table)).hasMessageStartingWith("off.csv, " + message);
  }

  @Test
  void bothMayBeSheetsOfTheWorkbookUnlessAnOptionNamesAnotherTable() throws IOException {
    Path file =
        Workbooks.write(
            folder.file("net.xlsx", ""),
            (book, track) -> {
              Worksheet works = Workbooks.sheet(book, "Sheet2", "from,to,start,end", "NA,007");
              works.value(1, 2, LocalDateTime.of(2027, 3, 8, 22, 0));
              works.value(1, 3, LocalDateTime.of(2027, 3, 9, 5, 30));
              works.range(1, 2, 1, 3).style().format("dd/mm/yyyy hh:mm").set();
              Workbooks.sheet(book, "Holidays", "2027-03-12");
            });
    Instance own = built(folder.read(file, SHIFTS));
    assertThat(own.edges().get(0).closedDays()).containsExactly(3, 8, 9);
    assertThat(own.daysOff()).containsExactly(12);
    assertThat(built(folder.read(file, SHIFTS.withPossessions(file).withHolidays(file))))
        .isEqualTo(own);
    InstanceOptions other = SHIFTS.withHolidays(folder.file("off.csv", "2027-03-05"));
    assertThat(built(folder.read(file, other)).daysOff()).containsExactly(5);
    assertThat(folder.allNotices()).contains("--holidays takes the place of this sheet");
  }

  @Test
  void aRecordMayNameASectionAndSayThatItsRunFailed() throws IOException {
    Path record =
        folder.file(
            "done.csv",
            "from,via,to,date,vehicle,result~A,,C,2027-03-02,1,OK~B,C,D,2027-03-03,,aborted");
    assertThat(new DoneTableReader().runs(record, built(folder.read(RING, SHIFTS)), notice -> {}))
        .map(run -> run.edges() + " " + run.date() + " " + run.failed())
        .containsExactly("[1, 2] 2027-03-02 false", "[2, 3] 2027-03-03 true");
  }
}
