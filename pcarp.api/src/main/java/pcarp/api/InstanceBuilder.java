package pcarp.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.api.railway.Reading;
import pcarp.api.railway.RuleBook;
import pcarp.api.railway.Timeline;

/**
 * An instance in the making. A reader fills in what its file says, the user's options override
 * that, and {@link #build} checks the whole.
 */
public final class InstanceBuilder {
  String name;
  int days;
  int vehicles;
  double penalty = 1000;
  OptionalDouble targetPenalty = OptionalDouble.empty();
  OptionalInt maxRest = OptionalInt.empty();
  List<String> starts = List.of();
  Dates dates = Dates.NONE;
  OptionalDouble range = OptionalDouble.empty();
  List<String> stabling = List.of();
  double shiftCost;
  OptionalDouble reverseTime = OptionalDouble.empty();
  double reverseCost;
  List<Turn> turns = List.of();
  String costUnit = "";
  List<Vehicle> fleet = List.of();
  List<Integer> daysOff = List.of();
  boolean open;
  List<Route> baseline = List.of();
  final Map<Integer, List<Integer>> pinned = new HashMap<>();
  double changeCost;
  Optional<Railway> railway = Optional.empty();
  private boolean hasPenalty;
  private boolean numbered;
  private boolean inMinutes;
  private RuleBook ruleBook = RuleBook.NONE;
  private OptionalDouble speed = OptionalDouble.empty();
  private OptionalDouble transitSpeed = OptionalDouble.empty();
  private final Map<Source, List<CalendarEntry>> calendar = new EnumMap<>(Source.class);
  final List<Edge> edges = new ArrayList<>();
  final Map<String, Station> stations = new LinkedHashMap<>();

  InstanceBuilder(String name) {
    this.name = name;
  }

  public InstanceBuilder name(String name) {
    this.name = name;
    return this;
  }

  /**
   * The length of the cycle. By default it is the longest period, rounded down until the days of
   * the week and the patterns of the calendar fit it.
   */
  public InstanceBuilder days(int days) {
    this.days = Limits.count("days", days, 1, Limits.maxDays());
    return this;
  }

  /** The length of the cycle, if it has been given. */
  public OptionalInt days() {
    return days == 0 ? OptionalInt.empty() : OptionalInt.of(days);
  }

  public InstanceBuilder vehicles(int vehicles) {
    this.vehicles = Limits.count("vehicles", vehicles, 1, Limits.maxVehicles());
    return this;
  }

  /** The size of the fleet, if it has been given. */
  public OptionalInt vehicles() {
    return hasVehicles() ? OptionalInt.of(vehicles) : OptionalInt.empty();
  }

  /** The price of a late day on edges without their own; by default 1000. */
  public InstanceBuilder penalty(double penalty) {
    this.penalty = Limits.amount("penalty", penalty);
    hasPenalty = true;
    return this;
  }

  /** Whether the penalty has been given. */
  public boolean hasPenalty() {
    return hasPenalty;
  }

  /** The price of a day beyond a target; by default a hundredth of the penalty. */
  public InstanceBuilder targetPenalty(double price) {
    targetPenalty = OptionalDouble.of(Limits.amount("target penalty", price));
    return this;
  }

  public InstanceBuilder maxRest(int restDays) {
    maxRest = OptionalInt.of(Limits.count("rest days", restDays, 0, Limits.maxDays()));
    return this;
  }

  public InstanceBuilder starts(List<String> stations) {
    starts = List.copyOf(stations);
    return this;
  }

  /** The start stations so far. */
  public List<String> starts() {
    return starts;
  }

  /** The most time that a shift may use. With it, the instance is planned in shifts. */
  public InstanceBuilder range(double time) {
    range = OptionalDouble.of(Limits.positive("range", time));
    return this;
  }

  /** The range so far. */
  public OptionalDouble range() {
    return range;
  }

  /** The stations at which a vehicle may spend the night; by default, or if empty, any. */
  public InstanceBuilder stabling(List<String> stations) {
    stabling = stations.stream().distinct().toList();
    return this;
  }

  /** The stabling stations so far. */
  public List<String> stabling() {
    return stabling;
  }

  /** The price of each shift; by default 0. */
  public InstanceBuilder shiftCost(double price) {
    shiftCost = Limits.amount("shift cost", price);
    return this;
  }

  /** What a reversal uses of the range of a vehicle without a time of its own; by default 0. */
  public InstanceBuilder reverseTime(double time) {
    reverseTime = OptionalDouble.of(Limits.amount("reverse time", time));
    return this;
  }

  /** The time of a reversal, if it has been given. */
  public OptionalDouble reverseTime() {
    return reverseTime;
  }

  /** The price of a reversal; by default 0. */
  public InstanceBuilder reverseCost(double price) {
    reverseCost = Limits.amount("reverse cost", price);
    return this;
  }

  /** Replaces the single turns. Each needs two edges that end at its station. */
  public InstanceBuilder turns(List<Turn> listed) {
    Limits.count("turns", listed.size(), 0, Limits.maxTurns());
    turns = List.copyOf(listed);
    return this;
  }

  /** The single turns so far. */
  public List<Turn> turns() {
    return turns;
  }

  /** Tells whether both edges of a turn are among those so far, and end at its station. */
  public Predicate<Turn> hasEdgesOf() {
    Set<List<String>> ends = new HashSet<>();
    for (Edge edge : edges) {
      ends.add(List.of(edge.id(), edge.from()));
      ends.add(List.of(edge.id(), edge.to()));
    }
    return turn ->
        ends.contains(List.of(turn.from(), turn.at()))
            && ends.contains(List.of(turn.to(), turn.at()));
  }

  /** Drops the single turns of track that has been taken away. */
  public InstanceBuilder dropStrayTurns() {
    return turns.isEmpty() ? this : turns(turns.stream().filter(hasEdgesOf()).toList());
  }

  /**
   * What outputs call a unit of cost, such as {@code mi}; by default, or if blank, none is named.
   */
  public InstanceBuilder costUnit(String unit) {
    costUnit = unit.strip();
    return this;
  }

  /** The unit of cost so far; empty if none is named. */
  public String costUnit() {
    return costUnit;
  }

  /**
   * Names the vehicles, and so sets their number; none leaves them alike. Where each has a range of
   * its own, the instance needs none.
   */
  public InstanceBuilder fleet(List<Vehicle> named) {
    fleet = List.copyOf(named);
    return fleet.isEmpty() ? this : vehicles(fleet.size());
  }

  /** The named vehicles so far. */
  public List<Vehicle> fleet() {
    return fleet;
  }

  /** The days on which every vehicle must rest, counted from 1 as in files. */
  public InstanceBuilder daysOff(Collection<Integer> off) {
    daysOff = List.copyOf(new TreeSet<>(off));
    return this;
  }

  /** Everybody's days off so far. */
  public List<Integer> daysOff() {
    return daysOff;
  }

  /** Whether the horizon is open so far. */
  public boolean isOpen() {
    return open;
  }

  /** Whether the plan does not repeat, and starts from each edge's last inspection. */
  public InstanceBuilder open(boolean isOpen) {
    open = isOpen;
    return this;
  }

  /**
   * What the crews have been told: a route for each vehicle, by the indices of this instance's
   * edges. Days beyond the end of a route have no baseline. Without any routes, nothing stays
   * {@link #pinned}.
   */
  public InstanceBuilder baseline(List<Route> routes) {
    baseline = List.copyOf(routes);
    if (baseline.isEmpty()) {
      pinned.clear();
    }
    return this;
  }

  /** The baseline so far. */
  public List<Route> baseline() {
    return baseline;
  }

  /** The days, counted from 1, on which a vehicle must do what the baseline has. */
  public InstanceBuilder pinned(int vehicle, Collection<Integer> days) {
    if (days.isEmpty()) {
      pinned.remove(vehicle);
    } else {
      pinned.put(vehicle, List.copyOf(new TreeSet<>(days)));
    }
    return this;
  }

  /** A vehicle's pinned days so far. */
  public List<Integer> pinned(int vehicle) {
    return pinned.getOrDefault(vehicle, List.of());
  }

  /** The price of each vehicle-day whose shift differs from the baseline's; by default 0. */
  public InstanceBuilder changeCost(double price) {
    changeCost = Limits.amount("change cost", price);
    return this;
  }

  public InstanceBuilder dates(Dates dates) {
    this.dates = dates;
    return this;
  }

  /** The dates so far. */
  public Dates dates() {
    return dates;
  }

  /** Whether the size of the fleet has been given. */
  public boolean hasVehicles() {
    return vehicles > 0;
  }

  public InstanceBuilder edge(Edge edge) {
    Limits.count("edges", edges.size() + 1, 1, Limits.maxEdges());
    edges.add(edge);
    return this;
  }

  /** The edges so far. */
  public List<Edge> edges() {
    return List.copyOf(edges);
  }

  /** Replaces all edges. */
  public InstanceBuilder edges(List<Edge> replacement) {
    edges.clear();
    replacement.forEach(this::edge);
    return this;
  }

  /**
   * Describes a station, in place of any with the same id. The instance leaves out those that no
   * edge reaches.
   */
  public InstanceBuilder station(Station station) {
    stations.put(station.id(), station);
    return this;
  }

  /** The stations so far. */
  public List<Station> stations() {
    return List.copyOf(stations.values());
  }

  /** Replaces all stations. */
  public InstanceBuilder stations(List<Station> replacement) {
    stations.clear();
    replacement.forEach(this::station);
    return this;
  }

  /** The edges and stations so far as an instance of their own, with the indices that they have. */
  public Instance trackAlone() {
    return new Instance(
        Instance.named(name)
            .days(Limits.maxDays())
            .vehicles(1)
            .range(1)
            .costUnit(costUnit)
            .stations(stations())
            .edges(edges));
  }

  /** Says whether the edges' ids are only their places in their file. */
  public InstanceBuilder numbered(boolean byPlace) {
    numbered = byPlace;
    return this;
  }

  public boolean isNumbered() {
    return numbered;
  }

  /** Says whether its file's times were read as minutes, for a range with a unit of time. */
  public InstanceBuilder inMinutes(boolean minutes) {
    inMinutes = minutes;
    return this;
  }

  public boolean isInMinutes() {
    return inMinutes;
  }

  /** Says with which speeds its file was read, since a table of vehicles may have given those. */
  public InstanceBuilder speeds(OptionalDouble inspecting, OptionalDouble inTransit) {
    speed = inspecting;
    transitSpeed = inTransit;
    return this;
  }

  public OptionalDouble speed() {
    return speed;
  }

  public OptionalDouble transitSpeed() {
    return transitSpeed;
  }

  /** Says by which rules its edges have been given their requirements. */
  public InstanceBuilder ruleBook(RuleBook rules) {
    ruleBook = rules;
    return this;
  }

  public RuleBook ruleBook() {
    return ruleBook;
  }

  /** Adds the closures or days off of a table or an option. With none, the table is still there. */
  public InstanceBuilder calendar(Source source, List<CalendarEntry> entries) {
    calendar.computeIfAbsent(source, any -> new ArrayList<>()).addAll(entries);
    return this;
  }

  /** Those so far, besides the days that edges and vehicles state themselves. */
  public Map<Source, List<CalendarEntry>> calendar() {
    return Collections.unmodifiableMap(calendar);
  }

  /** Lets the instance carry the railway on which it is a window. */
  public InstanceBuilder railway(Railway carried) {
    railway = Optional.of(carried);
    return this;
  }

  /**
   * Begins a railway with the days that this draft states, and makes the draft its first window.
   * {@link #build} does that itself where it must, but gives no quota its windows.
   */
  public InstanceBuilder beginRailway(Reading reading, int revision) {
    return beginCalendar(reading, revision).layQuotasOver(this);
  }

  private Railway beginCalendar(Reading reading, int revision) {
    List<CalendarEntry> stated = RailwayCalendar.allStatedBy(this);
    if (days == 0) {
      days = open ? longestPeriod() : defaultCycle(stated);
    }
    stated.forEach(this::checkStated);
    Railway first = Railway.first(new Timeline(dates), stated, open ? 0 : days, reading, revision);
    calendar.clear();
    first.calendar().window(first.timeline(), days, !open).layOver(this).railway(first);
    return first;
  }

  private int defaultCycle(List<CalendarEntry> stated) {
    int repeat = RailwayCalendar.repeat(stated, dates);
    int highest =
        stated.stream().mapToInt(entry -> entry.days().highestNumber()).reduce(1, Math::max);
    return repeat == 1
        ? longestPeriod()
        : repeat * Math.max(longestPeriod() / repeat, (highest + repeat - 1) / repeat);
  }

  private void checkStated(CalendarEntry entry) {
    int last = entry.days().highestNumber();
    boolean undated = dates.firstDay().isEmpty() && !entry.days().withoutNumbers().isEmpty();
    if (last > days || undated) {
      String who = entry.targets().stream().findFirst().orElse("Everybody");
      String says =
          entry.action().concernsTrack()
              ? edges.stream()
                      .filter(edge -> edge.id().equals(who))
                      .findFirst()
                      .map(Edge::label)
                      .orElse(who)
                  + " is closed"
              : who + " is off";
      throw PcarpException.badInput(
          undated
              ? says
                  + " on dates, but the plan has none. Give that of its first day with --first-day DATE."
              : "%s on day %d, but the cycle has %d days. Drop that day, or try --days %d."
                  .formatted(says, last, days, last));
    }
  }

  /**
   * Makes the instance.
   *
   * @throws PcarpException if something is missing or the parts contradict each other
   */
  public Instance build() {
    if (edges.isEmpty()) {
      throw PcarpException.badInput("The network has no edges.");
    }
    if (!calendar.isEmpty()
        || edges.stream().anyMatch(edge -> edge.get(Edge.CLOSED_DATES).isPresent())
        || fleet.stream().anyMatch(vehicle -> vehicle.get(Vehicle.OFF_DATES).isPresent())) {
      Optional<Railway> carried = railway;
      List<CalendarEntry> stated =
          beginCalendar(Reading.unknown(numbered), 0).calendar().datedEntries();
      // New dates add to a railway that the draft carries, whose log must not be lost.
      carried.ifPresent(old -> railway(old.withPast(old.calendar().plus(stated), old.log())));
    } else if (days == 0) {
      days = longestPeriod();
    }
    if (vehicles == 0) {
      throw PcarpException.badInput(
          "The size of the fleet is not given. Try --vehicles "
              + (range.isPresent()
                  ? fleetForAllTimes() + ", the fewest with the time for every pass."
                  : fleetForAllPasses() + ", the fewest with a vehicle-day for every pass."));
    }
    if (range.isEmpty() && fleet.stream().allMatch(vehicle -> vehicle.range().isPresent())) {
      range = fleet.stream().flatMapToDouble(vehicle -> vehicle.range().stream()).max();
    }
    Instance instance = new Instance(this);
    instance.operatingRules().check(instance);
    instance.checkRequirements();
    checkClosedDays(instance);
    checkStarts(instance);
    checkKnown(instance, "stabling station", stabling);
    return instance;
  }

  private int longestPeriod() {
    int longest = edges.stream().mapToInt(edge -> edge.longestSpan(dates)).max().orElse(0);
    if (longest == 0) {
      throw PcarpException.badInput(
          "No edge has a period, so nothing needs inspection. Give one with --period, such as --period 28.");
    }
    if (longest > Limits.maxDays()) {
      throw PcarpException.badInput(
          "The longest period is "
              + longest
              + " days, but a cycle has at most "
              + Limits.maxDays()
              + ". Set the cycle with --days.");
    }
    return longest;
  }

  private long fleetForAllPasses() {
    long passes = edges.stream().mapToLong(this::passes).sum();
    return Math.max(1, (passes + days - 1) / days);
  }

  private long fleetForAllTimes() {
    double time =
        edges.stream().mapToDouble(edge -> edge.time().orElse(edge.cost()) * passes(edge)).sum();
    return Math.max(1, (long) Math.ceil(time / (range.orElseThrow() * days) - 1e-9));
  }

  /** One crossing may serve all of an edge's requirements, so its shortest period counts. */
  private long passes(Edge edge) {
    return edge.dues().stream()
        .flatMapToInt(due -> due.period().stream())
        .mapToLong(period -> (days - 1L + period) / period)
        .max()
        .orElse(0);
  }

  private void checkClosedDays(Instance instance) {
    for (int edge = 0; edge < edges.size(); edge++) {
      List<Integer> closed = edges.get(edge).closedDays();
      int last = closed.isEmpty() ? 0 : closed.get(closed.size() - 1);
      if (last > days) {
        throw PcarpException.badInput(
            instance.edgeLabel(edge)
                + " is closed on day "
                + last
                + ", but the cycle has "
                + days
                + " days. Drop that day, or try --days "
                + last
                + ".");
      }
    }
  }

  private void checkStarts(Instance instance) {
    if (starts.size() > vehicles) {
      throw PcarpException.badInput(
          "There are "
              + starts.size()
              + " start stations for "
              + vehicles
              + " vehicles. Drop a --start, or try --vehicles "
              + starts.size()
              + ".");
    }
    checkKnown(instance, "start station", starts);
  }

  private static void checkKnown(Instance instance, String what, List<String> stations) {
    for (String station : stations) {
      if (instance.nodeIndex(station).isEmpty()) {
        throw PcarpException.unknown(what, station, instance.nodes(), "");
      }
    }
  }
}
