package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import pcarp.toolkit.Distances;
import pcarp.toolkit.Paths;
import pcarp.toolkit.Segment;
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
  void measure(ScheduledDay day) {
    reserve(day.size + 1);
    cost = 0;
    time = 0;
    for (int leg = 0; leg <= day.size; leg++) {
      costs[leg] = 0;
      times[leg] = 0;
      set(leg, distances, day.legStart(leg), day.legEnd(leg));
      if (leg < day.size) {
        count(day, leg, 1);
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

  private void count(ScheduledDay day, int position, int sign) {
    int task = Visits.task(day.visits[position]);
    cost += sign * day.profile.cost(task);
    time += sign * day.inspectionTime(task);
  }

  /** Adds a visit that the day has just taken on, and the leg to it. */
  void insert(ScheduledDay day, int leg) {
    reserve(day.size + 1);
    System.arraycopy(costs, leg, costs, leg + 1, day.size - leg);
    System.arraycopy(times, leg, times, leg + 1, day.size - leg);
    costs[leg] = 0;
    times[leg] = 0;
    count(day, leg, 1);
    set(leg, distances, day.legStart(leg), day.legEnd(leg));
  }

  /** Drops a visit that the day is about to lose, and the leg to it. */
  void remove(ScheduledDay day, int leg) {
    count(day, leg, -1);
    cost -= costs[leg];
    time -= times[leg];
    System.arraycopy(costs, leg + 1, costs, leg, day.size - leg);
    System.arraycopy(times, leg + 1, times, leg, day.size - leg);
  }

  void copy(Legs other, int legs) {
    reserve(legs);
    System.arraycopy(other.costs, 0, costs, 0, legs);
    System.arraycopy(other.times, 0, times, 0, legs);
    cost = other.cost;
    time = other.time;
  }
}
