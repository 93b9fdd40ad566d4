package pcarp.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Field;
import pcarp.api.Instance;
import pcarp.api.Station;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceWriter;
import pcarp.api.plugin.Named;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Railway;
import pcarp.io.StoredFeatures;
import pcarp.io.json.instance.InstanceFields;
import pcarp.io.json.railway.CalendarJson;
import pcarp.io.json.route.RouteOutput;
import pcarp.io.json.syntax.JsonFormat;
import pcarp.io.json.syntax.JsonOutput;

/**
 * Writes the oldest version of {@code pcarp-instance} that can hold the instance. An optional field
 * is left out where it has its default.
 */
@Component
@Named(value = "json", description = "an instance")
public final class JsonInstanceWriter implements InstanceWriter {
  private static final List<Field<Vehicle, Integer>> NIGHTS =
      List.of(Vehicle.AWAY, Vehicle.HOME_BY, Vehicle.AWAY_AFTER);

  @Override
  public Set<Feature> features() {
    return StoredFeatures.JSON;
  }

  @Override
  public void write(Instance instance, OutputStream out) throws IOException {
    JsonOutput.write(
        instance, (same, json) -> fields(instance, datedCalendar(instance), json), out);
  }

  /** What would be lost if only the numbers of its days were kept. */
  static List<CalendarEntry> datedCalendar(Instance instance) {
    return instance.dates().firstDay().isEmpty() || instance.railway().isEmpty()
        ? List.of()
        : Railway.of(instance).calendar().datedEntries();
  }

  /** The oldest version that can hold the instance, and so a plan of it. */
  static int version(Instance instance) {
    if (instance.fleet().stream()
        .anyMatch(vehicle -> NIGHTS.stream().anyMatch(field -> vehicle.get(field).isPresent()))) {
      return 3;
    }
    boolean shifts =
        instance.inShifts()
            || instance.shiftCost() != 0
            || instance.costUnit().isPresent()
            || !instance.stabling().isEmpty()
            || instance.edges().stream()
                .anyMatch(edge -> edge.time().isPresent() || edge.transit().isPresent());
    // These have no effect without a range, where all other rules of an operating plan need one.
    boolean idle =
        instance.changeCost() != 0
            || instance.edges().stream()
                .anyMatch(edge -> edge.last().isPresent() || edge.next() > 1);
    boolean drawn =
        !instance.stations().isEmpty()
            || instance.edges().stream().anyMatch(edge -> !edge.course().isEmpty());
    return shifts || idle || drawn ? 2 : 1;
  }

  /** Writes the instance's fields into an object that is open. */
  static void fields(Instance instance, List<CalendarEntry> calendar, JsonOutput out)
      throws IOException {
    out.text("format", JsonFormat.INSTANCE.tag(calendar.isEmpty() ? version(instance) : 3));
    out.text("name", instance.name());
    out.whole("days", instance.days());
    if (instance.isOpen()) {
      out.text("horizon", "open");
    }
    if (instance.fleet().isEmpty()) {
      out.whole("vehicles", instance.vehicles());
    } else {
      out.rows("fleet", instance.fleet(), JsonInstanceWriter::vehicle);
    }
    out.number("penalty", instance.penalty());
    if (instance.inShifts()) {
      out.number("range", instance.range());
    }
    if (instance.shiftCost() != 0) {
      out.number("shiftCost", instance.shiftCost());
    }
    out.text("costUnit", instance.costUnit());
    if (!instance.stabling().isEmpty()) {
      out.list("stabling", instance.stabling());
    }
    if (instance.maxRest().isPresent()) {
      out.whole("maxRest", instance.maxRest().getAsInt());
    }
    if (!instance.starts().isEmpty()) {
      out.list("starts", instance.starts());
    }
    Dates dates = instance.dates();
    if (dates.firstDay().isPresent()) {
      out.text("firstDay", dates.firstDay().get().toString());
    }
    if (!dates.workdays().equals(Dates.NONE.workdays())) {
      out.list("workdays", dates.workdays().stream().map(InstanceFields::word).toList());
    }
    if (!instance.daysOff().isEmpty()) {
      out.list("off", instance.daysOff());
    }
    if (!instance.stations().isEmpty()) {
      out.rows("stations", instance.stations(), JsonInstanceWriter::station);
    }
    out.rows("edges", instance.edges(), JsonInstanceWriter::edge);
    if (!calendar.isEmpty()) {
      CalendarJson.write(calendar, out);
    }
    if (instance.changeCost() != 0 || !instance.baseline().isEmpty()) {
      out.number("changeCost", instance.changeCost());
    }
    if (!instance.baseline().isEmpty()) {
      RouteOutput.write("baseline", instance.baseline(), instance, out);
    }
  }

  private static void vehicle(Vehicle vehicle, JsonOutput out) throws IOException {
    out.text("name", vehicle.name());
    out.text("kind", vehicle.kind());
    if (vehicle.range().isPresent()) {
      out.number("range", vehicle.range());
    }
    out.text("start", vehicle.start());
    out.text("end", vehicle.end());
    if (vehicle.home().isPresent()) {
      out.text("home", vehicle.home().get().station());
      out.whole("homeEvery", vehicle.home().get().every());
    }
    for (Field<Vehicle, Integer> field : NIGHTS) {
      if (vehicle.get(field).isPresent()) {
        out.whole(field.name(), vehicle.get(field).get());
      }
    }
    if (!vehicle.daysOff().isEmpty()) {
      out.list("off", vehicle.daysOff());
    }
  }

  private static void trackRules(Edge edge, JsonOutput out) throws IOException {
    if (!edge.only().isEmpty()) {
      out.list("only", edge.only());
    }
    if (edge.isOneWay()) {
      out.truth("oneWay", true);
    }
    if (edge.minGap() > 1) {
      out.whole("minGap", edge.minGap());
    }
    if (edge.last().isPresent()) {
      out.whole("last", edge.last().getAsInt());
    }
    if (edge.next() > 1) {
      out.whole("next", edge.next());
    }
  }

  private static void station(Station station, JsonOutput out) throws IOException {
    out.text("id", station.id());
    out.text("name", station.name());
    if (station.position().isPresent()) {
      out.number("latitude", station.position().get().latitude());
      out.number("longitude", station.position().get().longitude());
    }
  }

  private static void edge(Edge edge, JsonOutput out) throws IOException {
    out.text("id", edge.id());
    out.text("from", edge.from());
    out.text("to", edge.to());
    out.number("cost", edge.cost());
    if (edge.time().isPresent()) {
      out.number("time", edge.time());
    }
    if (edge.transit().isPresent()) {
      out.number("transit", edge.transit());
    }
    if (edge.period().isPresent()) {
      out.whole("period", edge.period().getAsInt());
    }
    if (edge.penalty().isPresent()) {
      out.number("penalty", edge.penalty());
    }
    if (!edge.closedDays().isEmpty()) {
      out.list("closed", edge.closedDays());
    }
    trackRules(edge, out);
    if (!edge.course().isEmpty()) {
      out.positions("course", edge.course());
    }
  }
}
