package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.analysis.Rota;
import pcarp.api.io.PlanWriter;
import pcarp.report.html.HtmlReport;

/** Every writer on a plan with named vehicles, rules of the track, a baseline and an open end. */
class OperatingPlanTest {
  private static final String WAS =
      "Yard to Yard, inspecting 2 edges, 36 km, 0:54. No longer inspects Yard to Mine (via Fork)";

  private final Plan plan = Plans.replanned();

  private String text(PlanWriter writer) throws IOException {
    return new String(Plans.written(writer, plan), UTF_8);
  }

  private static List<String> rows(ReadableWorkbook book, String sheet) throws IOException {
    return book.findSheet(sheet).orElseThrow().read().stream()
        .map(
            row ->
                row.stream()
                    .map(cell -> cell == null ? "" : cell.getText())
                    .collect(Collectors.joining("|")))
        .toList();
  }

  @Test
  void theReportMarksChangesAndSpeaksOfNoCycle() throws IOException {
    String page = text(new HtmlReport(Rota::of));
    assertThat(page.substring(page.indexOf("<body>"), page.indexOf("</main>")))
        .contains(
            "on an open horizon of 3 days",
            "changes 14, 3,000 for 3 late days",
            "<h3>=Löwe</h3>",
            "Kind light; range 1:30; home at Yard every 2 nights.",
            "Time (of 1:00)",
            "Time (of 1:30)",
            "Off at Yard<p class=\"was\">Was " + WAS,
            "Was a rest",
            "one way, to Quay",
            "not in this plan <small>last Mon 4 Jan 2027, next Fri 15 Jan 2027",
            "<path class=\"overdue\" d=\"M2 6H5v4H2z\"/>")
        .containsOnlyOnce("class=\"shift changed\"")
        .containsOnlyOnce("class=\"rest changed\"")
        .doesNotContain(Plans.SCRIPT, " cycle.", "a cycle", "each cycle", "repeats");
  }

  @Test
  void theWorkbookSaysWhatEachChangedDayWas() throws IOException {
    byte[] bytes = Plans.written(new XlsxRota(Rota::of), plan);
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(rows(book, "Summary")).contains("Changed days|2", "Change costs|14.0");
      List<String> shifts = rows(book, "Shifts");
      assertThat(shifts.get(0)).endsWith("|Itinerary|Changed|Was|Ref");
      assertThat(shifts.get(1))
          .startsWith(Plans.SCRIPT + "|1|")
          .endsWith("|Day off|yes|" + WAS + "|v1d1");
      assertThat(shifts.get(2)).endsWith("|Day off|no||v1d2");
      assertThat(shifts.get(4)).startsWith("=Löwe|1|").endsWith("|yes|a rest|v2d1");
      assertThat(rows(book, "Edges").get(0))
          .contains("|Only|One way|Min gap|")
          .endsWith("|Last inspected|Next");
      assertThat(rows(book, "Edges").get(3)).contains("|||9|3|-3|0|");
    }
  }

  @Test
  void theRotaTheLayerAndTheCalendarNameTheVehicleAndMarkTheChange() throws IOException {
    assertThat(text(new CsvRota()).lines())
        .contains(
            "\uFEFFvehicle,day,date,action,from,to,edge,cost,time,shift_from,shift_to,shift_time,changed",
            "'=Löwe,1,2027-01-08,inspect,Yard,Fork,1,10,20,Yard,Yard,54,yes",
            "'=Löwe,2,2027-01-11,rest,Yard,Yard,,0,0,Yard,Yard,0,no");
    assertThat(text(new GeoJsonLayer()))
        .contains("\"vehicle\":\"=L\\u00F6we\"", "\"changed\":true", "\"oneWay\":true");
    assertThat(text(new IcsCalendar()).replace("\r\n ", ""))
        .containsOnlyOnce("STATUS:CONFIRMED")
        .containsOnlyOnce("STATUS:CANCELLED")
        .contains("SUMMARY:=Löwe: Yard to Yard (changed)", "Was a rest");
  }

  @Test
  void noFormatCallsTrackOnTimeWhileItIsOverdueThisMorning() throws IOException {
    Plan overdue = Plans.overdue();
    assertThat(overdue.check().lateDays()).isZero();
    assertThat(new String(Plans.written(new HtmlReport(Rota::of), overdue), UTF_8))
        .contains(
            "1 edge is already overdue on day 1.",
            "Fork - Mine</b> is late from Wed 30 Dec 2026, on 7 days in all")
        .doesNotContain("inspected in time");
    assertThat(new String(Plans.written(new GeoJsonLayer(), overdue), UTF_8))
        .containsOnlyOnce("\"late\":true")
        .contains("\"spareDays\":-7,\"overdueDays\":7,\"firstLateDay\":\"2026-12-30\"");
    byte[] bytes = Plans.written(new XlsxRota(Rota::of), overdue);
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(rows(book, "Summary")).contains("Lateness|1 edge is already overdue on day 1.");
      assertThat(rows(book, "Edges").get(0))
          .contains(
              "|Inspected by|Longest interval|Late days|Spare days|Overdue days|First late day|");
      assertThat(rows(book, "Edges").get(2)).contains("|=Löwe|21|0|-7|7|46386");
      assertThat(rows(book, "Workload")).endsWith("=Löwe|1|3|54.0|36.0|18.0");
    }
  }

  @Test
  void anItineraryNeedsNoIdsOnDoubleTrack() {
    Instance instance =
        Instance.named("double")
            .days(1)
            .vehicles(1)
            .range(9)
            .edge(Edge.of("up", "A", "B", 1).withOneWay(true))
            .edge(Edge.of("down", "B", "A", 1).withOneWay(true))
            .build();
    Route route = Route.ofShifts(0, List.of(Shift.inspecting(0, 1)));
    Rota rota = Rota.of(Plan.of(instance, Closing.FLEET, List.of(route)));
    assertThat(rota.crews().get(0).duties().get(0).runs().get(0).via()).containsExactly("B");
  }
}
