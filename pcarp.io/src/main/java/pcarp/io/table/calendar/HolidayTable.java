package pcarp.io.table.calendar;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Days;
import pcarp.io.FileLimits;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.Column;
import pcarp.io.table.header.Content;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.DayList;

/**
 * A column of dates on which everybody is off, with a header or without; or a first and a last.
 *
 * @param top the header, or else the first row with a date
 */
public record HolidayTable(TableHeader top, Dates dates, Consumer<String> notices) {
  private static final Column DATE =
      Column.of("date", Content.DATES)
          .called("holiday")
          .headedBestFirst(
              "date dates holidaydate datum data from " + PossessionTable.FIRST_NAMES, "");
  private static final Column LAST =
      Column.of("last day", Content.DATES).headedBestFirst("to " + PossessionTable.LAST_NAMES, "");

  /** Wrong dates too, so that one in the first row is refused, and not taken for a header. */
  private static final Pattern LIKE_A_DATE =
      Pattern.compile(
          "(?:\\p{L}+\\.?,? )?(?:\\d\\d?\\D.*\\d{4}|\\d{4}\\D\\d\\d?\\D\\d|\\d\\d?\\D\\d\\d?\\D\\d).*");

  static final TableKind KIND =
      new TableKind(
          "holidays",
          "holiday|feiertag|feriado",
          List.of(DATE, LAST),
          header -> header.names(DATE) || !dated(header.row).isEmpty());

  private static List<Integer> dated(HeaderRow row) {
    return row.headed().stream()
        .filter(
            place ->
                row.row.peek(place).kind() == TableCell.Kind.DATE
                    || LIKE_A_DATE.matcher(row.text(place)).matches())
        .toList();
  }

  List<CalendarEntry> read(InstanceOptions options) throws IOException {
    return table(options).rows.stream()
        .map(row -> row.placed(() -> days(row.get(DATE), row.get(LAST))))
        .map(
            days ->
                new CalendarEntry(
                    CalendarEntry.Action.OFF, List.of(), days, CalendarEntry.Source.HOLIDAYS))
        .toList();
  }

  public Table table(InstanceOptions options) throws IOException {
    List<Integer> dated = dated(top.row);
    List<TableRow> rows = new ArrayList<>(dated.isEmpty() ? List.of() : List.of(top.row.row));
    top.row.rowsBelow(row -> row.startsLikeRemark() || rows.add(row));
    if (dated.isEmpty()) {
      top.settle(true, notices);
    } else {
      top.assign(DATE, dated.get(0));
    }
    if (dated.size() > 1 || (!top.has(DATE) && !rows.isEmpty())) {
      throw top.row.error(
          "the holidays need one column of dates like 2027-12-24. Head it \"date\", or head two \"first day\" and \"last day\".");
    }
    if (rows.isEmpty()) {
      top.row.placed(notices).accept("the table has no dates, so there are no holidays.");
    }
    Table table = new Table(top, List.of(), FileLimits.ROWS, options, notices);
    rows.forEach(table::add);
    return table;
  }

  private Days days(Value first, Value last) {
    if (!last.isEmpty()) {
      return PossessionTable.between(first, last, dates);
    }
    Days days = DayList.parse(first.days(), first.says(), dates);
    if (days.spans().isEmpty() || !days.numbers().isEmpty()) {
      throw first.error(", not a date. Write it like 2027-12-24.");
    }
    return days;
  }
}
