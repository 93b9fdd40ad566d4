package pcarp.io.table.calendar;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import pcarp.api.Dates;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.io.table.grid.TableFile;
import pcarp.io.table.header.HeaderRow;
import pcarp.lib.notation.Horizon;

/** Possessions and holidays: in the files that options name, or else on the track's own sheets. */
public final class CalendarTables {
  private final InstanceOptions options;
  private final Consumer<String> notices;
  private final List<HeaderRow> possessionSheets;
  private final List<HeaderRow> holidaySheets;

  /** {@code own} is the file of the track, where that is a table. */
  public CalendarTables(Optional<TableFile> own, InstanceOptions options, Consumer<String> notices)
      throws IOException {
    this.options = options;
    this.notices = notices;
    boolean hasSheets = own.isPresent() && own.get().isWorkbook() && own.get().grids().size() > 1;
    possessionSheets = hasSheets ? PossessionTable.sheetsOf(own.get()) : List.of();
    holidaySheets = hasSheets ? HolidayTable.sheetsOf(own.get()) : List.of();
  }

  /** The sheets that hold either, and so no other table. */
  public List<HeaderRow> sheets() {
    List<HeaderRow> all = new ArrayList<>(possessionSheets);
    all.addAll(holidaySheets);
    return all;
  }

  /** Adds them to a draft that has its track and stations, and any range of its own. */
  public void addTo(InstanceBuilder draft) throws IOException {
    Dates dates = Horizon.calendar(draft.dates(), options);
    read(
        "--possessions",
        options.possessions(),
        possessionSheets,
        PossessionTable::in,
        header ->
            draft.calendar(
                Source.POSSESSIONS, new PossessionTable(header, draft, dates, notices).read()));
    boolean inShifts = options.range().isPresent() || draft.range().isPresent();
    if (!inShifts && options.holidays().isPresent()) {
      throw PcarpException.badInput(
          "--holidays applies only in shifts, and there is no range. Add one, such as --range 8h --speed 60.");
    }
    read(
        "--holidays",
        options.holidays(),
        holidaySheets,
        HolidayTable::in,
        header -> {
          if (inShifts) {
            draft.calendar(Source.HOLIDAYS, new HolidayTable(header, dates, notices).read());
          } else {
            header.placed(notices).accept("holidays are read only with --range.");
          }
        });
  }

  private interface Search {
    List<HeaderRow> in(TableFile file) throws IOException;
  }

  private interface Reading {
    void from(HeaderRow header) throws IOException;
  }

  private void read(
      String option, Optional<Path> named, List<HeaderRow> sheets, Search search, Reading reading)
      throws IOException {
    for (HeaderRow sheet : sheets) {
      String name = sheet.source().name();
      if (named.isEmpty()) {
        notices.accept(name + ": read as the " + option.substring(2) + ".");
        reading.from(sheet);
      } else if (!name.startsWith(String.valueOf(named.get().getFileName()))) {
        notices.accept(name + ": " + option + " takes the place of this sheet.");
      }
    }
    if (named.isPresent()) {
      try (TableFile file = TableFile.of(option, named.get(), options, notices)) {
        for (HeaderRow header : search.in(file)) {
          reading.from(header);
        }
      }
    }
  }
}
