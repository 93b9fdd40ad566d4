package pcarp.io.field;

import static pcarp.io.Source.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Choice;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.io.RangeUnits;
import pcarp.io.Source;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.ShiftRange;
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
      throw source.overLimit(vehicle.line, "the fleet has", size(), "vehicle", "");
    }
    vehicle.name = vehicle.name.isBlank() ? Vehicle.numbered(size()).name() : vehicle.name;
    Long earlier = lineOfName.putIfAbsent(vehicle.name, vehicle.line);
    if (earlier != null) {
      throw error(
          vehicle,
          "has the same name as the one on %s %d. Give each its own."
              .formatted(source.unit(), earlier));
    }
    if (!vehicle.home.isBlank() && vehicle.homeEvery.isEmpty()) {
      throw error(
          vehicle,
          "has the home %s, but no \"homeEvery\". Add it: 7 is one of any 7 nights running."
              .formatted(quote(vehicle.home)));
    }
    if (vehicle.home.isBlank() && vehicle.homeEvery.isPresent()) {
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
                "has no range, and a fleet is planned in shifts. Give it one, or give --range for all that have none.")
            .withChoices(Choices.RANGE);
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

  public List<Vehicle> named() {
    return vehicles.stream().map(ListedVehicle::named).toList();
  }

  /** Gives the fleet to a draft that has its edges, stations and any range of its own file. */
  public void addTo(InstanceBuilder draft, InstanceOptions options) {
    if (options.vehicles().orElse(size()) != size()) {
      throw source
          .error(
              "it lists %s, but --vehicles is %d. Leave --vehicles out, or change the list."
                  .formatted(Words.count(size(), "vehicle"), options.vehicles().getAsInt()))
          .withChoices(
              new Choice(
                  "Plan with the vehicles that are listed", "--vehicles", String.valueOf(size())));
    }
    Optional<Edge> untimed = RangeUnits.untimed(draft, options);
    Horizon horizon = Horizon.of(draft, options);
    FieldContext context = new FieldContext(horizon, draft);
    List<Vehicle> fleet = new ArrayList<>();
    for (ListedVehicle listed : vehicles) {
      if (untimed.isPresent() && listed.range.filter(ShiftRange::inMinutes).isPresent()) {
        throw error(listed, RangeUnits.needsTimes(listed.range.get(), untimed.get()))
            .withChoices(Choices.SPEED);
      }
      Vehicle vehicle = source.at(listed.line, () -> listed.resolve(context));
      // Where the user asks for a cycle, the caller drops the ends.
      if (vehicle.end().isPresent() && !horizon.open() && options.openHorizon().isEmpty()) {
        throw error(
                listed,
                "has the end %s, but in a cycle it ends where it starts. Drop the end, or give --horizon open."
                    .formatted(quote(vehicle.end().get())))
            .withChoices(Choices.OPEN_HORIZON);
      }
      fleet.add(vehicle);
    }
    draft.fleet(fleet);
    if (draft.range().isEmpty()) {
      draft.range(options.range().orElseGet(() -> commonRange().time()));
    }
  }

  /**
   * Refuses a programme that needs passes, and that no vehicle of a draft measures. Today's tables
   * may say so, as when a vehicle has gone, and then the track is late.
   *
   * @param place gives the file and line that ask for a programme
   */
  public static void requireEquipment(
      InstanceBuilder draft, InstanceOptions options, UnaryOperator<String> place) {
    List<Vehicle> fleet = draft.fleet();
    if (options.isUpdate()
        || fleet.isEmpty()
        || fleet.stream().anyMatch(vehicle -> vehicle.get(Vehicle.MEASURES).isEmpty())) {
      return;
    }
    Set<String> measured = new LinkedHashSet<>();
    fleet.forEach(vehicle -> vehicle.get(Vehicle.MEASURES).ifPresent(measured::addAll));
    for (Edge edge : draft.edges()) {
      for (Due due : edge.dues()) {
        boolean needsPasses =
            due.period().isPresent() || !due.windows().isEmpty() || !due.quotas().isEmpty();
        if (needsPasses && !measured.contains(due.programme())) {
          throw PcarpException.badInput(
                  "no vehicle measures the programme %s, which %s needs. The fleet measures %s. Add it to a vehicle's \"measures\"."
                      .formatted(
                          quote(due.programme()),
                          edge.label(),
                          measured.isEmpty()
                              ? "nothing"
                              : Source.some(measured.stream().map(Source::quote).toList(), 8)))
              .at(place.apply(due.programme()));
        }
      }
    }
  }

  private PcarpException error(ListedVehicle vehicle, String complaint) {
    return source.error(vehicle.line, "the vehicle " + quote(vehicle.name) + " " + complaint);
  }
}
