package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;
import pcarp.toolkit.Segment;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * The transit in a shift: leg i leads to visit i, and the last leg to the night's station. The
 * totals include the visits.
 */
public final class Legs {
  final Distances distances;
  double[] costs = new double[4];
  double[] times = new double[4];
  double cost;
  double time;

  Legs(Distances distances) {
    this.distances = distances;
  }

  /** The distances by which to price a new leg. */
  public Distances distances() {
    return distances;
  }

  public double cost(int leg) {
    return costs[leg];
  }

  public double cost() {
    return cost;
  }

  public double time(int leg) {
    return times[leg];
  }

  public double time() {
    return time;
  }

  /** What it adds to the travel to drive a segment in place of a leg. */
  public double addedCost(int leg, Segment instead) {
    return instead.cost() - costs[leg];
  }

  /** The time of the shift with a segment in place of a leg. */
  public double timeWith(int leg, Segment instead) {
    return time + (instead.time() - times[leg]);
  }

  /** Measures a day afresh. */
  void measure(ScheduledDay day, TaskGraph graph) {
    reserve(day.size + 1);
    cost = 0;
    time = 0;
    for (int leg = 0; leg <= day.size; leg++) {
      costs[leg] = 0;
      times[leg] = 0;
      set(leg, distances, day.legStart(leg), day.legEnd(leg));
      if (leg < day.size) {
        cost += graph.cost(Visits.task(day.visits[leg]));
        time += day.inspectionTime(Visits.task(day.visits[leg]));
      }
    }
  }

  /**
   * Until the shift fits, gives a quicker path to the leg on which the time that it lacks costs
   * least. Returns the metric of each leg.
   */
  int[] speedUp(ScheduledDay day, Paths paths) {
    int[] metrics = new int[day.size + 1];
    while (!day.range.fits(time)) {
      double lacking = time - day.range.time();
      double bestRate = Double.POSITIVE_INFINITY;
      int bestLeg = -1;
      int bestMetric = 0;
      for (int leg = 0; leg <= day.size; leg++) {
        for (int metric = metrics[leg] + 1; metric < paths.metrics() && times[leg] > 0; metric++) {
          Distances by = paths.on(day.vehicle, day.day, metric);
          double saved =
              Math.min(lacking, times[leg] - by.time(day.legStart(leg), day.legEnd(leg)));
          double rate = (by.cost(day.legStart(leg), day.legEnd(leg)) - costs[leg]) / saved;
          if (saved > 0 && rate < bestRate) {
            bestRate = rate;
            bestLeg = leg;
            bestMetric = metric;
          }
        }
      }
      if (bestLeg < 0) {
        break;
      }
      metrics[bestLeg] = bestMetric;
      Distances by = paths.on(day.vehicle, day.day, bestMetric);
      set(bestLeg, by, day.legStart(bestLeg), day.legEnd(bestLeg));
    }
    return metrics;
  }

  private void reserve(int legs) {
    if (legs > costs.length) {
      costs = Arrays.copyOf(costs, 2 * legs);
      times = Arrays.copyOf(times, 2 * legs);
    }
  }

  /** Gives a leg another path. */
  void set(int leg, Distances by, int from, int to) {
    cost -= costs[leg];
    time -= times[leg];
    costs[leg] = by.cost(from, to);
    times[leg] = by.time(from, to);
    cost += costs[leg];
    time += times[leg];
  }

  /** Adds a leg of no length among so many. */
  void open(int leg, int legs) {
    reserve(legs + 1);
    System.arraycopy(costs, leg, costs, leg + 1, legs - leg);
    System.arraycopy(times, leg, times, leg + 1, legs - leg);
    costs[leg] = 0;
    times[leg] = 0;
  }

  /** Drops one of so many legs. */
  void close(int leg, int legs) {
    cost -= costs[leg];
    time -= times[leg];
    System.arraycopy(costs, leg + 1, costs, leg, legs - leg - 1);
    System.arraycopy(times, leg + 1, times, leg, legs - leg - 1);
  }

  void copy(Legs other, int legs) {
    reserve(legs);
    System.arraycopy(other.costs, 0, costs, 0, legs);
    System.arraycopy(other.times, 0, times, 0, legs);
    cost = other.cost;
    time = other.time;
  }
}
