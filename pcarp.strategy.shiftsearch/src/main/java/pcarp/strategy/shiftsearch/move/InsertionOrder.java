package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/** Puts removed tasks in one of several orders, drawn by chance, for their insertion. */
final class InsertionOrder {
  private final SplittableRandom random;
  private final double[] longestFirst;
  private final double[] remotestFirst;
  private final double[] nearestFirst;
  private final double[] busiestFirst;

  InsertionOrder(Solution solution, SplittableRandom random) {
    this.random = random;
    TaskGraph graph = solution.graph();
    Distances distances = solution.paths().open();
    longestFirst = new double[graph.tasks()];
    remotestFirst = new double[graph.tasks()];
    nearestFirst = new double[graph.tasks()];
    busiestFirst = new double[graph.tasks()];
    for (int task = 0; task < graph.tasks(); task++) {
      for (int node :
          new int[] {graph.entry(Visits.forwards(task)), graph.exit(Visits.forwards(task))}) {
        nearestFirst[task] +=
            distances.cost(node, solution.problem().neighbours().nearStabling(node)[0]);
      }
      longestFirst[task] = -graph.time(task);
      remotestFirst[task] = -nearestFirst[task];
      busiestFirst[task] = graph.period(task);
    }
  }

  void arrange(IntList tasks) {
    int draw = random.nextInt(14);
    // Of 14 draws, 2 keep the order of removal, 4 shuffle, and the rest sort what is shuffled.
    if (draw >= 2) {
      for (int i = tasks.size() - 1; i > 0; i--) {
        int other = random.nextInt(i + 1);
        int task = tasks.get(other);
        tasks.set(other, tasks.get(i));
        tasks.set(i, task);
      }
    }
    switch (draw) {
      case 6, 7, 8, 9, 10 -> sort(tasks, longestFirst);
      case 11, 12 -> sort(tasks, remotestFirst);
      case 13 -> sort(tasks, nearestFirst);
      default -> {}
    }
    if (random.nextBoolean()) {
      sort(tasks, busiestFirst);
    }
  }

  /** Insertion sort, which is stable, and quickest for so few. */
  private static void sort(IntList tasks, double[] keys) {
    for (int i = 1; i < tasks.size(); i++) {
      int task = tasks.get(i);
      int at = i;
      for (; at > 0 && keys[tasks.get(at - 1)] > keys[task]; at--) {
        tasks.set(at, tasks.get(at - 1));
      }
      tasks.set(at, task);
    }
  }
}
