package pcarp.strategy.shiftsearch.tour;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.strategy.shiftsearch.problem.Pins;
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

  /** Each vehicle's range, in the times by which the tour is measured. */
  private final double[] ranges;

  private final Range range;
  private final double shiftCost;
  private final boolean suffice;

  Sections(MasterTour tour, Solution solution) {
    TaskGraph graph = tour.graph;
    instance = graph.instance();
    laps = tour.laps;
    workingDays = new int[instance.vehicles()];
    ranges = new double[workingDays.length];
    double[] worth = new double[workingDays.length];
    double time = tour.time();
    double costPerTime = time > 0 ? tour.cost() / time : 0;
    for (int vehicle = 0; vehicle < worth.length; vehicle++) {
      workingDays[vehicle] = workingDays(vehicle, 0, instance.days());
      boolean alike = vehicle > 0 && instance.fleet().isEmpty();
      ranges[vehicle] = alike ? ranges[0] : instance.range(vehicle) * pace(graph, vehicle);
      int barred = solution.paths().barredArcs(vehicle, Paths.NO_CLOSURES).cardinality();
      worth[vehicle] =
          alike
              ? worth[0]
              : capacity(vehicle)
                  * (2 * graph.track().links() - barred)
                  * shareMeasured(vehicle)
                  / markup(graph, vehicle, costPerTime);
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
    double shortest = ranges[vehicles[0]];
    double lacking = solution.parameters().spareTime * time;
    for (int rank = 0; rank < vehicles.length && lacking > 0; rank++) {
      shortest = Math.min(shortest, ranges[vehicles[rank]]);
      lacking -= capacity(vehicles[rank]);
    }
    range = new Range(shortest, solution.parameters());
    shiftCost = instance.shiftCost(vehicles[0]);
    suffice = lacking <= 0;
  }

  /** How fast a vehicle inspects, where the tour's own speed is 1. */
  private static double pace(TaskGraph graph, int vehicle) {
    double own =
        IntStream.range(0, graph.tasks())
            .mapToDouble(task -> graph.track().time(vehicle, graph.link(task)))
            .sum();
    return own > 0 ? IntStream.range(0, graph.tasks()).mapToDouble(graph::time).sum() / own : 1;
  }

  /**
   * Its square, so that a vehicle that leaves work to others comes well after one that does not.
   */
  private double shareMeasured(int vehicle) {
    List<Requirement> all = instance.requirements();
    return Math.pow(
        (double) all.stream().filter(due -> instance.measures(vehicle, due)).count() / all.size(),
        2);
  }

  /** What a full shift of a vehicle costs, as a multiple of what it would with the tour's rates. */
  private double markup(TaskGraph graph, int vehicle, double costPerTime) {
    int thriftiest = graph.track().thriftiest();
    double travel = costPerTime * ranges[vehicle];
    double dearer =
        instance.costFactor(thriftiest) > 0
            ? instance.costFactor(vehicle) / instance.costFactor(thriftiest)
            : 1 + instance.costFactor(vehicle);
    return (1 + dearer * travel + instance.shiftCost(vehicle))
        / (1 + travel + instance.shiftCost(thriftiest));
  }

  private double capacity(int vehicle) {
    return workingDays[vehicle] * ranges[vehicle];
  }

  private int workingDays(int vehicle, int from, int until) {
    return (int)
        IntStream.range(from, until).filter(day -> !Pins.mustRest(instance, vehicle, day)).count();
  }

  /** The range by which the tour is cut: the shortest among the vehicles that it needs. */
  Range range() {
    return range;
  }

  /** That of the first vehicle. */
  double shiftCost() {
    return shiftCost;
  }

  /** Whether all vehicles together have the time for the tour. */
  boolean suffice() {
    return suffice;
  }

  /** The vehicles that can do the most for their cost come first. */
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
