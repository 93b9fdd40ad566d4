package pcarp.strategy.shiftsearch.tour;

import java.util.Comparator;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.Range;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Paths;
import pcarp.toolkit.TaskGraph;

/** The order in which vehicles take sections of a master tour, and how long those may be. */
final class Sections {
  private final Instance instance;
  private final Laps laps;
  private final int[] vehicles;
  private final int[] workingDays;
  private final long[] daysBefore;
  private final Range range;

  Sections(MasterTour tour, Solution solution) {
    TaskGraph graph = tour.graph;
    instance = graph.instance();
    laps = tour.laps;
    workingDays = new int[instance.vehicles()];
    double[] worth = new double[workingDays.length];
    for (int vehicle = 0; vehicle < worth.length; vehicle++) {
      workingDays[vehicle] = workingDays(vehicle, 0, instance.days());
      int barred = solution.paths().barredArcs(vehicle, Paths.NO_CLOSURES).cardinality();
      worth[vehicle] = capacity(vehicle) * (2 * graph.track().links() - barred);
    }
    vehicles =
        IntStream.range(0, worth.length)
            .boxed()
            .sorted(Comparator.comparingDouble(vehicle -> -worth[vehicle]))
            .mapToInt(Integer::intValue)
            .toArray();
    daysBefore = new long[vehicles.length + 1];
    for (int rank = 0; rank < vehicles.length; rank++) {
      daysBefore[rank + 1] = daysBefore[rank] + daysOf(rank);
    }
    double shortest = instance.range(vehicles[0]);
    double lacking = solution.parameters().spareTime * tour.time();
    for (int rank = 0; rank < vehicles.length && lacking > 0; rank++) {
      shortest = Math.min(shortest, instance.range(vehicles[rank]));
      lacking -= capacity(vehicles[rank]);
    }
    range = new Range(shortest, solution.parameters());
  }

  private double capacity(int vehicle) {
    return workingDays[vehicle] * instance.range(vehicle);
  }

  private int workingDays(int vehicle, int from, int until) {
    return (int) IntStream.range(from, until).filter(day -> !instance.isOff(vehicle, day)).count();
  }

  /** The range by which the tour is cut: the shortest among the vehicles that it needs. */
  Range range() {
    return range;
  }

  /** The vehicles that can do the most come first. */
  int vehicle(int rank) {
    return vehicles[rank];
  }

  /** The days of the tour that so many vehicles can drive in a lap. */
  long days(int count) {
    return daysBefore[count];
  }

  int daysOf(int rank) {
    return Math.max(1, workingDays[vehicles[rank]] / laps.count());
  }

  /** The fewest vehicles that can drive so many days of the tour in a lap, or else all. */
  int needed(double days) {
    int count = 0;
    while (count < vehicles.length && days(count) < days) {
      count++;
    }
    return count;
  }

  /** The days of a lap over which a vehicle spreads its section. */
  int daysIn(int rank, int lap) {
    return Math.min(
        laps.length(), workingDays(vehicles[rank], laps.firstDay(lap), laps.firstDay(lap + 1)));
  }
}
