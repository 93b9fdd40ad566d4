package pcarp.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Makes workbooks for the tests, and changes their parts. */
public final class Workbooks {
  private Workbooks() {}

  /** A workbook whose sheet "Track" has a title, a header in row 3 and two rows of track. */
  public static Path write(Path file, BiConsumer<Workbook, Worksheet> change) throws IOException {
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Track");
      sheet.value(0, 0, "Network 2027");
      List<String> header = List.of("Origem", "Destino", "Length (km)", "Period", "Closed");
      header.forEach(text -> sheet.value(2, 1 + header.indexOf(text), text));
      sheet.value(3, 1, "NA");
      sheet.value(3, 2, 7);
      sheet.style(3, 2).format("000").set();
      sheet.value(3, 3, 1.234);
      sheet.value(3, 4, 14.0);
      sheet.style(3, 4).format("0 \"days\"").set();
      sheet.value(3, 5, 3);
      sheet.inlineString(5, 1, " 007 ");
      sheet.value(5, 2, "=1+1");
      sheet.value(5, 3, "7,5");
      change.accept(book, sheet);
    }
    return file;
  }

  /** Adds a sheet of texts, in whose rows a comma ends a cell. */
  public static Worksheet sheet(Workbook book, String name, String... rows) {
    Worksheet sheet = book.newWorksheet(name);
    for (int row = 0; row < rows.length; row++) {
      String[] cells = rows[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
    return sheet;
  }

  /** A copy of a workbook, beside it, with the text of each part changed. */
  public static Path edit(Path file, UnaryOperator<String> change) throws IOException {
    Path copy = file.resolveSibling("edited.xlsx");
    try (ZipFile zip = new ZipFile(file.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      out.setLevel(1);
      for (ZipEntry part : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        String text = new String(zip.getInputStream(part).readAllBytes(), UTF_8);
        out.write(change.apply(text).getBytes(UTF_8));
      }
    }
    return copy;
  }
}
