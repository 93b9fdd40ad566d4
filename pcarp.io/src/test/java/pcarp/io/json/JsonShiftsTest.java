package pcarp.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.Shift;
import pcarp.api.io.InstanceOptions;
import pcarp.io.SampleFiles;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyShiftInstances;

/** Version 2 of instances and plans. */
class JsonShiftsTest {
  private static final String SPUR =
      """
      { "days": 1, "vehicles": 1, "range": 30, "shiftCost": 5, "stabling": ["A"],
        "edges": [ { "from": "A", "to": "B", "cost": 4, "time": 20, "transit": 10, "period": 1 } ],
        "format": "pcarp-instance/2" }""";

  @TempDir Path folder;
  private final List<String> remarks = new ArrayList<>();

  private Instance instance(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("net.json"), text);
    return new JsonInstanceReader().read(file, InstanceOptions.none(), remarks::add).build();
  }

  private Plan plan(String text) throws IOException {
    return new JsonPlanReader()
        .read(Files.writeString(folder.resolve("plan.json"), text), remarks::add);
  }

  private static String written(Plan plan) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonPlanWriter().write(plan, out);
    return out.toString(UTF_8);
  }

  @Test
  void theFrozenPlanOpensAndIsWrittenAlike() throws IOException {
    Plan plan = plan(SampleFiles.FORK_PLAN);
    assertThat(plan.isOptimal()).isTrue();
    assertThat(plan.routes().get(0).shift(2))
        .isEqualTo(Shift.builder().transit(0).inspect(2).transit(2).transit(0).build());
    assertThat(written(plan)).isEqualTo(SampleFiles.FORK_PLAN);
    assertThat(remarks).isEmpty();
  }

  @Test
  void everyPlanSurvivesTheRoundTrip() throws IOException {
    int plans = 0;
    for (int seed = 0; seed < 60; seed++) {
      Instance instance = TinyShiftInstances.random(seed, EnumSet.allOf(Rule.class));
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      for (Plan plan : ExhaustiveSearch.optimum(instance, closing).stream().toList()) {
        Plan back = plan(written(plan));
        assertThat(back.instance()).isEqualTo(instance);
        assertThat(back.routes()).isEqualTo(plan.routes());
        assertThat(back.closing()).isEqualTo(closing);
        plans++;
      }
    }
    assertThat(plans).isGreaterThan(15);
    assertThat(remarks).isEmpty();
  }

  @Test
  void fieldsMayStandInAnyOrderAndThePlansVersionServesItsInstance() throws IOException {
    String text =
        """
        { "routes": [ { "shifts": [ [ { "inspects": false, "edge": 1 }, { "edge": 1, "inspects": true } ] ],
          "start": "A" } ], "instance": %s, "format": "pcarp-plan/2" }""";
    assertThat(plan(text.formatted(SPUR)).objective()).isEqualTo(13);
    assertThat(plan(text.formatted(SPUR.replace("\"pcarp-instance/2\"", "null"))).objective())
        .isEqualTo(13);
  }

  @Test
  void versionOneIgnoresTheFieldsOfShiftsWithItsNotice() throws IOException {
    assertThat(instance(SPUR.replace("/2", "/1")))
        .isEqualTo(
            Instance.named("net")
                .vehicles(1)
                .edge(Edge.of("1", "A", "B", 4).withPeriod(1))
                .build());
    assertThat(remarks)
        .hasSize(5)
        .contains(
            "net.json, line 2: the field \"time\" is ignored. The known ones are id, from, to, cost, period, penalty, closed.");
  }

  @Test
  void withoutARangeTimesAreKeptAndRoutesAreMoves() throws IOException {
    Instance instance = instance(SPUR.replace("\"range\": 30,", ""));
    assertThat(remarks).singleElement().asString().contains("there is no \"range\"");
    String text = written(Plan.of(instance, Closing.FLEET, List.of(Route.of(0, Route.REST))));
    assertThat(text).contains("pcarp-plan/2", "\"moves\": [ null ]");
    assertThat(plan(text).instance()).isEqualTo(instance);
  }

  @Test
  void whatVersionOneCanHoldIsWrittenAsVersionOne() throws IOException {
    String relabelled =
        SampleFiles.PLAN.replace("plan/1", "plan/2").replace("instance/1", "instance/2");
    assertThat(written(plan(relabelled))).isEqualTo(SampleFiles.PLAN);
  }

  @Test
  void withoutAClosingTheModelsHolds() throws IOException {
    String unstated = SampleFiles.FORK_PLAN.replace("\"closing\": \"fleet\",", "");
    assertThat(plan(unstated).closing()).isEqualTo(Closing.FLEET);
    assertThat(plan(unstated.replace("\"shifts\",", "\"shifts-vehicle\",")).closing())
        .isEqualTo(Closing.VEHICLE);
    assertThat(remarks).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "objective": 90   | "objective": 80           | make it 90. The difference is the shift costs
          "travelCost": 80  | "travelCost": 90          | make it 80. The difference is the shift costs
          "model": "shifts" | "model": "shifts-vehicle" | gives the closing as "fleet"
          """)
  void misstatementsAreReported(String right, String wrong, String message) throws IOException {
    assertThat(plan(SampleFiles.FORK_PLAN.replace(right, wrong)).objective()).isEqualTo(90);
    assertThat(remarks).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "range": 60      | "range": 0       | line 9: The range is 0
          "range": 60      | "range": "a day" | line 9: "range" is "a day". It must be a number
          "shiftCost": 5   | "shiftCost": -5  | line 10: The shift cost is -5
          "shiftCost"      | "shift_cost"     | line 10: unknown field "shift_cost". Did you mean "shiftCost"?
          [ "Yard" ]       | [ "Yrad" ]       | line 11: Unknown stabling station "Yrad". Did you mean Yard?
          "time": 16       | "time": -16      | line 14: The time of Fork - Mine is -16
          "transit": 12    | "transit": -1    | line 15: The transit time of Fork - Quay is -1
          "range": 60,     | "x": 1,          | line 31: the route has "shifts", but the instance has no range
          "shifts": [      | "days": [        | line 31: the route has no "shifts"
          "inspects": true | "inspect": true  | line 32: a crossing has no "inspects"
          "inspects": true | "inspects": 1    | line 32: "inspects" is 1. It must be true or false
          [],              | null,            | line 33: a shift is null
          [],              | ["1"],           | line 33: a crossing is "1"
          "edge": "3"      | "edge": "4"      | line 34: no edge has the id "4"
          pcarp-plan/2     | pcarp-plan/1     | line 3: the instance is of version 2
          pcarp-plan/2     | pcarp-plan/4     | line 2: the format is "pcarp-plan/4"
          """)
  void aWrongValueIsRefusedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> plan(SampleFiles.FORK_PLAN.replace(right, wrong)))
        .hasMessageStartingWith("plan.json, " + message);
  }
}
