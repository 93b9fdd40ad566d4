package pcarp.io.table.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pcarp.io.Source;

/**
 * A row of a table, with the line on which it starts.
 *
 * @param merges the merged cells that it runs through. Each has its value in its first column
 */
public record TableRow(Source source, long line, List<TableCell> cells, List<CellRange> merges) {
  private static final Pattern REMARK =
      Pattern.compile("(?i)(#.*|(grand |sub)?(totals?|totais|sum|soma)\\b.*)");

  public TableRow(Source source, long line, List<TableCell> cells) {
    this(source, line, cells, List.of());
  }

  /** Whether the first text is that of a comment or a total. A station may be called so too. */
  public boolean startsLikeRemark() {
    return isBanner() || first().filter(cell -> isRemark(cell.text())).isPresent();
  }

  public static boolean isRemark(String text) {
    return REMARK.matcher(text).matches();
  }

  /** Whether the row is one cell that is merged across the table, as a heading is. */
  private boolean isBanner() {
    return isWide(firstColumn()) && firstColumn() == width() - 1;
  }

  /**
   * The cell of a column, counted from 0; empty for one that the row or the table lacks. A cell
   * that has no value is refused here, so that it does no harm in a column that nobody reads.
   */
  public TableCell cell(int column) {
    TableCell cell = peek(column);
    if (cell.kind() == TableCell.Kind.BROKEN) {
      String fault =
          cell.equals(TableCell.UNCALCULATED)
              ? "a formula whose result was not saved. To calculate the workbook, open and save it in a spreadsheet."
              : "the error " + cell.text() + ". Correct its formula, or empty it.";
      throw source.error(line, "cell " + CellRange.letters(column) + line + " holds " + fault);
    }
    return cell;
  }

  /** As {@link #cell}, but refuses nothing. */
  public TableCell peek(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : TableCell.EMPTY;
  }

  public Optional<TableCell> first() {
    return Optional.of(peek(firstColumn())).filter(cell -> !cell.isEmpty());
  }

  private int firstColumn() {
    int column = 0;
    while (column < cells.size() && cells.get(column).isEmpty()) {
      column++;
    }
    return column;
  }

  /** The number of columns up to the last that holds something. */
  public int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** Whether a column's cell is merged with the one above it. */
  public boolean takesFromAbove(int column) {
    return merges.stream()
        .anyMatch(merge -> merge.firstColumn() == column && merge.firstRow() < line);
  }

  private boolean isWide(int column) {
    return merges.stream().anyMatch(merge -> merge.firstColumn() == column && merge.isWide());
  }

  /** Whether the row shares several cells with the one above, as the tiers of a header do. */
  public boolean continues(TableRow upper) {
    return merges.stream()
            .filter(merge -> merge.firstRow() <= upper.line && !peek(merge.firstColumn()).isEmpty())
            .count()
        > 1;
  }

  /** Two tiers of a header as one. A cell over several columns only groups those. */
  public TableRow above(TableRow lower) {
    List<TableCell> joined = new ArrayList<>(lower.cells);
    for (int column = 0; column < width(); column++) {
      boolean replaced =
          lower.takesFromAbove(column) || (isWide(column) && !lower.peek(column).isEmpty());
      if (!replaced) {
        put(joined, column, TableCell.of(peek(column).text() + " " + lower.peek(column).text()));
      }
    }
    return new TableRow(source, lower.line, joined, lower.merges);
  }

  /**
   * The row as data. A merged cell holds for each of its columns that has a header, unless it
   * starts the row, as the label of a total does.
   */
  public TableRow under(TableRow header) {
    if (merges.isEmpty()) {
      return this;
    }
    List<TableCell> data = new ArrayList<>(cells);
    for (CellRange merge : merges) {
      int first = merge.firstColumn();
      if (merge.firstRow() <= header.line) {
        put(data, first, TableCell.EMPTY);
      } else if (first != firstColumn()) {
        for (int column = first + 1;
            column <= Math.min(merge.lastColumn(), header.width());
            column++) {
          put(data, column, header.peek(column).isEmpty() ? TableCell.EMPTY : peek(first));
        }
      }
    }
    return new TableRow(source, line, data, merges);
  }

  /** Sets a cell, and makes the list longer only for one that holds something. */
  static void put(List<TableCell> cells, int column, TableCell cell) {
    while (cells.size() <= column && !cell.isEmpty()) {
      cells.add(TableCell.EMPTY);
    }
    if (column < cells.size()) {
      cells.set(column, cell);
    }
  }
}
