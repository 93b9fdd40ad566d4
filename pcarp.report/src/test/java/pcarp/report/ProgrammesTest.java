package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.analysis.Cause;
import pcarp.api.analysis.Crew;
import pcarp.api.analysis.Duty;
import pcarp.api.analysis.Rota;
import pcarp.api.analysis.Rotas;
import pcarp.api.analysis.Work;
import pcarp.api.io.PlanWriter;
import pcarp.report.html.HtmlReport;
import pcarp.report.rota.RotaText;

/** Every format tells programmes apart, and counts with each vehicle's own speeds and costs. */
class ProgrammesTest {
  private static final Plan PLAN = Plans.programmes();
  private static final Rotas ROTAS =
      plan -> Rota.of(plan, due -> Optional.of(new Cause(2, "<it> is closed")));

  private static String text(PlanWriter writer) throws IOException {
    return new String(Plans.written(writer, PLAN), UTF_8);
  }

  private static List<String> rows(String sheet) throws IOException {
    byte[] bytes = Plans.written(new XlsxRota(ROTAS), PLAN);
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      return book.findSheet(sheet).orElseThrow().read().stream().map(RotaTest::text).toList();
    }
  }

  @Test
  void aRunEndsWhereWhatItRecordsChanges() {
    RotaText text = new RotaText(Rota.of(PLAN));
    assertThat(text.description(text.rota().crews().get(0).duties().get(0)).lines())
        .containsExactly(
            "Yard to Fork, inspecting for geometry and wire, 10 km, 0:20",
            "Fork to Mine, inspecting for geometry, 8 km, 0:16",
            "Mine to Yard, in transit, 18 km, 0:18 (via Fork)",
            "Night at Yard",
            "Day 1 in all: 36 km, 0:54",
            "Pinned: it stays as planned");
  }

  @Test
  void aSlowAndDearVehicleTakesLongerAndCostsMoreButGoesNoFurther() {
    List<Crew> crews = Rota.of(PLAN).crews();
    assertThat(crews.get(1).work()).isEqualTo(new Work(20, 10, 50, 30));
    assertThat(crews.stream().mapToDouble(Crew::cost).sum())
        .isEqualTo(PLAN.check().travelCost() + PLAN.check().shiftCosts());
  }

  @Test
  void theReportHasARowForEachRequirementWithWhatItLacksAndWhy() throws IOException {
    assertThat(text(new HtmlReport(ROTAS)))
        .contains(
            "1 edge will be late (wire).",
            "<b>Fork - Quay (wire)</b> is late from Fri 8 Jan 2027, on 2 days in all. It lacks 1 pass in 2027-01-08..2027-01-11. No plan does better here: &lt;it&gt; is closed.",
            "data-programme=\"rail\"><th scope=\"row\">Yard - Fork",
            "data-programme=\"geometry\"><th scope=\"row\">Yard - Fork",
            "measured by Sonic",
            "targets 20",
            "Not late, but 1 day beyond its target",
            "<mark class=\"pin\">pinned</mark>",
            "Measures rail; speed 15; shift cost 70; cost factor 1.5.");
  }

  @Test
  void theWorkbookAddsUpToThePlansCost() throws IOException {
    assertThat(rows("Summary"))
        .contains(
            "Cost|2161.0",
            "Travel|66.0",
            "Shift costs|75.0",
            "Target costs|20.0",
            "Penalties|2000.0");
    assertThat(rows("Workload"))
        .contains("Combined|1|3|54.0|36.0|18.0|41.0", "Sonic|1|3|50.0|20.0|10.0|100.0");
    assertThat(rows("Crossings").get(1)).endsWith("|1|10.0|20.0|geometry; wire|yes|no|v1d1c1");
    assertThat(rows("Crossings").get(5)).endsWith("|1|15.0|40.0|rail|no|no|v2d2c1");
    assertThat(rows("Programmes").subList(1, 4))
        .containsExactly(
            "geometry|2|2|0|0|0|2|1|Combined",
            "wire|3|1|1|2|1|0|25|Combined",
            "rail|1|1|0|0|0|0|5|Sonic");
    assertThat(rows("Edges"))
        .hasSize(8)
        .filteredOn(row -> row.contains("<it>"))
        .singleElement()
        .asString()
        .startsWith("3|Fork|Quay|wire|");
  }

  @Test
  void theLayerAndTheCalendarSayWhatEachShiftRecords() throws IOException {
    assertThat(text(new GeoJsonLayer()).lines().filter(line -> line.contains("\"kind\":\"edge\"")))
        .hasSize(4);
    assertThat(text(new GeoJsonLayer()))
        .contains(
            "\"programme\":\"rail\"",
            "\"missingPasses\":1",
            "\"cost\":30.0,\"time\":50.0",
            "\"pinned\":true,\"records\":[\"geometry\",\"wire\"]");
    assertThat(text(new IcsCalendar()).replace("\r\n ", ""))
        .contains("Combined: Yard to Yard for geometry and wire (pinned)", "CATEGORIES:rail");
  }

  @Test
  void aCrewIsToldWhatItNoLongerRecords() {
    Shift both = Shift.builder().inspect(0).inspect(1).transit(1).transit(0).build();
    Instance told =
        PLAN.instance().toBuilder()
            .pinned(0, List.of())
            .baseline(List.of(Route.ofShifts(0, List.of(both)), PLAN.routes().get(1)))
            .build();
    RotaText text = new RotaText(Rota.of(Plan.of(told, Closing.FLEET, PLAN.routes())));
    assertThat(text.was(text.rota().crews().get(0).duties().get(0)).orElseThrow())
        .endsWith("No longer inspects Fork to Mine for wire");
  }

  @Test
  void aDraftShowsAShiftThatItsVehicleCannotGetTo() {
    Shift stray = Shift.builder().inspect(1).transit(0).build();
    Route route = Route.ofShifts(0, List.of(stray, Shift.REST, Shift.REST));
    Rota draft =
        Rota.of(Plan.of(PLAN.instance(), Closing.FLEET, List.of(route, PLAN.routes().get(1))))
            .asDraft();
    Duty duty = draft.crews().get(0).duties().get(0);
    assertThat(List.of(duty.from(), duty.to())).containsExactly("Mine", "Yard");
  }
}
