package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * Cluster first, route second, for an open horizon: the {@link Rhythm} gives each day its tasks,
 * which are parted into duties for {@link Dispatching}.
 */
public final class RhythmStart {
  /** The most work, as a share of all, that may exceed the time of its day's vehicles. */
  private static final double MOST_EXCESS = 0.1;

  private static final int NEAREST = 4;
  private static final double LEAST_TOGETHER = 0.6;

  private final Solution solution;
  private final int vehicles;
  private final List<List<Integer>> tasksByDay;

  public RhythmStart(Solution solution) {
    this.solution = solution;
    vehicles = solution.graph().instance().vehicles();
    tasksByDay = new Rhythm(solution).tasksByDay();
  }

  /** Whether the last inspections can be those of a rota of this fleet. */
  public boolean isPlausible() {
    double work = 0;
    double excess = 0;
    for (int day = 0; day < tasksByDay.size(); day++) {
      double time = tasksByDay.get(day).stream().mapToDouble(solution.graph()::time).sum();
      work += time;
      excess += Math.max(0, time - capacity(day));
    }
    return work > 0
        && hangTogether()
        && excess <= MOST_EXCESS * work
        && tasksByDay.stream().allMatch(tasks -> tasks.size() <= 4 * RoutePool.MOST_ROUTED);
  }

  /** Whether most passes have one of their nearest tasks on the same day. */
  private boolean hangTogether() {
    long together = 0;
    for (List<Integer> tasks : tasksByDay) {
      Set<Integer> ofDay = Set.copyOf(tasks);
      together +=
          tasks.stream()
              .map(solution.problem().neighbours()::nearTasks)
              .filter(near -> Arrays.stream(near).skip(1).limit(NEAREST).anyMatch(ofDay::contains))
              .count();
    }
    return together >= LEAST_TOGETHER * tasksByDay.stream().mapToInt(List::size).sum();
  }

  private double capacity(int day) {
    return IntStream.range(0, vehicles)
        .mapToObj(vehicle -> solution.at(vehicle, day))
        .filter(ScheduledDay::isFree)
        .mapToDouble(each -> each.range().time())
        .sum();
  }

  /** About what a full shift costs, with its travel. */
  public double shiftPrice() {
    double cost =
        tasksByDay.stream().flatMap(List::stream).mapToDouble(solution.graph()::cost).sum();
    double time =
        tasksByDay.stream().flatMap(List::stream).mapToDouble(solution.graph()::time).sum();
    return solution.problem().shiftCost()
        + cost / Math.max(1, time / solution.first(0).range().time());
  }

  /** The work of each shift, in order of day. */
  public List<Duty> duties(SplittableRandom random, Runnable checkpoint) {
    DaySplit split = new DaySplit(solution, random);
    List<Duty> duties = new ArrayList<>();
    for (int day = 0; day < tasksByDay.size(); day++) {
      checkpoint.run();
      duties.addAll(split.of(day, tasksByDay.get(day)));
    }
    return duties;
  }
}
