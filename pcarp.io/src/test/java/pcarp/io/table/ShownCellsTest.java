package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.io.TableFolder.periods;
import static pcarp.io.TableFolder.track;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.io.TableFolder;
import pcarp.io.Workbooks;

/** A workbook means what a spreadsheet shows of it. The samples are rings of four edges. */
class ShownCellsTest {
  private static final InstanceOptions OPTIONS =
      InstanceOptions.none()
          .withRangeInMinutes(120)
          .withSpeed(60)
          .withFirstDay(LocalDate.of(2027, 3, 1));

  private final TableFolder folder;

  ShownCellsTest(@TempDir Path path) {
    folder = new TableFolder(path);
  }

  private Path sample(String name) throws IOException {
    return folder.input("workbooks/" + name + ".xlsx");
  }

  private InstanceBuilder read(Path file) throws IOException {
    return folder.read(file, OPTIONS);
  }

  /** A sheet of these rows, in which a tilde ends a row and a comma a cell. */
  private Path sheet(String rows, Consumer<Worksheet> change) throws IOException {
    Path file = folder.file("net.xlsx", "");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      change.accept(Workbooks.sheet(book, "Track", rows.split("~", -1)));
    }
    return file;
  }

  /** The ranges are as a spreadsheet writes them, such as {@code A1:B2}. */
  private Path merged(String rows, String... ranges) throws IOException {
    return sheet(
        rows,
        sheet -> {
          for (String at : ranges) {
            sheet
                .range(
                    at.charAt(1) - '1', at.charAt(0) - 'A', at.charAt(4) - '1', at.charAt(3) - 'A')
                .merge();
          }
        });
  }

  private Edge formatted(String header, double value, String format) throws IOException {
    Path file =
        sheet(
            header.equals("cost") ? "from,to,cost~A,B" : "from,to," + header + ",cost~A,B,,1",
            sheet -> {
              sheet.value(1, 2, value);
              sheet.style(1, 2).format(format).set();
            });
    return read(file).edges().get(0);
  }

  @ParameterizedTest
  @CsvSource({"merged-period, 7", "unit-in-format, 14", "strict, 7", "hidden-row, 7"})
  void allFourEdgesHaveThePeriodThatIsShown(String name, int days) throws IOException {
    assertThat(periods(read(sample(name)))).containsExactly(days, days, days, days);
  }

  @Test
  void aMergedClosureClosesAllItsRows() throws IOException {
    assertThat(read(sample("merged-closure")).edges())
        .hasSize(4)
        .allMatch(edge -> edge.closedDays().equals(List.of(3)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"elapsed-minutes", "hours-and-minutes"})
  void aDurationIsInMinutes(String name) throws IOException {
    assertThat(read(sample(name)).edges())
        .hasSize(4)
        .allMatch(edge -> edge.time().orElseThrow() == 90);
  }

  @ParameterizedTest
  @ValueSource(strings = {"date-by-formula", "conditional-format", "iso-dates"})
  void aDateIsReadHoweverItIsStored(String name) throws IOException {
    assertThat(read(sample(name)).edges())
        .hasSize(4)
        .allMatch(edge -> edge.last().orElseThrow() == 3);
  }

  @Test
  void datesMayCountFrom1904() throws IOException {
    Path file =
        Workbooks.edit(
            sample("date-by-formula"),
            xml ->
                xml.replace("<workbookPr/>", "<workbookPr date1904=\"1\"/>")
                    .replace(">46444<", ">44982<"));
    assertThat(read(file).edges()).allMatch(edge -> edge.last().orElseThrow() == 3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<v></v>", "<v/>", "", "<v>0</v>"})
  void aFormulaThatWasNeverCalculatedIsRefused(String result) throws IOException {
    Path file = Workbooks.edit(sample("unsaved-formula"), xml -> xml.replace("<v></v>", result));
    assertThatThrownBy(() -> read(file)).hasMessageContainingAll("cell D3", "open and save it");
  }

  @Test
  void aFormulaMayGiveAnEmptyText() throws IOException {
    Path file =
        Workbooks.edit(sample("unsaved-formula"), xml -> xml.replace("\"><f>", "\" t=\"str\"><f>"));
    assertThat(periods(read(file))).containsExactly(7, 0, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"id", "closed", "one way", "section interval"})
  void anErrorIsRefusedInAnyColumnThatIsRead(String header) throws IOException {
    assertThatThrownBy(() -> read(withErrorUnder(header)))
        .hasMessageContaining("cell D2 holds the error #N/A");
  }

  @Test
  void anErrorDoesNoHarmInAColumnThatIsIgnored() throws IOException {
    assertThat(track(read(withErrorUnder("owner")))).containsExactly("A - B 1");
  }

  private Path withErrorUnder(String header) throws IOException {
    return Workbooks.edit(
        sheet("from,to,cost," + header + "~A,B,1", sheet -> sheet.value(1, 3, 99)),
        xml -> xml.replace("t=\"n\"><v>99</v>", "t=\"e\"><f>NA()</f><v>#N/A</v>"));
  }

  @Test
  void whatIsHiddenGetsANotice() throws IOException {
    read(sample("hidden-row"));
    assertThat(folder.allNotices()).contains("hidden, but read like the rest: row ");
    Path file =
        sheet(
            "from,to,cost,period~A,B,1,7",
            sheet -> {
              sheet.hideColumn(3);
              sheet.getWorkbook().newWorksheet("Old").setVisibilityState(VisibilityState.HIDDEN);
            });
    assertThat(periods(read(file))).containsExactly(7);
    assertThat(folder.allNotices()).contains("like the rest: column D", "not read: sheet \"Old\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          from,to,cost,period~A,B,1,7~,C,2,99                   | A2:A3 D2:D3
          from,to,cost,period~A,B,1,7~,,,~A,C,2,7               | A2:A3 B2:B3 C2:C3 D2:D3
          Net,,,~from,to,cost,period~North~A,B,1,7~A,C,2,7      | A1:D1 A3:D3
          from,to,cost,period~A,B,1,7~A,C,2,7~Total,,3          | A4:B4
          from,to,cost,note,period~A,B,1,7~A,C,2,,7             | D2:E2
          from,,to,cost,,period~A,,B,1,,7~A,,C,2,,7             | A1:B1 D1:E1 A2:B2 D2:E2
          Ends,,cost,period~from,to~A,B,1,7~A,C,2,7             | A1:B1 C1:C2 D1:D2
          from,to,cost,Rules~,,,note,period~A,B,1,,7~A,C,2,,7   | A1:A2 B1:B2 C1:C2 D1:E1
          from,to,cost,period~,,,weeks~A,B,1,1~A,C,2,1          | A1:A2 B1:B2 C1:C2
          """)
  void mergedCellsReadAsTheyLook(String rows, String ranges) throws IOException {
    InstanceBuilder draft = read(merged(rows, ranges.split(" ", -1)));
    assertThat(track(draft)).containsExactly("A - B 1", "A - C 2");
    assertThat(periods(draft)).containsExactly(7, 7);
  }

  @Test
  void anEdgeOverTwoRowsDoesNotBecomeTwoTracks() throws IOException {
    Path file = merged("from,to,cost,closed~A,B,1,3~,,,5", "A2:A3", "B2:B3", "C2:C3");
    assertThatThrownBy(() -> read(file)).hasMessageContaining("row 3: merged cells make this row");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          cost           | 12.345  | 0.0" km"                      | 12.345
          cost           | 1234.5  | #,##0.00\\ [$€-407];[Red]-0.00 | 1234.5
          cost           | 1234.5  | _("CHF"* #,##0.00_)           | 1234.5
          cost           | 12500   | 0.0," km"                     | 12.5
          cost           | 12500   | 0.00E+00                      | 12500
          cost           | 2.5     | # ?/?                         | 2.5
          time           | 0.0625  | [h]:mm:ss                     | 90
          time           | 0.0625  | [h]                           | 90
          time           | 0.0625  | [ss]                          | 90
          time           | 0.03125 | mm:ss                         | 45
          time (h)       | 0.0625  | h:mm AM/PM                    | 90
          time           | 1.5     | 0.0\\ \\h                       | 90
          speed          | 30      | 0" km/h"                      | 2
          period         | 3       | "every "General" weeks"       | 21
          period         | 2       | [<4]0" weeks";0" days"        | 14
          period         | 10      | [<4]0" weeks";0" days"        | 10
          last inspected | 46444.7 | d/m/yy h:mm                   | 3
          last inspected | 46444   | [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | 3
          last inspected | 46444   | ddd d mmm                     | 3
          """)
  void aNumberMeansWhatItsFormatShows(String header, double value, String format, double meant)
      throws IOException {
    Edge edge = formatted(header, value, format);
    double read =
        switch (header) {
          case "cost" -> edge.cost();
          case "period" -> edge.period().orElseThrow();
          case "last inspected" -> edge.last().orElseThrow();
          default -> edge.time().orElseThrow();
        };
    assertThat(read).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          penalty | 0.5    | 0%           | is "50%", not a number
          period  | 3      | 0" months"   | is "3 months"
          period  | 0.0625 | h:mm         | is "1:30:00"
          time    | 90     | h:mm         | is a date that shows no year
          closed  | 46444  | mmm-yy       | are a date that shows no year or no day
          """)
  void aFormatThatDoesNotSuitItsColumnIsRefused(
      String header, double value, String format, String message) {
    assertThatThrownBy(() -> formatted(header, value, format)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1:30", "01:30:00", "1h30", "1:30 h"})
  void textMayGiveHoursAndMinutes(String time) throws IOException {
    assertThat(folder.read("from,to,cost,time~A,B,1," + time, OPTIONS).edges().get(0).time())
        .hasValue(90);
  }

  @Test
  void underAHeaderInMinutesAColonCouldPartTheSeconds() {
    assertThatThrownBy(() -> folder.read("from,to,cost,time (mm:ss)~A,B,1,1:30", OPTIONS))
        .hasMessageContaining("Write it as 01:30:00 or 0:01:30");
  }
}
