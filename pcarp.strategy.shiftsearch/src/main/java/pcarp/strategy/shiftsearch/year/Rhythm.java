package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * The days of all passes if the rota that the last inspections come from goes on. Its intervals may
 * be shorter than the periods. They are taken to be those at which quiet lines fall on the same
 * days as the busy lines beside them, and on working days.
 */
final class Rhythm {
  /** No interval is shorter than this share of its period. */
  private static final double SHORTEST = 0.75;

  /** The most intervals that are tried for one period. */
  private static final int MOST_TRIED = 32;

  // What a pass costs besides itself, in passes.
  private static final double ALONE = 2;
  private static final double DAY_OFF = 4;

  /** The days of each task's passes, and about what they cost. */
  private record Passes(BitSet[] days, double price) {}

  private final Solution solution;
  private final Problem problem;
  private final int days;
  private final BitSet working = new BitSet();

  /** The tasks of each period, the shortest first. */
  private final List<List<Integer>> classes;

  /** For each task, the nearest with a shorter period; -1 if none is near. */
  private final int[] busier;

  Rhythm(Solution solution) {
    this.solution = solution;
    problem = solution.problem();
    days = solution.graph().instance().days();
    IntStream.range(0, solution.vehicleDays())
        .mapToObj(solution::at)
        .filter(day -> !day.isOff())
        .forEach(day -> working.set(day.day()));
    classes =
        List.copyOf(
            IntStream.range(0, solution.graph().tasks())
                .filter(task -> problem.frequency(task).period() < Frequency.NO_PERIOD)
                .boxed()
                .collect(
                    Collectors.groupingBy(problem::interval, TreeMap::new, Collectors.toList()))
                .values());
    busier = IntStream.range(0, solution.graph().tasks()).map(this::nearestBusier).toArray();
  }

  private int nearestBusier(int task) {
    return Arrays.stream(problem.neighbours().nearTasks(task))
        .filter(other -> problem.interval(other) < problem.interval(task))
        .findFirst()
        .orElse(-1);
  }

  /** For each day, the tasks that it inspects. */
  List<List<Integer>> tasksByDay() {
    List<List<Integer>> byDay = new ArrayList<>();
    IntStream.range(0, days).forEach(day -> byDay.add(new ArrayList<>()));
    if (!classes.isEmpty()) {
      Passes best = null;
      for (int lap : intervals(classes.get(0))) {
        Passes passes = following(lap);
        best = best == null || passes.price < best.price ? passes : best;
      }
      for (int task = 0; best != null && task < busier.length; task++) {
        place(task, best.days[task], byDay);
      }
    }
    return byDay;
  }

  /** The longest first. A rota's interval is no shorter than the age of any of its tasks. */
  private int[] intervals(List<Integer> tasks) {
    int period = problem.interval(tasks.get(0));
    int oldest =
        tasks.stream().mapToInt(task -> -problem.frequency(task).lastDay()).max().orElseThrow();
    int shortest = Math.max((int) Math.ceil(SHORTEST * period), oldest > period ? 1 : oldest);
    return IntStream.iterate(period, each -> each >= shortest, each -> each - 1)
        .limit(MOST_TRIED)
        .toArray();
  }

  /** Gives the busiest lines an interval, and each other class the one that suits it then. */
  private Passes following(int lap) {
    BitSet[] passes = new BitSet[busier.length];
    Arrays.setAll(passes, task -> new BitSet());
    double total = 0;
    for (List<Integer> tasks : classes) {
      int best = lap;
      double least = Double.POSITIVE_INFINITY;
      for (int interval : tasks == classes.get(0) ? new int[] {lap} : intervals(tasks)) {
        double price = price(tasks, interval, passes);
        if (price < least) {
          least = price;
          best = interval;
        }
      }
      total += least;
      for (int task : tasks) {
        for (int day = first(task, best); day < days; day += best) {
          passes[task].set(day);
        }
      }
    }
    return new Passes(passes, total);
  }

  private int first(int task, int interval) {
    return Math.max(0, problem.frequency(task).lastDay() + interval);
  }

  private double price(List<Integer> tasks, int interval, BitSet[] passes) {
    double price = 0;
    for (int task : tasks) {
      for (int day = first(task, interval); day < days; day += interval) {
        boolean alone = busier[task] >= 0 && !passes[busier[task]].get(day);
        price += 1 + (alone ? ALONE : 0) + (working.get(day) ? 0 : DAY_OFF);
      }
    }
    return price;
  }

  /** A pass comes sooner if it would be late, or if no vehicle can make it on its day. */
  private void place(int task, BitSet wanted, List<List<Integer>> byDay) {
    Frequency due = problem.frequency(task);
    int period = problem.interval(task);
    int last = due.lastDay();
    for (int next = wanted.nextSetBit(0);
        next >= 0 && last + period < due.nextDay();
        next = wanted.nextSetBit(next + 1)) {
      int earliest = Math.max(0, due.earliestAfter(last));
      int day = Math.min(next, Math.max(0, last + period));
      while (day >= earliest && !isPossible(task, day)) {
        day--;
      }
      if (day >= earliest) {
        byDay.get(day).add(task);
      }
      last = day >= earliest ? day : next;
    }
  }

  private boolean isPossible(int task, int day) {
    return IntStream.range(0, solution.graph().instance().vehicles())
        .anyMatch(vehicle -> !solution.at(vehicle, day).isClosed(task));
  }
}
