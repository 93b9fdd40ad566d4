package pcarp.io.table.value;

import static pcarp.io.Source.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.HeaderRow;

/**
 * The rows under a header of any kind: which of them hold data, and whether they fit the header.
 */
final class TableBody {
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  private final HeaderRow header;
  private final Source source;
  private final List<Integer> keys;
  private final int amounts;
  private final List<String> skipped = new ArrayList<>();
  private final BitSet filled = new BitSet();
  private int rows;
  private int fullRows;
  private @Nullable TableRow units;
  private @Nullable TableRow last;
  private @Nullable TableRow splitAmount;

  /**
   * Prepares to read a table.
   *
   * @param keys the columns that say what a row is about, such as from and to
   * @param amounts its main column of numbers, or -1
   */
  TableBody(HeaderRow header, List<Integer> keys, int amounts) {
    this.header = header;
    this.keys = keys;
    this.amounts = amounts;
    source = header.source();
  }

  /**
   * Passes each row of data.
   *
   * @param what what the rows hold: {@code track}, or {@code station}
   */
  void read(String what, Consumer<TableRow> visitor, Consumer<String> notices) throws IOException {
    header.rowsBelow(
        row -> {
          if (holdsNoData(row)) {
            skipped.add(String.valueOf(row.line()));
          } else {
            checkWidth(row);
            visitor.accept(row);
            rows++;
            last = row;
          }
          return true;
        });
    if (splitAmount != null && fullRows > 0) {
      throw tooWide(splitAmount);
    }
    noteOddRows(what, notices);
  }

  /** The row of units right under the header. Ask after {@link #read}. */
  Optional<TableRow> units() {
    return Optional.ofNullable(units);
  }

  /** A total, a comment, the header again, or a row of units right under it. */
  private boolean holdsNoData(TableRow row) {
    int given = 0;
    for (int key : keys) {
      given += row.cell(key).isEmpty() ? 0 : 1;
    }
    // One key alone does not tell a row of data from a comment.
    if (given == keys.size() && (given > 1 || row.width() > 1 || header.row.width() == 1)) {
      return row.cell(keys.get(0)).text().equals(header.text(keys.get(0)))
          && row.cells().equals(header.row.cells());
    }
    boolean blank =
        keys.stream().map(row::cell).allMatch(cell -> cell.isEmpty() || cell.text().equals("-"));
    if (rows == 0 && blank && !DIGITS.matcher(row.cell(amounts).text()).find()) {
      units = row;
      return true;
    }
    return row.startsLikeRemark();
  }

  /** In text, a cell too many means that a separator inside a value has shifted the rest. */
  private void checkWidth(TableRow row) {
    int width = header.row.cells().size();
    Optional<Character> separator = header.grid.separator();
    if (separator.isPresent() && row.width() > width) {
      throw tooWide(row);
    }
    fullRows += row.cells().size() == width ? 1 : 0;
    if (splitAmount == null
        && row.cells().size() > width
        && separator.equals(Optional.of(','))
        && DIGITS.matcher(row.cell(amounts).text()).matches()
        && DIGITS.matcher(row.cell(amounts + 1).text()).matches()) {
      splitAmount = row;
    }
    for (int column = 0; column < row.cells().size(); column++) {
      if (!row.peek(column).isEmpty()) {
        filled.set(column);
      }
    }
  }

  private PcarpException tooWide(TableRow row) {
    String text =
        row.cells().stream()
            .map(TableCell::text)
            .collect(Collectors.joining(header.grid.separator().orElseThrow() + ""));
    return source.error(
        row.line(),
        "the row %s has %d cells, but the header has %d. Put a value that holds the separator in"
                .formatted(quote(text), row.cells().size(), header.row.cells().size())
            + " quotes, as in \"7,5\" or \"3, 10-12\".");
  }

  private void noteOddRows(String what, Consumer<String> notices) {
    if (!skipped.isEmpty()) {
      notices.accept(
          "%s: ignored as no %s (a total, comment or heading): %s %s."
              .formatted(source.name(), what, source.unit(), Source.some(skipped, 5)));
    }
    List<String> unheaded =
        filled.stream()
            .filter(column -> header.text(column).isEmpty())
            .mapToObj(column -> String.valueOf(column + 1))
            .toList();
    if (!unheaded.isEmpty()) {
      notices.accept(
          source.name()
              + ": ignored for lack of a header: column "
              + Source.some(unheaded, 5)
              + ".");
    }
    if (header.grid.separator().isPresent()
        && last != null
        && last.cells().size() < header.row.width()
        && fullRows > 0
        && fullRows == rows - 1) {
      notices.accept(
          source.place(last.line())
              + ": the last row is shorter than all others. Is the file cut off?");
    }
  }
}
