package pcarp.api.io;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.CopyOnChange;
import pcarp.api.PcarpException;
import pcarp.api.railway.Reading;
import pcarp.api.railway.RuleBook;

/**
 * What the user supplies or overrides when an instance is loaded. Immutable: each {@code with}
 * method returns a copy.
 */
public final class InstanceOptions extends CopyOnChange<InstanceOptions> {
  private static final int WIDEST_SNAP = 1000;

  private OptionalInt vehicles = OptionalInt.empty();
  private OptionalInt fallbackVehicles = OptionalInt.empty();
  private OptionalInt days = OptionalInt.empty();
  private OptionalInt period = OptionalInt.empty();
  private OptionalDouble penalty = OptionalDouble.empty();
  private OptionalInt maxRest = OptionalInt.empty();
  private List<String> starts = List.of();
  private @Nullable LocalDate firstDay;
  private Set<DayOfWeek> workdays = Set.of();
  private Map<String, String> columns = Map.of();
  private Map<String, String> hints = Map.of();
  private boolean standIns = true;
  private OptionalDouble range = OptionalDouble.empty();
  private boolean rangeInMinutes;
  private OptionalDouble speed = OptionalDouble.empty();
  private OptionalDouble transitSpeed = OptionalDouble.empty();
  private List<String> stabling = List.of();
  private OptionalDouble shiftCost = OptionalDouble.empty();
  private boolean capacitated;
  private @Nullable Path stations;
  private List<Path> joinedTables = List.of();
  private boolean mergeRepeats;
  private @Nullable String part;
  private boolean periodInWeeks;
  private @Nullable Path fleet;
  private @Nullable Path possessions;
  private @Nullable Path holidays;
  private boolean update;
  private List<String> off = List.of();
  private @Nullable Boolean openHorizon;
  private @Nullable String last;
  private @Nullable String minGap;
  private OptionalDouble changeCost = OptionalDouble.empty();
  private Map<String, String> where = Map.of();
  private Map<String, String> inspectWhere = Map.of();
  private OptionalDouble snap = OptionalDouble.empty();
  private OptionalDouble reverseTime = OptionalDouble.empty();
  private boolean reverseTimeInMinutes;
  private OptionalDouble reverseCost = OptionalDouble.empty();
  private @Nullable Path turns;
  private @Nullable Path rules;
  private RuleBook knownRules = RuleBook.NONE;
  private @Nullable String margin;
  private @Nullable DayOfWeek weekStart;
  private OptionalDouble targetPenalty = OptionalDouble.empty();
  private boolean wholeTrack;

  private InstanceOptions() {}

  /** Takes the instance as it is. */
  public static InstanceOptions none() {
    return new InstanceOptions();
  }

  public OptionalInt vehicles() {
    return vehicles;
  }

  public InstanceOptions withVehicles(int count) {
    return with(copy -> copy.vehicles = OptionalInt.of(count));
  }

  /** The fleet to assume where neither the file nor the user gives one. */
  public OptionalInt fallbackVehicles() {
    return fallbackVehicles;
  }

  public InstanceOptions withFallbackVehicles(int count) {
    return with(copy -> copy.fallbackVehicles = OptionalInt.of(count));
  }

  public OptionalInt days() {
    return days;
  }

  public InstanceOptions withDays(int count) {
    return with(copy -> copy.days = OptionalInt.of(count));
  }

  /** The period of edges that have none. The reader applies it, as it knows which those are. */
  public OptionalInt period() {
    int week = workdays.isEmpty() ? DayOfWeek.values().length : workdays.size();
    return periodInWeeks
        ? OptionalInt.of((int) Math.min(Integer.MAX_VALUE, (long) period.getAsInt() * week))
        : period;
  }

  public InstanceOptions withPeriod(int count) {
    return withPeriod(count, false);
  }

  private InstanceOptions withPeriod(int count, boolean inWeeks) {
    if (count < 1) {
      throw PcarpException.badInput("--period is " + count + ". It must be 1 day or more.");
    }
    return with(
        copy -> {
          copy.period = OptionalInt.of(count);
          copy.periodInWeeks = inWeeks;
        });
  }

  /** A period in weeks, each of as many days as there are {@link #workdays}. */
  public InstanceOptions withPeriodInWeeks(int weeks) {
    return withPeriod(weeks, true);
  }

  public OptionalDouble penalty() {
    return penalty;
  }

  public InstanceOptions withPenalty(double value) {
    return with(copy -> copy.penalty = OptionalDouble.of(value));
  }

  public OptionalInt maxRest() {
    return maxRest;
  }

  public InstanceOptions withMaxRest(int count) {
    return with(copy -> copy.maxRest = OptionalInt.of(count));
  }

  /** Start stations that replace the instance's; empty to keep those. */
  public List<String> starts() {
    return starts;
  }

  public InstanceOptions withStarts(List<String> stations) {
    return with(copy -> copy.starts = List.copyOf(stations));
  }

  public Optional<LocalDate> firstDay() {
    return Optional.ofNullable(firstDay);
  }

  public InstanceOptions withFirstDay(LocalDate date) {
    return with(copy -> copy.firstDay = date);
  }

  /** Workdays that replace the instance's; empty to keep those. */
  public Set<DayOfWeek> workdays() {
    return workdays;
  }

  public InstanceOptions withWorkdays(Set<DayOfWeek> weekdays) {
    return with(copy -> copy.workdays = Set.copyOf(weekdays));
  }

  /** For a table: the header that holds each field, such as {@code minutes} for {@code cost}. */
  public Map<String, String> columns() {
    return columns;
  }

  public InstanceOptions withColumn(String field, String header) {
    return with(copy -> copy.columns = plus(columns, field, header));
  }

  /** Answers to what a file leaves open, for its reader: {@code sheet}, {@code decimal}, ... */
  public Map<String, String> hints() {
    return hints;
  }

  public InstanceOptions withHint(String key, String value) {
    return with(copy -> copy.hints = plus(hints, key, value));
  }

  /** Whether a named instance whose graph is missing may be replaced by a generated one. */
  public boolean standIns() {
    return standIns;
  }

  public InstanceOptions withStandIns(boolean allowed) {
    return with(copy -> copy.standIns = allowed);
  }

  /** The range that replaces the instance's. A reader takes the columns of shifts only with it. */
  public OptionalDouble range() {
    return range;
  }

  /** Whether the range was given with a unit of time, and so needs the edges' times in minutes. */
  public boolean rangeInMinutes() {
    return rangeInMinutes;
  }

  /** A range in the unit of the edges' times, whatever that is. */
  public InstanceOptions withRange(double time) {
    return withRange(time, false);
  }

  private InstanceOptions withRange(double time, boolean inMinutes) {
    return with(
        copy -> {
          copy.range = positive("--range", time);
          copy.rangeInMinutes = inMinutes;
        });
  }

  /** A range in minutes. It is an error if some edge then has no time. */
  public InstanceOptions withRangeInMinutes(double minutes) {
    return withRange(minutes, true);
  }

  /**
   * The cost covered in an hour of inspection, which gives edges without a time one in minutes. A
   * reader applies it to edges with a speed limit of their own, and the caller to the rest.
   */
  public OptionalDouble speed() {
    return speed;
  }

  public InstanceOptions withSpeed(double perHour) {
    return with(copy -> copy.speed = positive("--speed", perHour));
  }

  /** As {@link #speed}, for edges without a time in transit. */
  public OptionalDouble transitSpeed() {
    return transitSpeed;
  }

  public InstanceOptions withTransitSpeed(double perHour) {
    return with(copy -> copy.transitSpeed = positive("--transit-speed", perHour));
  }

  /** These options, with each of two speeds that they lack. */
  public InstanceOptions orSpeeds(OptionalDouble inspecting, OptionalDouble inTransit) {
    return with(
        copy -> {
          copy.speed = speed.isPresent() ? speed : inspecting;
          copy.transitSpeed = transitSpeed.isPresent() ? transitSpeed : inTransit;
        });
  }

  /** Stabling stations that replace the instance's; empty to keep those. */
  public List<String> stabling() {
    return stabling;
  }

  public InstanceOptions withStabling(List<String> stations) {
    return with(copy -> copy.stabling = List.copyOf(stations));
  }

  public OptionalDouble shiftCost() {
    return shiftCost;
  }

  public InstanceOptions withShiftCost(double price) {
    return with(copy -> copy.shiftCost = OptionalDouble.of(price));
  }

  /** Whether a reader takes a CARPLIB file as the classical capacitated problem of one day. */
  public boolean capacitated() {
    return capacitated;
  }

  public InstanceOptions withCapacitated(boolean value) {
    return with(copy -> copy.capacitated = value);
  }

  /** A table of stations, with their names, coordinates and stabling. The reader applies it. */
  public Optional<Path> stations() {
    return Optional.ofNullable(stations);
  }

  /** {@link Documents} takes a relative path from the same folder as the instance's. */
  public InstanceOptions withStations(Path table) {
    return with(copy -> copy.stations = table);
  }

  /** Tables with more columns for the edges, such as speeds by section. The reader joins them. */
  public List<Path> joinedTables() {
    return joinedTables;
  }

  /** {@link Documents} takes relative paths from the same folder as the instance's. */
  public InstanceOptions withJoinedTables(List<Path> tables) {
    return with(copy -> copy.joinedTables = List.copyOf(tables));
  }

  /** Whether a reader makes one edge of all those between the same two stations. */
  public boolean mergeRepeats() {
    return mergeRepeats;
  }

  public InstanceOptions withMergeRepeats(boolean value) {
    return with(copy -> copy.mergeRepeats = value);
  }

  /** The one connected part to keep: {@code largest}, or the id or name of a station in it. */
  public Optional<String> part() {
    return Optional.ofNullable(part);
  }

  public InstanceOptions withPart(String largestOrStation) {
    return with(copy -> copy.part = largestOrStation);
  }

  /** A table of vehicles, which replace the instance's. The reader applies it. */
  public Optional<Path> fleet() {
    return Optional.ofNullable(fleet);
  }

  /** {@link Documents} takes a relative path from the same folder as the instance's. */
  public InstanceOptions withFleet(Path table) {
    return with(copy -> copy.fleet = table);
  }

  /** A table of sections, each with the dates on which it is closed. The reader applies it. */
  public Optional<Path> possessions() {
    return Optional.ofNullable(possessions);
  }

  public InstanceOptions withPossessions(Path table) {
    return with(copy -> copy.possessions = table);
  }

  /** A column of dates on which everybody is off. The reader applies it. */
  public Optional<Path> holidays() {
    return Optional.ofNullable(holidays);
  }

  public InstanceOptions withHolidays(Path table) {
    return with(copy -> copy.holidays = table);
  }

  /** These options, with each relative path of a table taken from a folder. */
  public InstanceOptions in(Path folder) {
    return with(
        copy -> {
          copy.joinedTables = joinedTables.stream().map(folder::resolve).toList();
          copy.stations = stations().map(folder::resolve).orElse(null);
          copy.fleet = fleet().map(folder::resolve).orElse(null);
          copy.possessions = possessions().map(folder::resolve).orElse(null);
          copy.holidays = holidays().map(folder::resolve).orElse(null);
          copy.turns = turns().map(folder::resolve).orElse(null);
          copy.rules = rules().map(folder::resolve).orElse(null);
        });
  }

  /** The tables that these options name. */
  public List<Path> tables() {
    return Stream.concat(
            joinedTables.stream(),
            Stream.of(stations(), fleet(), possessions(), holidays(), turns(), rules())
                .flatMap(Optional::stream))
        .toList();
  }

  /** What a railway keeps of these options, to read its track in the same way again. */
  public Reading reading(boolean numbered, boolean defaultPenalty) {
    return new Reading(
        speed,
        transitSpeed,
        period(),
        minGap(),
        rangeInMinutes,
        numbered,
        defaultPenalty,
        new Reading.Rules(knownRules, margin(), weekStart()),
        new Reading.Selection(where, inspectWhere, snap, part()));
  }

  /**
   * The options for today's track alone: these, or else those with which it was read before. The
   * fleet and the calendar's tables are left out, and so is {@link #last}.
   */
  public InstanceOptions forTrack(Reading before) {
    Reading.Selection chosen = wholeTrack ? Reading.Selection.ALL : before.selection();
    return orSpeeds(before.speed(), before.transitSpeed())
        .with(
            copy -> {
              copy.where = where.isEmpty() ? chosen.where() : where;
              copy.inspectWhere = inspectWhere.isEmpty() ? chosen.inspectWhere() : inspectWhere;
              copy.snap = snap.isPresent() ? snap : chosen.snap();
              copy.part = part().or(chosen::part).orElse(null);
              copy.knownRules = before.rules().book();
              copy.margin = margin().or(before.rules()::margin).orElse(null);
              copy.weekStart = weekStart().or(before.rules()::weekStart).orElse(null);

              copy.period = period.isPresent() ? period : before.period();
              copy.minGap = minGap().or(before::minGap).orElse(null);
              copy.fleet = null;
              copy.possessions = null;
              copy.holidays = null;
              copy.last = null;
            });
  }

  /** The options for the tables that {@link #forTrack} leaves out. */
  public InstanceOptions besideTrack() {
    return with(
        copy -> {
          copy.stations = null;
          copy.joinedTables = List.of();
          copy.mergeRepeats = false;
          copy.where = Map.of();
          copy.inspectWhere = Map.of();
          copy.snap = OptionalDouble.empty();
          copy.turns = null;
          copy.rules = null;
        });
  }

  /**
   * Whether the file brings a railway up to date. That has its own log and its own plans, so an
   * edge needs no last inspection, and its next is not read.
   */
  public boolean isUpdate() {
    return update;
  }

  public InstanceOptions asUpdate() {
    return with(copy -> copy.update = true);
  }

  /**
   * Days off besides the instance's, each as {@code DAYS} for everybody or {@code VEHICLE:DAYS}.
   */
  public List<String> off() {
    return off;
  }

  /** The days are written like {@code 3,5}, {@code sat,sun} or {@code 2027-12-24..2027-12-26}. */
  public InstanceOptions withOff(List<String> days) {
    return with(copy -> copy.off = List.copyOf(days));
  }

  /** Whether the horizon is open or a cycle; empty to leave that to the file and {@link #last}. */
  public Optional<Boolean> openHorizon() {
    return Optional.ofNullable(openHorizon);
  }

  public InstanceOptions withOpenHorizon(boolean open) {
    return with(copy -> copy.openHorizon = open);
  }

  /** The last inspection of edges that have a period and none. It opens the horizon. */
  public Optional<String> last() {
    return Optional.ofNullable(last);
  }

  /** A date, or the days before day 1. */
  public InstanceOptions withLast(String dateOrDays) {
    return with(copy -> copy.last = dateOrDays);
  }

  /** The least gap of edges that have a period and no gap of their own. */
  public Optional<String> minGap() {
    return Optional.ofNullable(minGap);
  }

  /** Like {@code 7} or {@code 2 weeks}; or {@code 50%}, of each edge's period. */
  public InstanceOptions withMinGap(String span) {
    return with(copy -> copy.minGap = span);
  }

  public OptionalDouble changeCost() {
    return changeCost;
  }

  public InstanceOptions withChangeCost(double price) {
    return with(copy -> copy.changeCost = OptionalDouble.of(price));
  }

  /** By header or tag, the values of which a row must have one to be track, with commas between. */
  public Map<String, String> where() {
    return where;
  }

  /** Values for a header that has some already are added to those. */
  public InstanceOptions withWhere(String header, String values) {
    return with(copy -> copy.where = plusValues(where, header, values));
  }

  /** As {@link #where}, for the track that is inspected. The rest is for travel only. */
  public Map<String, String> inspectWhere() {
    return inspectWhere;
  }

  public InstanceOptions withInspectWhere(String header, String values) {
    return with(copy -> copy.inspectWhere = plusValues(inspectWhere, header, values));
  }

  /** The widest gap between the lines of a map that its reader closes, in metres. */
  public OptionalDouble snap() {
    return snap;
  }

  public InstanceOptions withSnap(double metres) {
    if (!(metres > 0 && metres <= WIDEST_SNAP)) {
      throw PcarpException.badInput(
          "--snap must be above 0 and at most " + WIDEST_SNAP + " m. Try --snap 1m.");
    }
    return with(copy -> copy.snap = OptionalDouble.of(metres));
  }

  /** Whether some option chooses or joins the rows of a table or the lines of a map. */
  public boolean shapesTrack() {
    return !where.isEmpty() || !inspectWhere.isEmpty() || snap.isPresent();
  }

  /** What a reversal uses of the range. */
  public OptionalDouble reverseTime() {
    return reverseTime;
  }

  /** Whether that was given with a unit of time, and so needs the edges' times in minutes. */
  public boolean reverseTimeInMinutes() {
    return reverseTimeInMinutes;
  }

  public InstanceOptions withReverseTime(double time, boolean inMinutes) {
    return with(
        copy -> {
          copy.reverseTime = OptionalDouble.of(time);
          copy.reverseTimeInMinutes = inMinutes;
        });
  }

  public OptionalDouble reverseCost() {
    return reverseCost;
  }

  public InstanceOptions withReverseCost(double price) {
    return with(copy -> copy.reverseCost = OptionalDouble.of(price));
  }

  /** A table of single turns, each by three stations. The reader applies it. */
  public Optional<Path> turns() {
    return Optional.ofNullable(turns);
  }

  public InstanceOptions withTurns(Path table) {
    return with(copy -> copy.turns = table);
  }

  /** A table with a row for each programme and class of track. The reader applies it. */
  public Optional<Path> rules() {
    return Optional.ofNullable(rules);
  }

  public InstanceOptions withRules(Path table) {
    return with(copy -> copy.rules = table);
  }

  /** The rules that a railway has kept. A reader of tables applies them if it finds no others. */
  public RuleBook knownRules() {
    return knownRules;
  }

  /** How far below its period the target lies, for each requirement that has none. */
  public Optional<String> margin() {
    return Optional.ofNullable(margin);
  }

  /** Like {@code 3d} or {@code 1 week}; or {@code 10%}, of each period. */
  public InstanceOptions withMargin(String span) {
    return with(copy -> copy.margin = span);
  }

  /** The first day of the week, for rules such as {@code 1 per week}. */
  public Optional<DayOfWeek> weekStart() {
    return Optional.ofNullable(weekStart);
  }

  public InstanceOptions withWeekStart(DayOfWeek day) {
    return with(copy -> copy.weekStart = day);
  }

  public OptionalDouble targetPenalty() {
    return targetPenalty;
  }

  public InstanceOptions withTargetPenalty(double price) {
    return with(copy -> copy.targetPenalty = OptionalDouble.of(price));
  }

  /** Whether {@link #forTrack} forgets how the track was chosen before. */
  public InstanceOptions withWholeTrack(boolean whole) {
    return with(copy -> copy.wholeTrack = whole);
  }

  private static Map<String, String> plusValues(
      Map<String, String> map, String key, String values) {
    return plus(map, key, map.containsKey(key) ? map.get(key) + "," + values : values);
  }

  private static OptionalDouble positive(String option, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw PcarpException.badInput(option + " is " + value + ". It must be a number above 0.");
    }
    return OptionalDouble.of(value);
  }

  private static Map<String, String> plus(Map<String, String> map, String key, String value) {
    Map<String, String> all = new TreeMap<>(map);
    all.put(key, value);
    return Collections.unmodifiableMap(all);
  }
}
