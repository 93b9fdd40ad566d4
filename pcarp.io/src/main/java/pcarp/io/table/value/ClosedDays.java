package pcarp.io.table.value;

import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.Dates;
import pcarp.api.railway.Days;
import pcarp.io.Source;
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

  Days of(TrackRow row, DateOrder order) {
    String text = order.settle(row.cell(TrackField.CLOSED).asDays());
    Days days =
        source.at(row.line(), () -> DayList.parse(text, row.says(TrackField.CLOSED), calendar));
    Optional<String> idle = notedDayOff ? Optional.empty() : DayList.firstIdle(days, calendar);
    if (idle.isPresent()) {
      notedDayOff = true;
      notices.accept(
          "%s: %s is no workday. Here and below, a closure on such a day changes nothing."
              .formatted(source.place(row.line()), idle.get()));
    }
    return days;
  }
}
