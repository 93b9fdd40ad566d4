package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.engine.railway.StandingPlan;
import pcarp.engine.replan.Pins.Place;

/**
 * Today's instance with its pinned and its frozen days.
 *
 * @param instance its baseline is what stood, so a shift that has been moved is not pinned in it
 * @param moved the one to solve, whose baseline has the moves made
 * @param refusal why a pin cannot hold
 */
record HeldShifts(Instance instance, Instance moved, Optional<PcarpException> refusal) {
  /** Of an instance that has no pins yet. */
  static HeldShifts of(
      Instance open,
      Pins pins,
      int freeze,
      StandingPlan standing,
      NewHorizon horizon,
      Consumer<String> notices) {
    List<Pins.Breach> breaches = new ArrayList<>(pins.breachesOutside(open));
    List<Place> pinned = pinned(open, pins).toList();
    if (pinned.isEmpty() && (freeze == 0 || open.baseline().isEmpty())) {
      return new HeldShifts(open, open, pins.refusal(breaches));
    }
    Map<Place, Place> origins = origins(pins.moves);
    Instance moved = origins.isEmpty() ? open : withMoves(open, origins);
    PinnedShifts shifts =
        new PinnedShifts(
            moved, place -> start(origins.getOrDefault(place, place), open, standing, horizon));
    SortedMap<Place, String> refused = shifts.hold(pinned.stream());
    refused.forEach(
        (place, why) -> breaches.add(new Pins.Breach(name(open, place), place.day(), why)));
    shifts
        .hold(
            places(open, freeze)
                .filter(place -> isPlanned(open, place) && !origins.containsKey(place))
                .filter(place -> !refused.containsKey(place)))
        .forEach(
            (place, why) ->
                notices.accept(
                    "%s is not frozen on %s. %s"
                        .formatted(name(open, place), horizon.nameFromToday(place.day()), why)));
    Set<Place> held = shifts.held();
    Instance instance =
        shifts.directed(
            pinning(open, held.stream().filter(place -> !origins.containsKey(place)).toList()));
    return new HeldShifts(
        instance,
        origins.isEmpty() ? instance : shifts.directed(pinning(moved, held)),
        pins.refusal(breaches));
  }

  /** An instance with its pins taken on trust, since proving them takes longer than a check. */
  static Instance unproved(Instance open, Pins pins) {
    Set<Place> moved = origins(pins.moves).keySet();
    List<Place> places =
        pinned(open, pins)
            .filter(place -> isPlanned(open, place) && !moved.contains(place))
            .toList();
    return places.isEmpty() ? open : pinning(open, places);
  }

  private static Stream<Place> pinned(Instance open, Pins pins) {
    return places(open, open.days()).filter(place -> pins.of(name(open, place)).get(place.day()));
  }

  /** An instance's baseline, from where the vehicles are, with rests beyond its end. */
  static Plan asPlanned(Instance instance) {
    List<Route> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      int start =
          instance
              .vehicle(vehicle)
              .start()
              .map(id -> instance.nodeIndex(id).orElseThrow())
              .orElse(anyStabling(instance));
      routes.add(Route.ofShifts(start, shifts(instance, vehicle, instance.days())));
    }
    return Plan.of(instance, Closing.VEHICLE, routes);
  }

  private static int anyStabling(Instance instance) {
    return IntStream.range(0, instance.nodes().size())
        .filter(instance::isStabling)
        .findFirst()
        .orElse(0);
  }

  /** A vehicle's baseline, with rests where that has fewer than so many days. */
  private static List<Shift> shifts(Instance instance, int vehicle, int days) {
    List<Shift> shifts = new ArrayList<>();
    if (!instance.baseline().isEmpty()) {
      shifts.addAll(instance.baseline().get(vehicle).shifts());
    }
    shifts.addAll(Collections.nCopies(Math.max(0, days - shifts.size()), Shift.REST));
    return shifts;
  }

  private static Stream<Place> places(Instance instance, int days) {
    return IntStream.range(0, instance.vehicles())
        .boxed()
        .flatMap(
            vehicle ->
                IntStream.range(0, Math.min(days, instance.days()))
                    .mapToObj(day -> new Place(vehicle, day)));
  }

  private static String name(Instance instance, Place place) {
    return instance.vehicle(place.vehicle()).name();
  }

  private static boolean isPlanned(Instance instance, Place place) {
    return !instance.baseline().isEmpty()
        && place.day() < instance.baseline().get(place.vehicle()).days();
  }

  /** For each place that a move touches, the one whose shift it ends up with. */
  private static Map<Place, Place> origins(List<Pins.Move> moves) {
    Map<Place, Place> origins = new HashMap<>();
    for (Pins.Move move : moves) {
      Place moving = origins.getOrDefault(move.from(), move.from());
      origins.put(move.from(), origins.getOrDefault(move.to(), move.to()));
      origins.put(move.to(), moving);
    }
    return origins;
  }

  private static Instance withMoves(Instance open, Map<Place, Place> origins) {
    List<Route> stood = asPlanned(open).routes();
    List<Route> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < open.vehicles(); vehicle++) {
      int index = vehicle;
      List<Place> own =
          origins.keySet().stream().filter(place -> place.vehicle() == index).toList();
      List<Shift> shifts =
          shifts(open, vehicle, own.stream().mapToInt(Place::day).max().orElse(-1) + 1);
      for (Place place : own) {
        Place origin = origins.getOrDefault(place, place);
        shifts.set(place.day(), stood.get(origin.vehicle()).shift(origin.day()));
      }
      routes.add(Route.ofShifts(stood.get(vehicle).start(), shifts));
    }
    return open.toBuilder().baseline(routes).build();
  }

  /** A rest may be anywhere, so any node will do for it. */
  private static OptionalInt start(
      Place place, Instance open, StandingPlan standing, NewHorizon horizon) {
    return standing
        .day(name(open, place), horizon.today() + place.day())
        .filter(shift -> !shift.crossings().isEmpty())
        .map(shift -> shift.start(open))
        .orElse(OptionalInt.of(0));
  }

  private static Instance pinning(Instance instance, Collection<Place> places) {
    InstanceBuilder draft = instance.toBuilder();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      int index = vehicle;
      draft.pinned(
          vehicle,
          places.stream()
              .filter(place -> place.vehicle() == index)
              .map(place -> place.day() + 1)
              .toList());
    }
    return draft.build();
  }
}
