package pcarp.io.table.value;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.Heading;
import pcarp.io.table.header.TableHeader;
import pcarp.lib.notation.DateOrder;

/**
 * The rows under a settled header. Each table has its own decimal mark, order of dates and units.
 */
public final class Table {
  /** Most rows repeat a few periods and penalties, which are then kept once. */
  private static final int COMMON_CELLS = 1000;

  /** The cells of a row that are read, as they were typed. */
  public final class Row {
    public final long line;

    /** Whether {@code --where} keeps it. */
    public final boolean included;

    /** Whether {@code --inspect-where} leaves it its period. */
    public final boolean inspected;

    private final TableCell[] cells;

    private Row(TableRow row, TableCell[] cells) {
      line = row.line();
      included = selection == null || selection.includes(row);
      inspected = selection == null || selection.inspects(row);
      this.cells = cells;
    }

    public Table table() {
      return Table.this;
    }

    /** Empty for a column that the table lacks. */
    public Value get(Column column) {
      Integer slot = slots.get(column);
      return new Value(this, column, slot == null ? TableCell.EMPTY : cells[slot], 1);
    }

    /** What the row is about, such as {@code Almelo - Hengelo}; empty where nothing says so. */
    public String label() {
      return labels.stream()
          .map(column -> get(column).text())
          .filter(text -> !text.isEmpty())
          .collect(Collectors.joining(" - "));
    }

    public String place() {
      return source.place(line);
    }

    /** Runs a step, and puts the row's place in front of its complaint. */
    public <T> T placed(Supplier<T> step) {
      return source.at(line, step);
    }

    public PcarpException error(String message) {
      return source.error(line, message);
    }
  }

  public final TableHeader header;
  public final Source source;
  public final List<Row> rows = new ArrayList<>();

  final DecimalMarks decimals;

  /** For each column of amounts, the unit of those that have been read. */
  final Map<Column, String> units = new HashMap<>();

  private final List<Column> labels;
  private final int maxRows;
  private final Consumer<String> notices;
  private final Map<Column, Integer> slots = new LinkedHashMap<>();
  private final Map<Column, List<String>> headerWords = new HashMap<>();
  private final List<Map<String, TableCell>> common = new ArrayList<>();
  private Optional<TableRow> unitsRow = Optional.empty();
  private @Nullable DateOrder dateOrder;
  private long characters;
  private @Nullable RowSelection selection;

  /** {@code labels} are the columns by which a complaint names a row. */
  public Table(
      TableHeader header,
      List<Column> labels,
      int maxRows,
      InstanceOptions options,
      Consumer<String> notices) {
    this.header = header;
    this.labels = labels;
    this.maxRows = maxRows;
    this.notices = notices;
    source = header.row.source();
    header.columns().forEach(column -> slots.put(column, slots.size()));
    slots.keySet().forEach(column -> common.add(new HashMap<>()));
    decimals = new DecimalMarks(this, options.hints(), notices);
  }

  /** Has each row that is added say whether it is selected. */
  public Table selecting(RowSelection rule) {
    selection = rule;
    return this;
  }

  /**
   * Reads the rows of data, of which there may be none.
   *
   * @param what what they hold, such as {@code track}
   * @param keys the columns that a row of data fills, and a total or a comment does not
   * @param check sees each row as the file has it
   */
  public Table read(String what, List<Column> keys, Consumer<TableRow> check) throws IOException {
    int amounts =
        slots.keySet().stream()
            .filter(column -> column.content().isNumber())
            .mapToInt(header::of)
            .findFirst()
            .orElse(-1);
    TableBody body = new TableBody(header.row, keys.stream().map(header::of).toList(), amounts);
    body.read(what, check.andThen(this::add), notices);
    unitsRow = body.units();
    return this;
  }

  public Table read(String what, List<Column> keys) throws IOException {
    return read(what, keys, row -> {});
  }

  /** The rows, of which there must be some. {@code each} is what one stands for. */
  public List<Row> someRows(String each) {
    if (rows.isEmpty()) {
      throw header.row.error(
          "there is no %s under this header. Add a row for each.".formatted(each));
    }
    return rows;
  }

  public Row add(TableRow row) {
    if (rows.size() == maxRows) {
      throw source.overLimit(
          row.line(),
          "the table has",
          maxRows,
          source.unit().equals("feature") ? "feature" : "row",
          "Split the network, or join short stretches.");
    }
    TableCell[] cells = new TableCell[slots.size()];
    slots.forEach(
        (column, slot) -> cells[slot] = kept(row.cell(header.of(column)), common.get(slot)));
    FileLimits.checkCharacters(characters, source, row.line());
    Row added = new Row(row, cells);
    rows.add(added);
    return added;
  }

  private TableCell kept(TableCell cell, Map<String, TableCell> seen) {
    characters += cell.text().length();
    TableCell known =
        seen.size() < COMMON_CELLS ? seen.putIfAbsent(cell.text(), cell) : seen.get(cell.text());
    return known != null && known.equals(cell) ? known : cell;
  }

  /** The words of a column's header, and of any row of units under that. */
  List<String> headerWords(Column column) {
    return headerWords.computeIfAbsent(
        column,
        same -> {
          int place = header.of(column);
          return Heading.wordsOf(
              header.row.text(place)
                  + " "
                  + unitsRow.map(row -> row.peek(place).text()).orElse(""));
        });
  }

  /** The cells of all the columns that hold some kind of thing. */
  Stream<TableCell> cells(Predicate<Content> wanted) {
    return slots.entrySet().stream()
        .filter(slot -> wanted.test(slot.getKey().content()))
        .flatMap(slot -> rows.stream().map(row -> row.cells[slot.getValue()]))
        .filter(cell -> !cell.isEmpty());
  }

  DateOrder dateOrder() {
    if (dateOrder == null) {
      dateOrder = DateOrder.of(cells(Content.DATES::equals).map(TableCell::text).distinct());
    }
    return dateOrder;
  }
}
