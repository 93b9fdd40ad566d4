package pcarp.io.table.rota;

import static pcarp.io.table.rota.RotaColumns.DATE;
import static pcarp.io.table.rota.RotaColumns.FROM;
import static pcarp.io.table.rota.RotaColumns.KIND;
import static pcarp.io.table.rota.RotaColumns.REF;
import static pcarp.io.table.rota.RotaColumns.VEHICLE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.RotaReader;
import pcarp.io.FileLimits;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.value.Table;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.text.Words;

/** Finds the rota in a text or a workbook. */
@Component
public final class RotaTableReader implements RotaReader {
  /** The sheets of our own workbook that sum up its crossings, the finer one first. */
  private static final List<String> OVERVIEWS = List.of("Runs", "Shifts");

  @Override
  public Rows read(Path file, InstanceOptions options, Consumer<String> notices) {
    try (TableFile tables = TableFile.of("the rota", file, options, notices)) {
      List<TableHeader> headers = KIND.headers(tables, ColumnChoices.NONE);
      TableHeader main = KIND.one(tables, headers);
      if (!KIND.isComplete().test(main)) {
        throw main.missing(
            RotaColumns.missing(main).get(0), "A rota needs vehicle, date, from and to.");
      }
      Table rota = table(main, notices);
      rota.someRows("inspected section");
      if (!RotaColumns.isOurs(main)) {
        main.noteIgnored("", notices);
      }
      List<Table> overviews = new ArrayList<>();
      for (String title : OVERVIEWS) {
        for (TableHeader other : headers) {
          if (!other.equals(main) && main.has(REF) && isOverview(other, title)) {
            overviews.add(table(other, notices));
          }
        }
      }
      if (!overviews.isEmpty()) {
        notices.accept(
            "%s: read as the rota, in the order of its Ref. On Shifts and Runs, only a row that is deleted, or has another vehicle or date, counts as a change."
                .formatted(rota.source.name()));
      }
      return new RotaRows(rota, overviews, dateOrder(rota), notices);
    } catch (IOException e) {
      throw PcarpException.badInput("Cannot read " + file + ": " + Words.cause(e) + ".", e);
    }
  }

  /**
   * A spreadsheet saves our dates as 01/03/2027, which is in doubt up to the twelfth of a month.
   * Our days follow each other, so the right way round they lie in fewer months.
   */
  private static DateOrder dateOrder(Table rota) {
    if (!RotaColumns.isOurs(rota.header)) {
      return DateOrder.UNKNOWN;
    }
    List<String> dates = rota.rows.stream().map(row -> row.get(DATE).text()).distinct().toList();
    long lead = months(dates, DateOrder.MONTH_FIRST) - months(dates, DateOrder.DAY_FIRST);
    return lead == 0 ? DateOrder.UNKNOWN : lead > 0 ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
  }

  private static long months(List<String> dates, DateOrder order) {
    return dates.stream()
        .map(date -> order.settle(date).replaceFirst("-\\d+$", ""))
        .distinct()
        .count();
  }

  private static boolean isOverview(TableHeader header, String title) {
    return header.row.grid.title().equals(title)
        && KIND.isComplete().test(header)
        && header.names(REF);
  }

  private static Table table(TableHeader header, Consumer<String> notices) throws IOException {
    header.settle(true, notices);
    return new Table(header, List.of(), FileLimits.ROWS, InstanceOptions.none(), notices)
        .read("part of the rota", List.of(VEHICLE, FROM));
  }
}
