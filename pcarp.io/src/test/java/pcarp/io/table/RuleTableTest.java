package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.InstanceBuilder;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.io.Workbooks;

/** The table of rules, and the columns of the track and of the vehicles that go with it. */
class RuleTableTest {
  private static final String TRACK =
      "from,to,km,class,last inspected,last rail~A,B,10,A,5,100~B,C,20,b,6,~C,D,5,,,";
  private static final String RULES =
      "programme,class,interval,target,min gap~geometry,A,8 weeks,6 weeks,~geometry,B,3 months,,30 days~rail,A,2 per year,,120 days~visual,A,1 per week; 10 days,,";
  private static final InstanceOptions DATED =
      InstanceOptions.none().withRange(100).withFirstDay(LocalDate.of(2027, 1, 4));

  private TableFolder files;

  @BeforeEach
  void open(@TempDir Path folder) {
    files = new TableFolder(folder);
  }

  private InstanceBuilder read(String track, String rules, InstanceOptions options)
      throws IOException {
    return files.read(track, options.withRules(files.file("rules.csv", rules)));
  }

  private static List<String> dues(InstanceBuilder draft) {
    return draft.edges().stream().map(edge -> edge.dues().toString()).toList();
  }

  @Test
  void eachClassGetsItsRulesAndEachProgrammeItsLastInspection() throws IOException {
    InstanceBuilder draft = read(TRACK, RULES, DATED);

    assertThat(dues(draft))
        .containsExactly(
            "[geometry period 56 last 5 target 42, rail min gap 120 last 100 quotas [2 per year], visual period 10 last 5 quotas [1 per week]]",
            "[geometry period 89 min gap 30 last 6]",
            "[]");
    assertThat(draft.isOpen()).isTrue();
    assertThat(files.allNotices())
        .contains("rules.csv, line 3: \"3 months\" counts as 89 days", "No rule speaks of 1 edge")
        .doesNotContain("ignored");
  }

  @Test
  void theRuleThatDescribesAnEdgeMostCloselyHolds() throws IOException {
    assertThat(
            dues(
                read(
                    "from,to,km,class,required~A,B,1,1,y~B,C,1,2.0,y~C,D,1,3,y~D,E,1,2,y~E,F,1,2,y~F,G,1,9,n",
                    "programme,class,from,to,interval (months),notes~wire,,,,12,~wire,2,,,1,~Wire,3,,,none,~wire,,D,F,2 weeks,tunnel",
                    DATED)))
        .containsExactly(
            "[wire period 365]",
            "[wire period 28]",
            "[]",
            "[wire period 14]",
            "[wire period 14]",
            "[]");
  }

  @Test
  void mergedRowsKeepTheStricterRuleOfEachProgramme() throws IOException {
    assertThat(
            dues(
                read(
                    "from,to,km,class,penalty~A,B,1,A,7~B,A,1,B,",
                    "programme,class,interval,target~wire,A,20,15~wire,B,10,~rail,B,30,",
                    DATED.withMergeRepeats(true))))
        .containsExactly("[wire period 10 penalty 7.0, rail period 30]");
  }

  @Test
  void aJoinedTableMayGiveAProgrammesLastInspections() throws IOException {
    Path lasts =
        files.file("lasts.csv", "from,to,Last inspected (rail),last wire~A,B,2027-01-01,9");

    assertThat(
            dues(
                read(
                    "from,to,km~A,B,1",
                    "programme,inspections per year~rail,2~wire,4",
                    DATED.withJoinedTables(List.of(lasts)))))
        .containsExactly("[rail last 3 quotas [2 per year], wire last 9 quotas [4 per year]]");
  }

  @Test
  void rulesTakeThePlaceOfAJsonInstancesOwnForTheirProgrammes() throws IOException {
    Path json =
        files.file(
            "net.json",
            """
            { "format": "pcarp-instance/3", "range": 9, "edges": [ { "from": "A", "to": "B", "cost": 1, "tags": ["class=A"],
              "period": 5, "due": [ { "programme": "rail", "period": 7, "target": 6, "last": 2 } ] } ] }""");
    Path rules = files.file("rules.csv", "programme,class,interval~Rail,a,4 weeks");

    assertThat(dues(files.read(json, InstanceOptions.none().withRules(rules))))
        .containsExactly("[inspection period 5, rail period 28 last 2]");
  }

  @Test
  void vehiclesHaveEquipmentSpeedsAndCostsInTheUnitsOfTheirCells() throws IOException {
    Path fleet =
        files.file(
            "fleet.csv",
            "name,measures,speed,shift cost,cost factor~Own,Geometry + visual,50 mph,,~Hired,rail,80,€900,150%~Any,all,,,");

    List<Vehicle> vehicles = read(TRACK, RULES, DATED.withFleet(fleet)).fleet();

    assertThat(vehicles)
        .containsExactly(
            Vehicle.named("Own")
                .withMeasures(List.of("geometry", "visual"))
                .with(Vehicle.SPEED, 50 * 1.609344)
                .with(Vehicle.TRANSIT_SPEED, 50 * 1.609344),
            Vehicle.named("Hired")
                .withMeasures(List.of("rail"))
                .with(Vehicle.SPEED, 80.0)
                .with(Vehicle.TRANSIT_SPEED, 80.0)
                .with(Vehicle.SHIFT_COST, 900.0)
                .with(Vehicle.COST_FACTOR, 1.5),
            Vehicle.named("Any"));
  }

  @Test
  void aSheetOfRulesIsReadUnlessAFileTakesItsPlace() throws IOException {
    Path book =
        Workbooks.write(
            files.file("net.xlsx", ""),
            (workbook, track) ->
                Workbooks.sheet(workbook, "Rules", "programme,interval", "rail,4 weeks"));
    Path rules = files.file("rules.csv", "programme,interval~wire,9");

    assertThat(dues(files.read(book, DATED))).last().isEqualTo("[rail period 28]");
    assertThat(dues(files.read(book, DATED.withRules(rules))))
        .containsExactly("[inspection period 14, wire period 9]", "[wire period 9]");
  }

  @Test
  void thePiecesOfALongLineKeepItsRequirements() throws IOException {
    Path rules = files.file("rules.csv", "programme,interval~wire,9");

    assertThat(dues(files.read(files.input("maps/long-line.geojson"), DATED.withRules(rules))))
        .hasSize(10)
        .containsOnly("[wire period 9]");
  }

  @Test
  void theFastestVehiclesGiveTheSpeedsOfTrackWithoutTimes() throws IOException {
    InstanceOptions own =
        InstanceOptions.none()
            .withFleet(
                files.file(
                    "fleet.csv", "name,range,speed,transit speed~Slow,8h,20,90~Fast,8h,50,"));

    InstanceBuilder draft = files.read("from,to,km,period~A,B,10,7", own);

    assertThat(draft.speed()).hasValue(50);
    assertThat(draft.transitSpeed()).hasValue(90);
    assertThat(files.read("from,to,km,time,period~A,B,10,30,7", own).transitSpeed()).isEmpty();
  }

  @Test
  void aProgrammeThatNoVehicleMeasuresIsRefusedAtItsRule() throws IOException {
    Path fleet = files.file("fleet.csv", "name,measures~Own,geometry; visual");

    assertThatThrownBy(() -> read(TRACK, RULES, DATED.withFleet(fleet)))
        .hasMessageStartingWith("rules.csv, line 4: no vehicle measures the programme \"rail\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          geometry,B|geometry,C|net.csv, line 3: B - C has the class "b", which has no rule in any programme
          2 per year|5 per year|rules.csv, line 4: the interval of rail is "5 per year", but 5 passes at least 120 days apart need 481 days
          1 per week|8 per week|rules.csv, line 5: the interval of visual is "8 per week; 10 days", but 8 passes on different days
          6 weeks|2 months|rules.csv, line 2: the target of geometry is "2 months", which is 59 days, and not below the interval's 56
          ,,120|,5 months,120|rules.csv, line 4: the target of rail is "5 months", but "2 per year" sets no longest time
          ,,30 days|,20,30 days|rules.csv, line 3: the target of geometry is "20", which is 20 days, but the min gap is 30
          30 days|3 months|rules.csv, line 3: the min gap of geometry is "3 months", which is 92 days, but the interval allows at most 89
          8 weeks|often|rules.csv, line 2: the interval of geometry is "often", which is no interval
          3 months|''|rules.csv, line 3: the interval of geometry is empty
          geometry,B|geometry,a|rules.csv, line 3: geometry has another rule for the class "a" in rules.csv, line 2
          class|category|rules.csv, line 1: the rules cannot be matched to the track by "category"
          interval|when|rules.csv, line 1: no column is headed "interval"
          """)
  void aFaultIsRefusedByLineAndValue(String right, String wrong, String complaint) {
    assertThatThrownBy(() -> read(TRACK, RULES.replace(right, wrong), DATED))
        .hasMessageStartingWith(complaint);
  }

  @Test
  void aQuotaNeedsDatesAndAnOpenHorizon() {
    assertThatThrownBy(() -> read(TRACK, RULES, InstanceOptions.none().withRange(100)))
        .hasMessageContainingAll("line 4", "2 per year", "--first-day");
    assertThatThrownBy(() -> read(TRACK, RULES, DATED.withOpenHorizon(false)))
        .hasMessageContainingAll("line 4", "2 per year", "--horizon cycle");
  }
}
