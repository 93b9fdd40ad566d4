package pcarp.io.table.calendar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import pcarp.api.Dates;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.ColumnChoices;
import pcarp.io.table.header.TableFiles;
import pcarp.io.table.header.TableHeader;
import pcarp.io.table.header.TableKind;
import pcarp.lib.notation.Horizon;

/** Possessions and holidays: in the files that options name, or else on the track's own sheets. */
public final class CalendarTables {
  private final TableFiles files;
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final List<TableHeader> possessions;
  private final List<TableHeader> holidays;

  /** Takes their sheets, whose starts and ends would otherwise pass for track. */
  public CalendarTables(TableFiles files, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    this.files = files;
    this.options = options;
    this.notices = notices;
    possessions = find(PossessionTable.KIND, PossessionTable::isSheet, options.possessions());
    holidays = find(HolidayTable.KIND, HolidayTable.KIND::isTitled, options.holidays());
  }

  private List<TableHeader> find(
      TableKind kind, Predicate<TableHeader> isSheet, Optional<Path> named) throws IOException {
    String option = "--" + kind.contents();
    List<TableHeader> tables = new ArrayList<>();
    if (named.isPresent()) {
      TableFile file = files.open(option, named.get());
      List<TableHeader> all = kind.headers(file, ColumnChoices.NONE);
      List<TableHeader> sheets = all.stream().filter(isSheet).toList();
      (sheets.isEmpty() ? List.of(kind.one(file, all)) : sheets)
          .forEach(table -> tables.add(files.take(table)));
    }
    for (TableHeader sheet : files.sheets(kind, ColumnChoices.NONE)) {
      if (isSheet.test(sheet)) {
        String name = files.take(sheet).row.source().name();
        notices.accept(
            name
                + (named.isEmpty()
                    ? ": read as the " + kind.contents() + "."
                    : ": " + option + " takes the place of this sheet."));
        tables.addAll(named.isEmpty() ? List.of(sheet) : List.of());
      }
    }
    return tables;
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
          "--holidays applies only in shifts, and there is no range. Add one, such as --range 8h --speed 60.");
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
