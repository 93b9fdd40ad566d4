package pcarp.io.json;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Dates;
import pcarp.api.Described;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Station;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceWriter;
import pcarp.api.plugin.Named;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.Railway;
import pcarp.io.StoredFeatures;
import pcarp.io.field.DueFields;
import pcarp.io.field.EdgeFields;
import pcarp.io.field.FileField;
import pcarp.io.field.VehicleFields;
import pcarp.io.json.instance.InstanceFields;
import pcarp.io.json.instance.TurnFields;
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
    boolean fitsFirst =
        !instance.inShifts()
            && instance.shiftCost() == 0
            && instance.changeCost() == 0
            && instance.costUnit().isEmpty()
            && instance.stabling().isEmpty()
            && instance.stations().isEmpty()
            && instance.edges().stream().allMatch(edge -> edge.course().isEmpty());
    boolean needsThird =
        instance.turns().areStated()
            || instance.turns().reverseTime() > 0
            || instance.statedTargetPenalty().isPresent()
            || instance.features().contains(Feature.PINS)
            || RouteOutput.nameRecords(instance.baseline())
            || instance.edges().stream().anyMatch(edge -> edge.get(Edge.DUE).isPresent());
    return Math.max(
        needsThird ? 3 : fitsFirst ? 1 : 2,
        Math.max(
            version(EdgeFields.ALL, instance.edges()),
            version(VehicleFields.ALL, instance.fleet())));
  }

  private static <O extends Described<O>> int version(
      List<FileField<O, ?>> fields, List<O> owners) {
    return fields.stream()
        .filter(field -> owners.stream().anyMatch(field::isStatedBy))
        .mapToInt(FileField::version)
        .max()
        .orElse(1);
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
    if (instance.statedTargetPenalty().isPresent()) {
      out.number("targetPenalty", instance.targetPenalty());
    }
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
    TurnFields.write(instance.turns(), out);
    if (!calendar.isEmpty()) {
      CalendarJson.write(calendar, out);
    }
    if (instance.changeCost() != 0 || !instance.baseline().isEmpty()) {
      out.number("changeCost", instance.changeCost());
    }
    if (!instance.baseline().isEmpty()) {
      RouteOutput.writeBaseline(instance, out);
    }
  }

  private static void vehicle(Vehicle vehicle, JsonOutput out) throws IOException {
    out.text("name", vehicle.name());
    out.text("kind", vehicle.kind());
    if (vehicle.range().isPresent()) {
      out.number("range", vehicle.range());
    }
    for (FileField<Vehicle, ?> field : VehicleFields.ALL) {
      field.write(vehicle, out);
    }
    if (vehicle.home().isPresent()) {
      out.text("home", vehicle.home().get().station());
      out.whole("homeEvery", vehicle.home().get().every());
    }
    if (!vehicle.daysOff().isEmpty()) {
      out.list("off", vehicle.daysOff());
    }
  }

  private static void station(Station station, JsonOutput out) throws IOException {
    out.text("id", station.id());
    out.text("name", station.name());
    if (!station.mayReverse()) {
      out.truth("mayReverse", false);
    }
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
    for (FileField<Edge, ?> field : EdgeFields.ALL) {
      field.write(edge, out);
    }
    Optional<List<Due>> dues = edge.get(Edge.DUE);
    if (dues.isPresent()) {
      out.objects("due", dues.get(), DueFields::write);
    }
    if (!edge.course().isEmpty()) {
      out.positions("course", edge.course());
    }
  }
}
