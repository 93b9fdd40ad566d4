package pcarp.engine.replan;

import static pcarp.api.Violation.Kind.CLOSED_DAY;
import static pcarp.api.Violation.Kind.DAY_OFF;
import static pcarp.api.Violation.Kind.EQUIPMENT;
import static pcarp.api.Violation.Kind.ONE_WAY;
import static pcarp.api.Violation.Kind.RANGE;
import static pcarp.api.Violation.Kind.RESTRICTED_TRACK;
import static pcarp.api.Violation.Kind.STABLING;
import static pcarp.api.Violation.Kind.TURN;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Violation;
import pcarp.engine.replan.Pins.Place;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.graph.VehicleReach;

/** Holds days of an instance's baseline, each as far as it can be driven with those held before. */
final class PinnedShifts {
  static final String TRACK_IS_GONE = "The shift runs over track that is gone.";

  /** The rules that a shift breaks whatever comes before or after it. */
  private static final Set<Violation.Kind> OF_ONE_SHIFT =
      EnumSet.of(CLOSED_DAY, DAY_OFF, RANGE, STABLING, RESTRICTED_TRACK, ONE_WAY, TURN, EQUIPMENT);

  private static final Comparator<Place> BY_DAY =
      Comparator.comparingInt(Place::day).thenComparingInt(Place::vehicle);

  private final Instance instance;
  private final Function<Place, OptionalInt> starts;
  private final Set<Place> held = new HashSet<>();
  private final Map<Requirement, BitSet> passes = new HashMap<>();
  private final Map<Integer, Map<Integer, String>> broken = new HashMap<>();

  /** The vehicles whose baseline breaks a rule or leaps, so that it does not prove their pins. */
  private final BitSet astray = new BitSet();

  /**
   * Holds none yet.
   *
   * @param instance has no pins
   * @param starts the node from which each shift was planned to set out; empty if some of its track
   *     is gone
   */
  PinnedShifts(Instance instance, Function<Place, OptionalInt> starts) {
    this.instance = instance;
    this.starts = starts;
    Plan planned = HeldShifts.asPlanned(instance);
    planned.check().violations().stream()
        .filter(breach -> breach.vehicle() != Violation.NONE)
        .forEach(breach -> astray.set(breach.vehicle()));
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      Route route = planned.routes().get(vehicle);
      if (endOfStretch(vehicle, 0, route.start()) < instance.baseline().get(vehicle).days()) {
        astray.set(vehicle);
      }
    }
  }

  /** Holds more days, and gives a sentence for each that cannot be held, the earliest first. */
  SortedMap<Place, String> hold(Stream<Place> places) {
    SortedMap<Place, String> refused = new TreeMap<>(BY_DAY);
    Map<Integer, List<Place>> byVehicle = new TreeMap<>();
    for (Place place : places.filter(each -> !held.contains(each)).sorted(BY_DAY).toList()) {
      Optional<String> breach = breach(place).or(() -> tooSoon(place));
      if (breach.isPresent()) {
        refused.put(place, breach.get());
      } else {
        recorded(place).forEach(requirement -> passesOf(requirement).set(place.day()));
        byVehicle.computeIfAbsent(place.vehicle(), any -> new ArrayList<>()).add(place);
      }
    }
    byVehicle.forEach(
        (vehicle, own) -> {
          // Where no route keeps the rules even without these, the planner says why.
          if (astray.get(vehicle) && !isStranded(vehicle, List.of())) {
            holdWithinReach(own, refused);
          } else {
            held.addAll(own);
          }
        });
    return refused;
  }

  Set<Place> held() {
    return held;
  }

  /** A variant of the instance that pins some of those, with their directions. */
  Instance directed(Instance pinned) {
    List<Vehicle> fleet = new ArrayList<>();
    for (Vehicle vehicle : pinned.fleet()) {
      int index = fleet.size();
      fleet.add(
          directed(
              vehicle,
              pinned.pinned(index).stream().map(day -> new Place(index, day - 1)).toList()));
    }
    return pinned.toBuilder().fleet(fleet).build();
  }

  /** A shift of one edge has the same crossings from either end, but its train path has not. */
  private Vehicle directed(Vehicle vehicle, List<Place> own) {
    return vehicle.with(
        Vehicle.DEPARTURES,
        own.stream()
            .filter(place -> shift(place).starts(instance).count() > 1)
            .map(
                place ->
                    new Vehicle.Departure(
                        place.day() + 1, instance.nodes().get(starts.apply(place).orElseThrow())))
            .toList());
  }

  private Shift shift(Place place) {
    return instance.baseline().get(place.vehicle()).shift(place.day());
  }

  private Optional<String> breach(Place place) {
    if (starts.apply(place).isEmpty()) {
      return Optional.of(TRACK_IS_GONE);
    }
    return shift(place).isRest() || !astray.get(place.vehicle())
        ? Optional.empty()
        : Optional.ofNullable(
            broken.computeIfAbsent(place.vehicle(), this::breaches).get(place.day()));
  }

  /** The first day, from one on which a vehicle is at a node, whose shift sets out elsewhere. */
  private int endOfStretch(int vehicle, int first, int node) {
    Route baseline = instance.baseline().get(vehicle);
    int at = node;
    for (int day = first; day < baseline.days(); day++) {
      Shift shift = baseline.shift(day);
      if (!shift.isRest() && starts.apply(new Place(vehicle, day)).orElse(-1) != at) {
        return day;
      }
      at = shift.end(instance, at);
    }
    return baseline.days();
  }

  /** By day. The check stops where a route leaps, so each stretch is checked as a route. */
  private Map<Integer, String> breaches(int vehicle) {
    Map<Integer, String> found = new HashMap<>();
    Route baseline = instance.baseline().get(vehicle);
    List<Shift> rests = Collections.nCopies(instance.days(), Shift.REST);
    for (int first = 0, end; first < baseline.days(); first = Math.max(end, first + 1)) {
      int start = starts.apply(new Place(vehicle, first)).orElse(0);
      end = endOfStretch(vehicle, first, start);
      List<Shift> stretch = new ArrayList<>(rests);
      IntStream.range(first, end).forEach(day -> stretch.set(day, baseline.shift(day)));
      List<Route> routes =
          new ArrayList<>(Collections.nCopies(vehicle, Route.ofShifts(start, rests)));
      routes.add(Route.ofShifts(start, stretch));
      for (Violation breach : Check.of(instance, Closing.VEHICLE, routes).violations()) {
        if (OF_ONE_SHIFT.contains(breach.kind())
            && breach.vehicle() == vehicle
            && breach.day() >= first
            && breach.day() < end) {
          found.putIfAbsent(breach.day(), "With today as day 1: " + breach.message());
        }
      }
    }
    return found;
  }

  private Optional<String> tooSoon(Place place) {
    int day = place.day();
    return recorded(place)
        .filter(
            requirement -> {
              BitSet near =
                  passesOf(requirement)
                      .get(Math.max(0, day - requirement.minGap() + 1), day + requirement.minGap());
              return day < requirement.earliestPass()
                  || near.cardinality() > (passesOf(requirement).get(day) ? 1 : 0);
            })
        .findFirst()
        .map(
            requirement ->
                "The shift inspects %s too close to another pass, as its min gap is %d days."
                    .formatted(instance.label(requirement), requirement.minGap()));
  }

  /** Those with a least gap. */
  private Stream<Requirement> recorded(Place place) {
    Shift shift = shift(place);
    return IntStream.range(0, shift.crossings())
        .mapToObj(crossing -> instance.recorded(place.vehicle(), shift, crossing))
        .flatMap(List::stream)
        .filter(Requirement::restrictsPasses);
  }

  private BitSet passesOf(Requirement requirement) {
    return passes.computeIfAbsent(requirement, any -> new BitSet());
  }

  /** Halves the days of one vehicle until it finds those that leave it no route. */
  private void holdWithinReach(List<Place> places, Map<Place, String> refused) {
    Place first = places.get(0);
    if (!isStranded(first.vehicle(), places)) {
      held.addAll(places);
    } else if (places.size() == 1) {
      refused.put(first, outOfReach(first));
    } else {
      holdWithinReach(places.subList(0, places.size() / 2), refused);
      holdWithinReach(places.subList(places.size() / 2, places.size()), refused);
    }
  }

  private String outOfReach(Place place) {
    Vehicle vehicle = instance.vehicle(place.vehicle());
    Vehicle homeless = vehicle.without(Vehicle.HOME);
    if (!isStranded(homeless, place.vehicle(), List.of(place))) {
      Vehicle.Home home = vehicle.home().orElseThrow();
      return "%s could then not be home at %s every %d nights."
          .formatted(vehicle.name(), station(home.station()), home.every());
    }
    if (!isStranded(homeless.withoutEnd(), place.vehicle(), List.of(place))) {
      return "%s could then not reach %s, where the old rota goes on."
          .formatted(vehicle.name(), station(vehicle.end().orElseThrow()));
    }
    return shift(place).isRest()
        ? "Another pin of " + vehicle.name() + " would then be out of reach."
        : "The shift from %s is out of reach: %s cannot get there in time, or on from its end to its next pin."
            .formatted(instance.label(starts.apply(place).orElseThrow()), vehicle.name());
  }

  private String station(String id) {
    return instance.label(instance.nodeIndex(id).orElseThrow());
  }

  private boolean isStranded(int vehicle, List<Place> more) {
    return isStranded(instance.vehicle(vehicle), vehicle, more);
  }

  private boolean isStranded(Vehicle withRules, int vehicle, List<Place> more) {
    List<Place> own =
        Stream.concat(held.stream(), more.stream())
            .filter(place -> place.vehicle() == vehicle)
            .toList();
    Instance alone =
        instance.toBuilder()
            .fleet(List.of(directed(withRules, own)))
            .baseline(List.of(instance.baseline().get(vehicle)))
            .pinned(0, own.stream().map(place -> place.day() + 1).toList())
            .build();
    VehicleReach reach = new PossiblePasses(alone).reach(0);
    return reach.isStranded() || (withRules.home().isPresent() && staysAway(withRules, reach));
  }

  /** Whether more nights running than its rule allows are such that it cannot be at home. */
  private boolean staysAway(Vehicle vehicle, VehicleReach reach) {
    Vehicle.Home home = vehicle.home().orElseThrow();
    int node = instance.nodeIndex(home.station()).orElseThrow();
    int due = vehicle.firstHomeNight();
    for (int night = 1; night <= Math.min(due, instance.days()); night++) {
      due = reach.canBeAt(node, night) ? Math.max(due, night + home.every()) : due;
    }
    return due <= instance.days() + vehicle.awayAfter();
  }
}
