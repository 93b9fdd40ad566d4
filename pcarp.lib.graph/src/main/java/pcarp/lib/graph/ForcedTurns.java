package pcarp.lib.graph;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Turns;

/**
 * The least that turns add to each crossing. A vehicle that comes to a station where no shift can
 * begin or end must turn there, and at a dead end every turn is a reversal. So each edge bears half
 * the cheapest and half the quickest turn at either of its ends.
 */
public final class ForcedTurns {
  private final Instance instance;

  /** By node, as is the time. */
  private final double[] cost;

  private final double[] time;

  public ForcedTurns(Instance instance) {
    this.instance = instance;
    cost = new double[instance.nodes().size()];
    time = new double[cost.length];
    if (instance.features().contains(Feature.TURNS)) {
      BitSet starts = new BitSet();
      Stream.concat(
              instance.starts().stream(),
              instance.fleet().stream().flatMap(vehicle -> vehicle.start().stream()))
          .forEach(id -> starts.set(instance.nodeIndex(id).orElseThrow()));
      int[] vehicles = IntStream.range(0, instance.vehicles()).toArray();
      int quickest =
          IntStream.of(vehicles)
              .boxed()
              .min(Comparator.comparingDouble(instance.turns()::reverseTime))
              .orElseThrow();
      double tooLong = 2 * IntStream.of(vehicles).mapToDouble(instance::range).max().orElseThrow();
      IntStream.range(0, cost.length)
          .filter(node -> !instance.isStabling(node) && !starts.get(node))
          .forEach(node -> findLeast(node, quickest, tooLong));
    }
  }

  /** Where every turn is forbidden, one is taken to be too long for any shift. */
  private void findLeast(int node, int vehicle, double tooLong) {
    Turns turns = instance.turns();
    double cheapest = Double.POSITIVE_INFINITY;
    time[node] = 2 * tooLong;
    for (int before : instance.edgesAt(node)) {
      for (int after : instance.edgesAt(node)) {
        if (!turns.isForbidden(before, node, after)) {
          cheapest = Math.min(cheapest, turns.cost(before, node, after));
          time[node] = Math.min(time[node], turns.time(vehicle, before, node, after));
        }
      }
      if (cheapest == 0 && time[node] == 0) {
        break;
      }
    }
    cost[node] = Double.isFinite(cheapest) ? cheapest : 0;
  }

  public double time(int edge) {
    return (time[instance.from(edge)] + time[instance.to(edge)]) / 2;
  }

  public double cost(int edge) {
    return (cost[instance.from(edge)] + cost[instance.to(edge)]) / 2;
  }
}
