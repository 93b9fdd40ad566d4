package pcarp.api;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A network, a fleet and a cycle of days. Immutable.
 *
 * <p>Edges, nodes and days are addressed by their index from 0. Nodes are numbered as the edges
 * first mention them.
 */
public final class Instance {
  private final String name;
  private final int days;
  private final int vehicles;
  private final double penalty;
  private final OptionalInt maxRest;
  private final List<String> starts;
  private final Dates dates;
  private final List<Edge> edges;
  private final Network network;

  Instance(InstanceBuilder draft) {
    name = draft.name;
    days = draft.days;
    vehicles = draft.vehicles;
    penalty = draft.penalty;
    maxRest = draft.maxRest;
    starts = draft.starts;
    dates = draft.dates;
    edges = List.copyOf(draft.edges);
    network = new Network(edges);
  }

  public static InstanceBuilder named(String name) {
    return new InstanceBuilder(name);
  }

  /** A builder that holds all of this instance, to make a variant of it. */
  public InstanceBuilder toBuilder() {
    InstanceBuilder copy =
        named(name)
            .days(days)
            .vehicles(vehicles)
            .penalty(penalty)
            .starts(starts)
            .dates(dates)
            .edges(edges);
    maxRest.ifPresent(copy::maxRest);
    return copy;
  }

  public String name() {
    return name;
  }

  /** The length of the cycle. */
  public int days() {
    return days;
  }

  public int vehicles() {
    return vehicles;
  }

  /** The price of a late day on edges without their own. */
  public double penalty() {
    return penalty;
  }

  /** The most days that one vehicle may rest in a cycle. */
  public OptionalInt maxRest() {
    return maxRest;
  }

  /** Stations that each hold a vehicle on the first morning; one named twice holds two. */
  public List<String> starts() {
    return starts;
  }

  public Dates dates() {
    return dates;
  }

  public List<Edge> edges() {
    return edges;
  }

  /** The names of the nodes, by index. */
  public List<String> nodes() {
    return network.nodes;
  }

  /** The index of the node with this name. */
  public OptionalInt nodeIndex(String node) {
    return network.nodeIndex(node);
  }

  /** The index of the edge with this id. */
  public OptionalInt edgeIndex(String id) {
    return network.edgeIndex(id);
  }

  public int from(int edge) {
    return network.from[edge];
  }

  public int to(int edge) {
    return network.to[edge];
  }

  /** Where a vehicle at one end of an edge arrives by crossing it. */
  public int otherEnd(int edge, int node) {
    return from(edge) == node ? to(edge) : from(edge);
  }

  /** The edges at a node, in file order. A loop is listed once. */
  public List<Integer> edgesAt(int node) {
    return network.edgesAt.get(node);
  }

  public double cost(int edge) {
    return edges.get(edge).cost();
  }

  /** The edge's period, at most {@link #days}; 0 for an edge that is for travel only. */
  public int period(int edge) {
    return Math.min(edges.get(edge).period().orElse(0), days);
  }

  /** Whether a plan that never crosses the edge is invalid, rather than late. */
  public boolean mustCross(int edge) {
    return period(edge) == days;
  }

  /** The fewest crossings in a cycle that keep the edge from being late. */
  public int passes(int edge) {
    int period = period(edge);
    return period == 0 ? 0 : (days + period - 1) / period;
  }

  /** The price of one late day on this edge. */
  public double penalty(int edge) {
    return edges.get(edge).penalty().orElse(penalty);
  }

  /** Whether the edge is closed on a day, counted from 0. */
  public boolean isClosed(int edge, int day) {
    List<Integer> closed = edges.get(edge).closedDays();
    return !closed.isEmpty() && Collections.binarySearch(closed, day + 1) >= 0;
  }

  /** The optional rules that restrict this instance's plans. */
  public Set<Rule> rules() {
    Set<Rule> rules = EnumSet.noneOf(Rule.class);
    if (edges.stream().anyMatch(edge -> !edge.closedDays().isEmpty())) {
      rules.add(Rule.CLOSED_DAYS);
    }
    if (!starts.isEmpty()) {
      rules.add(Rule.START_STATIONS);
    }
    if (maxRest.orElse(days) < days) {
      rules.add(Rule.REST_CAP);
    }
    return rules;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Instance that
        && name.equals(that.name)
        && days == that.days
        && vehicles == that.vehicles
        && Double.compare(penalty, that.penalty) == 0
        && maxRest.equals(that.maxRest)
        && starts.equals(that.starts)
        && dates.equals(that.dates)
        && edges.equals(that.edges);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, days, vehicles, edges);
  }

  @Override
  public String toString() {
    return name
        + ": "
        + days
        + " days, "
        + vehicles
        + " vehicles, penalty "
        + penalty
        + (maxRest.isPresent() ? ", max rest " + maxRest.getAsInt() : "")
        + (starts.isEmpty() ? "" : ", starts " + starts)
        + ", edges "
        + (edges.size() <= 20 ? edges : edges.size());
  }
}
