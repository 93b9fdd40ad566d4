package pcarp.strategy.shiftsearch.move;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Ruin;
import pcarp.toolkit.TaskGraph;

/**
 * The tasks that one step has taken out. It may spare the unchanged shifts of a baseline, since
 * each would have to be rebuilt exactly to cost no change.
 */
final class Removal implements Ruin {
  private final Solution solution;
  private final PassCalendar calendar;
  private final SplittableRandom random;
  private final IntList removed = new IntList();
  private final int[] removedIn;
  private int round;
  private boolean sparing;
  private int seed;

  // The days in focus, if any, lie within a reach of one.
  private int focus = -1;
  private int reach;

  Removal(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    calendar = solution.calendar();
    removedIn = new int[solution.graph().tasks()];
  }

  /** Starts a new list of removed tasks, and says whether to spare unchanged shifts. */
  void begin(boolean spare) {
    sparing = spare;
    focus = -1;
    round++;
    removed.clear();
  }

  /** Spares all shifts but those in some days around one of a task's passes. */
  void focusOn(int task) {
    int passes = calendar.count(task);
    if (passes > 0 && calendar.lateDays(task) == 0) {
      int pass = random.nextInt(passes);
      for (int i = 0; i < passes; i++) {
        pass = solution.at(calendar.pass(task, i)).isOverlong() ? i : pass;
      }
      focus = calendar.day(task, pass);
      reach = (int) Math.pow(solution.graph().instance().days() / 2.0, random.nextDouble());
    }
  }

  void setSeed(int task) {
    seed = task;
  }

  IntList removed() {
    return removed;
  }

  @Override
  public TaskGraph graph() {
    return solution.graph();
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public int seed() {
    return seed;
  }

  @Override
  public int[] nearTasks(int task) {
    return solution.problem().neighbours().nearTasks(task).clone();
  }

  @Override
  public int shifts() {
    return solution.shifts();
  }

  @Override
  public int passes(int task) {
    return calendar.count(task);
  }

  @Override
  public int shift(int task, int pass) {
    return calendar.pass(task, Objects.checkIndex(pass, passes(task)));
  }

  @Override
  public int vehicle(int shift) {
    return solution.at(shift).vehicle();
  }

  @Override
  public int day(int shift) {
    return solution.at(shift).day();
  }

  @Override
  public int[] visits(int shift) {
    return solution.at(shift).visits();
  }

  @Override
  public boolean isLate(int task) {
    return calendar.lateDays(task) > 0;
  }

  @Override
  public boolean isSpared(int shift) {
    ScheduledDay day = solution.at(shift);
    return day.isPinned()
        || (sparing && day.followsBaseline())
        || (focus >= 0 && Math.abs(day.day() - focus) > reach);
  }

  @Override
  public boolean isRemoved(int task) {
    return removedIn[task] == round;
  }

  @Override
  public void remove(int task, int shift) {
    if (sparing && solution.at(shift).find(task) >= 0) {
      solution.remove(solution.at(shift), task);
    }
    remove(task);
  }

  @Override
  public void remove(int task) {
    if (!isRemoved(task)) {
      removedIn[task] = round;
      removed.add(task);
    }
    boolean all = (!sparing && focus < 0) || calendar.isTooSoon(task);
    for (int pass = passes(task) - 1; pass >= 0; pass--) {
      int shift = calendar.pass(task, pass);
      if (all || !isSpared(shift)) {
        solution.remove(solution.at(shift), task);
      }
    }
  }
}
