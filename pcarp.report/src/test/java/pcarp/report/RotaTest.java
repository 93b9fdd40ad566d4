package pcarp.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.testkit.TinyInstances;

class RotaTest {
  @Test
  void theCsvSkipsTheWeekendAndDefusesFormulas() throws IOException {
    String csv = new String(Plans.written(new CsvRota(), Plans.awkward()), UTF_8);
    assertThat(csv.lines())
        .hasSize(7)
        .startsWith(
            "\uFEFFvehicle,day,date,action,from,to,edge,cost",
            "1,1,2027-01-07,cross," + Plans.SCRIPT + ",'=1+1,'@a,4",
            "1,2,2027-01-08,rest,'=1+1,'=1+1,,0",
            "1,3,2027-01-11,cross,'=1+1,007,b,2.5",
            "2,1,2027-01-07,cross,007,\"Água, \"\"Fria\"\"\",c,5");
  }

  @Test
  void theWorkbookHasThreeSheetsInWhichNamesAreText() throws IOException {
    byte[] bytes = Plans.written(new XlsxRota(), Plans.awkward());
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getSheets().map(Sheet::getName))
          .containsExactly("Summary", "Vehicles", "Edges");
      assertThat(book.getFirstSheet().read().stream().map(RotaTest::text))
          .contains("Cost|1012.5", "Gap|20.0%", "Late days|1")
          .anyMatch(row -> row.contains("count these days only"));
      Row third = book.getSheet(1).orElseThrow().read().get(3);
      assertThat(third.getCell(2).asDate().toLocalDate()).isEqualTo(LocalDate.of(2027, 1, 11));
      assertThat(third.getCells(4, 6)).extracting(Cell::getType).containsOnly(CellType.STRING);
      assertThat(text(third)).endsWith("cross|=1+1|007|b|2.5");
      assertThat(text(book.getSheet(2).orElseThrow().read().get(3))).endsWith("|1|3|1");
    }
  }

  private static String text(Row row) {
    return row.stream()
        .filter(Objects::nonNull)
        .map(Cell::getText)
        .collect(Collectors.joining("|"));
  }

  @Test
  void aRotaLongerThanWhatIsKeptInMemoryIsWrittenWhole() throws IOException {
    Instance instance =
        Instance.named("long").days(2500).vehicles(2).edge(Edge.of("1", "A", "A", 1)).build();
    Route round = Route.of(0, new int[2500]);
    byte[] bytes =
        Plans.written(new XlsxRota(), Plan.of(instance, Closing.FLEET, List.of(round, round)));
    try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
      assertThat(book.getSheet(1).orElseThrow().read().stream().map(RotaTest::text))
          .hasSize(5001)
          .contains("1|2000|cross|A|A|1|1.0", "1|2001|cross|A|A|1|1.0");
    }
  }

  @Test
  void aVehicleThatEndsElsewhereTakesOverTheRotaThatStartsThere() {
    List<String> sequels = new Rota(Plans.awkward()).sequels();
    assertThat(sequels.get(0))
        .endsWith("ends at 007. In the next cycle it follows the rota of vehicle 2.");
    assertThat(sequels.get(1)).endsWith("the rota of vehicle 1.");
  }

  @Test
  void aBrokenPlanIsNotHandedOut() {
    assertThatThrownBy(() -> new Rota(Plan.of(TinyInstances.ring(), Closing.FLEET, List.of())))
        .hasMessageContaining("0 routes for 2 vehicles");
  }

  @Test
  void threeDaysInARowMakeARange() {
    assertThat(Days.list(List.of(1, 2, 4, 5, 6, 9))).isEqualTo("1, 2, 4-6, 9");
  }
}
