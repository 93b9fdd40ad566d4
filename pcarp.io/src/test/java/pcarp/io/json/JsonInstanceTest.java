package pcarp.io.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Rule;
import pcarp.api.io.InstanceOptions;
import pcarp.io.SampleFiles;
import pcarp.testkit.TinyInstances;

class JsonInstanceTest {
  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  private Instance read(String text, InstanceOptions options) throws IOException {
    Path file = Files.writeString(folder.resolve("net.json"), text);
    return new JsonInstanceReader().read(file, options, notices::add).build();
  }

  private Instance read(String text) throws IOException {
    return read(text, InstanceOptions.none());
  }

  private static String written(Instance instance) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new JsonInstanceWriter().write(instance, out);
    return out.toString(UTF_8);
  }

  @Test
  void theFirstReleasesInstanceOpensAndIsWrittenAlike() throws IOException {
    Instance instance = read(SampleFiles.INSTANCE);
    assertThat(instance.edges())
        .containsExactly(
            Edge.of("a", "Água Fria", "007", 7.5).withPeriod(2).withPenalty(20),
            Edge.of("b", "007", "NA", 3).withPeriod(4).withClosedDays(List.of(1, 4)),
            Edge.of("c", "NA", "NA", 0));
    assertThat(instance.dates().dateOf(3)).contains(LocalDate.of(2027, 1, 7));
    assertThat(written(instance)).isEqualTo(SampleFiles.INSTANCE);
    assertThat(notices).isEmpty();
  }

  @Test
  void everyInstanceSurvivesTheRoundTrip() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int seed = 0; seed < 300; seed++) {
      String name = new String(random.ints(8, 0, 0x20000).toArray(), 0, 8);
      Instance instance =
          TinyInstances.random(seed, EnumSet.allOf(Rule.class)).toBuilder()
              .edge(Edge.of("x" + name, "\"\\\n" + name, "A", random.nextDouble() * 1e-7))
              .build();
      assertThat(read(written(instance))).isEqualTo(instance);
    }
  }

  @Test
  void idsNameAndPeriodsHaveDefaults() throws IOException {
    Instance instance =
        read(
            """
            {"edges": [{"from": 1, "to": 2, "cost": 1e1, "period": null},
                       {"from": 2, "to": 1, "cost": 1, "period": 14.0}],
             "vehicles": 1, "format": "pcarp-instance/1"}
            """,
            InstanceOptions.none().withPeriod(7));
    assertThat(instance.name()).isEqualTo("net");
    assertThat(instance.edges())
        .containsExactly(
            Edge.of("1", "1", "2", 10).withPeriod(7), Edge.of("2", "2", "1", 1).withPeriod(14));
  }

  @Test
  void anUnknownFieldGetsOneNotice() throws IOException {
    read(SampleFiles.INSTANCE.replace("\"cost\"", "\"owner\": {\"x\": []}, \"cost\""));
    assertThat(notices).singleElement().asString().contains("line 12", "\"owner\" is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "period": 2      | "peroid": 2          | line 12: unknown field "peroid". Did you mean "period"?
          "maxRest"        | "max_rest"           | Did you mean "maxRest"?
          "period": 2      | "period": 2.5        | line 12: "period" is 2.5. It must be a whole number
          7.5              | "7,5"                | line 12: "cost" is "7,5"
          7.5              | -1                   | line 12: The cost of Água Fria - 007 is -1
          7.5              | 1e999                | line 12: "cost" is 1e999
          7.5              | NaN                  | line 12: this is not JSON
          "cost": 3,       | ''                   | line 13: edge b has no "cost"
          "id": "b"        | "id": "a"            | line 13: 007 - NA has the id "a", as does the edge on line 12
          [ 1, 4 ]         | [ 5 ]                | line 13: 007 - NA is closed on day 5
          "days": 4        | "days": 4, "days": 5 | line 4: the instance has the field "days" twice
          "days": 4        | "days": 99999        | line 4: "days" is 99999
          2027-01-04       | 2027-02-30           | line 9: "firstDay" is "2027-02-30"
          2027-01-04       | 2027-01-03           | line 10: The first day, 2027-01-03, is not one of
          instance/1       | instance/4           | Try a newer release
          pcarp-instance/1 | pcarp-plan/1         | this is a plan, not an instance
          "format"         | "x"                  | add "format": "pcarp-instance/1"
          """)
  void aWrongValueIsNamedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(SampleFiles.INSTANCE.replace(right, wrong)))
        .hasMessageStartingWith("net.json, line ")
        .hasMessageContaining(message);
  }

  @Test
  void aCutOffFileIsCalledThat() {
    for (int length = 1; length < SampleFiles.INSTANCE.lastIndexOf('}'); length++) {
      String part = SampleFiles.INSTANCE.substring(0, length);
      assertThatThrownBy(() -> read(part)).hasMessageContaining("cut off");
    }
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("{\"x\":" + "[".repeat(100_000)))
        .hasMessageContaining("nesting is over 64 deep");
  }
}
