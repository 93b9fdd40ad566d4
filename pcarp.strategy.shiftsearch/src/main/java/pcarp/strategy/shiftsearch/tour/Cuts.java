package pcarp.strategy.shiftsearch.tour;

import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * For each place in the master tour and each lap, what a night there would mean. Cut i lies before
 * task i of the order, and the last cut is the first again.
 */
final class Cuts {
  private final Problem problem;
  private final MasterTour tour;
  private final int laps;
  private final int[] stations;
  private final int[] tasksBefore;
  private final double[] detours;

  // By a clock that runs through the lap with no night: the arrival at the station, and the
  // departure from it that reaches the next task on time.
  private final double[] arrivals;
  private final double[] departures;
  private double travel;

  Cuts(Problem problem, MasterTour tour) {
    this.problem = problem;
    this.tour = tour;
    laps = tour.laps.count();
    int size = (problem.graph().tasks() + 1) * laps;
    stations = new int[size];
    tasksBefore = new int[size];
    detours = new double[size];
    arrivals = new double[size];
    departures = new double[size];
  }

  void measure(int[] order) {
    int[] firsts = new int[laps];
    int[] lasts = new int[laps];
    tour.visitsFrom(order[0], tour.laps.all(), firsts);
    tour.visitsUpTo(order[order.length - 1], tour.laps.all(), lasts);
    travel = 0;
    for (int lap = 0; lap < laps; lap++) {
      measure(order, lap, firsts[lap], lasts[lap]);
    }
  }

  private void measure(int[] order, int lap, int firstVisit, int lastVisit) {
    TaskGraph graph = problem.graph();
    Distances distances = tour.distances;
    int from = graph.exit(lastVisit);
    double clock = 0;
    for (int i = 0, cut = 0, done = 0; i <= order.length; i++) {
      if (i == order.length || tour.isIn(order[i], lap)) {
        int visit = i == order.length ? firstVisit : tour.visit(order[i], lap);
        int to = graph.entry(visit);
        int station = stationBetween(from, to);
        double direct = distances.cost(from, to);
        double detour =
            distances.cost(from, station) + distances.reversed().cost(to, station) - direct;
        double arrival = clock + distances.time(from, station);
        clock += distances.time(from, to);
        double departure = clock - distances.reversed().time(to, station);
        for (; cut <= i; cut++) {
          stations[cut * laps + lap] = station;
          tasksBefore[cut * laps + lap] = done;
          detours[cut * laps + lap] = detour;
          arrivals[cut * laps + lap] = arrival;
          departures[cut * laps + lap] = departure;
        }
        travel += i == order.length ? 0 : direct + graph.cost(Visits.task(visit));
        clock += graph.time(Visits.task(visit));
        from = graph.exit(visit);
        done++;
      }
    }
  }

  private int stationBetween(int from, int to) {
    int[] near = problem.neighbours().nearStabling(from);
    int best = near[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; from != to && i < near.length; i++) {
      double cost =
          tour.distances.cost(from, near[i]) + tour.distances.reversed().cost(to, near[i]);
      if (cost < least - 1e-9) {
        least = cost;
        best = near[i];
      }
    }
    return best;
  }

  /** The travel of all laps, with no night. */
  double travel() {
    return travel;
  }

  /** The most travel that it adds if each lap goes on with the next at a cut. */
  double lapChange(int cut) {
    double added = 0;
    for (int lap = 0; lap < laps; lap++) {
      added += tour.distances.cost(station(cut, lap), station(cut, (lap + 1) % laps));
    }
    return added;
  }

  int station(int cut, int lap) {
    return stations[cut * laps + lap];
  }

  double detour(int cut, int lap) {
    return detours[cut * laps + lap];
  }

  boolean hasWork(int from, int to, int lap) {
    return tasksBefore[to * laps + lap] > tasksBefore[from * laps + lap];
  }

  /** The time of the shift between two cuts. */
  double time(int from, int to, int lap) {
    return arrivals[to * laps + lap] - departures[from * laps + lap];
  }
}
