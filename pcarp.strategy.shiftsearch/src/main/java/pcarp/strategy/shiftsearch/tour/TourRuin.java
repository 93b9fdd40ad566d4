package pcarp.strategy.shiftsearch.tour;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.TaskGraph;

/** Ruin and recreate on the master tour: takes out a few short strings, and puts them back. */
final class TourRuin {
  private final Parameters parameters;
  private final Problem problem;
  private final TaskGraph graph;
  private final MasterTour tour;
  private final TourInsertion insertion;
  private final SplittableRandom random;
  private final int[] before;
  private final int[] after;
  private final int[] removed;
  private final int[] oldPlaces;
  private final long[] oldLaps;
  private final long[] oldBackwards;
  private final int[] order;
  private int count;

  TourRuin(Problem problem, MasterTour tour, TourInsertion insertion, SplittableRandom random) {
    this.problem = problem;
    this.tour = tour;
    this.insertion = insertion;
    this.random = random;
    parameters = problem.parameters();
    graph = problem.graph();
    before = new int[tour.laps.count()];
    after = new int[before.length];
    removed = new int[parameters.tourString * parameters.tourStrings];
    oldPlaces = new int[removed.length];
    oldLaps = new long[removed.length];
    oldBackwards = new long[removed.length];
    order = new int[removed.length];
  }

  /** Keeps the change if it adds less travel than is allowed. */
  void apply(int seed, double allowance) {
    double added = -removeAround(seed);
    arrange();
    int done = 0;
    while (done < count && added < allowance) {
      added += insertion.insert(order[done++]);
    }
    if (added >= allowance) {
      while (done > 0) {
        tour.remove(order[--done]);
      }
      for (int i = count - 1; i >= 0; i--) {
        tour.insert(removed[i], oldPlaces[i], oldLaps[i], oldBackwards[i]);
      }
    }
  }

  private double removeAround(int seed) {
    count = 0;
    double saved = 0;
    int[] near = problem.neighbours().nearTasks(seed);
    for (int i = 0, strings = 1 + random.nextInt(parameters.tourStrings);
        i < near.length && strings > 0;
        i++) {
      int at = near[i];
      if (tour.contains(at) && at != tour.anchor) {
        strings--;
        int length = 1 + random.nextInt(parameters.tourString);
        for (int back = random.nextInt(length);
            back > 0 && tour.previous(at) != tour.anchor;
            back--) {
          at = tour.previous(at);
        }
        for (; length > 0 && at != tour.anchor; length--) {
          int next = tour.next(at);
          saved += remove(at);
          at = next;
        }
      }
    }
    return saved;
  }

  private double remove(int task) {
    long laps = tour.laps(task);
    oldPlaces[count] = tour.previous(task);
    oldLaps[count] = laps;
    oldBackwards[count] = tour.backwards(task);
    removed[count++] = task;
    tour.visitsUpTo(tour.previous(task), laps, before);
    tour.visitsFrom(tour.next(task), laps, after);
    double saved = 0;
    for (; laps != 0; laps &= laps - 1) {
      int lap = Long.numberOfTrailingZeros(laps);
      int visit = tour.visit(task, lap);
      saved +=
          tour.leg(before[lap], visit)
              + graph.cost(task)
              + tour.leg(visit, after[lap])
              - tour.leg(before[lap], after[lap]);
    }
    tour.remove(task);
    return saved;
  }

  /** Mostly shuffles the tasks, and half the time then puts short periods first. */
  private void arrange() {
    boolean shuffle = random.nextInt(4) > 0;
    for (int i = 0; i < count; i++) {
      int other = shuffle ? random.nextInt(i + 1) : i;
      order[i] = order[other];
      order[other] = removed[i];
    }
    for (int i = random.nextBoolean() ? 1 : count; i < count; i++) {
      int task = order[i];
      int at = i;
      for (; at > 0 && tour.laps.interval(order[at - 1]) > tour.laps.interval(task); at--) {
        order[at] = order[at - 1];
      }
      order[at] = task;
    }
  }
}
