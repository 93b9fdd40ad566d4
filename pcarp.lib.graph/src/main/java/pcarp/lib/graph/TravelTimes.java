package pcarp.lib.graph;

import java.util.BitSet;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * The least times that any plan takes. One edge a day counts as shifts in which each crossing takes
 * the whole range of 1, so that one proof serves both kinds of plan.
 */
public record TravelTimes(Instance instance, TrackGraph graph) {
  /** The check's tolerance, and a little for sums taken in another order. */
  private static final double TOLERANCE = 1 + 1.001e-9;

  public static TravelTimes of(Instance instance) {
    return new TravelTimes(instance, TrackGraph.of(instance));
  }

  public double range(int vehicle) {
    return instance.inShifts() ? instance.range(vehicle) : 1;
  }

  /** No shift of a vehicle takes longer than this. */
  public double allowed(int vehicle) {
    return range(vehicle) * TOLERANCE;
  }

  public double inspecting(int edge) {
    return instance.inShifts() ? instance.time(edge) : 1;
  }

  public double crossing(int edge) {
    return instance.inShifts() ? graph.leastTime(edge) : 1;
  }

  /** By node, the time from the nearest source or else back to it; infinite beyond a limit. */
  public double[] quickest(IntStream sources, BitSet barredArcs, boolean leaving, double limit) {
    PathSearch search =
        new PathSearch(
            graph, Metric.TIME, leaving, (arc, time) -> time + crossing(TrackGraph.link(arc)));
    search.start(barredArcs);
    sources.forEach(search::addSource);
    search.runWithin(limit);
    return IntStream.range(0, graph.nodes()).mapToDouble(search::time).toArray();
  }

  /** By node, the time between it and stabling, over track that is ever open in some direction. */
  public double[] toStabling() {
    BitSet barred = new BitSet();
    IntStream.range(0, 2 * graph.links())
        .filter(arc -> !isEverOpen(TrackGraph.link(arc)))
        .forEach(barred::set);
    IntStream stabling = IntStream.range(0, graph.nodes()).filter(graph::isStabling);
    return quickest(stabling, barred, true, Double.POSITIVE_INFINITY);
  }

  public boolean isEverOpen(int edge) {
    int any = TrackGraph.ANY;
    return graph.mayTake(any, any, TrackGraph.arc(edge, false), any);
  }
}
