package pcarp.io.table.header;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.io.Source;
import pcarp.io.table.grid.Degrees;
import pcarp.io.table.grid.Numeral;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.grid.YesOrNo;

/** The first values of a column. They tell which fields it could hold. */
public final class ColumnSample {
  private static final int ROWS = 5_000;
  private static final int CELLS = 200_000;
  private static final int EXAMPLES = 3;
  private static final int EXAMPLE_LENGTH = 24;
  private static final Pattern UNIT =
      Pattern.compile(
          "|kms?|m|mi|miles|mins?|minutes|h|s|d|days?|dias?|weeks?|kmh|mph|[€£]|r?\\$|eur|usd|gbp|brl");

  private final List<TableCell> cells = new ArrayList<>();

  private ColumnSample() {}

  /** A sample of each column, without totals, comments, a row of units or the header again. */
  static List<ColumnSample> of(HeaderRow header) {
    List<ColumnSample> samples = Stream.generate(ColumnSample::new).limit(header.width()).toList();
    int[] left = {Math.min(ROWS, CELLS / Math.max(1, header.width()))};
    try {
      header.rowsBelow(
          row -> {
            if (!row.cells().equals(header.row.cells())
                && !row.startsLikeRemark()
                && !isUnits(row)) {
              for (int column = 0; column < samples.size(); column++) {
                samples.get(column).cells.add(row.peek(column));
              }
            }
            return --left[0] > 0;
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return samples;
  }

  private static boolean isUnits(TableRow row) {
    return row.cells().stream()
        .allMatch(cell -> UNIT.matcher(cell.text().replaceAll("[()\\[\\]/]", "")).matches());
  }

  private Stream<TableCell> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty());
  }

  private static double number(TableCell cell) {
    Numeral numeral = Numeral.of(cell);
    double value = numeral.fitsPoint() ? numeral.withPoint() : numeral.withComma();
    return UNIT.matcher(numeral.unit()).matches() ? value : Double.NaN;
  }

  /**
   * Whether half the values or more are numbers. The others are then errors, each at its own line.
   */
  public boolean holdsNumbers() {
    long numbers =
        filled()
            .filter(cell -> cell.kind() == TableCell.Kind.BROKEN || !Double.isNaN(number(cell)))
            .count();
    return numbers > 0 && 2 * numbers >= filled().count();
  }

  boolean hasDigits() {
    return filled().anyMatch(cell -> cell.text().chars().anyMatch(Character::isDigit));
  }

  public boolean isFull() {
    return !cells.isEmpty() && cells.stream().noneMatch(TableCell::isEmpty);
  }

  /** Whether every row has a number, and none is below this one. */
  public boolean isFullOfNumbersFrom(double least) {
    return isFull() && cells.stream().allMatch(cell -> number(cell) >= least);
  }

  /** Whether it says yes or no, and not the same in every row. */
  boolean holdsAnswers() {
    return filled().allMatch(cell -> YesOrNo.of(cell).isPresent())
        && cells.stream().distinct().count() > 1;
  }

  /** Whether most values are a latitude and a longitude with decimals. */
  public boolean holdsPositions() {
    return 2
            * filled()
                .filter(
                    cell ->
                        Degrees.pair(cell, false)
                            .filter(at -> at.latitude() % 1 != 0 && at.longitude() % 1 != 0)
                            .isPresent())
                .count()
        > filled().count();
  }

  public Set<String> values() {
    return filled().map(TableCell::text).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public boolean hasRepeats() {
    return values().size() < filled().count();
  }

  /** Whether the two could be the ends of edges: they differ within a row, and meet across rows. */
  public boolean linksWith(ColumnSample other) {
    return isFull()
        && other.isFull()
        && differsByRow(other)
        && !Collections.disjoint(values(), other.values());
  }

  /**
   * Whether this column has most of the other's names, in other rows, as the next station would.
   */
  public boolean leadsTo(ColumnSample other) {
    Set<String> shared = values();
    shared.retainAll(other.values());
    return !other.holdsNumbers()
        && differsByRow(other)
        && !shared.isEmpty()
        && 2 * shared.size() >= other.values().size();
  }

  private boolean differsByRow(ColumnSample other) {
    return 4
            * IntStream.range(0, cells.size())
                .filter(row -> cells.get(row).equals(other.cells.get(row)))
                .count()
        < cells.size();
  }

  public boolean hasRows() {
    return !cells.isEmpty();
  }

  String examples() {
    List<String> first =
        values().stream()
            .limit(EXAMPLES)
            .map(text -> Source.abridged(text, EXAMPLE_LENGTH))
            .toList();
    String separator = first.stream().anyMatch(text -> text.contains(",")) ? "; " : ", ";
    return first.isEmpty() ? "empty" : String.join(separator, first);
  }
}
