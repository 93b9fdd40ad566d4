package pcarp.io.geojson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pcarp.io.FileLimits;
import pcarp.io.Source;
import pcarp.io.table.grid.CellGrid;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.HeaderRow;

/** The properties of features as a table, with a column for each key that any of them has. */
final class PropertyGrid implements CellGrid {
  /** A feature often has few of a layer's keys, so only its own are kept. */
  private record SparseRow(long feature, List<Integer> columns, List<TableCell> cells) {}

  private final Source source;
  private final List<TableCell> keys = new ArrayList<>();
  private final Map<String, Integer> columnOfKey = new HashMap<>();
  private final List<SparseRow> rows = new ArrayList<>();

  PropertyGrid(Source source) {
    this.source = source;
  }

  /** Keys that differ only in case are one column, unless one feature has both. */
  void add(long feature, Map<String, TableCell> properties) {
    Set<Integer> columns = new LinkedHashSet<>();
    for (String key : properties.keySet()) {
      if (!columns.add(column(key.toLowerCase(Locale.ROOT), key, feature))) {
        columns.add(column("\n" + key, key, feature));
      }
    }
    rows.add(new SparseRow(feature, List.copyOf(columns), List.copyOf(properties.values())));
  }

  private int column(String spelling, String key, long feature) {
    return columnOfKey.computeIfAbsent(
        spelling,
        unknown -> {
          if (keys.size() == FileLimits.COLUMNS) {
            throw source.overLimit(
                feature,
                "the properties have",
                FileLimits.COLUMNS,
                "different name",
                "Remove those that are not needed.");
          }
          keys.add(TableCell.of(key));
          return keys.size() - 1;
        });
  }

  /** What a feature has under a key in lower case; empty for nothing. */
  String text(int index, String key) {
    SparseRow row = rows.get(index);
    int at = row.columns().indexOf(columnOfKey.getOrDefault(key, -1));
    return at < 0 ? "" : row.cells().get(at).text();
  }

  void clearRows() {
    rows.clear();
  }

  HeaderRow header() {
    return new HeaderRow(this, new TableRow(source, 0, keys), false);
  }

  /** The row of a feature, by its place among those that were added. */
  TableRow row(int index) {
    SparseRow row = rows.get(index);
    TableCell[] cells = new TableCell[keys.size()];
    Arrays.fill(cells, TableCell.of(""));
    for (int at = 0; at < row.columns().size(); at++) {
      cells[row.columns().get(at)] = row.cells().get(at);
    }
    return new TableRow(source, row.feature(), Arrays.asList(cells));
  }

  @Override
  public Source source() {
    return source;
  }

  @Override
  public Optional<Character> separator() {
    return Optional.empty();
  }

  @Override
  public void allRows(Predicate<TableRow> visitor) {
    boolean wanted = visitor.test(new TableRow(source, 0, keys));
    for (int index = 0; wanted && index < rows.size(); index++) {
      wanted = visitor.test(row(index));
    }
  }
}
