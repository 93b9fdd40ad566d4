package pcarp.strategy.shiftsearch.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;

/** What a single shift can inspect between two nights, with all track open. */
final class Reach {
  /** The vehicle with the longest range of its class, and its least times to and from a station. */
  private record Furthest(int vehicle, double[] out, double[] back) {}

  private final Instance instance;
  private final List<Furthest> classes = new ArrayList<>();

  Reach(Instance instance, Access access) {
    this.instance = instance;
    BitSet starts = Starts.stations(instance);
    boolean alikeBothWays =
        Starts.areStabling(instance) && instance.edges().stream().noneMatch(Edge::isOneWay);
    for (int each = 0; each < access.classes(); each++) {
      int accessClass = each;
      IntStream.range(0, instance.vehicles())
          .filter(vehicle -> access.classOf(vehicle) == accessClass)
          .boxed()
          .max(Comparator.comparingDouble(instance::range))
          .ifPresent(
              vehicle -> {
                double[] out =
                    times(vehicle, at -> instance.isStabling(at) || starts.get(at), true);
                double[] back = alikeBothWays ? out : times(vehicle, instance::isStabling, false);
                classes.add(new Furthest(vehicle, out, back));
              });
    }
  }

  /** Whether some vehicle can spend so much time on track like an edge, between two stations. */
  boolean allows(int edge, int from, int to, double time) {
    boolean oneWay = instance.edges().get(edge).isOneWay();
    for (Furthest each : classes) {
      double forwards = each.out()[from] + each.back()[to];
      double least = oneWay ? forwards : Math.min(forwards, each.out()[to] + each.back()[from]);
      if (instance.mayCross(each.vehicle(), edge)
          && instance.fitsRange(each.vehicle(), least + time)) {
        return true;
      }
    }
    return false;
  }

  private double[] times(int vehicle, IntPredicate isSource, boolean outwards) {
    record ReachedStation(int station, double time) {}
    double[] times = new double[instance.nodes().size()];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    PriorityQueue<ReachedStation> queue =
        new PriorityQueue<>(Comparator.comparingDouble(ReachedStation::time));
    for (int station = 0; station < times.length; station++) {
      if (isSource.test(station)) {
        times[station] = 0;
        queue.add(new ReachedStation(station, 0));
      }
    }
    while (!queue.isEmpty()) {
      ReachedStation arrival = queue.remove();
      int at = arrival.station();
      for (int edge : arrival.time() == times[at] ? instance.edgesAt(at) : List.<Integer>of()) {
        int next = instance.otherEnd(edge, at);
        double time = arrival.time() + Math.min(instance.time(edge), instance.transit(edge));
        boolean wrongWay =
            instance.edges().get(edge).isOneWay() && instance.from(edge) != (outwards ? at : next);
        if (time < times[next] && !wrongWay && instance.mayCross(vehicle, edge)) {
          times[next] = time;
          queue.add(new ReachedStation(next, time));
        }
      }
    }
    return times;
  }
}
