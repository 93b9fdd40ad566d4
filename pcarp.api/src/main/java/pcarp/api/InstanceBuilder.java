package pcarp.api;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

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
  final List<Edge> edges = new ArrayList<>();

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

  public InstanceBuilder vehicles(int vehicles) {
    this.vehicles = Limits.count("vehicles", vehicles, 1, Limits.maxVehicles());
    return this;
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

  /** Replaces all edges. */
  public InstanceBuilder edges(List<Edge> replacement) {
    edges.clear();
    replacement.forEach(this::edge);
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
              + fleetForAllPasses()
              + ", the fewest with a vehicle-day for every pass.");
    }
    Instance instance = new Instance(this);
    checkClosedDays();
    checkStarts(instance);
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

  private void checkClosedDays() {
    for (Edge edge : edges) {
      List<Integer> closed = edge.closedDays();
      int last = closed.isEmpty() ? 0 : closed.get(closed.size() - 1);
      if (last > days) {
        throw PcarpException.badInput(
            edge.label()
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
    for (String station : starts) {
      if (instance.nodeIndex(station).isEmpty()) {
        throw PcarpException.unknown("start station", station, instance.nodes(), "");
      }
    }
  }
}
