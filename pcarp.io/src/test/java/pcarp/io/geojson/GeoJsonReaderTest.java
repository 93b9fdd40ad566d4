package pcarp.io.geojson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static pcarp.io.TableFolder.cost;
import static pcarp.io.TableFolder.periods;
import static pcarp.io.TableFolder.track;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Edge;
import pcarp.api.GeoPoint;
import pcarp.api.InstanceBuilder;
import pcarp.api.Station;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.lib.text.Words;

/** Map layers. In their text, an apostrophe stands for a quote. */
class GeoJsonReaderTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private final TableFolder folder;

  GeoJsonReaderTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  /** A degree of a great circle. */
  private static final double DEGREE_KM = 111.195;

  private static String feature(String type, String coordinates, String properties) {
    return "{'geometry':{'coordinates':%s,'type':'%s'},'type':'Feature','properties':{%s}}"
        .formatted(coordinates, type, properties);
  }

  private static String line(String coordinates, String properties) {
    return feature("LineString", coordinates, properties);
  }

  private static String point(String coordinates, String properties) {
    return feature("Point", coordinates, properties);
  }

  private InstanceBuilder read(InstanceOptions options, String... features) throws IOException {
    String layer = "{'type':'FeatureCollection','features':[" + String.join(",", features) + "]}";
    return folder.read(folder.file("net.geojson", layer.replace('\'', '"')), options);
  }

  @Test
  void withoutACostItIsTheLengthOnTheGlobe() throws IOException {
    InstanceBuilder draft = read(NONE, line("[[0,59,12],[0,60],[0,60],[1,60]]", ""));
    assertThat(cost(draft)).isCloseTo(1.5 * DEGREE_KM, within(0.01));
    assertThat(draft.edges().get(0).label()).isEqualTo("59.00000N 0.00000E - 60.00000N 1.00000E");
    assertThat(draft.edges().get(0).course())
        .containsExactly(new GeoPoint(0, 59), new GeoPoint(0, 60), new GeoPoint(1, 60));
  }

  @Test
  void linesAreCutWhereTheyShareAVertexAndAtNamedPoints() throws IOException {
    InstanceBuilder draft =
        read(
            NONE.withRange(99),
            line(
                "[[0,0],[1,0],[2,0],[3,0],[4,0]]",
                "'id':'main','cost':8,'time':4,'period':7,'penalty':3,'closed':[2,'4-5']"),
            line("[[3,-1],[3,0],[3,1]]", "'Cost':'2,5','period':null"),
            line("[[0.5,-1],[0.5,1]]", "'cost':1"),
            point("[1,0]", "'name':'Mill','stabling':true"),
            point("[2,0]", ""),
            point("[9,9]", "'name':'Far'"),
            feature("Polygon", "[[[0,0],[2,0],[2,2],[0,0]]]", ""));
    assertThat(draft.edges())
        .extracting(edge -> edge.id() + " " + Words.cost(edge.cost()))
        .containsExactly("main.1 2", "main.2 4", "main.3 2", "4 1.25", "5 1.25", "6 1");
    Edge second = draft.edges().get(1);
    assertThat(second.from()).isEqualTo("Mill");
    assertThat(second.time().orElseThrow()).isCloseTo(2, within(1e-9));
    assertThat(second.penalty()).hasValue(3);
    assertThat(second.closedDays()).containsExactly(2, 4, 5);
    assertThat(periods(draft)).containsExactly(7, 7, 7, 0, 0, 0);
    assertThat(draft.stabling()).containsExactly("Mill");
    assertThat(folder.allNotices())
        .contains("1 point without a name", "on no vertex of a line: \"Far\"", "feature 7");
  }

  @Test
  void theLinesOfOneFeatureShareItsCost() throws IOException {
    InstanceBuilder draft =
        read(NONE, feature("MultiLineString", "[[[0,0],[1,0]],[[5,0],[8,0]]]", "'cost':8"));
    assertThat(draft.edges()).extracting(edge -> Words.cost(edge.cost())).containsExactly("2", "6");
  }

  @Test
  void aRingIsALoopAndTwoArcsAreTwoEdges() throws IOException {
    assertThat(read(NONE, line("[[0,0],[1,0],[1,1],[0,0]]", "")).edges())
        .singleElement()
        .matches(edge -> edge.from().equals(edge.to()));
    assertThat(read(NONE, line("[[0,0],[1,0],[1,1]]", ""), line("[[1,1],[0,2],[0,0]]", "")).edges())
        .hasSize(2);
  }

  @Test
  void pointsOfOneNameStayTwoStations() throws IOException {
    InstanceBuilder draft =
        read(
            NONE,
            line("[[0,0],[1,0]]", ""),
            point("[0,0]", "'name':'Halt'"),
            point("[1,0]", "'name':'Halt'"));
    assertThat(draft.stations())
        .extracting(Station::id)
        .containsExactly("Halt", "0.00000N 1.00000E");
  }

  @Test
  void fromAndToNameTheEndsOnlyWhereTheyAgreeWithTheDrawing() throws IOException {
    String first = line("[[0,0],[1,0]]", "'from':'A','to':'B','cost':1");
    assertThat(track(read(NONE, first, line("[[1.0001,0],[2,0]]", "'from':'B','to':'C','cost':2"))))
        .containsExactly("A - B 1", "B - C 2");
    InstanceBuilder route =
        read(NONE, first, line("[[1,0],[2,0]]", "'from':'A','to':'B','cost':2"));
    assertThat(route.stations()).hasSize(3);
    assertThat(folder.allNotices()).contains("from and to are ignored");
  }

  @Test
  void aTableJoinsOnAProperty() throws IOException {
    InstanceOptions options =
        NONE.withJoinedTables(List.of(folder.file("periods.csv", "class,period~1,7")));
    assertThat(
            periods(
                read(
                    options,
                    line("[[0,0],[1,0]]", "'class':1.0"),
                    line("[[1,0],[2,0]]", "'class':2"))))
        .containsExactly(7, 0);
  }

  @Test
  void aLengthInDegreesIsNoCostAndKilometresDoNotMixWithMetres() throws IOException {
    assertThat(cost(read(NONE, line("[[0,0],[1,0]]", "'Shape_Length':1"))))
        .isCloseTo(DEGREE_KM, within(0.01));
    assertThatThrownBy(
            () -> read(NONE, line("[[0,0],[1,0]]", "'cost_m':9"), line("[[1,0],[2,0]]", "")))
        .hasMessageContainingAll("feature 2", "--column cost=");
    assertThat(cost(read(NONE.withColumn("cost", ""), line("[[0,0],[1,0]]", "'length_m':9"))))
        .isCloseTo(DEGREE_KM, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          LineString | [[2600000,1200000],[0,0]] | ""              | feature 1: [2600000, 1200000] is no longitude and latitude
          LineString | [[0,0]]                   | ""              | feature 1: a line has one point
          LineString | [[[0,0],[1,1]]]           | ""              | feature 1: the coordinates are not nested
          LineString | [[0,0],[1]]               | ""              | feature 1: a point is not
          Line       | [[0,0],[1,1]]             | ""              | feature 1: the type of geometry is
          LineString | [[0,0],[1,1]]             | 'period':'soon' | feature 1: the period is
          Point      | [0,0]                     | ""              | there is no LineString
          """)
  void aWrongFeatureIsRefusedByItsNumber(
      String type, String coordinates, String properties, String message) {
    assertThatThrownBy(() -> read(NONE, feature(type, coordinates, properties)))
        .hasMessageStartingWith("net.geojson")
        .hasMessageContaining(message);
  }

  @Test
  void theFrequencyOfTheCurrentIsNoPeriod() throws IOException {
    assertThat(
            periods(
                read(
                    NONE.withPeriod(7),
                    line("[[0,0],[1,0]]", "'voltage':'25000','frequency':'50'"))))
        .containsExactly(7);
  }

  @Test
  void theLayerOfAPlanGivesItsEdgesAndNotItsShifts() throws IOException {
    String edge =
        "'kind':'edge','id':'a','from':'Quay','to':'Mill','fromId':'Q','toId':'M','cost':7.5,"
            + "'period':14,'inspectionDays':[1,8],'longestInterval':7,'lateDays':0,'estimated':false";
    String shift = "'kind':'shift','from':'Quay','to':'Quay','cost':15,'itinerary':'Quay to Quay'";
    InstanceBuilder draft =
        read(
            NONE,
            line("[[0,0],[1,0]]", edge),
            line("[[0,0],[1,0]]", edge.replace("'edge'", "'requirement'")),
            line("[[0,0],[1,0],[0,0]]", shift));
    assertThat(TableFolder.track(draft)).containsExactly("Quay - Mill 7.5");
    assertThat(periods(draft)).containsExactly(14);
  }

  @Test
  void tooManyPointsAreRefused() {
    String half = line("[" + "[0,0],[0,1],".repeat(250_000) + "[0,0]]", "");
    assertThatThrownBy(() -> read(NONE, half, half))
        .hasMessageContaining("more than 1,000,000 points");
  }
}
