package pcarp.io.table.rota;

import static pcarp.io.table.rota.RotaColumns.DATE;
import static pcarp.io.table.rota.RotaColumns.DAY;
import static pcarp.io.table.rota.RotaColumns.REF;
import static pcarp.io.table.rota.RotaColumns.VEHICLE;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.io.RotaReader;
import pcarp.api.io.RotaReader.Entry;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Timeline;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.DateOrder;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.RotaCells.Ref;

/**
 * The rows of a rota, and what they say before the track is known.
 *
 * @param overviews the sheets of our own workbook whose rows each stand for several of the rota's
 * @param order of day and month, where no date shows it
 */
record RotaRows(Table rota, List<Table> overviews, DateOrder order, Consumer<String> notices)
    implements RotaReader.Rows {
  /** A Monday, on which to count until the first day is known. */
  private static final LocalDate SOME_WEEK = LocalDate.of(2001, 1, 1);

  static Optional<Ref> ref(Table.Row row) {
    return row.get(REF).isEmpty() ? Optional.empty() : Ref.parse(row.get(REF).text());
  }

  Stream<Table.Row> all() {
    return Stream.concat(Stream.of(rota), overviews.stream()).flatMap(table -> table.rows.stream());
  }

  List<String> vehicleNames() {
    return all().map(row -> row.get(VEHICLE).givenName()).distinct().toList();
  }

  @Override
  public int vehicles() {
    return vehicleNames().size();
  }

  @Override
  public boolean listsEveryDay() {
    return RotaColumns.isOurs(rota.header);
  }

  /** Our own rows say which day of the plan they were, and most of them will not have moved. */
  @Override
  public Optional<LocalDate> firstDay(Set<DayOfWeek> workdays) {
    Set<DayOfWeek> counted = workdays.isEmpty() ? Dates.NONE.workdays() : workdays;
    LocalDate start = SOME_WEEK.with(counted.iterator().next());
    Timeline timeline = new Timeline(new Dates(Optional.of(start), counted));
    Map<TableCell, Integer> days = new HashMap<>();
    Map<Integer, Integer> votes = new TreeMap<>();
    for (Table.Row row : all().filter(each -> isDate(each.get(DATE))).toList()) {
      int day =
          days.computeIfAbsent(
              row.get(DATE).cell(), any -> day(row.get(DATE), timeline.dates()) - 1);
      if (RotaColumns.isOurs(row.table().header) && !row.get(DAY).isEmpty()) {
        int since =
            days.computeIfAbsent(
                row.get(DAY).cell(), any -> day(row.get(DAY), timeline.dates()) - 1);
        votes.merge(day - since, 1, Integer::sum);
      }
    }
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .or(() -> days.values().stream().min(Comparator.naturalOrder()))
        .map(timeline::date);
  }

  private static boolean isDate(Value cell) {
    return !cell.isEmpty() && !cell.text().matches("(?i)(day )?-?\\d{1,7}([.,]0)?");
  }

  /** The number of a cell's day, from 1. */
  int day(Value cell, Dates dates) {
    return cell.row().placed(() -> DayNumbers.day(order.settle(cell.days()), cell.says(), dates));
  }

  @Override
  public int days(Instance instance) {
    int last = all().mapToInt(new RowSlots(this, instance)::dayNumber).max().orElseThrow();
    int repeat =
        instance.isOpen()
            ? 1
            : RailwayCalendar.repeat(Railway.of(instance).calendar().entries(), instance.dates());
    return -Math.floorDiv(-last, repeat) * repeat;
  }

  @Override
  public List<Entry> entries(Instance instance) {
    return new RotaEntries(this, instance).read();
  }
}
