package pcarp.io.table.value;

import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Dates;
import pcarp.api.io.InstanceOptions;
import pcarp.io.Source;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.header.TrackField;
import pcarp.io.table.row.TrackRow;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.Horizon;

/** Reads lists of closed days: days of the cycle, dates, and ranges of either. */
public final class ClosedDays {
  private final Source source;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private boolean notedDayOff;

  ClosedDays(Source source, InstanceOptions options, Consumer<String> notices) {
    this.source = source;
    this.options = options;
    this.notices = notices;
  }

  List<Integer> of(TrackRow row, int horizon) {
    TableCell cell = row.cell(TrackField.CLOSED);
    Dates calendar = Horizon.calendar(Dates.NONE, options);
    return source.at(
        row.line(),
        () -> {
          DayList list = DayList.parse(cell.asDays(), row.says(TrackField.CLOSED));
          List<Integer> days = list.days(calendar, horizon);
          if (!notedDayOff && list.firstIdle(calendar).isPresent()) {
            notedDayOff = true;
            notices.accept(
                "%s: %s is no workday. Here and below, a closure on such a day changes nothing."
                    .formatted(source.place(row.line()), list.firstIdle(calendar).get()));
          }
          return days;
        });
  }
}
