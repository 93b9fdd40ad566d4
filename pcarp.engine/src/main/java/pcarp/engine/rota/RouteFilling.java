package pcarp.engine.rota;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.api.io.RotaReader.Leg;
import pcarp.engine.rota.Gap.Side;

/**
 * Fills in the transit of one vehicle. Days that join at a stabling station stay as they are given.
 * Between any others it is worked out afresh, as cheaply as the range and the vehicle's home allow,
 * so that a rota is blamed only for what its own rows force.
 */
final class RouteFilling {
  /** A night is chosen with its neighbours as they are, so it may have to be chosen again. */
  private static final int ROUNDS = 3;

  /** The stations at which a route must begin and end, or {@link Gap#ANYWHERE}. */
  record Ends(int start, int end) {}

  private final Transit transit;
  private final Instance instance;
  private final Ends ends;
  private final Optional<Vehicle.Home> home;

  /** A rota of inspections alone does not say that the vehicle stayed where two days join. */
  private final boolean listsNoTransit;

  private final List<Workday> workdays = new ArrayList<>();
  private final Map<Gap, Night> nights = new LinkedHashMap<>();

  /** In a cycle, a route that may begin anywhere ends where it begins. */
  RouteFilling(Transit transit, NavigableMap<Integer, List<Leg>> given, Ends ends) {
    this.transit = transit;
    this.ends = ends;
    instance = transit.instance;
    home = instance.vehicle(transit.vehicle).home();
    listsNoTransit = given.values().stream().flatMap(List::stream).allMatch(Leg::inspects);
    given.forEach((day, legs) -> workdays.add(new Workday(transit, day, legs)));
  }

  /** The legs of each day that has any. */
  NavigableMap<Integer, List<Leg>> fill() {
    dropStrayTransit();
    workdays.forEach(work -> work.link(Transit.CHEAPEST));
    List<Gap> gaps = gaps();
    gaps.forEach(gap -> nights.put(gap, gap.asGiven().orElse(Night.at(gap.before.station()))));
    List<Gap> open = gaps.stream().filter(gap -> gap.asGiven().isEmpty()).toList();
    open.forEach(this::choose);
    List<Workday> hurried =
        Stream.concat(
                workdays.stream().filter(work -> !work.fits()),
                open.stream().filter(this::overloads).flatMap(Gap::sides))
            .distinct()
            .toList();
    hurried.forEach(work -> work.link(Transit.QUICKEST));
    List<Gap> free = listsNoTransit && nightsOverdue() > 0 ? gaps : open;
    Map<Gap, Night> earlier = Map.of();
    for (int round = 1; round < ROUNDS && !nights.equals(earlier); round++) {
      earlier = Map.copyOf(nights);
      free.stream().filter(this::isInDoubt).forEach(this::choose);
    }
    hurried.forEach(Workday::hurryOnlyIfItHelps);

    NavigableMap<Integer, List<Leg>> days = new TreeMap<>();
    workdays.forEach(work -> days.put(work.day, work.legs()));
    for (Night night : nights.values()) {
      night.shifts().forEach((day, way) -> days.put(day, transit.legs(way)));
    }
    return days;
  }

  /** Transit that was meant for another neighbour would only be a detour. */
  private void dropStrayTransit() {
    do {
      for (Gap gap : gaps()) {
        if (gap.asGiven().isEmpty()) {
          Optional.ofNullable(gap.before.work()).ifPresent(work -> work.trim(true));
          Optional.ofNullable(gap.after.work()).ifPresent(work -> work.trim(false));
        }
      }
    } while (workdays.removeIf(Workday::isEmpty));
  }

  private List<Gap> gaps() {
    List<Side> evenings = new ArrayList<>();
    List<Side> mornings = new ArrayList<>();
    for (Workday work : workdays) {
      mornings.add(new Side(work.day, work, work.first().from()));
      evenings.add(new Side(work.day, work, transit.end(work.last())));
    }
    if (instance.isOpen() || ends.start != Gap.ANYWHERE) {
      evenings.add(0, new Side(-1, null, ends.start));
      mornings.add(new Side(instance.days(), null, ends.end));
    } else {
      Collections.rotate(evenings, 1);
    }
    return IntStream.range(0, mornings.size())
        .mapToObj(gap -> new Gap(transit, evenings.get(gap), mornings.get(gap)))
        .toList();
  }

  private Night night(Gap gap) {
    return requireNonNull(nights.get(gap));
  }

  private boolean overloads(Gap gap) {
    return gap.overloads(night(gap));
  }

  private boolean isInDoubt(Gap gap) {
    return overloads(gap)
        || !night(gap).shifts().isEmpty()
        || night(gap).station() == homeStation()
        || nightsOverdue() > 0;
  }

  private void choose(Gap gap) {
    List<Night> options = new ArrayList<>();
    gap.best(Transit.CHEAPEST, true, any -> true).ifPresent(options::add);
    if (options.stream().allMatch(gap::overloads)) {
      gap.best(Transit.QUICKEST, true, any -> true).ifPresent(options::add);
      gap.relay().ifPresent(options::add);
    }
    if (options.isEmpty()) {
      gap.best(Transit.CHEAPEST, false, any -> true).ifPresent(options::add);
    } else if (home.isPresent() && nightsOverdue(gap, options.get(0)) > 0) {
      gap.best(Transit.CHEAPEST, true, station -> station == homeStation()).ifPresent(options::add);
    }
    options.stream()
        .min(
            Comparator.comparingInt(
                    (Night night) -> gap.overlong(night.evening().time(), night.morning().time()))
                .thenComparingInt(night -> nightsOverdue(gap, night))
                .thenComparingDouble(this::cost))
        .ifPresent(night -> take(gap, night));
  }

  private void take(Gap gap, Night night) {
    nights.put(gap, night);
    Optional.ofNullable(gap.before.work()).ifPresent(work -> work.evening = night.evening());
    Optional.ofNullable(gap.after.work()).ifPresent(work -> work.morning = night.morning());
  }

  private double cost(Night night) {
    double shiftCost = instance.shiftCost(transit.vehicle);
    return night.evening().cost()
        + night.shifts().values().stream().mapToDouble(way -> way.cost() + shiftCost).sum()
        + night.morning().cost();
  }

  private int homeStation() {
    return home.map(own -> instance.nodeIndex(own.station()).orElseThrow()).orElse(Gap.ANYWHERE);
  }

  private int nightsOverdue(Gap gap, Night tried) {
    Night chosen = night(gap);
    nights.put(gap, tried);
    int overdue = nightsOverdue();
    nights.put(gap, chosen);
    return overdue;
  }

  /** On how many nights the vehicle is away although it is due home. */
  private int nightsOverdue() {
    if (home.isEmpty() || workdays.isEmpty()) {
      return 0;
    }
    TreeMap<Integer, Integer> stations = new TreeMap<>();
    nights.forEach(
        (gap, night) -> {
          stations.put(gap.before.day(), night.station());
          night.shifts().forEach((day, way) -> stations.put(day, gap.end(way)));
        });
    Vehicle vehicle = instance.vehicle(transit.vehicle);
    int days = instance.days();
    boolean open = instance.isOpen();
    int every = open ? home.get().every() : Math.min(home.get().every(), days);
    int due = (open ? vehicle.firstHomeNight() : every) - 1;
    int own = homeStation();
    int at = stations.lastEntry().getValue();
    at = stations.getOrDefault(-1, at);
    int overdue = 0;
    for (int night = 0; night < days + (open ? vehicle.awayAfter() : days); night++) {
      at = open && night >= days ? Gap.ANYWHERE : stations.getOrDefault(night % days, at);
      due = at == own ? night + every : due;
      overdue += night >= due ? 1 : 0;
    }
    return overdue;
  }
}
