package pcarp.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Quota;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;

/** Requirements, equipment, records and pins in JSON. */
class JsonProgrammesTest {
  private static final String TYPED =
      """
      { "format": "pcarp-instance/3", "horizon": "open", "range": 100, "targetPenalty": 2, "firstDay": "2027-01-04",
        "fleet": [ { "name": "Combined", "measures": "Geometry, wire", "speed": 40, "costFactor": 1.5 },
                   { "name": "Sonic", "measures": ["rail", "inspection"], "shiftCost": 7, "transitSpeed": 80 } ],
        "baseline": [ { "shifts": [ [ { "edge": "1", "inspects": true, "records": ["wire"] } ], [] ], "pinned": [1] },
                      { "shifts": [] } ],
        "edges": [ { "id": "1", "from": "Yard", "to": "Mill", "cost": 10, "closed": [3],
                     "due": [ { "period": "2 weeks", "programme": "geometry", "target": 12, "last": "2027-01-01", "next": "2027-01-20" },
                              { "programme": "wire", "windows": [ { "first": 1, "last": 9, "passes": 2 } ], "minGap": 2 },
                              { "programme": "rail", "name": "flaws", "period": 2, "last": 1, "penalty": 9 } ] },
                   { "id": "2", "from": "Mill", "to": "Mine", "cost": 3, "period": 7, "target": 5, "last": 2 } ] }""";

  @TempDir Path folder;

  private Instance read(String text) throws IOException {
    TableFolder files = new TableFolder(folder);
    return files.read(files.file("net.json", text), InstanceOptions.none()).build();
  }

  @Test
  void everyFieldIsReadWhereverItStands() throws IOException {
    Instance instance = read(TYPED);

    assertThat(instance.days()).isEqualTo(14);
    assertThat(instance.targetPenalty()).isEqualTo(2);
    assertThat(instance.edges().get(0).dues())
        .containsExactly(
            Due.of("geometry").withPeriod(14).withTarget(12).withLast(3).withNext(3),
            Due.of("wire").withWindows(List.of(new Window(1, 9, 2))).withMinGap(2),
            Due.of("rail").withName("flaws").withPeriod(2).withLast(1).withPenalty(9));
    assertThat(instance.edges().get(1).dues())
        .containsExactly(Due.of("inspection").withPeriod(7).withTarget(5).withLast(2));
    assertThat(instance.vehicle(0))
        .isEqualTo(
            Vehicle.named("Combined")
                .withMeasures(List.of("geometry", "wire"))
                .with(Vehicle.SPEED, 40.0)
                .with(Vehicle.COST_FACTOR, 1.5));
    assertThat(instance.pinned(0)).containsExactly(1);
    assertThat(instance.baseline().get(0).shift(0).records(0)).contains(List.of("wire"));
  }

  @Test
  void aPlanWithAllOfThemSurvivesTheRoundTrip() throws IOException {
    Instance typed = read(TYPED);
    Due weekly =
        Due.of("rail")
            .withQuotas(List.of(new Quota(1, Quota.Span.WEEK, DayOfWeek.SUNDAY)))
            .withWindows(List.of(new Window(1, 6, 1)));
    Edge tagged =
        Edge.of("3", "Mine", "Pit", 1)
            .withDues(List.of(weekly))
            .with(Edge.TAGS, List.of("class=A"));
    Instance instance = typed.toBuilder().edge(tagged).build();
    Plan plan = Plan.of(instance, Closing.VEHICLE, instance.baseline());
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonPlanWriter().write(plan, out);
    List<String> misstatements = new ArrayList<>();

    Plan again =
        new JsonPlanReader()
            .read(Files.write(folder.resolve("plan.json"), out.toByteArray()), misstatements::add);

    assertThat(again.instance()).isEqualTo(instance);
    assertThat(again.routes()).isEqualTo(plan.routes());
    assertThat(misstatements).isEmpty();
    assertThat(out.toString(StandardCharsets.UTF_8)).contains("pcarp-plan/3", "\"targetCost\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "target": 12|"target": 14|line 7: the target of "geometry" on Yard - Mill is 14 days, but its period is 14
          "minGap": 2|"target": 2|line 8: the target of "wire" on Yard - Mill is 2 days, but it has no period
          "name": "flaws"|"name": "wire"|line 9: Yard - Mill has two requirements called "wire"
          ["rail", |[|line 9: no vehicle measures the programme "rail"
          "passes": 2|"pases": 2|line 8: Unknown field "pases". Did you mean passes?
          "passes": 2|"passes": 0|line 8: "passes" is 0
          "first": 1|"first": 10|line 8: A window runs from day 10 to day 9
          "range": 100|"range": 100, "days": 8|line 8: a window of "wire" on Yard - Mill ends on day 9
          "last": 1, |"minGap": 1, |line 6: the horizon is open, but the last inspection of Yard - Mill for "flaws"
          "programme": "wire"|"progamme": "wire"|line 8: unknown field "progamme"
          "pinned": [1]|"pinned": [3]|line 4: day 3 is pinned, but the route has 2 days
          "closed": [3]|"closed": [1]|line 4: day 1 is pinned, but its shift crosses Yard - Mill
          "speed": 40|"speed": 0|line 2: The speed of Combined is 0
          """)
  void aFaultIsRefusedByLineAndValue(String right, String wrong, String complaint) {
    assertThatThrownBy(() -> read(TYPED.replace(right, wrong))).hasMessageContaining(complaint);
  }
}
