package pcarp.engine.clash;

import static pcarp.engine.clash.Restriction.NO_EDGE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.Field;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.text.Words;

/** What vehicles can measure, and how fast they can go. */
public final class EquipmentRestrictions {
  private static final int NAMED_VEHICLES = 4;

  private final Instance instance;
  private final List<Restriction> all = new ArrayList<>();

  EquipmentRestrictions(Instance instance) {
    this.instance = instance;
    instance.programmes().forEach(this::addProgramme);
    for (int vehicle = 0; vehicle < instance.fleet().size(); vehicle++) {
      addSpeed(vehicle, Vehicle.SPEED, "speed");
      addSpeed(vehicle, Vehicle.TRANSIT_SPEED, "transit speed");
    }
  }

  List<Restriction> all() {
    return all;
  }

  /** {@code only Sonic measures rail}. */
  public static String whoMeasures(Instance instance, String programme) {
    List<String> able =
        instance.fleet().stream()
            .filter(each -> each.measures(programme))
            .map(Vehicle::name)
            .toList();
    String who =
        able.size() > NAMED_VEHICLES
            ? Words.count(able.size(), "vehicle")
            : able.isEmpty() ? "" : Words.list(able, "and");
    return (able.isEmpty() ? "no vehicle" : "only " + who)
        + (able.size() > 1 ? " measure " : " measures ")
        + programme;
  }

  private void addProgramme(String programme) {
    List<Integer> lacking =
        IntStream.range(0, instance.fleet().size())
            .filter(vehicle -> !instance.vehicle(vehicle).measures(programme))
            .boxed()
            .toList();
    if (lacking.isEmpty()) {
      return;
    }
    List<Easing> easings = new ArrayList<>();
    lacking.forEach(
        one -> easings.add(equipping(instance.vehicle(one).name(), List.of(one), programme)));
    Easing everybody = equipping("every vehicle", lacking, programme);
    if (lacking.size() > 1) {
      easings.add(everybody);
    }
    all.add(
        new Restriction(
            Subject.EQUIPMENT,
            NO_EDGE,
            () -> whoMeasures(instance, programme),
            everybody.change().andThen(this::keepRecords),
            () -> easings));
  }

  private static Easing equipping(String who, List<Integer> vehicles, String programme) {
    UnaryOperator<Vehicle> equip =
        old ->
            old.withMeasures(
                Stream.concat(
                        old.get(Vehicle.MEASURES).orElseThrow().stream(), Stream.of(programme))
                    .toList());
    return new Easing(
        "equipping " + who + " for " + programme,
        copy -> vehicles.forEach(vehicle -> copy.vehicle(vehicle, equip)));
  }

  /** With more equipment a pinned shift would record more, which a least gap may not allow. */
  private void keepRecords(EasedInstance copy) {
    if (instance.features().contains(Feature.PINS)) {
      copy.builder.baseline(
          IntStream.range(0, instance.vehicles()).mapToObj(this::withRecords).toList());
    }
  }

  private Route withRecords(int vehicle) {
    Route route = instance.baseline().get(vehicle);
    List<Shift> shifts = new ArrayList<>(route.shifts());
    instance
        .pinned(vehicle)
        .forEach(day -> shifts.set(day - 1, withRecords(vehicle, route.shift(day - 1))));
    return Route.ofShifts(route.start(), shifts);
  }

  private Shift withRecords(int vehicle, Shift shift) {
    Shift.Builder named = Shift.builder();
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      if (shift.inspects(crossing)) {
        named.inspect(
            shift.edge(crossing),
            instance.recorded(vehicle, shift, crossing).stream().map(Requirement::name).toList());
      } else {
        named.transit(shift.edge(crossing));
      }
    }
    return named.build();
  }

  private void addSpeed(int index, Field<Vehicle, Double> field, String words) {
    Vehicle vehicle = instance.vehicle(index);
    vehicle
        .get(field)
        .ifPresent(
            speed ->
                all.add(
                    Restriction.toDrop(
                        Subject.SPEED,
                        NO_EDGE,
                        () -> vehicle.name() + " has a " + words + " of " + Words.exact(speed),
                        () -> "dropping the " + words + " of " + vehicle.name(),
                        copy -> copy.vehicle(index, old -> old.without(field)))));
  }
}
