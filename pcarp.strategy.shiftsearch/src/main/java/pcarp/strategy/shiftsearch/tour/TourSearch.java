package pcarp.strategy.shiftsearch.tour;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.toolkit.Paths;
import pcarp.toolkit.TaskGraph;

/** Builds a master tour by cheapest insertion, and shortens it by steps of simulated annealing. */
public final class TourSearch {
  private final Parameters parameters;
  private final Problem problem;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private final MasterTour tour;
  private final TourInsertion insertion;
  private final TourRuin ruin;
  private final TourExchanges exchanges;

  /**
   * Builds the tour, for laps that {@link Laps#haveTasks}. The checkpoint may throw to stop that.
   */
  public TourSearch(
      Problem problem, Paths paths, Laps laps, SplittableRandom random, Runnable checkpoint) {
    this.problem = problem;
    this.random = random;
    parameters = problem.parameters();
    graph = problem.graph();
    int rotation = random.nextInt(graph.tasks());
    List<Integer> tasks =
        IntStream.range(0, graph.tasks())
            .mapToObj(task -> (task + rotation) % graph.tasks())
            .filter(task -> laps.choices(task).length > 0)
            .sorted(Comparator.comparingInt(laps::interval))
            .toList();
    tour = new MasterTour(graph, laps, paths.open(), tasks.get(0));
    insertion = new TourInsertion(problem, tour, random);
    ruin = new TourRuin(problem, tour, insertion, random);
    exchanges = new TourExchanges(tour);
    for (int task : tasks) {
      if (task == tour.anchor || !tour.contains(task)) {
        growFrom(task, checkpoint);
      }
    }
  }

  /**
   * Inserts a task, and then those of its period that can be reached from neighbour to neighbour.
   */
  private void growFrom(int root, Runnable checkpoint) {
    IntList queue = new IntList();
    queue.add(root);
    if (root != tour.anchor) {
      insertion.insert(root);
    }
    for (int i = 0; i < queue.size(); i++) {
      checkpoint.run();
      int[] near = problem.neighbours().nearTasks(queue.get(i));
      for (int k = 1; k < Math.min(near.length, parameters.tourNear); k++) {
        if (!tour.contains(near[k]) && tour.laps.interval(near[k]) == tour.laps.interval(root)) {
          insertion.insert(near[k]);
          queue.add(near[k]);
        }
      }
    }
  }

  public MasterTour tour() {
    return tour;
  }

  /** Tries several changes around one task. */
  public void step(int seed, double temperature) {
    if (tour.contains(seed)) {
      ruin.apply(seed, allowance(temperature));
      for (int i = 0; i < parameters.tourExchanges; i++) {
        twoOpt(seed, allowance(temperature));
        orOpt(seed, allowance(temperature));
      }
    }
  }

  /** Tries one change around a task, and keeps it if it adds less travel than is allowed. */
  void change(int seed, double allowance) {
    if (tour.contains(seed)) {
      switch (random.nextInt(3)) {
        case 0 -> ruin.apply(seed, allowance);
        case 1 -> twoOpt(seed, allowance);
        default -> orOpt(seed, allowance);
      }
    }
  }

  private double allowance(double temperature) {
    return 1e-9 - temperature * Math.log(1 - random.nextDouble());
  }

  private void twoOpt(int seed, double allowance) {
    int other = drawNear(seed);
    if (random.nextBoolean()) {
      exchanges.twoOpt(seed, other, allowance);
    } else {
      exchanges.twoOpt(tour.previous(seed), tour.previous(other), allowance);
    }
  }

  private void orOpt(int seed, double allowance) {
    int other = drawNear(seed);
    int target = random.nextBoolean() ? other : tour.previous(other);
    exchanges.orOpt(seed, 1 + random.nextInt(parameters.tourMoved), target, allowance);
  }

  /** A near task of the tour, or the task itself. */
  private int drawNear(int task) {
    int[] near = problem.neighbours().nearTasks(task);
    int other = near[random.nextInt(Math.min(near.length, parameters.tourNear))];
    return tour.contains(other) ? other : task;
  }
}
