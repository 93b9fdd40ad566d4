package pcarp.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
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
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.io.SampleFiles;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyInstances;

class JsonPlanTest {
  @TempDir Path folder;
  private final List<String> misstatements = new ArrayList<>();

  private Plan read(String text) throws IOException {
    return new JsonPlanReader()
        .read(Files.writeString(folder.resolve("plan.json"), text), misstatements::add);
  }

  private static String written(Plan plan) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonPlanWriter().write(plan, out);
    return out.toString(UTF_8);
  }

  @Test
  void theFirstReleasesPlanOpensAndIsWrittenAlike() throws IOException {
    Plan plan = read(SampleFiles.PLAN);
    assertThat(plan.instance()).isEqualTo(TinyInstances.ring());
    assertThat(plan.isOptimal()).isTrue();
    assertThat(written(plan)).isEqualTo(SampleFiles.PLAN);
    assertThat(misstatements).isEmpty();
  }

  @Test
  void everyPlanSurvivesTheRoundTrip() throws IOException {
    int plans = 0;
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = TinyInstances.random(seed, EnumSet.allOf(Rule.class));
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      for (Plan best : ExhaustiveSearch.optimum(instance, closing).stream().toList()) {
        Plan plan = best.withBound(best.objective() / (1 + seed % 3));
        Plan back = read(written(plan));
        assertThat(back.instance()).isEqualTo(instance);
        assertThat(back.routes()).isEqualTo(plan.routes());
        assertThat(back.closing()).isEqualTo(closing);
        assertThat(back.bound()).isEqualTo(plan.bound());
        plans++;
      }
    }
    assertThat(plans).isGreaterThan(40);
    assertThat(misstatements).isEmpty();
  }

  @Test
  void aHandWrittenPlanNeedsOnlyItsInstanceAndRoutes() throws IOException {
    Plan plan =
        read(
            """
            {"routes": [{"moves": ["a", "b", "b", "a"], "start": "Água Fria"}],
             "instance": %s, "format": "pcarp-plan/1"}
            """
                .formatted(SampleFiles.INSTANCE));
    assertThat(plan.check().isValid()).isTrue();
    assertThat(plan.objective()).isEqualTo(41);
    assertThat(written(plan)).contains("\"solver\": null", "\"bound\": null", "\"stages\": []");
  }

  @Test
  void aPlanInACodePageIsRefusedAndOneInUtf16IsRead() throws IOException {
    String text = SampleFiles.PLAN.replace("\"ring\"", "\"Plzeň\"");
    Path file =
        Files.writeString(folder.resolve("plan.json"), text, Charset.forName("windows-1250"));
    assertThatThrownBy(() -> new JsonPlanReader().read(file, misstatements::add))
        .hasMessageContainingAll("plan.json", "line", "Save the file as UTF-8");
    Files.writeString(file, text, Charset.forName("UTF-16"));
    assertThat(new JsonPlanReader().read(file, misstatements::add).instance().name())
        .isEqualTo("Plzeň");
  }

  @Test
  void aWholeNumberMayHaveAPoint() throws IOException {
    assertThat(read(SampleFiles.PLAN.replace("\"seed\": 1", "\"seed\": 7.0")).origin().seed())
        .isEqualTo(7);
  }

  @Test
  void model2014HoldsEachVehicleToItsStart() throws IOException {
    assertThat(read(SampleFiles.PLAN.replace("\"2016\"", "\"2014\"")).check().isValid()).isFalse();
  }

  @Test
  void tooFewMovesAreLeftToTheCheck() throws IOException {
    assertThat(
            read(SampleFiles.PLAN.replace("[ \"3\", \"4\" ]", "[ \"3\" ]")).check().brokenRules())
        .contains("Vehicle 2 has 1 moves for 2 days.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "objective": 13  | "objective": 12  | objective as 12, but the routes make it 13
          "travelCost": 13 | "travelCost": 1  | travelCost as 1,
          "penaltyCost": 0 | "penaltyCost": 5 | penaltyCost as 5,
          "bound": 13      | "bound": 14      | bound as 14
          "bound": 13      | "bound": 12      | no bound that proves it
          "bound": 13      | "bound": null    | no bound that proves it
          """)
  void aFigureThatTheRoutesBelieIsAMisstatement(String right, String wrong, String message)
      throws IOException {
    assertThat(read(SampleFiles.PLAN.replace(right, wrong)).objective()).isEqualTo(13);
    assertThat(misstatements).anyMatch(sentence -> sentence.contains(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [ "3", "4" ] | [ "3", "9" ]     | line 29: no edge has the id "9"
          "start": "C" | "start": "c"     | line 29: Unknown station "c". Did you mean C?
          "routes"     | "tours"          | line 1: the plan has no "routes"
          pcarp-plan/1 | pcarp-instance/1 | line 2: this is an instance, not a plan
          """)
  void aWrongNameIsRefusedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(SampleFiles.PLAN.replace(right, wrong)))
        .hasMessageStartingWith("plan.json, " + message);
  }
}
