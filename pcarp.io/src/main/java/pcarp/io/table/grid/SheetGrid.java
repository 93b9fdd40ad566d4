package pcarp.io.table.grid;

import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import pcarp.io.FileLimits;
import pcarp.io.Source;

/** One sheet of a workbook, with each cell as it was last calculated and as its format shows it. */
final class SheetGrid implements CellGrid {
  final boolean hidden;

  private final Workbook book;
  private final String title;
  private final String part;
  private final Source source;
  private final List<CellRange> merges = new ArrayList<>();
  private final List<String> hiddenRows = new ArrayList<>();
  private final List<String> hiddenColumns = new ArrayList<>();
  private boolean surveyed;

  SheetGrid(Workbook book, String title, String part, boolean hidden) {
    this.book = book;
    this.title = title;
    this.part = part;
    this.hidden = hidden;
    source = new Source(book.source.name() + ", sheet " + title, "row");
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public Optional<Character> separator() {
    return Optional.empty();
  }

  @Override
  public void noteHidden(Consumer<String> notices) {
    for (List<String> places : List.of(hiddenRows, hiddenColumns)) {
      if (!places.isEmpty()) {
        notices.accept(
            "%s: hidden, but read like the rest: %s. Delete what should not count."
                .formatted(source.name(), Source.some(places, 5)));
      }
    }
  }

  @Override
  public void allRows(Predicate<TableRow> visitor) {
    try (WorkbookPart xml = book.part(part)) {
      survey();
      Map<CellRange, TableCell> open = new HashMap<>();
      int nextMerge = 0;
      for (long line = 0; xml.next(); ) {
        if (xml.name().equals("row")) {
          line = Math.max(line + 1, xml.number("r", 0));
          for (;
              nextMerge < merges.size() && merges.get(nextMerge).firstRow() <= line;
              nextMerge++) {
            open.put(merges.get(nextMerge), TableCell.EMPTY);
          }
          if (!visitor.test(row(line, cells(xml), open))) {
            return;
          }
        }
      }
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw Workbook.damaged(book.source, e);
    }
  }

  /** A sheet lists its merged cells after its rows, which are too many to be kept until then. */
  private void survey() throws IOException, XMLStreamException {
    if (surveyed) {
      return;
    }
    try (WorkbookPart xml = book.part(part)) {
      long line = 0;
      boolean unseen = false;
      while (xml.next()) {
        switch (xml.name()) {
          case "row" -> {
            line = Math.max(line + 1, xml.number("r", 0));
            unseen = xml.isSet("hidden");
          }
          case "v", "is" -> {
            if (unseen) {
              hiddenRows.add("row " + line);
            }
            unseen = false;
          }
          case "col" -> {
            int first = xml.number("min", 1) - 1;
            int last = xml.number("max", 1) - 1;
            // Some people hide all the columns to the right of their table.
            if (xml.isSet("hidden") && last < FileLimits.COLUMNS) {
              hiddenColumns.add(
                  "column "
                      + CellRange.letters(first)
                      + (last > first ? " to " + CellRange.letters(last) : ""));
            }
          }
          case "mergeCell" -> merges.add(CellRange.of(xml.attribute("ref")));
          default -> {}
        }
      }
    }
    merges.removeIf(merge -> merge.firstColumn() >= FileLimits.COLUMNS);
    merges.sort(Comparator.comparingLong(CellRange::firstRow));
    surveyed = true;
  }

  /**
   * Repeats each merged cell in its lower rows. A row with nothing of its own stays empty, since it
   * only makes the one above it taller.
   *
   * @param open the merged cells that have begun, with their values
   */
  private TableRow row(long line, List<TableCell> cells, Map<CellRange, TableCell> open) {
    open.keySet().removeIf(merge -> merge.lastRow() < line);
    for (Map.Entry<CellRange, TableCell> entry : open.entrySet()) {
      CellRange merge = entry.getKey();
      if (merge.firstRow() == line && merge.firstColumn() < cells.size()) {
        entry.setValue(cells.get(merge.firstColumn()));
      }
      // A spreadsheet may keep the values that a merged cell covers.
      int covered = merge.firstColumn() + (merge.firstRow() == line ? 1 : 0);
      for (; covered <= merge.lastColumn() && covered < cells.size(); covered++) {
        cells.set(covered, TableCell.EMPTY);
      }
    }
    if (open.isEmpty() || cells.stream().allMatch(TableCell::isEmpty)) {
      return new TableRow(source, line, cells);
    }
    open.forEach((merge, value) -> TableRow.put(cells, merge.firstColumn(), value));
    return new TableRow(source, line, cells, List.copyOf(open.keySet()));
  }

  private List<TableCell> cells(WorkbookPart xml) throws XMLStreamException {
    List<TableCell> cells = new ArrayList<>();
    int column = -1;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      if (xml.name().equals("c")) {
        String address = xml.attribute("r");
        column = address.isEmpty() ? CellRange.checked(column + 1) : CellRange.column(address);
        TableRow.put(cells, column, cell(xml));
      }
    }
    return cells;
  }

  private TableCell cell(WorkbookPart xml) throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    boolean formula = false;
    String value = null;
    for (int depth = xml.depth(); xml.nextWithin(depth); ) {
      switch (xml.name()) {
        case "f" -> formula = true;
        case "v" -> value = xml.text();
        case "is" -> value = xml.richText();
        default -> {}
      }
    }
    // A program that cannot calculate saves no result, or a 0.
    if (formula
        && (value == null
            || (value.isEmpty() && !type.equals("str"))
            || (value.equals("0") && book.uncalculated))) {
      return TableCell.UNCALCULATED;
    }
    if (value == null || value.isEmpty()) {
      return TableCell.EMPTY;
    }
    return switch (type) {
      case "s" -> TableCell.of(book.texts.get(Integer.parseInt(value)));
      case "inlineStr" -> TableCell.of(value);
      case "str" -> TableCell.of(WorkbookPart.unescaped(value));
      case "b" -> TableCell.of(String.valueOf(value.equals("1") || value.equals("true")));
      case "e" -> new TableCell(value, TableCell.Kind.BROKEN);
      case "d" -> isoCell(value);
      default -> book.format(style).show(value, book.epoch);
    };
  }

  /** A date, a duration or a time of day in ISO 8601. */
  private static TableCell isoCell(String value) {
    if (value.startsWith("P")) {
      return TableCell.of(Duration.parse(value));
    }
    return value.indexOf('-') == "2027".length() && !value.startsWith("1899")
        ? TableCell.of(LocalDate.parse(value.split("T", -1)[0]))
        : TableCell.of(value.replaceAll(".*T|[.Z].*", ""));
  }
}
