package pcarp.io.json.instance;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Action;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.api.railway.Days;
import pcarp.io.field.DayFields;
import pcarp.io.field.FileField;
import pcarp.io.field.FleetList;
import pcarp.io.field.ListedVehicle;
import pcarp.io.field.VehicleFields;
import pcarp.io.json.route.RouteFields;
import pcarp.io.json.syntax.JsonInput;
import pcarp.lib.notation.Horizon;
import pcarp.lib.text.Words;

/** What an operating plan adds to a JSON instance as a whole, as its fields come in. */
final class OperatingFields {
  private final JsonInput in;
  private final InstanceBuilder draft;
  private final KnownFields known;
  private final DayFields days;
  private final StoredCalendar spelledOut;
  private final FleetList fleet;
  private final Map<String, Long> lines = new HashMap<>();
  private DayFields.@Nullable Listed off;
  private @Nullable RouteFields baseline;

  OperatingFields(
      JsonInput in,
      InstanceBuilder draft,
      KnownFields known,
      DayFields days,
      StoredCalendar spelledOut) {
    this.spelledOut = spelledOut;
    this.in = in;
    this.draft = draft;
    this.known = known;
    this.days = days;
    fleet = new FleetList(in.source);
  }

  void addTo(Map<String, JsonInput.Field> fields) {
    fields.put("fleet", key -> in.list(placed(key), Limits.maxVehicles(), this::vehicle));
    fields.put("off", key -> off = days.list(key));
    fields.put("horizon", key -> draft.open(isOpen(key)));
    fields.put(
        "baseline",
        key -> {
          placed(key);
          baseline = RouteFields.baseline(in);
        });
    fields.put("changeCost", key -> in.number(key, draft::changeCost));
  }

  /** Keeps the line of a key, for a complaint that can be made only at the end. */
  private String placed(String key) {
    lines.put(key, in.line());
    return key;
  }

  private boolean isOpen(String key) throws IOException {
    return switch (in.text(key).strip().toLowerCase(Locale.ROOT)) {
      case "open" -> true;
      case "cycle", "cyclic" -> false;
      default -> throw in.wrong("\"horizon\"", "\"open\" or \"cycle\"");
    };
  }

  private void vehicle() throws IOException {
    ListedVehicle vehicle = new ListedVehicle(in.line());
    if (in.isText()) {
      vehicle.name = in.name("name");
    } else {
      known.visit(in, "a vehicle", fieldsOf(vehicle));
    }
    fleet.add(vehicle);
  }

  private Map<String, JsonInput.Field> fieldsOf(ListedVehicle vehicle) {
    Map<String, JsonInput.Field> fields = new LinkedHashMap<>();
    fields.put("name", key -> vehicle.name = in.name(key));
    fields.put("kind", key -> vehicle.kind = in.name(key));
    fields.put("range", key -> vehicle.range = Optional.of(ShiftFields.range(in)));
    fields.put("home", key -> vehicle.home = in.name(key));
    fields.put("homeEvery", key -> vehicle.homeEvery = Optional.of(days.span(key)));
    fields.put(
        "off",
        key -> {
          DayFields.Listed own = days.list(key);
          vehicle.off = (named, horizon) -> own.besides(spelledOut.off(named), horizon);
        });
    for (FileField<Vehicle, ?> field : VehicleFields.ALL) {
      fields.put(
          field.key(),
          key -> {
            if (!in.literal().isBlank()) {
              vehicle.fields.add(field.read(in, days));
            }
          });
    }
    return fields;
  }

  List<Vehicle> namedVehicles() {
    return fleet.named();
  }

  /** Completes a draft that has its edges and stations. */
  void finish(Horizon horizon, InstanceOptions options) {
    OptionalInt vehicles = draft.vehicles();
    if (fleet.size() > 0 && vehicles.orElse(fleet.size()) != fleet.size()) {
      throw error(
          "fleet",
          "the \"fleet\" lists %s, but \"vehicles\" is %d. Remove \"vehicles\"."
              .formatted(Words.count(fleet.size(), "vehicle"), vehicles.getAsInt()));
    }
    if (fleet.size() > 0 && options.fleet().isEmpty()) {
      fleet.addTo(draft, options);
    } else if (lines.containsKey("fleet")
        && vehicles.isEmpty()
        && options.vehicles().isEmpty()
        && options.fleet().isEmpty()) {
      throw error(
          "fleet", "the \"fleet\" is empty. List each vehicle like { \"name\": \"Heavy\" }.");
    }
    if (off != null) {
      Days everybody = off.besides(spelledOut.off(""), horizon);
      draft.daysOff(everybody.numbers());
      if (!everybody.withoutNumbers().isEmpty()) {
        draft.calendar(
            Source.TRACK,
            List.of(
                new CalendarEntry(
                    Action.OFF, List.of(), everybody.withoutNumbers(), Source.TRACK)));
      }
    }
    if (baseline != null) {
      List<Route> routes = baseline.resolveBaseline(draft.edges(), draft.fleet());
      int size = options.vehicles().orElse(vehicles.orElse(fleet.size()));
      if (!routes.isEmpty() && size > 0 && routes.size() != size) {
        throw error(
            "baseline",
            "the \"baseline\" has %s for %s. Give each vehicle one, in their order."
                .formatted(Words.count(routes.size(), "route"), Words.count(size, "vehicle")));
      }
      baseline.pin(draft.baseline(routes));
    }
  }

  void refusePinsOnClosedTrack() {
    if (baseline != null) {
      baseline.refusePinsOnClosedTrack(draft);
    }
  }

  private PcarpException error(String field, String message) {
    return in.source.error(lines.getOrDefault(field, 0L), message);
  }
}
