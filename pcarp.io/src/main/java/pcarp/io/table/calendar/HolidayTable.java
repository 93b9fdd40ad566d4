package pcarp.io.table.calendar;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.PcarpException;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Days;
import pcarp.io.Folding;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.grid.TableRow;
import pcarp.io.table.header.HeaderRow;
import pcarp.io.table.header.HeaderSearch;
import pcarp.io.table.header.SideHeader;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.DayList;

/** A column of dates on which everybody is off, with a header or without; or a first and a last. */
final class HolidayTable {
  private static final Map<String, String> SPELLINGS =
      Map.of(
          "date", "date dates holidaydate datum data from " + PossessionTable.FIRST,
          "last day", "to " + PossessionTable.LAST);
  private static final Pattern TITLE = Pattern.compile("holiday|feiertag|feriado");

  /** Wrong dates too, so that one in the first row is refused, and not taken for a header. */
  private static final Pattern LIKE_A_DATE =
      Pattern.compile(
          "(?:\\p{L}+\\.?,? )?(?:\\d\\d?\\D.*\\d{4}|\\d{4}\\D\\d\\d?\\D\\d|\\d\\d?\\D\\d\\d?\\D\\d).*");

  private static final int FOUND = 100;

  private final HeaderRow top;
  private final Dates dates;
  private final Consumer<String> notices;

  /** {@code top} is the header, or else the first row with a date. */
  HolidayTable(HeaderRow top, Dates dates, Consumer<String> notices) {
    this.top = top;
    this.dates = dates;
    this.notices = notices;
  }

  /** The tables of a file that is said to hold holidays. */
  static List<HeaderRow> in(TableFile file) throws IOException {
    List<HeaderRow> all = tops(file);
    List<HeaderRow> tables = all.size() > 1 ? sheetsOf(file) : all;
    if (tables.isEmpty()) {
      throw file.source()
          .error(
              all.isEmpty()
                  ? "the table is empty. Give it the header date, and a row for each holiday."
                  : "--holidays cannot tell which sheet holds them. Call it Holidays.");
    }
    return tables;
  }

  static List<HeaderRow> sheetsOf(TableFile file) throws IOException {
    return tops(file).stream()
        .filter(row -> TITLE.matcher(Folding.of(row.grid.title())).find())
        .toList();
  }

  private static List<HeaderRow> tops(TableFile file) throws IOException {
    HeaderSearch search =
        new HeaderSearch(
            row -> header(row).has("date") || !dated(row).isEmpty() ? FOUND : 0, FOUND);
    return search.in(file).stream().map(HeaderSearch.ScoredHeader::header).toList();
  }

  private static SideHeader header(HeaderRow row) {
    return new SideHeader(row, SPELLINGS, Set.of());
  }

  private static List<Integer> dated(HeaderRow row) {
    return row.headed().stream()
        .filter(
            column ->
                row.row.cell(column).kind() == TableCell.Kind.DATE
                    || LIKE_A_DATE.matcher(row.text(column)).matches())
        .toList();
  }

  List<CalendarEntry> read() throws IOException {
    List<Integer> dated = dated(top);
    List<TableRow> rows = new ArrayList<>(dated.isEmpty() ? List.of() : List.of(top.row));
    top.rowsBelow(row -> row.startsLikeRemark() || rows.add(row));
    SideHeader header = header(top);
    int first = dated.isEmpty() ? header.of("date") : dated.get(0);
    int last = dated.isEmpty() ? header.of("last day") : -1;
    if (dated.size() > 1 || (first < 0 && !rows.isEmpty())) {
      throw top.error(
          "the holidays need one column of dates like 2027-12-24. Head it \"date\", or head two \"first day\" and \"last day\".");
    }
    DateOrder order =
        DateOrder.of(
            rows.stream().map(row -> row.cell(first).text() + " " + row.cell(last).text()));
    List<CalendarEntry> entries = new ArrayList<>();
    for (TableRow row : rows) {
      Days days = top.source().at(row.line(), () -> days(row.cell(first), row.cell(last), order));
      entries.add(
          new CalendarEntry(
              CalendarEntry.Action.OFF, List.of(), days, CalendarEntry.Source.HOLIDAYS));
    }
    if (entries.isEmpty()) {
      top.placed(notices).accept("the table has no dates, so there are no holidays.");
    }
    return entries;
  }

  private Days days(TableCell first, TableCell last, DateOrder order) {
    if (!last.isEmpty()) {
      return PossessionTable.between(first, last, order, dates);
    }
    String says = "the holiday is " + first.shown();
    Days days = DayList.parse(order.settle(first.asDays()), says, dates);
    if (days.spans().isEmpty() || !days.numbers().isEmpty()) {
      throw PcarpException.badInput(says + ", not a date. Write it like 2027-12-24.");
    }
    return days;
  }
}
