package pcarp.io.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pcarp.io.TableFolder.cost;
import static pcarp.io.TableFolder.periods;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Turn;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.io.table.station.StationList;

/** Maps and tables with the habits of those that railways and OpenStreetMap publish. */
class PublishedMapsTest {
  private static final InstanceOptions SHIFTS =
      InstanceOptions.none().withPeriod(28).withRangeInMinutes(480).withSpeed(40);

  private final TableFolder folder;

  PublishedMapsTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  private InstanceBuilder read(String name, InstanceOptions options) throws IOException {
    return folder.read(folder.input("maps/" + name), options);
  }

  /** Each line is its coordinates, a space and its properties. */
  private InstanceBuilder drawn(InstanceOptions options, String... lines) throws IOException {
    String features =
        Arrays.stream(lines)
            .map(line -> line.split(" ", 2))
            .map(
                line ->
                    "{'geometry':{'type':'LineString','coordinates':%s},'properties':{%s}}"
                        .formatted(line[0], line[1]))
            .collect(Collectors.joining(",", "{'features':[", "]}"));
    return folder.read(folder.file("net.geojson", features.replace('\'', '"')), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sparse-length.geojson | 3 | 4 | 2.23  | does not give the drawn length
          gap.geojson           | 2 | 4 | 1.49  | 1 gap of 0.2 m
          overpass-id.geojson   | 2 | 3 | 1.49  | ''
          not-track.geojson     | 1 | 2 | 0.74  | 1 line of "platform", 1 line of "razed"
          one-point.geojson     | 2 | 3 | 1.49  | feature 2: a line has one point
          half-position.csv     | 2 | 3 | 9     | "Birch" has only one coordinate
          km-plus.csv           | 2 | 3 | 11.9  | ''
          km-plus-de.csv        | 1 | 2 | 4.24  | ''
          hertz.csv             | 2 | 3 | 9     | ''
          antimeridian.geojson  | 2 | 3 | 21.27 | ''
          sirgas.geojson        | 2 | 3 | 29.98 | ''
          long-line.geojson     | 5 | 6 | 372.02 | too long for a shift
          """)
  void eachIsReadAsItsAuthorMeantIt(String file, int edges, int stations, double km, String notice)
      throws IOException {
    InstanceBuilder draft = read(file, SHIFTS);
    assertThat(draft.edges()).hasSize(edges);
    assertThat(StationList.ends(draft.edges())).hasSize(stations);
    assertThat(cost(draft)).isCloseTo(km, within(0.01));
    assertThat(periods(draft)).isSubsetOf(7, 28);
    assertThat(folder.allNotices()).contains(notice);
  }

  @ParameterizedTest
  @CsvSource({"maxspeed, 20, 20", "mph, 48.28, 72.42", "speedlist, 60, 40"})
  void theLowestMaxspeedLimitsTheSpeed(String file, double first, double second)
      throws IOException {
    assertThat(read(file + ".geojson", SHIFTS.withSpeed(100)).edges())
        .map(edge -> Math.round(6000 * edge.cost() / edge.time().orElseThrow()) / 100.0)
        .containsExactly(first, second);
  }

  @Test
  void minusOneIsOneWayAgainstTheDrawingOrTheRow() throws IOException {
    InstanceBuilder ring = read("oneway-minus.geojson", SHIFTS);
    assertThat(ring.edges()).hasSize(2).allMatch(Edge::isOneWay);
    assertThat(ring.edges().get(1).from()).isEqualTo(ring.edges().get(0).to());
    assertThat(read("reverse-cost.csv", SHIFTS).edges())
        .map(Edge::isOneWay)
        .containsExactly(true, true, true, false);
    InstanceBuilder back = folder.read("source,target,cost,reverse_cost~A,B,-1,4", SHIFTS);
    assertThat(TableFolder.track(back)).containsExactly("B - A 4");
  }

  @Test
  void aLengthThatAgreesWithTheDrawingInMetresBecomesKilometres() throws IOException {
    assertThat(cost(drawn(SHIFTS, "[[0,0],[0.01,0]] 'length':1200"))).isCloseTo(1.2, within(1e-9));
  }

  @Test
  void snapJoinsAnEndToAnEndOrASide() throws IOException {
    read("gap.geojson", SHIFTS);
    assertThat(folder.allNotices()).contains("--snap 1m leaves 1 part");
    assertThat(StationList.ends(read("gap.geojson", SHIFTS.withSnap(1)).edges())).hasSize(3);
    String[] tee = {
      "[[0,0],[0.03,0]] ", "[[0.02,0.000005],[0.02,0.01]] ", "[[0.01,0],[0.01,-0.01]] "
    };
    assertThat(drawn(SHIFTS.withSnap(0.5), tee).edges()).hasSize(4);
    InstanceBuilder joined = drawn(SHIFTS.withSnap(1), tee);
    assertThat(StationList.ends(joined.edges())).hasSize(6);
    assertThat(cost(joined)).isCloseTo(5.56, within(0.01));
  }

  @Test
  void whereChoosesTheTrackAndInspectWhereWhatIsDue() throws IOException {
    String table = "from,to,km,usage,period~A,B,1,main,7~B,C,1,Branch,~C,D,1,yard,7";
    assertThat(periods(folder.read(table, SHIFTS.withWhere("usage", "main,branch"))))
        .containsExactly(7, 28);
    assertThat(periods(folder.read(table, SHIFTS.withInspectWhere("usage", "branch"))))
        .containsExactly(0, 28, 0);
    assertThatThrownBy(() -> folder.read(table, SHIFTS.withWhere("usage", "mian")))
        .hasMessageContaining("\"main\", \"Branch\", \"yard\"");
    assertThatThrownBy(() -> folder.read(table, SHIFTS.withWhere("usag", "main")))
        .hasMessageContaining("Did you mean usage?");
  }

  @Test
  void ofSeveralKindsOfTrackOnlyRailIsChosenUnasked() throws IOException {
    assertThat(read("diamond.geojson", SHIFTS).edges())
        .map(Edge::label)
        .containsExactly("West - East");
    assertThatThrownBy(
            () ->
                drawn(SHIFTS, "[[0,0],[1,0]] 'railway':'tram'", "[[1,0],[2,0]] 'railway':'subway'"))
        .hasMessageContaining("--where railway=subway");
  }

  @Test
  void tracksThatOnlyCrossShareNoStation() throws IOException {
    assertThat(read("diamond.geojson", SHIFTS.withWhere("railway", "rail,tram")).edges())
        .map(Edge::label)
        .containsExactly("West - East", "South - North");
    InstanceBuilder unmarked =
        drawn(
            SHIFTS,
            "[[-0.01,0],[0,0]] 'railway':'rail'",
            "[[0,-0.01],[0,0],[0,0.01]] 'railway':'rail'",
            "[[0.01,0],[0,0]] 'railway':'rail'");
    assertThat(StationList.ends(unmarked.edges())).hasSize(5);
    assertThat(unmarked.edges().get(0).to()).isEqualTo(unmarked.edges().get(2).to());
  }

  @Test
  void fromLegToLegOfASwitchIsAReversalOfFiveMinutes() throws IOException {
    InstanceBuilder draft = read("switch.geojson", SHIFTS);
    assertThat(draft.reverseTime()).hasValue(5);
    assertThat(draft.turns())
        .containsExactly(
            Turn.of("Points", "2", "3").withReversal(true),
            Turn.of("Points", "3", "2").withReversal(true));
    assertThat(read("switch.geojson", SHIFTS.withReverseTime(0, false)).turns()).isEmpty();
    assertThat(read("switch.geojson", SHIFTS.withRange(99)).reverseTime()).isEmpty();
  }

  @Test
  void aRightAngleIsForbiddenOnlyBetweenSingleTracks() throws IOException {
    String main = "[[0,0],[0.01,0],[0.02,0]] ";
    String branch = "[[0.01,0],[0.01,0.01]] ";
    assertThat(drawn(SHIFTS, main, branch).turns()).isEmpty();
    assertThat(drawn(SHIFTS, main + "'railway':'rail'", branch + "'railway':'rail'").turns())
        .hasSize(4)
        .allMatch(Turn::forbidden);
  }

  @Test
  void aBalloonLoopTurnsAVehicleRoundWithoutAReversal() throws IOException {
    InstanceBuilder draft =
        drawn(
            SHIFTS,
            "[[-0.01,0],[0,0]] ",
            "[[0,0],[0.01,0.001],[0.011,0.0005],[0.011,-0.0005],[0.01,-0.001],[0,0]] ");
    assertThat(draft.edges()).hasSize(3);
    assertThat(draft.turns())
        .hasSize(2)
        .allMatch(
            turn -> !turn.reversal().orElseThrow() && !turn.at().equals(draft.edges().get(0).to()));
  }

  @Test
  void tablesSayWhichTurnsThereAreAndWhoMayReverseWhere() throws IOException {
    InstanceOptions options =
        SHIFTS
            .withStations(
                folder.file(
                    "stations.csv",
                    "id,lat,lon,may reverse~A,48,8,~B,48,8.1,no~C,48,8.2,yes~D,48.01,8.2,"))
            .withFleet(folder.file("fleet.csv", "name,reverse time~Long,0.25 h~Short,"))
            .withTurns(folder.file("turns.csv", "from,at,to,turn~A,B,D,Forbidden~C,B,D,straight"));
    InstanceBuilder draft = folder.read("from,to,km~A,B,8~B,C,8~B,D,8", options);
    assertThat(draft.turns())
        .containsExactlyInAnyOrder(
            Turn.of("B", "1", "3").withForbidden(true),
            Turn.of("B", "2", "3").withReversal(false),
            Turn.of("B", "3", "2").withReversal(true));
    assertThat(draft.stations())
        .map(station -> station.mayReverse())
        .containsExactly(true, false, true, true);
    assertThat(draft.fleet())
        .map(vehicle -> vehicle.reverseTime().orElse(-1))
        .containsExactly(15.0, -1.0);
    Path far = folder.file("far.csv", "from,at,to,turn~A,C,B,forbidden");
    assertThatThrownBy(() -> folder.read("from,to,km~A,B,8~B,C,8", SHIFTS.withTurns(far)))
        .hasMessageContainingAll("far.csv, line 2", "no edge joins");
  }
}
