package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Vehicle;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Days;
import pcarp.api.railway.Roster;
import pcarp.lib.notation.DayText;
import pcarp.lib.notation.VehicleLookup;
import pcarp.lib.text.Words;

/** The pins that last from plan to plan, as a replan's options leave them. Today is day 0. */
final class Pins {
  /** A day of a vehicle of today's fleet, by its index. */
  record Place(int vehicle, int day) {}

  /** The shifts of two days change places, and the first is pinned in its new one. */
  record Move(Place from, Place to) {}

  /** A pin that cannot hold, with a sentence that says why. */
  record Breach(String vehicle, int day, String why) {}

  final List<Move> moves = new ArrayList<>();

  /** A sentence for each change. */
  final List<String> differences = new ArrayList<>();

  private final Map<String, BitSet> byVehicle = new TreeMap<>();
  private final List<Vehicle> fleet;
  private final List<Vehicle> savedFleet;
  private final Future future;
  private final NewHorizon horizon;
  private final CalendarWindow calendar;

  Pins(Instance saved, TodaysRailway today, Future future, NewHorizon horizon) {
    this.future = future;
    this.horizon = horizon;
    fleet = today.draft().fleet();
    savedFleet = VehicleLookup.fleetOf(saved);
    calendar =
        today.calendar().window(horizon.timeline().from(horizon.today()), Limits.maxDays(), false);
    today.orders().pins().forEach((vehicle, days) -> of(vehicle).or(calendar.of(days)));
  }

  BitSet of(String vehicle) {
    return byVehicle.computeIfAbsent(vehicle, any -> new BitSet());
  }

  /** As the railway keeps them. */
  Map<String, Days> inDates() {
    Map<String, Days> dates = new HashMap<>();
    byVehicle.forEach((vehicle, days) -> dates.put(vehicle, horizon.dates(days)));
    dates.values().removeIf(Days::isEmpty);
    return dates;
  }

  void change(ReplanOptions.PinChange change, Consumer<String> notices) {
    OptionText text = new OptionText(change.pins() ? "--pin" : "--unpin", change.text());
    text.require(false, "VEHICLE:DAYS, such as 1:" + (horizon.today() + 1));
    Days days = horizon.days(text.days(), text.says());
    if (change.pins()) {
      pin(text, days);
    } else if (!unpin(text, calendar.of(days))) {
      notices.accept(text.says() + ", but there is no such pin from today on.");
    }
  }

  /** Days of the week and patterns would go on for ever, so they pin the new horizon alone. */
  private void pin(OptionText text, Days days) {
    BitSet wanted = calendar.of(days).get(0, horizon.days());
    wanted.or(calendar.of(days.onlyDates()));
    if (wanted.isEmpty()) {
      throw text.wrong(
          ", which has no workday of the plans from today, %s, on."
              .formatted(horizon.name(horizon.today())));
    }
    List<String> vehicles =
        text.target().isEmpty()
            ? fleet.stream().map(Vehicle::name).toList()
            : List.of(text.vehicle(fleet));
    for (int day : wanted.stream().toArray()) {
      List<String> planned =
          vehicles.stream().filter(name -> shift(name, day).isPresent()).toList();
      if (planned.isEmpty()) {
        throw text.wrong(
            ", but nothing is planned there for %s, so there is nothing to pin. Drop that day."
                .formatted(horizon.nameFromToday(day)));
      }
      planned.forEach(name -> of(name).set(day));
    }
    differences.add(who(text, vehicles) + " is pinned on " + horizon.inWords(wanted) + ".");
  }

  private boolean unpin(OptionText text, BitSet days) {
    List<String> vehicles;
    if (text.target().isEmpty()) {
      vehicles = List.copyOf(byVehicle.keySet());
    } else {
      boolean hasLeft = savedFleet.stream().anyMatch(old -> old.name().equals(text.target()));
      vehicles = List.of(hasLeft ? text.target() : text.vehicle(fleet));
    }
    BitSet freed = new BitSet();
    for (String vehicle : vehicles) {
      freed.or(of(vehicle));
      of(vehicle).andNot(days);
    }
    freed.and(days);
    if (!freed.isEmpty()) {
      differences.add(
          who(text, vehicles) + " is no longer pinned on " + horizon.inWords(freed) + ".");
    }
    return !freed.isEmpty();
  }

  private static String who(OptionText text, List<String> vehicles) {
    return text.target().isEmpty() ? "Everybody" : vehicles.get(0);
  }

  private Optional<Roster.Day> shift(String vehicle, int day) {
    return future.standing.day(vehicle, horizon.today() + day);
  }

  /** Days have no sign of equality, so the first one after a colon parts the two places. */
  void move(String typed) {
    OptionText text = new OptionText("--move", typed);
    int sign = typed.indexOf('=', Math.max(0, typed.indexOf(':')));
    if (sign < 0) {
      throw text.misshapen(formOfMove());
    }
    Place from = place(text, typed.substring(0, sign));
    Place to = place(text, typed.substring(sign + 1));
    BitSet ofTarget = of(name(to));
    if (ofTarget.get(to.day) && !to.equals(from)) {
      throw text.wrong(
          ", but %s is pinned on that day. Give %s as well."
              .formatted(name(to), unpinning(name(to), List.of(to.day))));
    }
    of(name(from)).clear(from.day);
    ofTarget.set(to.day);
    moves.add(new Move(from, to));
    differences.add(
        "What %s had on %s goes to %s on %s, and is pinned there."
            .formatted(
                name(from),
                horizon.nameFromToday(from.day),
                name(to),
                horizon.nameFromToday(to.day)));
  }

  private Place place(OptionText move, String part) {
    OptionText text = new OptionText(move.option(), part);
    if (text.target().isEmpty() || text.days().isBlank()) {
      throw move.misshapen(formOfMove());
    }
    BitSet days = calendar.of(horizon.days(text.days(), move.says()));
    if (days.cardinality() != 1 || days.length() > horizon.days()) {
      throw move.wrong(
          ", but each side needs one day from %s to %s."
              .formatted(horizon.name(horizon.today()), horizon.name(horizon.end() - 1)));
    }
    int vehicle = move.placed(() -> VehicleLookup.index(text.target(), fleet, fleet.size()));
    return new Place(vehicle, days.nextSetBit(0));
  }

  private String formOfMove() {
    return "VEHICLE:DAY=VEHICLE:DAY, such as 1:%d=1:%d"
        .formatted(horizon.today() + 1, horizon.today() + 2);
  }

  private String name(Place place) {
    return fleet.get(place.vehicle).name();
  }

  /**
   * The pins that no instance shows to be broken: of a vehicle that has left, or for later days.
   */
  List<Breach> breachesOutside(Instance track) {
    List<Breach> breaches = new ArrayList<>();
    byVehicle.forEach(
        (vehicle, days) ->
            days.stream()
                .forEach(
                    day ->
                        breachOutside(vehicle, day, track)
                            .ifPresent(why -> breaches.add(new Breach(vehicle, day, why)))));
    return breaches;
  }

  private Optional<String> breachOutside(String vehicle, int day, Instance track) {
    if (fleet.stream().noneMatch(each -> each.name().equals(vehicle))) {
      return Optional.of("It has left the fleet.");
    }
    if (day < horizon.days()) {
      return Optional.empty();
    }
    if (!future.rejoins) {
      return Optional.of("--free-end drops the shifts after the new horizon.");
    }
    return shift(vehicle, day).stream()
        .flatMap(shift -> shift.crossings().stream())
        .flatMap(crossing -> breach(vehicle, day, crossing.edge(), track))
        .findFirst();
  }

  private Stream<String> breach(String vehicle, int day, String edge, Instance track) {
    if (calendar.off(vehicle).get(day)) {
      return Stream.of("That is a day off.");
    }
    if (track.edgeIndex(edge).isEmpty()) {
      return Stream.of(PinnedShifts.TRACK_IS_GONE);
    }
    return calendar.closed(edge).get(day)
        ? Stream.of(track.edgeLabel(track.edgeIndex(edge).orElseThrow()) + " is closed then.")
        : Stream.empty();
  }

  /** Gives the cause of the earliest, and the options that take all of them back. */
  Optional<PcarpException> refusal(List<Breach> breaches) {
    Map<String, List<Integer>> days =
        breaches.stream()
            .collect(
                Collectors.groupingBy(
                    Breach::vehicle,
                    TreeMap::new,
                    Collectors.mapping(Breach::day, Collectors.toList())));
    String unpin =
        days.entrySet().stream()
            .map(own -> unpinning(own.getKey(), own.getValue()))
            .collect(Collectors.joining(" "));
    String advice =
        breaches.stream().anyMatch(this::isMoved)
            ? "Move the shift elsewhere, or leave it where it was."
            : breaches.size() == 1
                ? "Take it back with " + unpin + "."
                : "Take it back, and %s that cannot hold either, with %s."
                    .formatted(Words.count(breaches.size() - 1, "other"), unpin);
    return breaches.stream()
        .min(Comparator.comparingInt(Breach::day))
        .map(
            first ->
                PcarpException.badInput(
                    "The pin of %s on %s cannot hold. %s %s"
                        .formatted(
                            first.vehicle, horizon.nameFromToday(first.day), first.why, advice)));
  }

  private boolean isMoved(Breach breach) {
    return moves.stream()
        .anyMatch(move -> move.to.day == breach.day && name(move.to).equals(breach.vehicle));
  }

  private String unpinning(String vehicle, List<Integer> days) {
    List<Integer> numbers = days.stream().sorted().map(day -> horizon.today() + day + 1).toList();
    String value = vehicle + ":" + DayText.of(numbers, horizon.calendar());
    return "--unpin " + (value.matches("[\\w:.-]+") ? value : '"' + value + '"');
  }
}
