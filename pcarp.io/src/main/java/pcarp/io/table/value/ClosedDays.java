package pcarp.io.table.value;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import pcarp.api.Dates;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TrackRow;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.DayList;

/** Reads lists of closed days: days of the cycle or of the week, dates, and ranges of each. */
public final class ClosedDays {
  private final Source source;
  private final Dates calendar;
  private final Consumer<String> notices;
  private boolean notedDayOff;

  ClosedDays(Source source, Dates calendar, Consumer<String> notices) {
    this.source = source;
    this.calendar = calendar;
    this.notices = notices;
  }

  /** {@code horizon} gives the number of days, up to which days of the week recur. */
  List<Integer> of(TrackRow row, DateOrder order, IntSupplier horizon) {
    TableCell cell = row.cell(TrackField.CLOSED);
    DayList list =
        source.at(
            row.line(),
            () -> DayList.parse(order.settle(cell.asDays()), row.says(TrackField.CLOSED)));
    int last = list.isWeekly() ? horizon.getAsInt() : 0;
    List<Integer> days = source.at(row.line(), () -> list.days(calendar, last));
    Optional<String> idle = notedDayOff ? Optional.empty() : list.firstIdle(calendar);
    if (idle.isPresent()) {
      notedDayOff = true;
      notices.accept(
          "%s: %s is no workday. Here and below, a closure on such a day changes nothing."
              .formatted(source.place(row.line()), idle.get()));
    }
    return days;
  }
}
