package pcarp.io.table.header;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import pcarp.api.PcarpException;
import pcarp.io.table.grid.CellGrid;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.grid.TableRow;

/**
 * Finds the header of a table of any kind: the first row with the highest score.
 *
 * @param score how well a row names the columns that are wanted
 * @param enough the score at which the search ends
 */
public record HeaderSearch(ToIntFunction<HeaderRow> score, int enough) {
  /** The scores up to this are for rows that name nothing, by their width. */
  public static final int UNRECOGNISED = 3;

  /** How far down the header may stand, in rows that hold something. */
  private static final int DEPTH = 50;

  public record ScoredHeader(HeaderRow header, int score) {}

  /** The best row of each sheet, or the one best row of a text under any separator. */
  public List<ScoredHeader> in(TableFile file) throws IOException {
    List<ScoredHeader> found = new ArrayList<>();
    List<PcarpException> failures = new ArrayList<>();
    for (CellGrid grid : file.grids()) {
      try {
        in(grid).ifPresent(found::add);
      } catch (PcarpException e) {
        if (file.isWorkbook()) {
          throw e;
        }
        failures.add(e); // quotes that are in order for one separator may be open for another
      }
      if (!file.isWorkbook() && found.stream().anyMatch(each -> each.score() >= enough)) {
        break;
      }
    }
    if (!failures.isEmpty() && found.stream().allMatch(each -> each.score() <= UNRECOGNISED)) {
      throw failures.get(0);
    }
    return file.isWorkbook() ? found : best(found).stream().limit(1).toList();
  }

  public Optional<ScoredHeader> in(CellGrid grid) throws IOException {
    List<ScoredHeader> tried = new ArrayList<>();
    grid.rows(
        row -> {
          ScoredHeader last = tried.isEmpty() ? null : tried.get(tried.size() - 1);
          TableRow whole = row;
          if (last != null && row.continues(last.header().row)) {
            whole = tried.remove(tried.size() - 1).header().row.above(row);
          } else if (tried.size() == DEPTH || (last != null && last.score() >= enough)) {
            return false;
          }
          HeaderRow header = new HeaderRow(grid, whole, !tried.isEmpty());
          int points = score.applyAsInt(header);
          tried.add(new ScoredHeader(header, points));
          return points < enough || !row.merges().isEmpty();
        });
    return best(tried).stream().findFirst();
  }

  /** Those that share the highest score. */
  public static List<ScoredHeader> best(List<ScoredHeader> headers) {
    int top = headers.stream().mapToInt(ScoredHeader::score).max().orElse(0);
    return headers.stream().filter(each -> each.score() == top).toList();
  }

  /** The score of a row that names so many of the wanted columns, but not enough of them. */
  public static int partial(HeaderRow header, long named) {
    return (int) named * (UNRECOGNISED + 1) + Math.min(UNRECOGNISED, header.width());
  }
}
