package pcarp.engine.diagnosis;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.lib.graph.TravelTimes;
import pcarp.lib.graph.WorkLimit;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * Time in days, round the cycle and on, for a vehicle that must wait for closed track and be at
 * stabling each night. A crossing takes its share of the range. No plan is ever quicker.
 */
final class CycleClock implements PathSearch.Clock {
  /** Far more than the check's tolerance on the range, and than the rounding of these sums. */
  private static final double SLACK = 1 + 1e-7;

  private record Departure(int node, double time) {}

  private final TravelTimes travel;
  private final TrackGraph graph;
  private final int origin;
  private final WorkLimit work;
  private final double range;

  private final Map<Departure, double[]> known = new HashMap<>();

  /** A clock that shows 0 on the morning of a day of the cycle. */
  CycleClock(TravelTimes travel, int origin, WorkLimit work) {
    this.travel = travel;
    this.origin = origin;
    this.work = work;
    graph = travel.graph();
    range = travel.range(0) * (travel.instance().inShifts() ? SLACK : 1);

    work.spend(graph.links());
  }

  /** The earliest arrival at a target, for a vehicle that is at a node at a time. */
  double arrival(int node, double time, int target) {
    return known.computeIfAbsent(new Departure(node, time), this::arrivals)[target];
  }

  private double[] arrivals(Departure departure) {
    work.spend(graph.nodes());
    PathSearch search = new PathSearch(graph, Metric.TIME, true, this);
    search.addSource(departure.node, departure.time);
    search.runWithin(Double.POSITIVE_INFINITY);
    return IntStream.range(0, graph.nodes()).mapToDouble(search::time).toArray();
  }

  @Override
  public double after(int arc, double ready) {
    return end(arc, ready, travel.crossing(TrackGraph.link(arc)) / range, day -> true);
  }

  /** When a vehicle has made a pass along one of its arcs; infinity if it never can. */
  double after(ForcedPass pass, int arc, double ready) {
    return end(arc, ready, travel.inspecting(pass.edge()) / range, pass.days()::get);
  }

  /** How far into its day a pass along an arc can begin, and leave time to get to stabling. */
  double latestStart(int arc) {
    return 1
        - (travel.toStabling(graph.head(arc)) + travel.inspecting(TrackGraph.link(arc))) / range;
  }

  private double end(int arc, double ready, double duration, IntPredicate suits) {
    int days = travel.instance().days();
    double before = travel.toStabling(graph.tail(arc)) / range;
    double after = travel.toStabling(graph.head(arc)) / range;
    if (Double.isFinite(ready) && before + duration + after <= 1) {
      for (int day = (int) ready; day <= ready + days; day++) {
        work.spend(1);
        double end = Math.max(ready, day + before) + duration;
        int inCycle = (day + origin) % days;
        if (end <= day + 1 - after
            && suits.test(inCycle)
            && graph.mayTake(TrackGraph.ANY, TrackGraph.ANY, arc, inCycle)) {
          return end;
        }
      }
    }
    return Double.POSITIVE_INFINITY;
  }
}
