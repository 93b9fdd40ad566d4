package pcarp.strategy.shiftsearch.tour;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/** Cheapest insertion into the master tour: the place, the laps and the directions together. */
final class TourInsertion {
  private final Problem problem;
  private final TaskGraph graph;
  private final MasterTour tour;
  private final SplittableRandom random;
  private final int[] before;
  private final int[] after;
  private final double[] added;
  private final int[] triedIn;
  private int round;
  private double bestPrice;
  private int bestPlace;
  private long bestLaps;
  private long bestBackwards;

  TourInsertion(Problem problem, MasterTour tour, SplittableRandom random) {
    this.problem = problem;
    this.tour = tour;
    this.random = random;
    graph = problem.graph();
    before = new int[tour.laps.count()];
    after = new int[before.length];
    added = new double[before.length];
    triedIn = new int[graph.tasks()];
  }

  /** Returns the travel that it adds. */
  double insert(int task) {
    round++;
    bestPrice = Double.POSITIVE_INFINITY;
    int[] near = problem.neighbours().nearTasks(task);
    for (int i = 1, found = 0; i < near.length && found < problem.parameters().tourPlaces; i++) {
      if (tour.contains(near[i])) {
        found++;
        price(task, near[i]);
        price(task, tour.previous(near[i]));
      }
    }
    if (bestPrice == Double.POSITIVE_INFINITY) {
      for (int place : tour.order(tour.anchor)) {
        price(task, place);
      }
    }
    tour.insert(task, bestPlace, bestLaps, bestBackwards);
    return bestPrice;
  }

  private void price(int task, int place) {
    if (triedIn[place] == round) {
      return;
    }
    triedIn[place] = round;
    tour.visitsUpTo(place, tour.laps.all(), before);
    tour.visitsFrom(tour.next(place), tour.laps.all(), after);
    long backwards = priceEachLap(task);
    for (long choice : tour.laps.choices(task)) {
      double price = 0;
      for (long left = choice; left != 0; left &= left - 1) {
        price += added[Long.numberOfTrailingZeros(left)];
      }
      if (price < bestPrice - 1e-9 || (price <= bestPrice + 1e-9 && random.nextBoolean())) {
        bestPrice = price;
        bestPlace = place;
        bestLaps = choice;
        bestBackwards = backwards;
      }
    }
  }

  /** Returns the laps in which the task is better driven backwards. */
  private long priceEachLap(int task) {
    Distances distances = tour.distances;
    int from = graph.entry(Visits.forwards(task));
    int to = graph.exit(Visits.forwards(task));
    double tie = random.nextBoolean() ? 1e-9 : -1e-9;
    long backwardsIn = 0;
    for (int lap = 0; lap < added.length; lap++) {
      int same = lap - 1;
      while (same >= 0 && (before[same] != before[lap] || after[same] != after[lap])) {
        same--;
      }
      if (same >= 0) {
        added[lap] = added[same];
        backwardsIn |= ((backwardsIn >>> same) & 1) << lap;
      } else {
        int start = graph.exit(before[lap]);
        int end = graph.entry(after[lap]);
        double forwards = distances.reversed().cost(from, start) + distances.cost(to, end);
        double backwards =
            graph.isTwoWay(task)
                ? distances.reversed().cost(to, start) + distances.cost(from, end)
                : Double.POSITIVE_INFINITY;
        added[lap] =
            Math.min(forwards, backwards) + graph.cost(task) - tour.leg(before[lap], after[lap]);
        backwardsIn |= (backwards < forwards + tie ? 1L : 0) << lap;
      }
    }
    return backwardsIn;
  }
}
