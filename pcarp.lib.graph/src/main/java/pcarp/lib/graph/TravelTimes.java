package pcarp.lib.graph;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * The least times that any plan takes, with its {@link ForcedTurns}. One edge a day counts as
 * shifts in which each crossing takes the whole range of 1, so that one proof serves both kinds of
 * plan. For one thread.
 */
public final class TravelTimes {
  /** The check's tolerance, and a little for sums taken in another order. */
  private static final double TOLERANCE = 1 + 1.001e-9;

  /** A vehicle beyond any fleet, which has no speeds of its own. None is quicker. */
  private static final int ANY_SPEED = Integer.MAX_VALUE;

  private final Instance instance;
  private final TrackGraph graph;
  private final ForcedTurns turns;
  private @Nullable PathSearch toStabling;

  public TravelTimes(Instance instance) {
    this.instance = instance;
    graph = TrackGraph.of(instance);
    turns = new ForcedTurns(instance);
  }

  public Instance instance() {
    return instance;
  }

  public TrackGraph graph() {
    return graph;
  }

  public double range(int vehicle) {
    return instance.inShifts() ? instance.range(vehicle) : 1;
  }

  /** No shift of a vehicle takes longer than this. */
  public double allowed(int vehicle) {
    return range(vehicle) * TOLERANCE;
  }

  public double inspecting(int edge) {
    return driving(ANY_SPEED, edge, true) + turns.time(edge);
  }

  public double crossing(int edge) {
    return driving(ANY_SPEED, edge, false) + turns.time(edge);
  }

  /** A vehicle's least time on an edge itself, without any turn. */
  double driving(int vehicle, int edge, boolean inspects) {
    if (!instance.inShifts()) {
      return 1;
    }
    double time = instance.time(vehicle, edge);
    return inspects ? time : Math.min(time, instance.transit(vehicle, edge));
  }

  /** The time between a node and stabling, over track that is ever open in some direction. */
  public double toStabling(int node) {
    if (toStabling == null) {
      BitSet barred = new BitSet();
      IntStream.range(0, 2 * graph.links())
          .filter(arc -> !isEverOpen(TrackGraph.link(arc)))
          .forEach(barred::set);
      toStabling =
          new PathSearch(
              graph, Metric.TIME, true, (arc, time) -> time + crossing(TrackGraph.link(arc)));
      toStabling.start(barred);
      IntStream.range(0, graph.nodes()).filter(graph::isStabling).forEach(toStabling::addSource);
      toStabling.runWithin(Double.POSITIVE_INFINITY);
    }
    return toStabling.time(node);
  }

  /** The time of the ways from stabling to an edge, and from its other end back to stabling. */
  public double approach(int edge) {
    return toStabling(instance.from(edge)) + toStabling(instance.to(edge));
  }

  /** The least time of a shift that inspects an edge. */
  public double shortestShift(int edge) {
    return approach(edge) + inspecting(edge);
  }

  public boolean isEverOpen(int edge) {
    int any = TrackGraph.ANY;
    return graph.mayTake(any, any, TrackGraph.arc(edge, false), any);
  }
}
