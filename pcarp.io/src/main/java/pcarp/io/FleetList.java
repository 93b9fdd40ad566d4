package pcarp.io;

import static pcarp.io.Source.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pcarp.api.Edge;
import pcarp.api.Field;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.ShiftRange;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** The vehicles of a file as they are read, with the checks that every format needs. */
public final class FleetList {
  private final Source source;
  private final List<ListedVehicle> vehicles = new ArrayList<>();
  private final Map<String, Long> lineOfName = new HashMap<>();

  public FleetList(Source source) {
    this.source = source;
  }

  public int size() {
    return vehicles.size();
  }

  public void add(ListedVehicle vehicle) {
    if (size() == Limits.maxVehicles()) {
      throw source.error(
          vehicle.line,
          "the fleet has more than " + Words.count(size(), "vehicle") + ", which is the limit.");
    }
    vehicle.texts.putIfAbsent("name", Vehicle.numbered(size()).name());
    Long earlier = lineOfName.putIfAbsent(name(vehicle), vehicle.line);
    if (earlier != null) {
      throw error(
          vehicle,
          "has the same name as the one on %s %d. Give each its own."
              .formatted(source.unit(), earlier));
    }
    if (vehicle.text("home").isPresent() && vehicle.homeEvery.isEmpty()) {
      throw error(
          vehicle,
          "has the home %s, but no \"homeEvery\". Add it: 7 is one of any 7 nights running."
              .formatted(quote(vehicle.text("home").get())));
    }
    if (vehicle.text("home").isEmpty() && vehicle.homeEvery.isPresent()) {
      throw error(vehicle, "has a \"homeEvery\", but no \"home\". Add that station.");
    }
    vehicles.add(vehicle);
  }

  /** The range of an instance that has none: the longest, as each vehicle must then have one. */
  public ShiftRange commonRange() {
    for (ListedVehicle vehicle : vehicles) {
      if (vehicle.range.isEmpty()) {
        throw error(
            vehicle,
            "has no range, and a fleet is planned in shifts. Give it one, or give --range for all that have none.");
      }
    }
    return new ShiftRange(ranges().mapToDouble(ShiftRange::time).max().orElseThrow(), inMinutes());
  }

  /** Whether some range has a unit of time. */
  public boolean inMinutes() {
    return ranges().anyMatch(ShiftRange::inMinutes);
  }

  private Stream<ShiftRange> ranges() {
    return vehicles.stream().flatMap(vehicle -> vehicle.range.stream());
  }

  /**
   * The vehicles by name and kind alone, which is all that can be told before the track is read.
   */
  public List<Vehicle> named() {
    return vehicles.stream().map(FleetList::named).toList();
  }

  private static Vehicle named(ListedVehicle listed) {
    Vehicle vehicle = Vehicle.named(name(listed));
    return listed.text("kind").map(vehicle::withKind).orElse(vehicle);
  }

  /** Gives the fleet to a draft that has its edges, stations and any range of its own file. */
  public void addTo(InstanceBuilder draft, InstanceOptions options) {
    if (options.vehicles().orElse(size()) != size()) {
      throw source.error(
          "it lists %s, but --vehicles is %d. Leave --vehicles out, or change the list."
              .formatted(Words.count(size(), "vehicle"), options.vehicles().getAsInt()));
    }
    Optional<Edge> untimed = RangeUnits.untimed(draft, options);
    Horizon horizon = Horizon.of(draft, options);
    for (ListedVehicle vehicle : vehicles) {
      if (untimed.isPresent() && vehicle.range.filter(ShiftRange::inMinutes).isPresent()) {
        throw error(vehicle, RangeUnits.needsTimes(vehicle.range.get(), untimed.get()));
      }
      // Where the user asks for a cycle, the caller drops the ends.
      if (vehicle.text("end").isPresent() && !horizon.open() && options.openHorizon().isEmpty()) {
        throw error(
            vehicle,
            "has the end %s, but in a cycle it ends where it starts. Drop the end, or give --horizon open."
                .formatted(quote(vehicle.text("end").get())));
      }
    }
    StationLookup stations = new StationLookup(draft);
    draft.fleet(vehicles.stream().map(vehicle -> resolve(vehicle, stations, horizon)).toList());
    if (draft.range().isEmpty()) {
      draft.range(options.range().orElseGet(() -> commonRange().time()));
    }
  }

  private Vehicle resolve(ListedVehicle listed, StationLookup stations, Horizon horizon) {
    Function<String, Optional<String>> station =
        field ->
            listed
                .text(field)
                .map(
                    typed ->
                        source.at(
                            listed.line,
                            () ->
                                stations.id(
                                    "station",
                                    typed,
                                    "The %s of %s must be at the end of an edge."
                                        .formatted(field, quote(name(listed))))));
    Vehicle vehicle = named(listed).offOn(listed.off.of(name(listed), horizon));
    for (Map.Entry<Field<Vehicle, Integer>, Integer> count : listed.nights.entrySet()) {
      vehicle = vehicle.with(count.getKey(), count.getValue());
    }
    vehicle = station.apply("start").map(vehicle::withStart).orElse(vehicle);
    vehicle = station.apply("end").map(vehicle::withEnd).orElse(vehicle);
    Optional<String> home = station.apply("home");
    if (home.isPresent()) {
      vehicle =
          vehicle.withHome(home.get(), listed.homeEvery.orElseThrow().days(horizon.calendar()));
    }
    Vehicle whole = vehicle;
    return source.at(
        listed.line, () -> listed.range.map(range -> whole.withRange(range.time())).orElse(whole));
  }

  private static String name(ListedVehicle vehicle) {
    return vehicle.text("name").orElseThrow();
  }

  private PcarpException error(ListedVehicle vehicle, String complaint) {
    return source.error(vehicle.line, "the vehicle " + quote(name(vehicle)) + " " + complaint);
  }
}
