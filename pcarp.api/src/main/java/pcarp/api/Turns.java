package pcarp.api;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each turn of an instance is, and what it costs. A turn joins two crossings that follow each
 * other in one shift, and is named by the edge before, the node and the edge after. Immutable.
 *
 * <p>Unless a {@link Turn} says otherwise, it is a reversal where it leads straight back to the
 * station that the vehicle came from. A turn onto or off a loop is straight.
 */
public final class Turns {
  private record Key(int before, int node, int after) {}

  private final double reverseTime;
  private final double reverseCost;
  private final List<Turn> entries;
  private final List<Vehicle> fleet;
  private final Network network;
  private final NodeStations stations;
  private final Map<Key, Turn> listed = new HashMap<>();
  private final boolean[] hasEntries;

  Turns(InstanceBuilder draft, Network network, NodeStations stations) {
    this.network = network;
    this.stations = stations;
    reverseTime = draft.reverseTime.orElse(0);
    reverseCost = draft.reverseCost;
    fleet = draft.fleet;
    hasEntries = new boolean[network.nodes.size()];
    List<Turn> distinct = new ArrayList<>();
    for (Turn turn : draft.turns) {
      int node = network.nodeIndex(turn.at()).orElse(-1);
      Key key = new Key(edgeAt(turn, turn.from(), node), node, edgeAt(turn, turn.to(), node));
      Turn earlier = listed.putIfAbsent(key, turn);
      if (earlier == null) {
        distinct.add(turn);
        hasEntries[node] = true;
      } else if (!earlier.equals(turn)) {
        throw PcarpException.badInput(
            "Two entries for " + turn.label() + " differ. Remove one of them.");
      }
    }
    entries = List.copyOf(distinct);
  }

  private int edgeAt(Turn turn, String id, int node) {
    OptionalInt edge = network.edgeIndex(id);
    if (edge.isEmpty()
        || (network.from[edge.getAsInt()] != node && network.to[edge.getAsInt()] != node)) {
      throw PcarpException.badInput(
          "There is an entry for %s, but no edge with the id \"%s\" ends at that station."
              .formatted(turn.label(), id));
    }
    return edge.getAsInt();
  }

  /** What a reversal uses of the range of a vehicle that has no time of its own for it. */
  public double reverseTime() {
    return reverseTime;
  }

  public double reverseTime(int vehicle) {
    return vehicle < fleet.size()
        ? fleet.get(vehicle).reverseTime().orElse(reverseTime)
        : reverseTime;
  }

  public double reverseCost() {
    return reverseCost;
  }

  /** The single turns that the instance lists, each once. */
  public List<Turn> entries() {
    return entries;
  }

  /** Whether the instance says anything of turns, if only which of them are reversals. */
  public boolean areStated() {
    return !entries.isEmpty() || matter();
  }

  /** Whether some turn may be forbidden, or take time or money. */
  boolean matter() {
    return reverseCost > 0
        || reverseTime(0) > 0
        || IntStream.range(0, fleet.size()).anyMatch(vehicle -> reverseTime(vehicle) > 0)
        || stations.described.stream().anyMatch(station -> !station.mayReverse())
        || entries.stream().anyMatch(turn -> turn.forbidden() || turn.cost() + turn.time() > 0);
  }

  /** The entry for a turn, if the instance lists one. */
  public Optional<Turn> entry(int before, int node, int after) {
    return Optional.ofNullable(hasEntries[node] ? listed.get(new Key(before, node, after)) : null);
  }

  public boolean isReversal(int before, int node, int after) {
    int origin = otherEnd(before, node);
    return entry(before, node, after)
        .flatMap(Turn::reversal)
        .orElse(origin != node && origin == otherEnd(after, node));
  }

  /** Whether its entry forbids it, or it is a reversal at a station that allows none. */
  public boolean isForbidden(int before, int node, int after) {
    return entry(before, node, after).filter(Turn::forbidden).isPresent()
        || (!stations.byNode.get(node).mayReverse() && isReversal(before, node, after));
  }

  public double cost(int before, int node, int after) {
    return (isReversal(before, node, after) ? reverseCost : 0)
        + entry(before, node, after).map(Turn::cost).orElse(0.0);
  }

  /** What it uses of a vehicle's range. */
  public double time(int vehicle, int before, int node, int after) {
    return (isReversal(before, node, after) ? reverseTime(vehicle) : 0)
        + entry(before, node, after).map(Turn::time).orElse(0.0);
  }

  /** Something that is asked of a turn. */
  @FunctionalInterface
  public interface Measure {
    double of(int before, int node, int after);
  }

  /** The sum of a measure over the turns of a walk from a node. */
  public double sum(Shift shift, int start, Measure measure) {
    double sum = 0;
    int at = start;
    for (int crossing = 1; crossing < shift.crossings(); crossing++) {
      at = otherEnd(shift.edge(crossing - 1), at);
      sum += measure.of(shift.edge(crossing - 1), at, shift.edge(crossing));
    }
    return sum;
  }

  /** The cost of all turns of a walk from a node. */
  public double cost(Shift shift, int start) {
    return sum(shift, start, this::cost);
  }

  /** The time of all turns of a vehicle's walk from a node; infinite if one is forbidden. */
  public double time(int vehicle, Shift shift, int start) {
    return sum(
        shift,
        start,
        (before, node, after) ->
            isForbidden(before, node, after)
                ? Double.POSITIVE_INFINITY
                : time(vehicle, before, node, after));
  }

  /** No turn costs more. */
  public double highestCost() {
    return reverseCost + entries.stream().mapToDouble(Turn::cost).max().orElse(0);
  }

  private int otherEnd(int edge, int node) {
    return network.from[edge] == node ? network.to[edge] : network.from[edge];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Turns that
        && Double.compare(reverseTime, that.reverseTime) == 0
        && Double.compare(reverseCost, that.reverseCost) == 0
        && entries.equals(that.entries);
  }

  @Override
  public int hashCode() {
    return Objects.hash(reverseTime, reverseCost, entries);
  }

  @Override
  public String toString() {
    return "reverse time %s, reverse cost %s, turns %s"
        .formatted(reverseTime, reverseCost, entries.size() <= 20 ? entries : entries.size());
  }
}
