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
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.Violation;
import pcarp.engine.replan.Pins.Place;
import pcarp.lib.graph.PossiblePasses;

/** Holds days of an instance's baseline, each as far as it can be driven with those held before. */
final class PinnedShifts {
  static final String TRACK_IS_GONE = "The shift runs over track that is gone.";

  /** The rules that a shift breaks whatever comes before or after it. */
  private static final Set<Violation.Kind> OF_ONE_SHIFT =
      EnumSet.of(CLOSED_DAY, DAY_OFF, RANGE, STABLING, RESTRICTED_TRACK, ONE_WAY, TURN, EQUIPMENT);

  private static final Comparator<Place> BY_DAY =
      Comparator.comparingInt(Place::day).thenComparingInt(Place::vehicle);

  private final Instance instance;
  private final Predicate<Place> lostTrack;
  private final Set<Place> held = new HashSet<>();
  private final Map<Requirement, BitSet> passes = new HashMap<>();
  private final Map<Integer, Map<Integer, String>> broken = new HashMap<>();

  /** The vehicles whose baseline breaks a rule, so that it does not prove their pins. */
  private final BitSet astray = new BitSet();

  /**
   * Holds none yet.
   *
   * @param instance has no pins
   * @param lostTrack whether the baseline lacks crossings of a shift, as their track is gone
   */
  PinnedShifts(Instance instance, Predicate<Place> lostTrack) {
    this.instance = instance;
    this.lostTrack = lostTrack;
    HeldShifts.asPlanned(instance).check().violations().stream()
        .filter(breach -> breach.vehicle() != Violation.NONE)
        .forEach(breach -> astray.set(breach.vehicle()));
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

  private Shift shift(Place place) {
    return instance.baseline().get(place.vehicle()).shift(place.day());
  }

  private Optional<String> breach(Place place) {
    if (lostTrack.test(place)) {
      return Optional.of(TRACK_IS_GONE);
    }
    return astray.get(place.vehicle()) && !shift(place).isRest()
        ? Optional.ofNullable(
            broken.computeIfAbsent(place.vehicle(), this::breaches).get(place.day()))
        : Optional.empty();
  }

  /** By day. The check stops where a route leaps, so each stretch is checked as a route. */
  private Map<Integer, String> breaches(int vehicle) {
    Map<Integer, String> found = new HashMap<>();
    List<Shift> shifts = instance.baseline().get(vehicle).shifts();
    List<Shift> rests = Collections.nCopies(instance.days(), Shift.REST);
    int day = 0;
    while (day < shifts.size()) {
      Optional<Integer> start = start(shifts.get(day));
      if (start.isEmpty()) {
        day++;
        continue;
      }
      List<Shift> stretch = new ArrayList<>(rests);
      int first = day;
      for (int at = start.get(); day < shifts.size() && setsOut(shifts.get(day), at); day++) {
        stretch.set(day, shifts.get(day));
        at = shifts.get(day).end(instance, at);
      }
      List<Route> routes =
          IntStream.rangeClosed(0, vehicle)
              .mapToObj(each -> Route.ofShifts(start.get(), each == vehicle ? stretch : rests))
              .toList();
      for (Violation breach : Check.of(instance, Closing.VEHICLE, routes).violations()) {
        if (OF_ONE_SHIFT.contains(breach.kind())
            && breach.vehicle() == vehicle
            && breach.day() >= first
            && breach.day() < day) {
          found.putIfAbsent(breach.day(), "With today as day 1: " + breach.message());
        }
      }
    }
    return found;
  }

  /**
   * Where a shift sets out; empty for a rest. One that goes to and fro could do so at both ends.
   */
  private Optional<Integer> start(Shift shift) {
    return shift.isRest()
        ? Optional.empty()
        : Stream.of(instance.from(shift.edge(0)), instance.to(shift.edge(0)))
            .filter(node -> setsOut(shift, node))
            .min(Comparator.comparing(node -> !instance.isStabling(shift.end(instance, node))));
  }

  private boolean setsOut(Shift shift, int node) {
    int at = node;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      if (at != instance.from(edge) && at != instance.to(edge)) {
        return false;
      }
      at = instance.otherEnd(edge, at);
    }
    return true;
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
    return start(shift(place))
        .map(
            node ->
                "The shift from %s is out of reach: %s cannot get there in time, or on from its end to its next pin."
                    .formatted(instance.label(node), vehicle.name()))
        .orElse("The next pin of " + vehicle.name() + " would be out of reach.");
  }

  private String station(String id) {
    return instance.label(instance.nodeIndex(id).orElseThrow());
  }

  private boolean isStranded(int vehicle, List<Place> more) {
    return isStranded(instance.vehicle(vehicle), vehicle, more);
  }

  private boolean isStranded(Vehicle withRules, int vehicle, List<Place> more) {
    List<Integer> days =
        Stream.concat(held.stream(), more.stream())
            .filter(place -> place.vehicle() == vehicle)
            .map(place -> place.day() + 1)
            .toList();
    Instance alone =
        instance.toBuilder()
            .fleet(List.of(withRules))
            .baseline(List.of(instance.baseline().get(vehicle)))
            .pinned(0, days)
            .build();
    return new PossiblePasses(alone).reach(0).isStranded();
  }
}
