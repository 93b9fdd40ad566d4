package pcarp.io.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.testkit.TinyOperatingInstances;
import pcarp.testkit.TinyShiftInstances;

/** The fields of an operating plan in JSON. */
class JsonOperatingTest {
  private static final String TYPED =
      """
      { "format": "pcarp-instance/2", "horizon": "open", "off": "wed",
        "fleet": [ { "name": "Heavy", "kind": "heavy", "range": "8h", "home": "A", "homeEvery": "1 week" },
                   { "kind": "light", "range": 300, "end": "B", "off": [1, "4-5", "2027-01-11"] } ],
        "baseline": [ { "shifts": [ [ { "edge": "2", "inspects": true } ] ] }, { "start": "C", "shifts": [] } ],
        "edges": [
          { "from": "A", "to": "B", "cost": 1, "time": 9, "period": "2 weeks", "last": "2026-12-30", "only": "Heavy, light" },
          { "from": "B", "to": "C", "cost": 1, "time": 9, "oneWay": true, "minGap": "1 week", "next": "2027-01-19", "closed": [1, "2027-01-12"] } ],
        "firstDay": "2027-01-04", "workdays": ["mon", "tue", "wed", "thu", "fri"] }""";

  @TempDir Path folder;

  private Instance read(String text) throws IOException {
    TableFolder files = new TableFolder(folder);
    return files.read(files.file("net.json", text), InstanceOptions.none()).build();
  }

  @Test
  void everyOperatingPlanSurvivesTheRoundTrip() throws IOException {
    for (int seed = 0; seed < 100; seed++) {
      Instance instance =
          seed % 2 == 0
              ? TinyOperatingInstances.random(seed)
              : TinyOperatingInstances.withTurns(seed);
      List<Route> rests = Collections.nCopies(instance.vehicles(), Route.of(0, Route.REST));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      new JsonPlanWriter().write(Plan.of(instance, Closing.VEHICLE, rests), out);
      Path file = Files.write(folder.resolve("plan.json"), out.toByteArray());
      assertThat(new JsonPlanReader().read(file, remark -> {}).instance()).isEqualTo(instance);
    }
  }

  @Test
  void turnsAreReadAndAnEntryThatFitsNoTrackIsRefusedWithItsLine() throws IOException {
    String points =
        """
        { "format": "pcarp-instance/3", "name": "switch", "days": 1, "vehicles": 1, "range": 100, "reverseTime": 10,
          "stabling": ["Toe"], "stations": [ { "id": "Points", "mayReverse": false } ],
          "edges": [ { "id": "1", "from": "Toe", "to": "Points", "cost": 5 },
                     { "id": "2", "from": "Points", "to": "Left", "cost": 3, "period": 1 },
                     { "id": "3", "from": "Points", "to": "Right", "cost": 4, "period": 1 } ],
          "turns": [ { "at": "Points", "from": "2", "to": "3", "reversal": true },
                     { "at": "Points", "from": "3", "to": "2", "reversal": true } ] }
        """;
    assertThat(read(points)).isEqualTo(TinyShiftInstances.points());
    assertThatThrownBy(() -> read(points.replace("\"to\": \"2\"", "\"to\": \"9\"")))
        .hasMessageContainingAll("line 7", "from edge 3 onto edge 9");
  }

  @Test
  void datesAndWeeksCountWorkdaysWhereverTheCalendarStands() throws IOException {
    Instance instance = read(TYPED);
    assertThat(instance.days()).isEqualTo(10);
    assertThat(instance.daysOff()).containsExactly(3, 8);
    assertThat(instance.range()).hasValue(480);
    assertThat(instance.fleet())
        .hasToString(
            "[Heavy kind heavy range 480.0 home A every 5, Vehicle 2 kind light range 300.0 end B off [1, 4, 5, 6]]");
    assertThat(instance.edges())
        .hasToString(
            "[1: A - B cost 1.0 period 10 time 9.0 only [heavy, light] last 3,"
                + " 2: B - C cost 1.0 closed [1, 7] time 9.0 one way min gap 5 next 2]");
    assertThat(instance.baseline()).containsExactly(Route.of(0, 1), Route.of(2));
  }

  @Test
  void versionOneIgnoresTheFieldsWithANotice() throws IOException {
    TableFolder files = new TableFolder(folder);
    Path file =
        files.file(
            "net.json",
            """
            { "format": "pcarp-instance/1", "vehicles": 1, "off": [1],
              "edges": [ { "from": "A", "to": "B", "cost": 1, "period": 2, "oneWay": true } ] }""");
    assertThat(files.read(file, InstanceOptions.none()).build().features()).isEmpty();
    assertThat(files.allNotices()).contains("\"off\" is ignored", "\"oneWay\" is ignored");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "off": "wed"          | "off": [11]           | line 1: "off" is "11", but day 11 is past the last day
          "off": "wed"          | "vehicles": 3         | line 2: the "fleet" lists 2 vehicles, but "vehicles" is 3
          "home": "A"           | "home": "Z"           | line 2: Unknown station "Z"
          "home": "A",          | ''                    | line 2: the vehicle "Heavy" has a "homeEvery", but no "home"
          "time": 9, "oneWay"   | "oneWay"              | line 2: the vehicle "Heavy" has a range of 480 minutes, but B - C has no time
          "kind": "light"       | "name": "Heavy"       | line 3: the vehicle "Heavy" has the same name as the one on line 2
          "range": 300,         | ''                    | line 3: the vehicle "Vehicle 2" has no range
          "open"                | "cycle"               | line 3: the vehicle "Vehicle 2" has the end "B", but in a cycle
          "edge": "2"           | "edge": "7"           | line 4: no edge has the id "7"
          "last": "2026-12-30", | ''                    | line 6: the horizon is open, but the last inspection of A - B is not given
          2026-12-30            | 2027-01-04            | line 6: "last" is "2027-01-04", which is not before the first day
          2 weeks               | 1 month               | line 6: "period" is "1 month", not a number of days or weeks. Try 21.
          2027-01-19            | 2027-01-15            | line 7: "next" is "2027-01-15", which is not after the horizon's last day
          """)
  void aContradictionIsRefusedWithItsLine(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(TYPED.replace(right, wrong)))
        .hasMessageStartingWith("net.json, " + message);
  }
}
