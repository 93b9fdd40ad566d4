package pcarp.io.table.rota;

import static pcarp.io.table.rota.RotaColumns.DATE;
import static pcarp.io.table.rota.RotaColumns.DAY;
import static pcarp.io.table.rota.RotaColumns.VEHICLE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Choice;
import pcarp.api.Vehicle;
import pcarp.io.table.grid.TableCell;
import pcarp.io.table.value.Table;
import pcarp.io.table.value.Value;
import pcarp.lib.notation.RotaCells.Ref;
import pcarp.lib.notation.VehicleLookup;
import pcarp.lib.text.Words;

/** Finds the vehicle and the day of a row of a rota. */
final class RowSlots {
  /** Both from 0. */
  record Slot(int vehicle, int day) {
    static Slot of(Ref ref) {
      return new Slot(ref.vehicle(), ref.day());
    }
  }

  private final RotaRows rows;
  private final Instance instance;
  private final WrittenNames names;
  private final Map<String, Integer> vehicles = new HashMap<>();
  private final Map<TableCell, Integer> days = new HashMap<>();

  RowSlots(RotaRows rows, Instance instance) {
    this.rows = rows;
    this.instance = instance;
    names = new WrittenNames(instance.fleet().stream().map(Vehicle::name).toList());
  }

  /** Vehicles that are all alike take the rota's names in turn, if it has no numbers for them. */
  void adoptNames() {
    List<String> typed = rows.vehicleNames();
    if (instance.fleet().isEmpty()
        && typed.stream().noneMatch(name -> name.matches("(?i)(vehicle )?\\d+([.,]0)?"))) {
      List<String> taken = typed.subList(0, Math.min(typed.size(), instance.vehicles()));
      taken.forEach(name -> vehicles.put(name, vehicles.size()));
      rows.notices()
          .accept(
              "The vehicles have no names, so %s. --fleet names them."
                  .formatted(
                      Words.some(
                          IntStream.range(0, taken.size())
                              .mapToObj(index -> taken.get(index) + " is vehicle " + (index + 1))
                              .toList(),
                          5)));
    }
  }

  Slot of(Table.Row row) {
    int vehicle =
        vehicles.computeIfAbsent(
            row.get(VEHICLE).givenName(),
            name ->
                row.placed(
                    () ->
                        VehicleLookup.index(
                            names.of(name), instance.fleet(), instance.vehicles())));
    Value cell = dayCell(row);
    int day = number(cell);
    if (day < 1) {
      throw cell.error(
          ", which is before the plan's first day%s. Correct it, or give an earlier --first-day."
              .formatted(date(0)));
    }
    if (day > instance.days()) {
      throw pastTheEnd(cell);
    }
    return new Slot(vehicle, day - 1);
  }

  private PcarpException pastTheEnd(Value cell) {
    String complaint =
        ", which is after the plan's last day, day %d%s. Correct it"
            .formatted(instance.days(), date(instance.days() - 1));
    int needed = rows.days(instance);
    return needed > Limits.maxDays()
        ? cell.error(complaint + ", and write a date like 2027-01-04.")
        : cell.error(complaint + ", or give --days " + needed + " for the whole rota.")
            .withChoices(new Choice("As long as the rota", "--days", String.valueOf(needed)));
  }

  private String date(int day) {
    return instance.dates().dateOf(day).map(date -> ", " + date).orElse("");
  }

  /** Counted from 1, and perhaps outside the horizon. */
  int dayNumber(Table.Row row) {
    return number(dayCell(row));
  }

  /** Whether one of our own rows has a day that is not its date's, which then counts. */
  boolean overrulesDay(Table.Row row) {
    return RotaColumns.isOurs(row.table().header)
        && !row.get(DAY).isEmpty()
        && number(row.get(DAY)) != dayNumber(row);
  }

  private Value dayCell(Table.Row row) {
    boolean undated =
        row.get(DATE).isEmpty()
            || (RotaColumns.isOurs(row.table().header) && instance.dates().firstDay().isEmpty());
    return row.get(undated && row.table().header.has(DAY) ? DAY : DATE);
  }

  private int number(Value cell) {
    return days.computeIfAbsent(cell.given().cell(), same -> rows.day(cell, instance.dates()));
  }
}
