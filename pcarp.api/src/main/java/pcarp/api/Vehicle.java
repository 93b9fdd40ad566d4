package pcarp.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.railway.Days;

/** One vehicle of a named fleet. Stations are given by their ids. Immutable. */
public final class Vehicle extends Described<Vehicle> {
  /**
   * Where a vehicle must return to.
   *
   * @param every of any so many nights running, it spends one there
   */
  public record Home(String station, int every) {

    @Override
    public String toString() {
      return station + " every " + every;
    }
  }

  /** The station from which a pinned shift sets out on a day, counted from 1. */
  public record Departure(int day, String station) {}

  private static final List<Field<Vehicle, ?>> FIELDS = new ArrayList<>();

  public static final Field<Vehicle, String> KIND = Field.add(FIELDS, "kind", (each, kind) -> kind);
  public static final Field<Vehicle, Double> RANGE =
      Field.add(FIELDS, "range", (each, time) -> Limits.positive("range of " + each.name, time));
  public static final Field<Vehicle, Double> REVERSE_TIME =
      Field.add(FIELDS, "reverseTime", amount("reverse time"));
  public static final Field<Vehicle, List<String>> MEASURES =
      Field.add(
          FIELDS,
          "measures",
          (each, programmes) -> programmes.stream().distinct().toList(),
          null,
          Feature.PROGRAMMES);
  public static final Field<Vehicle, Double> SPEED =
      Field.add(FIELDS, "speed", speed("speed"), null, Feature.VEHICLE_RATES);
  public static final Field<Vehicle, Double> TRANSIT_SPEED =
      Field.add(FIELDS, "transitSpeed", speed("transit speed"), null, Feature.VEHICLE_RATES);
  public static final Field<Vehicle, Double> SHIFT_COST =
      Field.add(FIELDS, "shiftCost", amount("shift cost"), null, Feature.VEHICLE_RATES);
  public static final Field<Vehicle, Double> COST_FACTOR =
      Field.add(FIELDS, "costFactor", amount("cost factor"), 1.0, Feature.VEHICLE_RATES);
  public static final Field<Vehicle, String> START = Field.add(FIELDS, "start", (each, id) -> id);
  public static final Field<Vehicle, String> END = Field.add(FIELDS, "end", (each, id) -> id);
  public static final Field<Vehicle, Home> HOME =
      Field.add(FIELDS, "home", Vehicle::checkHome, null, Feature.HOME);
  public static final Field<Vehicle, Integer> AWAY =
      Field.add(FIELDS, "away", nights("has been away", 0), 0, null);
  public static final Field<Vehicle, Integer> HOME_BY =
      Field.add(FIELDS, "homeBy", nights("has to get home", 1));
  public static final Field<Vehicle, Integer> AWAY_AFTER =
      Field.add(FIELDS, "awayAfter", nights("stays away afterwards", 0), 0, null);

  /** For pinned shifts whose crossings could be driven from either end. Others need none. */
  public static final Field<Vehicle, List<Departure>> DEPARTURES =
      Field.add(FIELDS, "departures", (each, some) -> List.copyOf(some), List.of(), null);

  public static final Field<Vehicle, List<Integer>> OFF =
      Field.add(
          FIELDS,
          "off",
          (each, days) -> List.copyOf(new TreeSet<>(days)),
          List.of(),
          Feature.DAYS_OFF);

  /** Only in a draft: building the instance moves them to its railway, and counts their days. */
  public static final Field<Vehicle, Days> OFF_DATES =
      Field.add(FIELDS, "offDates", (each, days) -> days, Days.NONE, null);

  private final String name;

  private Vehicle(String name) {
    super(FIELDS);
    this.name = name;
  }

  private Vehicle(Vehicle other) {
    super(other);
    name = other.name;
  }

  /** A vehicle with the instance's range, which may be anywhere on any day. */
  public static Vehicle named(String name) {
    if (name.isBlank()) {
      throw PcarpException.badInput("A vehicle needs a name.");
    }
    return new Vehicle(name);
  }

  /** One of a fleet without names, by its index from 0, as outputs call it: {@code Vehicle 1}. */
  public static Vehicle numbered(int index) {
    return new Vehicle("Vehicle " + (index + 1));
  }

  /** All that a vehicle may state besides its name. */
  public static List<Field<Vehicle, ?>> fields() {
    return List.copyOf(FIELDS);
  }

  @Override
  Vehicle copy() {
    return new Vehicle(this);
  }

  /** This vehicle, of a kind that {@link Edge#only} may name. */
  public Vehicle withKind(String kind) {
    return with(KIND, kind);
  }

  public Vehicle withRange(double time) {
    return with(RANGE, time);
  }

  /** This vehicle, which can inspect only for these programmes. */
  public Vehicle withMeasures(Collection<String> programmes) {
    return with(MEASURES, List.copyOf(programmes));
  }

  /** This vehicle, at a station on the first morning. */
  public Vehicle withStart(String station) {
    return with(START, station);
  }

  /** This vehicle, at a station on the last night of an open horizon. */
  public Vehicle withEnd(String station) {
    return with(END, station);
  }

  /** This vehicle, free to end anywhere. */
  public Vehicle withoutEnd() {
    return without(END);
  }

  /** This vehicle, which spends one of any so many nights running at a station. */
  public Vehicle withHome(String station, int every) {
    return with(HOME, new Home(station, every));
  }

  /** This vehicle, which has spent so many nights running away from its home before day 1. */
  public Vehicle withAway(int nights) {
    return with(AWAY, nights);
  }

  /** This vehicle, which is first due home by this night of an open horizon, counted from 1. */
  public Vehicle withHomeBy(int night) {
    return with(HOME_BY, night);
  }

  /** This vehicle, which stays away from its home for so many nights after an open horizon. */
  public Vehicle withAwayAfter(int nights) {
    return with(AWAY_AFTER, nights);
  }

  /** This vehicle, which must rest on these days, counted from 1 as in files. */
  public Vehicle withDaysOff(Collection<Integer> days) {
    return with(OFF, List.copyOf(days));
  }

  /** This vehicle, off on some days besides those that it has. */
  public Vehicle offOn(Days days) {
    return withDaysOff(Days.ofNumbers(daysOff()).and(days).numbers())
        .with(OFF_DATES, getOr(OFF_DATES, Days.NONE).and(days.withoutNumbers()));
  }

  private Home checkHome(Home home) {
    if (home.every < 1) {
      throw PcarpException.badInput(
          name + " is to be home every " + home.every + " nights. That must be 1 or more.");
    }
    return home;
  }

  private static BiFunction<Vehicle, Double, Double> amount(String what) {
    return (vehicle, value) -> Limits.amount(what + " of " + vehicle.name, value);
  }

  private static BiFunction<Vehicle, Double, Double> speed(String what) {
    return (vehicle, value) -> Limits.positive(what + " of " + vehicle.name, value);
  }

  private static BiFunction<Vehicle, Integer, Integer> nights(String what, int least) {
    return (vehicle, nights) ->
        Limits.count("nights that " + vehicle.name + " " + what, nights, least, Limits.MAX_SPAN);
  }

  public String name() {
    return name;
  }

  public Optional<String> kind() {
    return get(KIND);
  }

  /** Its own range; empty where the instance's holds. */
  public OptionalDouble range() {
    return getDouble(RANGE);
  }

  /** What a reversal uses of its range; empty where the instance's time holds. */
  public OptionalDouble reverseTime() {
    return getDouble(REVERSE_TIME);
  }

  /** Whether it can inspect for a programme; by default it can for all. */
  public boolean measures(String programme) {
    return get(MEASURES).map(own -> own.contains(programme)).orElse(true);
  }

  /** The most cost that it inspects in 60 units of time: km/h, with km and minutes. */
  public OptionalDouble speed() {
    return getDouble(SPEED);
  }

  /** The same in transit. Neither speed stands in for the other. */
  public OptionalDouble transitSpeed() {
    return getDouble(TRANSIT_SPEED);
  }

  /** The price of each of its shifts; empty where the instance's holds. */
  public OptionalDouble shiftCost() {
    return getDouble(SHIFT_COST);
  }

  /** What its crossings cost, as a multiple of their edges' costs. */
  public double costFactor() {
    return getOr(COST_FACTOR, 1.0);
  }

  public Optional<String> start() {
    return get(START);
  }

  public Optional<String> end() {
    return get(END);
  }

  public Optional<Home> home() {
    return get(HOME);
  }

  /**
   * The nights running that it has spent away from its home before day 1, last night included. It
   * has no effect in a cycle, or without a home.
   */
  public int away() {
    return getOr(AWAY, 0);
  }

  /** The night by which it is first due home, whatever it has been {@link #away}. */
  public OptionalInt homeBy() {
    return getInt(HOME_BY);
  }

  /**
   * The night of an open horizon, counted from 1, by which it must have been home. From its first
   * night there, {@link Home#every} holds. For a vehicle with a home.
   */
  public int firstHomeNight() {
    return homeBy().orElse(Math.max(1, home().orElseThrow().every - away()));
  }

  /**
   * The nights after an open horizon that add to its last run of nights away. Fewer than {@link
   * Home#every} count, so that a last night at home is always enough.
   */
  public int awayAfter() {
    return Math.min(getOr(AWAY_AFTER, 0), home().map(Home::every).orElse(Integer.MAX_VALUE) - 1);
  }

  /** Its own days off, counted from 1, in order. Those of the instance come on top. */
  public List<Integer> daysOff() {
    return getOr(OFF, List.of());
  }

  /** Its start, its end and its home, as far as it has them. */
  public List<String> stations() {
    return Stream.of(start(), end(), home().map(Home::station)).flatMap(Optional::stream).toList();
  }

  /** How much of its range it uses to inspect an edge. */
  public double time(Edge edge) {
    return atMost(speed(), edge, edge.time().orElse(edge.cost()));
  }

  static double atMost(OptionalDouble speed, Edge edge, double time) {
    return speed.isEmpty() ? time : Math.max(time, 60 * edge.cost() / speed.getAsDouble());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vehicle that && name.equals(that.name) && hasFieldsOf(that);
  }

  @Override
  public int hashCode() {
    return 31 * name.hashCode() + hashOfFields();
  }

  @Override
  public String toString() {
    return name + fieldsAsText();
  }
}
