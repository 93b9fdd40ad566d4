package pcarp.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Edge;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Workbooks;

class XlsxReaderTest {
  private static final List<Edge> EDGES =
      List.of(
          Edge.of("1", "NA", "007", 1.234).withPeriod(14).withClosedDays(List.of(3)),
          Edge.of("2", "007", "=1+1", 7.5));

  @TempDir Path folder;
  private InstanceOptions options = InstanceOptions.none();

  private List<Edge> read(Path file) throws IOException {
    return new XlsxReader().read(file, options, notice -> {}).vehicles(1).build().edges();
  }

  private Path workbook(BiConsumer<Workbook, Worksheet> change) throws IOException {
    return Workbooks.write(folder.resolve("net.xlsx"), change);
  }

  private Path edited(UnaryOperator<String> change) throws IOException {
    return Workbooks.edit(workbook((book, sheet) -> {}), change);
  }

  @Test
  void cellsAreReadAsTheyAreShown() throws IOException {
    assertThat(read(workbook((book, sheet) -> book.newWorksheet("Notes").value(0, 0, "from"))))
        .isEqualTo(EDGES);
  }

  @Test
  void aFormulaCountsAsItsSavedResult() throws IOException {
    assertThat(read(edited(xml -> xml.replace("<v>1.234</v>", "<f>A9*2</f><v>1.234</v>"))))
        .isEqualTo(EDGES);
    assertThatThrownBy(() -> read(workbook((book, sheet) -> sheet.formula(3, 4, "7*2"))))
        .hasMessageContaining("row 4: cell E4 holds a formula whose result was not saved");
  }

  @Test
  void closedDaysThatTheSpreadsheetMadeADateOfAreRefused() {
    assertThatThrownBy(
            () -> read(workbook((book, sheet) -> sheet.style(3, 5).format("d-mmm").set())))
        .hasMessageStartingWith(
            "net.xlsx, sheet Track, row 4: the closed days of NA - 007 are a date");
  }

  @Test
  void ofTwoSheetsOfTrackTheUserChooses() throws IOException {
    Path file =
        workbook(
            (book, sheet) -> {
              Worksheet other = book.newWorksheet("Old");
              List<String> header = List.of("from", "to", "cost");
              header.forEach(text -> other.value(0, header.indexOf(text), text));
            });
    assertThatThrownBy(() -> read(file)).hasMessageContaining("--sheet \"Track\"");
    options = options.withHint("sheet", "track");
    assertThat(read(file)).isEqualTo(EDGES);
  }

  @Test
  void aSmallFileThatUnpacksPastTheLimitIsRefused() {
    String padding = "<x/>".repeat(4_000_000);
    assertThatThrownBy(() -> read(edited(xml -> xml.replaceFirst("</", padding + "</"))))
        .hasMessageContaining("over 100 MB when unpacked");
  }

  @Test
  void cellsThatPointFarOutsideAreRefusedBeforeTheyFillTheMemory() {
    assertThatThrownBy(() -> read(edited(xml -> xml.replace("r=\"D4\"", "r=\"ZZZZZZ4\""))))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(edited(xml -> xml.replace("<v>0</v>", "<v>2000000000</v>"))))
        .hasMessageContaining("damaged");
    assertThatThrownBy(() -> read(edited(xml -> xml.replace("<sheetData>", "<x>".repeat(99)))))
        .hasMessageContaining("nesting");
  }

  @Test
  void textUnderTheWrongExtensionIsCalledThat() {
    assertThatThrownBy(() -> read(Files.writeString(folder.resolve("net.xlsx"), "from,to,cost")))
        .hasMessageContaining("rename it to .csv");
  }
}
