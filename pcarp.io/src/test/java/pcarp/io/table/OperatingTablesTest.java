package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.io.Workbooks;
import pcarp.io.table.done.DoneTableReader;
import pcarp.lib.notation.Horizon;

/** The columns of an operating plan, and the tables of vehicles and of what was done. */
class OperatingTablesTest {
  private static final InstanceOptions DATED =
      InstanceOptions.none().withFirstDay(LocalDate.of(2027, 1, 4));
  private static final InstanceOptions SHIFTS = DATED.withRange(100);
  private static final String TRACK =
      "from,to,km,period,Only,One-way,Min. gap (weeks),Last inspected,next,closed"
          + "~A,B,4,2 weeks,light,yes,1,25/12/2026,3,sun~B,A,4,7,,yes,,02/01/2027,,~B,C,2,,any,no,0,,,";

  private TableFolder files;

  @BeforeEach
  void inFolder(@TempDir Path folder) {
    files = new TableFolder(folder);
  }

  private InstanceBuilder withFleet(String fleet, InstanceOptions options) throws IOException {
    return files.read(TRACK, options.withFleet(files.file("fleet.csv", fleet)));
  }

  @Test
  void lastInspectionsOpenTheHorizonAndDoubleTrackStaysTwoEdges() throws IOException {
    InstanceBuilder draft = withFleet("name,kind~Trolley,Light", SHIFTS);
    assertThat(draft.isOpen()).isTrue();
    assertThat(draft.edges())
        .hasToString(
            "[1: A - B cost 4.0 period 14 closed [7, 14] only [Light] one way min gap 7 last 10 next 3,"
                + " 2: B - A cost 4.0 period 7 one way last 2, 3: B - C cost 2.0]");
    assertThat(files.read(TRACK, SHIFTS.withOpenHorizon(false)).isOpen()).isFalse();
    assertThat(files.read(TRACK, SHIFTS.withMergeRepeats(true)).edges()).hasSize(3);
  }

  @Test
  void withoutARangeTheColumnsAreIgnoredWithANotice() throws IOException {
    assertThat(files.read(TRACK, DATED).vehicles(1).build().features()).isEmpty();
    assertThat(files.allNotices())
        .contains("\"One-way\" is read only with --range", "\"Last inspected\" is read only with");
  }

  @Test
  void mergedRowsKeepEveryRestrictionAndTheLatestInspection() throws IOException {
    String table = "from,to,km,period,only,min gap,last~A,B,1,9,x;y,2,5~B,A,1,9,y,3,7~B,C,1,9,,4,1";
    assertThat(files.read(table, SHIFTS.withMergeRepeats(true)).edges())
        .hasToString(
            "[1: A - B cost 1.0 period 9 only [y] min gap 3 last 5, 2: B - C cost 1.0 period 9 min gap 4 last 1]");
  }

  @Test
  void aJoinedTableGivesEachDirectionOfDoubleTrackItsOwnRow() throws IOException {
    Path log = files.file("log.csv", "from,to,last inspected~B,A,2027-01-01~A,B,2027-01-03");
    InstanceBuilder draft =
        files.read(
            "from,to,km,period,one way~A,B,1,9,x~B,A,1,9,x", SHIFTS.withJoinedTables(List.of(log)));
    assertThat(draft.edges()).map(edge -> edge.last().getAsInt()).containsExactly(1, 3);
  }

  @Test
  void vehiclesThatAllHaveARangeNeedNoOther() throws IOException {
    InstanceBuilder draft =
        withFleet(
            "Vehicle;Type;Range (h);Start;End;Depot;Home every;Days off"
                + "~Heavy;heavy;7,5;A;C;B;1 week;sat,sun~;light;6:15;;;;;05.01.2027",
            DATED.withSpeed(30));
    assertThat(draft.range()).hasValue(450);
    assertThat(draft.fleet())
        .hasToString(
            "[Heavy kind heavy range 450.0 start A end C home B every 7 off [6, 7, 13, 14],"
                + " Vehicle 2 kind light range 375.0 off [2]]");
  }

  @Test
  void aTotalIsNoVehicleAndOneDateSettlesTheOrderOfAll() throws IOException {
    String fleet =
        "name,range,off~#1,4.805E+02,05/01/2027-06/01/2027~L,9,15/01/2027~Total,489.5,~---";
    assertThat(withFleet(fleet, SHIFTS).fleet())
        .hasToString("[#1 range 480.5 off [2, 3], L range 9.0 off [12]]");
  }

  @Test
  void aSheetOfVehiclesIsReadWhereAllHaveARange() throws IOException {
    Path file =
        Workbooks.write(
            files.file("net.xlsx", ""),
            (book, track) -> {
              Worksheet sheet = book.newWorksheet("Sheet2");
              List<String> header = List.of("id", "name", "range", "off");
              header.forEach(text -> sheet.value(0, header.indexOf(text), text));
              sheet.value(1, 0, 17);
              sheet.value(1, 1, "Heavy");
              sheet.value(1, 2, 90);
              sheet.value(1, 3, LocalDate.of(2027, 1, 6));
              sheet.style(1, 3).format("yyyy-mm-dd").set();
            });
    assertThat(files.read(file, SHIFTS).fleet()).hasToString("[Heavy range 90.0 off [3]]");
    assertThat(files.read(file, DATED).fleet()).hasSize(1);
    assertThatThrownBy(() -> files.read(file, DATED.withVehicles(3)))
        .hasMessageContaining("it lists 1 vehicle, but --vehicles is 3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name,start~H,A~L,Z     | line 3: Unknown station "Z"
          name,off~H,15          | line 2: the days off of H are "15", but day 15 is past the last day
          name,range~H,long      | line 2: the range of H is "long", which is no range
          name,range~H,8h        | line 2: the vehicle "H" has a range of 480 minutes, but A - B has no time
          name,home~H,A          | line 2: the vehicle "H" has the home "A", but no "homeEvery"
          from,to,cost~A,B,1     | line 1: this is no table of vehicles
          """)
  void aWrongVehicleIsRefusedWithItsLine(String fleet, String message) {
    assertThatThrownBy(() -> withFleet(fleet, SHIFTS))
        .hasMessageStartingWith("fleet.csv, " + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          02/01/2027 | ''         | line 3: the horizon is open, but the last inspection of B - A is not given
          02/01/2027 | 2027-01-09 | line 3: the last inspection of B - A is "2027-01-09", which is not before the first day
          25/12/2026 | 12/12/2026 | line 3: the last inspection of B - A is "02/01/2027", where 02/01/2027 could be
          any,no     | any,both   | line 4: the "one way" cell of B - C is "both", not yes or no
          (weeks)    | (months)   | line 2: the min gap of A - B is "1", under the header "Min. gap (months)"
          """)
  void aWrongRuleIsRefusedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> files.read(TRACK.replace(right, wrong), SHIFTS))
        .hasMessageStartingWith("net.csv, " + message);
  }

  private List<String> done(String table) throws IOException {
    Instance instance =
        files
            .read(TRACK + "~C,B,3,,,,,,,", SHIFTS.withHint("directions", "keep"))
            .vehicles(1)
            .range(100)
            .dates(Horizon.calendar(Dates.NONE, DATED))
            .build();
    return new DoneTableReader()
        .read(files.file("done.csv", table), instance, notice -> {}).stream()
            .map(row -> row.edge() + "@" + row.day())
            .toList();
  }

  @Test
  void whatWasDoneNamesEdgesByIdOrStationsAndDaysByDateOrNumber() throws IOException {
    assertThat(done("Edge;Date~3;05.01.2027~B-A;2027-01-01~A - B;20"))
        .containsExactly("2@2", "1@-2", "0@20");
    assertThat(done("day,action,from,to,edge~1,inspect,C,B,3~1,transit,B,A,2~2,rest,A,A,"))
        .containsExactly("2@1");
    assertThat(done("edge,date")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          edge,date~1,3~9,3        | line 3: Unknown edge "9"
          edge,date~1,soon         | line 2: the date is "soon", not a day or a date
          edge,date~B-C,1          | line 2: 2 edges join B - C, and one run proves one track. Give the id of the one that was inspected: 3, 4.
          id,from,to,day~1,B,C,1   | line 2: the edge "1" is A - B, not B - C
          edge,date,result~1,1,maybe | line 2: the result is "maybe", which does not say whether
          edge,crew~1,North        | line 1: no column is headed "date"
          """)
  void aWrongInspectionIsRefusedWithItsLine(String table, String message) {
    assertThatThrownBy(() -> done(table)).hasMessageStartingWith("done.csv, " + message);
  }
}
