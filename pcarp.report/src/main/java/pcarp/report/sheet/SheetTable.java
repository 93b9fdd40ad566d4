package pcarp.report.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import pcarp.lib.page.ControlCodes;

/** A sheet with one table, written row by row, whose header stays in view and on every page. */
public final class SheetTable {
  /** The rows that a sheet holds under its header. */
  public static final int MAX_ROWS = 1_048_575;

  /** A column, with its width in characters. Rows hold a cell for it, even if it is not shown. */
  record Column(String header, int width, boolean shown) {
    Column(String header, int width) {
      this(header, width, true);
    }

    Column onlyIf(boolean needed) {
      return new Column(header, width, needed);
    }
  }

  private static final int ROWS_IN_MEMORY = 2000;

  private static final String MARK = "FFF1C2";

  /** In points. */
  private static final double LINE_HEIGHT = 15;

  private static final double TALLEST_ROW = 409;

  /** Excel takes no more than 32,767 characters in a cell. */
  private static final int LONGEST_TEXT = 32_000;

  /** Older versions of Excel show a longer cell in the format for text as a row of hashes. */
  private static final int LONGEST_IN_TEXT_FORMAT = 255;

  /** Excel reads {@code _x0041_} as "A", unless its first character is itself spelled that way. */
  private static final Pattern LIKE_AN_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final Worksheet sheet;
  private final List<Column> all;
  private final int columns;
  private int row;

  SheetTable(Workbook book, String name, List<Column> all) {
    this.all = all;
    List<Column> header = all.stream().filter(Column::shown).toList();
    sheet = book.newWorksheet(name);
    columns = header.size();
    for (int column = 0; column < columns; column++) {
      sheet.value(0, column, header.get(column).header());
      sheet.width(column, header.get(column).width());
    }
    sheet.range(0, 0, 0, columns - 1).style().bold().fillColor("DDE5EE").set();
    sheet.freezePane(0, 1);
    sheet.repeatRows(0);
    sheet.paperSize(PaperSize.A4_PAPER);
    sheet.pageOrientation(
        header.stream().mapToInt(Column::width).sum() > 120 ? "landscape" : "portrait");
    sheet.setFitToPage(true);
    sheet.fitToWidth((short) 1);
    sheet.fitToHeight((short) 0);
  }

  /** Adds a row of numbers, dates and texts. Text is stored as text, and so is never a formula. */
  void add(Object... cells) throws IOException {
    add(false, List.of(cells));
  }

  /** Adds a row, on a colour if it is marked. */
  void add(boolean marked, List<Object> given) throws IOException {
    List<Object> cells =
        IntStream.range(0, given.size())
            .filter(at -> all.get(at).shown())
            .mapToObj(given::get)
            .toList();
    row++;
    long lines = 1;
    for (int column = 0; column < cells.size(); column++) {
      Object cell =
          cells.get(column) instanceof Boolean yes ? (yes ? "yes" : "no") : cells.get(column);
      StyleSetter style = sheet.style(row, column).verticalAlignment("top");
      if (marked) {
        style.fillColor(MARK);
      }
      if (cell instanceof Number number) {
        sheet.value(row, column, number);
        style.set();
      } else if (cell instanceof LocalDate date) {
        sheet.value(row, column, date);
        style.format("ddd yyyy-mm-dd").horizontalAlignment("center").set();
      } else if (!cell.toString().isEmpty()) {
        String text = escaped(cell.toString());
        sheet.value(row, column, text);
        lines = Math.max(lines, text.lines().count());
        // The format keeps =1+1 or 007 as it is when someone edits the cell.
        style
            .format(text.length() > LONGEST_IN_TEXT_FORMAT ? "General" : "@")
            .wrapText(text.contains("\n"))
            .set();
      } else if (marked) {
        style.set();
      }
    }
    // LibreOffice does not fit a row to its lines when it opens the file.
    if (lines > 1) {
      sheet.rowHeight(row, Math.min(TALLEST_ROW, lines * LINE_HEIGHT));
    }
    if (row % ROWS_IN_MEMORY == 0) {
      sheet.flush();
    }
  }

  private static String escaped(String text) {
    String plain = ControlCodes.spelledOut(text).replace("\r\n", "\n");
    String whole = LIKE_AN_ESCAPE.matcher(plain).replaceAll("_x005F_");
    return whole.length() <= LONGEST_TEXT
        ? whole
        : whole.substring(0, LONGEST_TEXT) + "… (more than a cell holds)";
  }

  void alignLeft(int column) {
    sheet.range(1, column, row, column).style().horizontalAlignment("left").set();
  }

  void finish(boolean filter) throws IOException {
    if (filter) {
      sheet.setAutoFilter(0, 0, row, columns - 1);
    }
    sheet.finish();
  }
}
