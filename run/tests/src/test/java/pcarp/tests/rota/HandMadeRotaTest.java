package pcarp.tests.rota;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Violation;
import pcarp.api.Violation.Kind;
import pcarp.api.analysis.RotaEditor;
import pcarp.api.io.InstanceOptions;
import pcarp.library.Pcarp;
import pcarp.testkit.TinyShiftInstances;

/** Rotas with a row for each inspected section, on a line from A to E whose edges cost 10. */
class HandMadeRotaTest {
  private static final String HEADER = "vehicle,date,from,to,via,programme\n";

  @AutoClose private static final Pcarp PCARP = Pcarp.open();
  private static final RotaEditor EDITOR = PCARP.service(RotaEditor.class);

  @TempDir Path folder;
  private final List<String> notices = new ArrayList<>();

  /** A week from Monday 1 March, in which only the last edge is due. */
  private static InstanceBuilder line() {
    return Instance.named("line")
        .days(7)
        .range(100)
        .dates(new Dates(Optional.of(LocalDate.of(2027, 3, 1)), Dates.NONE.workdays()))
        .fleet(List.of(Vehicle.named("Car")))
        .stabling(List.of("A"))
        .edges(
            List.of(
                Edge.of("1", "A", "B", 10),
                Edge.of("2", "B", "C", 10),
                Edge.of("3", "C", "D", 10),
                Edge.of("4", "D", "E", 10).withPeriod(7)));
  }

  private static InstanceBuilder line(int edge, UnaryOperator<Edge> change) {
    List<Edge> edges = new ArrayList<>(line().edges());
    edges.set(edge, change.apply(edges.get(edge)));
    return line().edges(edges);
  }

  @Test
  void transitLeadsFromStablingToTheWorkBetweenItsSectionsAndBack() {
    Plan plan = read(line().build(), "Car,2027-03-02,B,C\nCar,2027-03-02,E,D");

    assertThat(shift(plan, 0, 1)).isEqualTo("[(0) 1 (2) (3) 3 (2) (1) (0)]");
    assertThat(plan.check().isValid()).isTrue();
    assertThat(plan.objective()).isEqualTo(80);
  }

  @Test
  void aSectionIsDrivenThroughItsVia() {
    assertThat(shift(read(line().build(), "Car,2027-03-01,A,C,E"), 0, 0))
        .isEqualTo("[0 1 2 3 3 2 (1) (0)]");
  }

  @Test
  void theNightIsSpentWhereBothShiftsFitTheRange() {
    Instance anywhere =
        line(3, edge -> edge.withLast(1)).stabling(List.of()).range(30).open(true).build();
    Plan plan = read(anywhere, "Car,2027-03-01,A,B\nCar,2027-03-02,E,C");

    assertThat(shift(plan, 0, 0)).isEqualTo("[0 (1) (2)]");
    assertThat(shift(plan, 0, 1)).isEqualTo("[(3) 3 2]");
  }

  @Test
  void aFreeDayTakesTheTransitThatFitsNoShift() {
    Instance instance = line().stabling(List.of("A", "D")).range(30).build();
    Plan plan = read(instance, "Car,2027-03-01,A,A,B\nCar,2027-03-04,D,E");

    assertThat(plan.check().brokenRules()).isEmpty();
    assertThat(shift(plan, 0, 1)).isEqualTo("[(0) (1) (2)]");
    assertThat(shift(plan, 0, 4)).isEqualTo("[(2) (1) (0)]");
  }

  @Test
  void theVehicleGoesHomeAsSeldomAsItMust() {
    Instance instance =
        line()
            .stabling(List.of("A", "C"))
            .fleet(List.of(Vehicle.named("Car").withHome("A", 7)))
            .build();
    Plan plan = read(instance, "Car,2027-03-01,C,E\nCar,2027-03-03,C,D\nCar,2027-03-05,C,D");

    assertThat(plan.check().brokenRules()).isEmpty();
    assertThat(plan.objective()).isEqualTo(80 + 40);
    assertThat(read(instance, "Car,2027-03-01,C,C,E").objective()).isEqualTo(40 + 40);
  }

  @Test
  void transitGoesRoundWhatIsClosedThatDay() {
    Instance instance =
        line(0, edge -> edge.withClosedDays(List.of(2))).edge(Edge.of("5", "A", "B", 15)).build();

    assertThat(read(instance, "Car,2027-03-01,D,E").objective()).isEqualTo(80);
    assertThat(read(instance, "Car,2027-03-02,D,E").objective()).isEqualTo(90);
  }

  @Test
  void transitKeepsToTheTurnsThatATrainCanMake() {
    Plan plan = read(TinyShiftInstances.points(), "1,1,Points,Left\n1,1,Points,Right");

    assertThat(plan.check().brokenRules()).isEmpty();
    assertThat(plan.objective()).isEqualTo(34);
  }

  @Test
  void rowsForTwoProgrammesOfASectionAreOneRun() {
    Plan plan =
        read(
            TinyShiftInstances.programmes(),
            """
            Combined,1,Yard,Mill,,geometry
            Combined,1,Yard,Mill,,wire
            Combined,2,Yard,Mill,,Geometry
            Sonic,2,Mill,Yard""");

    assertThat(shift(plan, 0, 0)).isEqualTo("[0 (0)]");
    assertThat(shift(plan, 0, 1)).isEqualTo("[0[geometry] (0)]");
    assertThat(plan.objective()).isEqualTo(67);
  }

  @Test
  void eachBrokenRuleIsNamedAndPricedAndThenMended() {
    String once = "Car,2027-03-02,D,E";
    Vehicle car = Vehicle.named("Car");
    List<Vehicle> two = List.of(car.with(Vehicle.MEASURES, List.of("wire")), Vehicle.named("Van"));

    assertMended(Kind.RANGE, 140, line(), once + "\nCar,2027-03-02,B,E");
    assertMended(Kind.CLOSED_DAY, 80, line(1, edge -> edge.withClosedDays(List.of(2))), once);
    assertMended(Kind.DAY_OFF, 80, line().daysOff(List.of(2)), once);
    assertMended(Kind.MUST_CROSS, 20, line(), "Car,2027-03-02,A,B");
    assertMended(Kind.EQUIPMENT, 80, line().fleet(two), once + ",,inspection");
    assertMended(
        Kind.MIN_GAP, 160, line(3, edge -> edge.withMinGap(3)), once + "\nCar,2027-03-03,D,E");
  }

  private void assertMended(Kind rule, double price, InstanceBuilder draft, String rows) {
    Plan rota = read(draft.build(), rows);
    assertThat(rota.check().violations()).extracting(Violation::kind).contains(rule);
    assertThat(rota.objective()).as("%s", rule).isEqualTo(price);

    List<String> warnings = new ArrayList<>();
    Plan plan = solveFrom(rota, warnings);
    assertThat(warnings).as("%s", rule).anyMatch(text -> text.endsWith("it costs 80."));
    assertThat(plan.check().isValid()).isTrue();
  }

  @Test
  void mendingKeepsTheShiftsThatBreakNothing() {
    Instance instance = line(0, edge -> edge.withPeriod(7)).daysOff(List.of(2)).build();
    List<String> warnings = new ArrayList<>();
    solveFrom(
        read(instance, "Car,2027-03-02,A,B\nCar,2027-03-05,A,E\nCar,2027-03-06,B,A"), warnings);

    assertThat(warnings).anyMatch(text -> text.endsWith("with 1 changed day, it costs 100."));
  }

  private static Plan solveFrom(Plan rota, List<String> warnings) {
    Options options =
        Options.defaults().withStrategy("search").withThreads(1).withIterations(50).withFrom(rota);
    return PCARP
        .planner()
        .start(rota.instance(), options, warnings::add)
        .await()
        .plan()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Bus,2027-03-01,A,B       | Unknown vehicle "Bus"
          Car,2027-02-30,A,B       | 2027-02-30
          Car,2027-02-28,A,B       | "2027-02-28", which is before the plan's first day
          Car,2027-03-08,A,B       | "2027-03-08", which is after the plan's last day, day 7, 2027-03-07. Correct it, or give --days 8
          Car,,A,B                 | the date is empty
          Car,2027-03-01,A,Z       | Unknown station "Z"
          Car,2027-03-01,A,C,Y     | Unknown station "Y"
          Car,2027-03-01,A,        | the to is empty
          Car,2027-03-01,A,A       | begins and ends at A
          Car,2027-03-01,A,B,,wire | Unknown programme "wire"
          """)
  void aBadRowIsRefusedByLineAndValue(String row, String complaint) {
    assertThatThrownBy(() -> read(line().build(), "Car,2027-03-01,A,B\n" + row))
        .isInstanceOf(PcarpException.class)
        .hasMessageStartingWith("rota.csv, line 3: ")
        .hasMessageContaining(complaint);
  }

  @Test
  void theRotaSuppliesTheVehiclesAndTheDatesThatTheTrackLacks() {
    write("track.csv", "from,to,km,period\nA,B,10,7\n");
    Path rota = write("rota.csv", HEADER + "Old,2026-01-07,A,B\nNew,2026-01-22,A,B\n");
    InstanceOptions shape = InstanceOptions.none().withRange(100).withOff(List.of("sat,sun"));
    Instance instance =
        EDITOR.read(rota, "track.csv", folder, shape, Options.defaults(), notices::add).instance();

    assertThat(instance.vehicles()).isEqualTo(2);
    assertThat(instance.dates().firstDay()).hasValue(LocalDate.of(2026, 1, 7));
    assertThat(instance.days()).isEqualTo(21);
    assertThat(notices).anyMatch(text -> text.contains("Old is vehicle 1, New is vehicle 2"));
  }

  @Test
  void ourOwnRotaOfAnOpenHorizonIsNotScoredPastItsEnd() {
    write("track.csv", "from,to,km,period\nA,B,10,28\n");
    InstanceOptions shape = InstanceOptions.none().withRange(100).withLast("1");
    Path file = write("rota.csv", HEADER + "1,2026-01-07,A,B\n");
    Plan week =
        EDITOR.read(file, "track.csv", folder, shape.withDays(7), Options.defaults(), notices::add);
    PCARP.documents().save(week, file);

    assertThat(
            EDITOR
                .read(file, "track.csv", folder, shape, Options.defaults(), notices::add)
                .instance())
        .isEqualTo(week.instance());
  }

  @Test
  void withAChangeCostASolveKeepsTheShiftsThatAreNotWorthChanging() {
    write("track.csv", "from,to,km,period\nA,B,10,7\n");
    Path rota =
        write("rota.csv", HEADER + "1,2026-01-07,A,B\n1,2026-01-09,B,A\n1,2026-01-11,A,A,B\n");
    InstanceOptions shape = InstanceOptions.none().withRange(100).withChangeCost(50);
    Plan told = EDITOR.read(rota, "track.csv", folder, shape, Options.defaults(), notices::add);

    assertThat(solveFrom(told, notices).routes()).isEqualTo(told.routes());
    assertThat(notices).noneMatch(text -> text.contains("is ignored"));
  }

  @Test
  void inOurOwnCsvTheDateMovesAShiftOrElseTheDay() throws IOException {
    Plan plan = read(line().build(), "Car,2027-03-02,D,E");
    Path file = folder.resolve("own.csv");
    PCARP.documents().save(plan, file);
    String text = Files.readString(file);

    for (String edited : List.of(",2,2027-03-05,", ",5,,", ",5,2027-03-05,")) {
      Path moved = write("moved.csv", text.replace(",2,2027-03-02,", edited));
      assertThat(read(moved, plan.instance()).routes())
          .isEqualTo(EDITOR.move(plan, 0, 1, 0, 4).routes())
          .isEqualTo(read(plan.instance(), "Car,2027-03-05,D,E").routes());
    }
  }

  @Test
  void ourOwnDatesReadBackWhicheverWayRoundASpreadsheetHasSavedThem() throws IOException {
    Plan plan = read(line().build(), "Car,2027-03-02,D,E");
    Path file = folder.resolve("own.csv");
    PCARP.documents().save(plan, file);

    for (String local : List.of("0$1/03/2027", "3/$1/2027")) {
      Path saved = write("saved.csv", Files.readString(file).replaceAll("2027-03-0(.)", local));
      assertThat(read(saved, plan.instance()).routes()).isEqualTo(plan.routes());
    }
  }

  @Test
  void inOurOwnWorkbookAChangeOnTheSheetOfShiftsCarriesOverToTheCrossings() throws IOException {
    Instance instance = line().fleet(List.of(Vehicle.named("Car"), Vehicle.named("Van"))).build();
    Plan plan = read(instance, "Car,2027-03-02,D,E\nCar,2027-03-04,A,B");
    Path file = folder.resolve("own.xlsx");
    PCARP.documents().save(plan, file);

    // The second sheet has a row for each day, after its header.
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Path sheet = zip.getPath("xl/worksheets/sheet2.xml");
      Files.writeString(
          sheet,
          Files.readString(sheet)
              .replaceFirst("<c r=\"A3\".*?</c>", "<c r=\"A3\" t=\"str\"><v>Van</v></c>")
              .replaceFirst("(?s)<row r=\"5\".*?</row>", ""));
    }
    assertThat(read(file, instance).routes())
        .isEqualTo(read(instance, "Van,2027-03-02,D,E").routes());
  }

  @Test
  void namesComeBackThatASpreadsheetWouldRunOrTakeForNumbers() throws IOException {
    Due odd = Due.of("-a;\"b\"").with(Due.PERIOD, 1);
    Instance instance =
        Instance.named("odd")
            .days(1)
            .range(100)
            .fleet(List.of(Vehicle.named("@car")))
            .edge(Edge.of("007", "=1+1", "Mill,  \u001b", 1).withDues(List.of(odd)))
            .edge(Edge.of("8", "=1+1", "Mill,  \u001b", 1))
            .build();
    Route route = Route.ofShifts(0, List.of(Shift.builder().inspect(0).transit(1).build()));
    Path file = folder.resolve("own.csv");
    PCARP.documents().save(Plan.of(instance, Closing.FLEET, List.of(route)), file);
    Files.writeString(file, Files.readString(file).replace(",007,", ",7,"));

    assertThat(read(file, instance).routes()).containsExactly(route);
  }

  @Test
  void aMovedShiftAndItsNeighboursGetNewTransit() {
    Instance instance = line().stabling(List.of("A", "E")).build();
    Plan plan = read(instance, "Car,2027-03-01,A,B\nCar,2027-03-03,D,E\nCar,2027-03-05,E,A");
    Plan moved = EDITOR.move(plan, 0, 2, 0, 5);

    assertThat(moved.check().brokenRules()).isEmpty();
    assertThat(moved.routes())
        .isEqualTo(
            read(instance, "Car,2027-03-01,A,B\nCar,2027-03-06,D,E\nCar,2027-03-05,E,A").routes());
    assertThatThrownBy(() -> EDITOR.move(plan, 0, 1, 0, 2))
        .hasMessage("Car has no shift on day 2.");
  }

  private Plan read(Instance instance, String rows) {
    return read(write("rota.csv", HEADER + rows + "\n"), instance);
  }

  private Plan read(Path file, Instance instance) {
    return EDITOR.read(file, instance, Closing.FLEET, notices::add);
  }

  private Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Its edges from 0, with those in transit in brackets. */
  private static String shift(Plan plan, int vehicle, int day) {
    return plan.routes().get(vehicle).shift(day).toString();
  }
}
