package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Station;
import pcarp.api.analysis.Rota;
import pcarp.api.io.PlanWriter;
import pcarp.report.html.HtmlReport;
import pcarp.report.rota.RotaText;
import pcarp.testkit.TinyInstances;

class RotaTest {
  @Test
  void theCsvSkipsTheWeekendAndDefusesFormulas() throws IOException {
    String csv = new String(Plans.written(new CsvRota(), Plans.awkward()), UTF_8);
    assertThat(csv.lines())
        .hasSize(7)
        .startsWith(
            "\uFEFFvehicle,day,date,action,from,to,edge,cost",
            "1,1,2027-01-07,cross," + Plans.SCRIPT + ",'=1+1,'@a,4",
            "1,2,2027-01-08,rest,'=1+1,'=1+1,,0",
            "1,3,2027-01-11,cross,'=1+1,007,b,2.5",
            "2,1,2027-01-07,cross,007,\"Água, \"\"Fria\"\"\",c,5");
  }

  @Test
  void theWorkbookHasThreeSheetsInWhichNamesAreText() throws IOException {
    byte[] bytes = Plans.written(new XlsxRota(Rota::of), Plans.awkward());
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getSheets().map(Sheet::getName))
          .containsExactly("Summary", "Vehicles", "Edges", "Workload");
      assertThat(book.getFirstSheet().read().stream().map(RotaTest::text))
          .contains("Cost|1012.5", "Gap|20.0%", "Late days|1")
          .anyMatch(row -> row.contains("count these days only"));
      Row third = book.getSheet(1).orElseThrow().read().get(3);
      assertThat(third.getCell(2).asDate().toLocalDate()).isEqualTo(LocalDate.of(2027, 1, 11));
      assertThat(third.getCells(4, 6)).extracting(Cell::getType).containsOnly(CellType.STRING);
      assertThat(text(third)).endsWith("cross|=1+1|007|b|2.5");
      assertThat(text(book.getSheet(2).orElseThrow().read().get(3)))
          .contains("|2027-01-07|Vehicle 2|3|1|-1|");
    }
  }

  @Test
  void inShiftsTheCsvHasARowForEachCrossingAndRest() throws IOException {
    String csv = new String(Plans.written(new CsvRota(), Plans.inShifts()), UTF_8);
    assertThat(csv.replace(Plans.SCRIPT, "S").lines())
        .containsExactly(
            "vehicle,day,date,action,from,to,edge,cost,time,shift_from,shift_to,shift_time",
            "1,1,2027-01-07,transit,S,'=1+1,'@a,0.1,10,S,007,26",
            "1,1,2027-01-07,inspect,'=1+1,007,b,0.2,16,S,007,26",
            "1,2,2027-01-08,rest,007,007,,0,0,007,007,0",
            "1,3,2027-01-11,transit,007,'=1+1,b,0.2,8,007,S,28",
            "1,3,2027-01-11,inspect,'=1+1,S,'@a,0.1,20,007,S,28");
  }

  @Test
  void inShiftsTheWorkbookHasARowForEachShiftAndOneForEachCrossing() throws IOException {
    byte[] bytes = Plans.written(new XlsxRota(Rota::of), Plans.inShifts());
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getSheets().map(Sheet::getName))
          .containsExactly("Summary", "Shifts", "Runs", "Crossings", "Edges", "Workload");
      assertThat(book.getFirstSheet().read().stream().map(RotaTest::text))
          .contains(
              "Cost|10.6",
              "Travel|0.6",
              "Shifts|2",
              "Shift costs|10.0",
              "Range|60 a shift. The mean shift uses 27, and the longest 28.");
      List<Row> shifts = book.getSheet(1).orElseThrow().read();
      assertThat(text(shifts.get(1)))
          .endsWith(
              "|shift|"
                  + Plans.SCRIPT
                  + "|007|26.0|0.3|0.2|1|"
                  + Plans.SCRIPT
                  + " to =1+1, in transit, travel 0.1, time 10\n=1+1 to 007, inspecting, travel 0.2, time 16|v1d1");
      assertThat(shifts.get(1).getCell(10).getType()).isEqualTo(CellType.STRING);
      assertThat(text(shifts.get(2))).contains("|rest|007|007|");
      List<Row> crossings = book.getSheet(3).orElseThrow().read();
      assertThat(crossings).hasSize(5);
      assertThat(text(crossings.get(3))).endsWith("|transit|007|=1+1|b|0.2|8.0|v1d3c1");
      assertThat(text(book.getSheet(4).orElseThrow().read().get(2)))
          .endsWith("|2027-01-07|Vehicle 1|3|0|0|16.0|8.0");
    }
  }

  @Test
  void everyFormatShowsNamesAndLetsNoControlCodeThrough() throws IOException {
    Plan plan = Plans.fork("Yard\u001b[2J", "Fo\u009brk", "Mi\rne\u0007", "\u202eQuay");
    for (PlanWriter writer :
        List.of(new CsvRota(), new HtmlReport(Rota::of), new IcsCalendar(), new GeoJsonLayer())) {
      assertThat(new String(Plans.written(writer, plan), UTF_8).replace("\r\n", "\n"))
          .doesNotContain("\u001b", "\u009b", "\r", "\u0007", "\u202e")
          .contains("Yard\\", "Quay");
    }
    assertThat(rows(plan, "Edges").get(1)).startsWith("1|Yard\\x1b[2J|Fo\\x9brk|");
    assertThat(new String(Plans.written(new CsvRota(), Plans.fork()), UTF_8)).doesNotContain("YRD");
    assertThat(rows(Plans.fork(), "Summary")).contains("Stabling|Yard");
  }

  @Test
  void theEdgesShowDatesAndTrackForTravelHasNoInspections() throws IOException {
    assertThat(rows(Plans.awkward(), "Edges"))
        .contains("b|=1+1|007|2.5|3|1000.0|2027-01-08|2027-01-11|Vehicle 1|3|0|0")
        .contains("d|Água, \"Fria\"|" + Plans.SCRIPT + "|1.0|0");
    assertThat(new String(Plans.written(new HtmlReport(Rota::of), Plans.awkward()), UTF_8))
        .contains("<small>closed 8 Jan</small>", ">11 Jan</a>", "</svg></td><td>travel only</td>");
    Instance placed =
        Plans.awkward().instance().toBuilder()
            .station(Station.of("007").withPosition(new GeoPoint(8, 47)))
            .build();
    Plan onMap = Plan.of(placed, Closing.FLEET, Plans.awkward().routes());
    assertThat(new String(Plans.written(new GeoJsonLayer(), onMap), UTF_8).lines())
        .filteredOn(line -> line.contains("\"LineString\""))
        .as("4 edges and 4 moves")
        .hasSize(8)
        .anyMatch(line -> line.contains("\"period\":null,\"inspectionDays\":[],"))
        .anyMatch(
            line ->
                line.contains(
                    "\"inspectionDates\":[\"2027-01-07\"],\"longestInterval\":3,\"lateDays\":1"));
  }

  private static List<String> rows(Plan plan, String sheet) throws IOException {
    byte[] bytes = Plans.written(new XlsxRota(Rota::of), plan);
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      return book.findSheet(sheet).orElseThrow().read().stream().map(RotaTest::text).toList();
    }
  }

  static String text(Row row) {
    return row.stream()
        .filter(cell -> cell != null && cell.getType() != CellType.EMPTY)
        .map(Cell::getText)
        .collect(Collectors.joining("|"));
  }

  @Test
  void aRotaLongerThanWhatIsKeptInMemoryIsWrittenWhole() throws IOException {
    Instance instance =
        Instance.named("long").days(2500).vehicles(2).edge(Edge.of("1", "A", "A", 1)).build();
    Route round = Route.of(0, new int[2500]);
    byte[] bytes =
        Plans.written(
            new XlsxRota(Rota::of), Plan.of(instance, Closing.FLEET, List.of(round, round)));
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getSheet(1).orElseThrow().read().stream().map(RotaTest::text))
          .hasSize(5001)
          .contains("1|2000|cross|A|A|1|1.0", "1|2001|cross|A|A|1|1.0");
    }
  }

  @Test
  void aVehicleThatEndsElsewhereTakesOverTheRotaThatStartsThere() {
    List<String> sequels = new RotaText(Rota.of(Plans.awkward())).vehicleNotes();
    assertThat(sequels.get(0))
        .endsWith("ends at 007. In the next cycle it follows the rota of Vehicle 2.");
    assertThat(sequels.get(1)).endsWith("the rota of Vehicle 1.");
  }

  @Test
  void aBrokenPlanIsNotHandedOut() {
    assertThatThrownBy(
            () -> new RotaText(Rota.of(Plan.of(TinyInstances.ring(), Closing.FLEET, List.of()))))
        .hasMessageContaining("0 routes for 2 vehicles");
  }

  @Test
  void threeDaysInARowMakeARange() throws IOException {
    Instance ring =
        Instance.named("ring")
            .days(9)
            .vehicles(1)
            .edge(Edge.of("1", "A", "A", 1).withPeriod(9))
            .build();
    Route route = Route.of(0, 0, 0, Route.REST, 0, 0, 0, Route.REST, Route.REST, 0);
    assertThat(rows(Plan.of(ring, Closing.FLEET, List.of(route)), "Edges").get(1))
        .contains("|1, 2, 4-6, 9|");
  }
}
