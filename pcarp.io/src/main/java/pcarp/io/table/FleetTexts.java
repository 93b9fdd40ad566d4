package pcarp.io.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.api.io.SideTableReader;
import pcarp.api.io.Statement;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Days;
import pcarp.api.railway.Railway;
import pcarp.io.field.FileField;
import pcarp.io.field.VehicleFields;
import pcarp.lib.notation.DayText;
import pcarp.lib.notation.VehicleLookup;
import pcarp.lib.text.Words;

/** An instance's vehicles as the cells of a table that reads back as the same fleet. */
final class FleetTexts {
  private FleetTexts() {}

  static Statement.Table of(Instance instance) {
    List<CalendarEntry> calendar = Railway.of(instance).calendar().entries();
    List<Map<String, String>> rows =
        VehicleLookup.fleetOf(instance).stream().map(vehicle -> cells(vehicle, calendar)).toList();
    return TableTexts.table(
        SideTableReader.Kind.FLEET,
        rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList(),
        rows);
  }

  private static Map<String, String> cells(Vehicle vehicle, List<CalendarEntry> calendar) {
    Map<String, String> cells = new LinkedHashMap<>();
    cells.put("name", vehicle.name());
    vehicle.kind().ifPresent(kind -> cells.put("kind", kind));
    vehicle.range().ifPresent(range -> cells.put("range", Words.exact(range)));
    for (FileField<Vehicle, ?> field : VehicleFields.ALL) {
      field
          .column()
          .ifPresent(
              column ->
                  field
                      .getter()
                      .apply(vehicle)
                      .ifPresent(value -> cells.put(column.word(), text(value))));
    }
    // In an empty cell, the speed would stand in.
    vehicle.speed().ifPresent(speed -> cells.putIfAbsent("transit speed", "-"));
    vehicle.home().ifPresent(home -> cells.put("home", home.station()));
    vehicle.home().ifPresent(home -> cells.put("home every", String.valueOf(home.every())));
    calendar.stream()
        .filter(
            entry ->
                entry.source() == CalendarEntry.Source.FLEET
                    && entry.targets().contains(vehicle.name()))
        .map(CalendarEntry::days)
        .reduce(Days::and)
        .ifPresent(days -> cells.put("off", DayText.of(days)));
    return cells;
  }

  private static String text(Object value) {
    if (value instanceof Optional<?> some) {
      return text(some.orElseThrow());
    }
    if (value instanceof List<?> items) {
      return items.isEmpty()
          ? "none"
          : items.stream().map(String::valueOf).collect(Collectors.joining("; "));
    }
    return value instanceof Double amount ? Words.exact(amount) : value.toString();
  }
}
