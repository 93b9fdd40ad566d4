package pcarp.api;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What an operating plan adds to an instance as a whole. {@link Instance} explains each part. */
record OperatingRules(
    List<Vehicle> fleet,
    List<Integer> daysOff,
    boolean open,
    List<Route> baseline,
    Map<Integer, List<Integer>> pinned,
    double changeCost) {

  /** The features that these rules, and those of some edges, need. */
  Set<Feature> features(List<Edge> edges, int days) {
    Set<Feature> features = EnumSet.noneOf(Feature.class);
    addIf(features, Feature.NAMED_FLEET, !fleet.isEmpty());
    addIf(features, Feature.DAYS_OFF, !daysOff.isEmpty());
    fleet.forEach(vehicle -> vehicle.addFeatures(features));
    edges.forEach(edge -> edge.addFeatures(features));
    addIf(features, Feature.OPEN_HORIZON, open);
    addIf(features, Feature.BASELINE, !baseline.isEmpty());
    addIf(features, Feature.PINS, !pinned.isEmpty());
    addIf(
        features,
        Feature.NIGHTS_AWAY,
        open && fleet.stream().anyMatch(each -> countsOtherNights(each, days)));
    return features;
  }

  /** Whether the nights before or after an open horizon change which plans are valid. */
  private static boolean countsOtherNights(Vehicle vehicle, int days) {
    int every = vehicle.home().map(Vehicle.Home::every).orElse(0);
    return every > 0
        && (vehicle.firstHomeNight() != every || vehicle.awayAfter() > 0)
        && Math.min(vehicle.firstHomeNight(), every) <= days + vehicle.awayAfter();
  }

  private static void addIf(Set<Feature> features, Feature feature, boolean needed) {
    if (needed) {
      features.add(feature);
    }
  }

  /** Throws a {@link PcarpException} if these rules do not fit their instance. */
  void check(Instance instance) {
    if (!instance.inShifts() && !instance.features().isEmpty()) {
      throw PcarpException.badInput(
          "Named vehicles, days off, one-way or restricted track, a least gap, turns, programmes,"
              + " windows, targets, an open horizon and a baseline need a range. Give one with --range.");
    }
    if (!fleet.isEmpty() && fleet.size() != instance.vehicles()) {
      throw PcarpException.badInput(
          "The fleet names " + fleet.size() + " vehicles, not " + instance.vehicles() + ".");
    }
    checkDays(instance, "Everybody", daysOff);
    Set<String> names = new HashSet<>();
    for (Vehicle vehicle : fleet) {
      if (!names.add(vehicle.name())) {
        throw PcarpException.badInput(
            "Two vehicles are called \"" + vehicle.name() + "\". Give each its own name.");
      }
      checkVehicle(instance, vehicle);
    }
    checkBaseline(instance);
    pinned.forEach((vehicle, days) -> checkPins(instance, vehicle, days));
  }

  private void checkPins(Instance instance, int vehicle, List<Integer> days) {
    int planned =
        vehicle < baseline.size() ? Math.min(baseline.get(vehicle).days(), instance.days()) : 0;
    for (int day : days) {
      if (day < 1 || day > planned) {
        throw PcarpException.badInput(
            "%s is pinned on day %d, but its baseline has %s."
                .formatted(
                    instance.vehicle(vehicle).name(),
                    day,
                    planned == 0 ? "no days" : "days 1 to " + planned));
      }
    }
  }

  private void checkVehicle(Instance instance, Vehicle vehicle) {
    checkDays(instance, vehicle.name(), vehicle.daysOff());
    vehicle.stations().stream()
        .filter(station -> instance.nodeIndex(station).isEmpty())
        .findFirst()
        .ifPresent(
            station -> {
              throw PcarpException.unknown(
                  "station", station, instance.nodes(), "It is given for " + vehicle.name() + ".");
            });
    if (vehicle.end().isPresent() && !open) {
      throw PcarpException.badInput(
          vehicle.name()
              + " is given an end, but in a cycle it ends where it starts. Drop the end, or open"
              + " the horizon.");
    }
  }

  private static void checkDays(Instance instance, String who, List<Integer> days) {
    for (int day : days) {
      if (day < 1 || day > instance.days()) {
        throw PcarpException.badInput(
            who + " is off on day " + day + ", but the days are 1 to " + instance.days() + ".");
      }
    }
  }

  private void checkBaseline(Instance instance) {
    if (!baseline.isEmpty() && baseline.size() != instance.vehicles()) {
      throw PcarpException.badInput(
          "The baseline has "
              + baseline.size()
              + " routes for "
              + instance.vehicles()
              + " vehicles.");
    }
    for (Route route : baseline) {
      for (Shift shift : route.shifts()) {
        for (int crossing = 0; crossing < shift.crossings(); crossing++) {
          if (shift.edge(crossing) < 0 || shift.edge(crossing) >= instance.edges().size()) {
            throw PcarpException.badInput(
                "The baseline crosses an edge that does not exist (index "
                    + shift.edge(crossing)
                    + ").");
          }
        }
      }
    }
  }

  @Override
  public String toString() {
    return (fleet.isEmpty() ? "" : ", fleet " + fleet)
        + (daysOff.isEmpty() ? "" : ", off " + daysOff)
        + (open ? ", open horizon" : "")
        + (baseline.isEmpty() ? "" : ", a baseline at " + changeCost + " a change")
        + (pinned.isEmpty() ? "" : ", pinned " + new TreeMap<>(pinned));
  }
}
