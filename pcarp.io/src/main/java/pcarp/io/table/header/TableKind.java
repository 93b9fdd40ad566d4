package pcarp.io.table.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import pcarp.api.PcarpException;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.grid.CellGrid;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.grid.TableRow;

/**
 * A kind of table, and how it is found in a file. Its header is the first row that is complete, or
 * else the likeliest row.
 *
 * @param contents what it lists, which is also a good title for its sheet
 * @param titles what else the title of its sheet may hold, as a pattern
 * @param isComplete whether a header has all that the table needs
 * @param likelihood how well a header suits it, from 0
 */
public record TableKind(
    String contents,
    String titles,
    List<Column> columns,
    Predicate<TableHeader> isComplete,
    ToIntFunction<TableHeader> likelihood) {
  /** How far down the header may stand, in rows that hold something. */
  private static final int DEPTH = 50;

  /** A row of this many cells is as likely to be a header as any wider one. */
  private static final int WIDE = 3;

  public TableKind(
      String contents, String titles, List<Column> columns, Predicate<TableHeader> isComplete) {
    this(contents, titles, columns, isComplete, TableHeader::count);
  }

  public boolean isTitled(TableHeader header) {
    return !titles.isEmpty()
        && Pattern.compile(titles).matcher(Folding.of(header.row.grid.title())).find();
  }

  /**
   * The header of each sheet that is not taken; or of a text, under the separator that suits best.
   */
  public List<TableHeader> headers(TableFile file, ColumnChoices choices) throws IOException {
    List<TableHeader> found = new ArrayList<>();
    List<PcarpException> failures = new ArrayList<>();
    for (CellGrid grid : file.grids()) {
      try {
        if (file.isWorkbook()
            || found.stream().noneMatch(isComplete.and(header -> header.row.headed().size() > 1))) {
          header(grid, choices).ifPresent(found::add);
        }
      } catch (PcarpException e) {
        failures.add(e); // quotes that are in order for one separator may be open for another
      }
    }
    if (!failures.isEmpty()
        && (file.isWorkbook() || found.stream().allMatch(header -> header.count() == 0))) {
      throw failures.get(0);
    }
    return file.isWorkbook() ? found : best(found).stream().limit(1).toList();
  }

  public Optional<TableHeader> header(CellGrid grid, ColumnChoices choices) throws IOException {
    List<TableHeader> tried = new ArrayList<>();
    grid.rows(
        row -> {
          TableHeader last = tried.isEmpty() ? null : tried.get(tried.size() - 1);
          TableRow whole = row;
          if (last != null && row.continues(last.row.row)) {
            whole = tried.remove(tried.size() - 1).row.row.above(row);
          } else if (last != null && (tried.size() == DEPTH || isComplete.test(last))) {
            return false;
          }
          TableHeader header =
              new TableHeader(new HeaderRow(grid, whole, !tried.isEmpty()), columns, choices);
          tried.add(header);
          return !isComplete.test(header) || !row.merges().isEmpty();
        });
    return best(tried).stream().findFirst();
  }

  /** The complete ones, if any; of those any that are titled so; and of those the likeliest. */
  public List<TableHeader> best(List<TableHeader> headers) {
    Comparator<TableHeader> order =
        Comparator.comparing(isComplete::test)
            .thenComparing(this::isTitled)
            .thenComparingInt(likelihood)
            .thenComparingInt(header -> Math.min(WIDE, header.row.headed().size()));
    return headers.stream().max(order).stream()
        .flatMap(top -> headers.stream().filter(header -> order.compare(header, top) == 0))
        .toList();
  }

  /** The best of a file's tables, which must be alone in that if it is complete. */
  public TableHeader one(TableFile file, List<TableHeader> headers) {
    List<TableHeader> best = best(headers);
    if (best.isEmpty()) {
      throw file.source()
          .error("there is no table of %s here. Is it the right file?".formatted(contents));
    }
    if (best.size() > 1 && isComplete.test(best.get(0))) {
      throw file.source()
          .error(
              "the sheets %s each hold %s. Hide all but one, or save that one on its own."
                  .formatted(titles(best), contents));
    }
    return best.get(0);
  }

  public static String titles(List<TableHeader> sheets) {
    return Source.some(
        sheets.stream().map(sheet -> Source.quote(sheet.row.grid.title())).toList(), 8);
  }
}
