package pcarp.strategy.shiftsearch.state;

import java.util.Arrays;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Need;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.toolkit.TaskGraph;

/**
 * The vehicle-days on which each task is visited, and what its requirements' late days cost. Where
 * a task has one requirement, each visit is a pass. Else {@link Recording} says which are.
 */
public final class PassCalendar {
  /** How some requirements fare. */
  private static final class Standing {
    int lateDays;
    int targetDays;
    double penalties;
    double targetCost;
    boolean lacksMust;
    boolean tooSoon;
    int age;

    Standing clear() {
      lateDays = 0;
      targetDays = 0;
      penalties = 0;
      targetCost = 0;
      lacksMust = false;
      tooSoon = false;
      return this;
    }

    double price() {
      return lacksMust ? Double.POSITIVE_INFINITY : penalties + targetCost;
    }
  }

  private static final int NO_VISIT = -1;

  private final Problem problem;
  private final int days;
  private final boolean open;
  private final Lateness lateness;
  private final Recording recording;

  /** The indices of each task's vehicle-days, in order. */
  private final int[][] passes;

  private final int[] counts;
  private final Standing[] standings;
  private final Standing trial = new Standing();
  private final IntList stale = new IntList();
  private final boolean[] isStale;
  private double ageing;
  private double penalties;
  private double targetCost;
  private int lateTasks;
  private int tasksOffTarget;
  private int breaches;

  PassCalendar(Problem problem, ScheduledDay[] all) {
    this.problem = problem;
    TaskGraph graph = problem.graph();
    days = graph.instance().days();
    open = graph.instance().isOpen();
    lateness = new Lateness(graph.instance());
    recording = new Recording(graph.instance(), all, lateness);
    passes = new int[graph.tasks()][2];
    counts = new int[graph.tasks()];
    standings = new Standing[graph.tasks()];
    isStale = new boolean[graph.tasks()];
    for (int task = 0; task < counts.length; task++) {
      standings[task] = new Standing();
      markStale(task);
    }
  }

  public int count(int task) {
    return counts[task];
  }

  /** The index of the vehicle-day of a task's so-manieth visit. */
  public int pass(int task, int number) {
    return passes[task][number];
  }

  public int day(int task, int number) {
    return lateness.day(passes[task][number]);
  }

  /** The days from a visit to the next: round the end of a cycle too, or beyond an open horizon. */
  public int interval(int task, int number) {
    return lateness.interval(problem.frequency(task), passes[task], counts[task], number);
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

  void markStale(int task) {
    if (!isStale[task]) {
      isStale[task] = true;
      stale.add(task);
    }
  }

  /**
   * Those of all its requirements. One that lacks a pass that it must have is late on every day.
   */
  public int lateDays(int task) {
    Standing standing = standing(task);
    return standing.lateDays + (standing.lacksMust ? days : 0);
  }

  public boolean missesTarget(int task) {
    return standing(task).targetDays > 0;
  }

  public double targetCost(int task) {
    return standing(task).targetCost;
  }

  /** Whether some pass of a task comes sooner than its least gap allows. */
  public boolean isTooSoon(int task) {
    return standing(task).tooSoon;
  }

  /** Whether a need of a shared task is late, or misses its target. */
  public boolean isUnmet(int task, Need need) {
    judge(task, need, NO_VISIT, trial.clear());
    return trial.lacksMust || trial.lateDays + trial.targetDays > 0;
  }

  /** Whether a shared task would fare as well without one of its visits. */
  public boolean isNeedless(int task, int number) {
    double price = standing(task).price();
    judge(task, pass(task, number), trial.clear());
    return trial.price() <= price && Double.isFinite(price);
  }

  /** The vehicle-days whose visits of a task record one of its requirements, in order. */
  int[] recorded(int task, Need need) {
    if (!problem.isShared(task)) {
      return Arrays.copyOf(passes[task], counts[task]);
    }
    int count = recording.select(need, passes[task], counts[task], NO_VISIT);
    return Arrays.copyOf(recording.passes, count);
  }

  double penalties() {
    update();
    return penalties;
  }

  /** What the days beyond the targets cost. */
  double targetCost() {
    update();
    return targetCost;
  }

  /** What the lookahead charges for the days since each task's last visit. */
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
      standing(stale.get(i));
    }
    stale.clear();
    // A sum with nothing in it sheds its rounding.
    penalties = lateTasks == 0 ? 0 : penalties;
    targetCost = tasksOffTarget == 0 ? 0 : targetCost;
  }

  private Standing standing(int task) {
    Standing standing = standings[task];
    if (isStale[task]) {
      isStale[task] = false;
      count(standing, -1);
      judge(task, NO_VISIT, standing.clear());
      count(standing, 1);
      if (open) {
        int age =
            days
                - (counts[task] == 0
                    ? problem.frequency(task).lastDay()
                    : day(task, counts[task] - 1));
        ageing += problem.agePrice(task) * (age - standing.age);
        standing.age = age;
      }
    }
    return standing;
  }

  private void count(Standing standing, int sign) {
    lateTasks += standing.penalties > 0 ? sign : 0;
    tasksOffTarget += standing.targetCost > 0 ? sign : 0;
    penalties += sign * standing.penalties;
    targetCost += sign * standing.targetCost;
    breaches += standing.lacksMust || standing.tooSoon ? sign : 0;
  }

  private void judge(int task, int without, Standing into) {
    if (problem.isShared(task)) {
      for (Need need : problem.demand(task).needs()) {
        judge(task, need, without, into);
      }
    } else {
      judge(problem.frequency(task), passes[task], counts[task], into);
    }
  }

  private void judge(int task, Need need, int without, Standing into) {
    int count = recording.select(need, passes[task], counts[task], without);
    judge(need.due(), recording.passes, count, into);
  }

  private void judge(Frequency due, int[] series, int count, Standing into) {
    int late = lateness.lateDays(due, series, count);
    int beyondTarget = lateness.targetDays(due, series, count);
    into.lateDays += late;
    into.targetDays += beyondTarget;
    into.penalties += due.penalty() * late;
    into.targetCost += due.targetPenalty() * beyondTarget;
    into.lacksMust |= due.must() && count == 0;
    into.tooSoon |= lateness.isTooSoon(due, series, count);
  }
}
