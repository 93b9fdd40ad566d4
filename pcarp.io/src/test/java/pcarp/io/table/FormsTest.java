package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Choice;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.SideTableReader.Kind;
import pcarp.api.io.Statement;
import pcarp.io.TableFolder;

/** What a form gets from the readers: the cells of a table, and the choices that settle a doubt. */
class FormsTest {
  private static final InstanceOptions NONE = InstanceOptions.none();

  private TableFolder files;

  @BeforeEach
  void open(@TempDir Path folder) {
    files = new TableFolder(folder);
  }

  private static String csv(Statement.Table table) {
    return Stream.concat(Stream.of(table.header()), table.rows().stream())
        .map(
            row ->
                row.stream()
                    .map(String::valueOf)
                    .map(cell -> cell.contains(",") ? '"' + cell + '"' : cell)
                    .collect(Collectors.joining(",")))
        .collect(Collectors.joining("~"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          FLEET|Vehicle;Shift length (h);Measuring speed;Owner~Own;7,5;50 mph;us|name,range,inspection speed,Owner~Own,7.5 h,50 mph,us
          RULES|Rules~program,class,period (months)~rail,A,3~wire,A,2 per year|programme,interval,class~rail,3 months,A~wire,2 per year,A
          POSSESSIONS|from,to,start,end~A,B,03/04/2027,13/04/2027|from,to,first day,last day~A,B,2027-04-03,2027-04-13
          HOLIDAYS|2027-12-24~2027-12-25|date~2027-12-24~2027-12-25
          """)
  void cellsNeedNothingElseOfTheirFile(Kind kind, String typed, String cells) throws IOException {
    Path file = files.file("table.csv", typed);
    InstanceOptions options =
        switch (kind) {
          case FLEET -> NONE.withFleet(file);
          case RULES -> NONE.withRules(file);
          case POSSESSIONS -> NONE.withPossessions(file);
          case HOLIDAYS -> NONE.withHolidays(file);
        };

    assertThat(csv(new SideTableService().cells(kind, Path.of("net.csv"), options)))
        .isEqualTo(cells);
    assertThat(new SideTableService().cells(kind, Path.of("net.csv"), NONE).rows()).isEmpty();
  }

  @Test
  void theCellsOfAFleetReadBackAsThatFleet() throws IOException {
    Path json =
        files.file(
            "net.json",
            """
            { "format": "pcarp-instance/3", "range": 9, "firstDay": "2027-01-04",
              "fleet": [ { "name": "Own", "kind": "heavy", "speed": 12.5, "measures": ["rail", "wire"], "home": "A", "homeEvery": 3, "off": "sat,sun" },
                         { "name": "Taxi", "range": 5, "measures": [], "start": "B", "costFactor": 0.5, "off": [2] } ],
              "edges": [ { "from": "A", "to": "B", "cost": 1, "due": [ { "programme": "rail", "period": 7 } ] } ] }""");
    Instance instance = files.read(json, NONE).build();

    Path fleet = files.file("fleet.csv", csv(new SideTableService().fleet(instance)));

    assertThat(files.read(json, NONE.withFleet(fleet)).build().fleet()).isEqualTo(instance.fleet());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,km,distance~A,B,1,2|--column cost=km, --column cost=distance
          from,to,run time~A,B,4|--column cost=run time
          from;to;km~A;B;1.234|--decimal point, --decimal comma
          id,from,to,km~1,A,B,1~1,B,C,1|--column id=
          from,to,km~A,B,1~B,A,2|--merge-repeats true, --keep-both-directions true
          from,to,km,period,closed~A,B,1,5,9|--days 9
          from,to,km,closed~A,B,1,2027-01-04|--first-day
          from,to,km,required~A,B,1,yes|--period
          """)
  void aDoubtComesWithTheChoicesThatSettleIt(String table, String choices) {
    PcarpException doubt =
        catchThrowableOfType(PcarpException.class, () -> files.read(table, NONE));

    assertThat(
            doubt.choices().stream()
                .map(choice -> (choice.option() + " " + choice.value()).strip())
                .collect(Collectors.joining(", ")))
        .isEqualTo(choices);
    assertThat(doubt.getMessage()).contains(doubt.choices().stream().map(Choice::option).toList());
  }
}
