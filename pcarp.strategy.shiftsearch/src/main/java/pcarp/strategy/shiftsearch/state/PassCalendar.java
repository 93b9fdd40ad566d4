package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.TaskGraph;

/** The vehicle-days on which each task is inspected, and what its late days cost. */
public final class PassCalendar {
  private final Problem problem;
  private final int days;
  private final int vehicles;
  private final boolean open;

  /** The indices of each task's vehicle-days, in order. */
  private final int[][] passes;

  private final int[] counts;
  private final int[] lateDays;
  private final boolean[] breaking;
  private final IntList stale = new IntList();
  private final boolean[] isStale;
  private final int[] ages;
  private double ageing;
  private double penalties;
  private int lateTasks;
  private int breaches;

  PassCalendar(Problem problem) {
    this.problem = problem;
    TaskGraph graph = problem.graph();
    days = graph.instance().days();
    vehicles = graph.instance().vehicles();
    open = graph.instance().isOpen();
    breaking = new boolean[graph.tasks()];
    passes = new int[graph.tasks()][2];
    counts = new int[graph.tasks()];
    lateDays = new int[graph.tasks()];
    ages = new int[graph.tasks()];
    isStale = new boolean[graph.tasks()];
    for (int task = 0; task < counts.length; task++) {
      markStale(task);
    }
  }

  public int count(int task) {
    return counts[task];
  }

  /** The index of the vehicle-day of a task's so-manieth pass. */
  public int pass(int task, int number) {
    return passes[task][number];
  }

  public int day(int task, int number) {
    return passes[task][number] / vehicles;
  }

  /** The days from a pass to the next: round the end of a cycle too, or beyond an open horizon. */
  public int interval(int task, int number) {
    int next =
        number + 1 < counts[task]
            ? day(task, number + 1)
            : open ? problem.frequency(task).nextDay() : day(task, 0) + days;
    return next - day(task, number);
  }

  void add(int task, int index) {
    int at = counts[task]++;
    if (at == passes[task].length) {
      passes[task] = Arrays.copyOf(passes[task], 2 * at);
    }
    int[] sorted = passes[task];
    for (; at > 0 && sorted[at - 1] > index; at--) {
      sorted[at] = sorted[at - 1];
    }
    sorted[at] = index;
    markStale(task);
  }

  void remove(int task, int index) {
    int[] sorted = passes[task];
    int at = --counts[task];
    for (int carried = sorted[at]; carried != index; ) {
      int earlier = sorted[--at];
      sorted[at] = carried;
      carried = earlier;
    }
    markStale(task);
  }

  private void markStale(int task) {
    if (!isStale[task]) {
      isStale[task] = true;
      stale.add(task);
    }
  }

  public int lateDays(int task) {
    Frequency due = problem.frequency(task);
    if (counts[task] == 0) {
      return open ? due.lateBetween(due.lastDay(), due.nextDay()) : days;
    }
    int late = open ? due.lateBetween(due.lastDay(), day(task, 0)) : 0;
    for (int number = 0; number < counts[task]; number++) {
      late += Math.max(0, interval(task, number) - due.period());
    }
    return late;
  }

  /** Whether some pass of a task comes sooner than its least gap allows. */
  public boolean isTooSoon(int task) {
    Frequency due = problem.frequency(task);
    if (due.minGap() == 1 || counts[task] == 0) {
      return false;
    }
    for (int number = 0; number < counts[task] - (open ? 1 : 0); number++) {
      int interval = interval(task, number);
      if (interval > 0 && interval < due.minGap()) {
        return true;
      }
    }
    return open && day(task, 0) < due.earliestAfter(due.lastDay());
  }

  double penalties() {
    update();
    return penalties;
  }

  /** What the lookahead charges for the days since each task's last pass. */
  double ageing() {
    update();
    return ageing;
  }

  /** How many tasks must be inspected and are not, or are inspected too soon. */
  int breaches() {
    update();
    return breaches;
  }

  private void update() {
    for (int i = 0; i < stale.size(); i++) {
      int task = stale.get(i);
      isStale[task] = false;
      Frequency due = problem.frequency(task);
      boolean breaks = counts[task] == 0 ? due.must() : isTooSoon(task);
      breaches += Boolean.compare(breaks, breaking[task]);
      breaking[task] = breaks;
      if (open) {
        int age = days - (counts[task] == 0 ? due.lastDay() : day(task, counts[task] - 1));
        ageing += problem.agePrice(task) * (age - ages[task]);
        ages[task] = age;
      }
      if (!due.must()) {
        int before = lateDays[task];
        lateDays[task] = lateDays(task);
        lateTasks += Integer.signum(lateDays[task]) - Integer.signum(before);
        penalties += due.penalty() * (lateDays[task] - before);
      }
    }
    stale.clear();
    if (lateTasks == 0) {
      penalties = 0; // sheds the rounding of the sums
    }
  }
}
