package pcarp.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;

/**
 * An instance in the making. A reader fills in what its file says, the user's options override
 * that, and {@link #build} checks the whole.
 */
public final class InstanceBuilder {
  String name;
  int days;
  int vehicles;
  double penalty = 1000;
  OptionalInt maxRest = OptionalInt.empty();
  List<String> starts = List.of();
  Dates dates = Dates.NONE;
  OptionalDouble range = OptionalDouble.empty();
  List<String> stabling = List.of();
  double shiftCost;
  String costUnit = "";
  List<Vehicle> fleet = List.of();
  List<Integer> daysOff = List.of();
  boolean open;
  List<Route> baseline = List.of();
  double changeCost;
  final List<Edge> edges = new ArrayList<>();
  final Map<String, Station> stations = new LinkedHashMap<>();

  InstanceBuilder(String name) {
    this.name = name;
  }

  public InstanceBuilder name(String name) {
    this.name = name;
    return this;
  }

  /** The length of the cycle; by default the longest period. */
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

  /**
   * What outputs call a unit of cost, such as {@code mi}; by default, or if blank, none is named.
   */
  public InstanceBuilder costUnit(String unit) {
    costUnit = unit.strip();
    return this;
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
   * edges. Days beyond the end of a route have no baseline.
   */
  public InstanceBuilder baseline(List<Route> routes) {
    baseline = List.copyOf(routes);
    return this;
  }

  /** The baseline so far. */
  public List<Route> baseline() {
    return baseline;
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

  /**
   * Makes the instance.
   *
   * @throws PcarpException if something is missing or the parts contradict each other
   */
  public Instance build() {
    if (edges.isEmpty()) {
      throw PcarpException.badInput("The network has no edges.");
    }
    if (days == 0) {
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
    checkClosedDays(instance);
    checkStarts(instance);
    checkKnown(instance, "stabling station", stabling);
    return instance;
  }

  private int longestPeriod() {
    int longest = edges.stream().mapToInt(edge -> edge.period().orElse(0)).max().orElse(0);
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
    long passes =
        edges.stream()
            .flatMapToInt(edge -> edge.period().stream())
            .mapToLong(period -> (days - 1L + period) / period)
            .sum();
    return Math.max(1, (passes + days - 1) / days);
  }

  private long fleetForAllTimes() {
    double time = 0;
    for (Edge edge : edges) {
      if (edge.period().isPresent()) {
        time +=
            edge.time().orElse(edge.cost()) * Math.ceil((double) days / edge.period().getAsInt());
      }
    }
    return Math.max(1, (long) Math.ceil(time / (range.orElseThrow() * days) - 1e-9));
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
