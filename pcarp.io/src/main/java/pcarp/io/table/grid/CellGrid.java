package pcarp.io.table.grid;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pcarp.io.FileLimits;
import pcarp.io.Source;

/** Rows of cells that can be read more than once: a sheet, or text cut at one separator. */
public interface CellGrid {
  Source source();

  /** The name of a sheet; empty for any other table. */
  default String title() {
    return "";
  }

  /** What stands between the cells; empty for a sheet. */
  Optional<Character> separator();

  /** Tells of the rows and columns that are read although the user cannot see them. */
  default void noteHidden(Consumer<String> notices) {}

  /** Passes each row, empty ones too, until the visitor returns false. */
  void allRows(Predicate<TableRow> visitor) throws IOException;

  /** Passes each row that holds something, until the visitor returns false. */
  default void rows(Predicate<TableRow> visitor) throws IOException {
    int[] count = {0};
    allRows(
        row -> {
          if (++count[0] > FileLimits.ROWS) {
            throw source()
                .overLimit(
                    row.line(), "the table has", FileLimits.ROWS, "row", "Delete the empty ones.");
          }
          return row.width() == 0 || visitor.test(row);
        });
  }
}
