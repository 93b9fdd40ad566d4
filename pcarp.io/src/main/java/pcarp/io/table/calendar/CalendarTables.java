package pcarp.io.table.calendar;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Dates;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.Horizon;

/** Possessions and holidays: in the files that options name, or else on the track's own sheets. */
public final class CalendarTables {
  private final InstanceOptions options;
  private final Consumer<String> notices;
  public final List<TableHeader> possessions;
  public final List<TableHeader> holidays;

  /** Takes their sheets, whose starts and ends would otherwise pass for track. */
  public CalendarTables(TableFiles files, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    this.options = options;
    this.notices = notices;
    possessions = files.find(PossessionTable.KIND, PossessionTable::isSheet, options.possessions());
    holidays = files.find(HolidayTable.KIND, HolidayTable.KIND::isTitled, options.holidays());
  }

  /** Adds them to a draft that has its track and stations, and any range of its own. */
  public void addTo(InstanceBuilder draft) throws IOException {
    Dates dates = Horizon.calendar(draft.dates(), options);
    for (TableHeader header : possessions) {
      draft.calendar(
          CalendarEntry.Source.POSSESSIONS,
          new PossessionTable(header, draft, dates, notices).read(options));
    }
    boolean inShifts = options.range().isPresent() || draft.range().isPresent();
    if (!inShifts && options.holidays().isPresent()) {
      throw PcarpException.badInput(
              "--holidays applies only in shifts, and there is no range. Add one, such as --range 8h --speed 60.")
          .withChoices(Choices.RANGE);
    }
    for (TableHeader header : holidays) {
      if (inShifts) {
        draft.calendar(
            CalendarEntry.Source.HOLIDAYS, new HolidayTable(header, dates, notices).read(options));
      } else {
        header.row.placed(notices).accept("holidays are read only with --range.");
      }
    }
  }
}
