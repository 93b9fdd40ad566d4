package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Visits;

/**
 * Adjacent string removal (Christiaens and Vanden Berghe 2020): takes a few strings of visits out
 * of the shifts near one task. A task loses all its passes, so that its days can be chosen anew. A
 * step may spare the unchanged shifts of a baseline, since each would have to be rebuilt exactly to
 * cost no change.
 */
final class StringRemoval {
  /** The mean number of tasks that a step removes, where each has one pass. */
  private static final double MEAN_REMOVED = 10;

  /** The most visits in one string. */
  private static final double LONGEST_STRING = 10;

  /** How often a string keeps some visits in its middle. */
  private static final double SPLIT_RATE = 0.3;

  /** How often a shift may lose a second string, since it may pass one place twice. */
  private static final double REVISIT_RATE = 0.3;

  private final Solution solution;
  private final PassCalendar calendar;
  private final SplittableRandom random;
  private final IntList removed = new IntList();
  private final int[] removedIn;
  private final int[] ruinedIn;
  private final double meanRemoved;
  private int round;
  private boolean sparing;

  StringRemoval(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    calendar = solution.calendar();
    int tasks = solution.graph().tasks();
    meanRemoved =
        MEAN_REMOVED
            * Math.sqrt((double) tasks / Math.max(Math.max(1, tasks), solution.graph().passes()));
    removedIn = new int[solution.graph().tasks()];
    ruinedIn = new int[solution.vehicleDays()];
  }

  /** Starts a new list of removed tasks, and says whether to spare unchanged shifts. */
  void begin(boolean spare) {
    sparing = spare;
    round++;
    removed.clear();
  }

  IntList removed() {
    return removed;
  }

  void removeAround(int seed) {
    double meanShift =
        Math.max(1, (double) solution.graph().passes() / Math.max(1, solution.shifts()));
    double longest = Math.min(LONGEST_STRING, meanShift);
    int strings = (int) (1 + random.nextDouble() * (4 * meanRemoved / (1 + longest) - 1));
    boolean revisit = random.nextDouble() < REVISIT_RATE;
    int[] near = solution.problem().neighbours().nearTasks(seed);
    for (int i = 0; i < near.length && strings > 0; i++) {
      int task = near[i];
      if (removedIn[task] == round) {
        continue;
      }
      if (calendar.count(task) == 0) {
        list(task);
        strings -= Integer.signum(calendar.lateDays(task));
        continue;
      }
      ScheduledDay day = drawPass(task);
      if (i > 0 && sparing && day.followsBaseline()) {
        if (calendar.lateDays(task) > 0) {
          remove(task);
        }
      } else if (revisit || ruinedIn[day.index()] != round) {
        for (int number = 0; number < calendar.count(task); number++) {
          ruinedIn[calendar.pass(task, number)] = round;
        }
        removeString(day, day.find(task), longest);
        strings--;
      }
    }
  }

  /** The day of one of a task's passes, and of a changed one if the others are to be spared. */
  private ScheduledDay drawPass(int task) {
    int count = calendar.count(task);
    int drawn = random.nextInt(count);
    for (int i = 0; sparing && i < count; i++) {
      ScheduledDay day = solution.at(calendar.pass(task, (drawn + i) % count));
      if (!day.followsBaseline()) {
        return day;
      }
    }
    return solution.at(calendar.pass(task, drawn));
  }

  private void removeString(ScheduledDay day, int position, double longest) {
    int size = day.size();
    int length = Math.min(size, (int) (1 + random.nextDouble() * Math.min(size, longest)));
    int kept = 0;
    if (length > 1 && length < size && random.nextDouble() < SPLIT_RATE) {
      kept = 1 + random.nextInt(size - length);
    }
    int span = length + kept;
    int earliest = Math.max(0, position - span + 1);
    int first = earliest + random.nextInt(Math.min(position, size - span) - earliest + 1);
    int keptFrom = kept == 0 ? span : 1 + random.nextInt(length - 1);
    int listed = removed.size();
    for (int i = 0; i < span; i++) {
      if (i < keptFrom || i >= keptFrom + kept) {
        list(Visits.task(day.visit(first + i)));
      }
    }
    for (; listed < removed.size(); listed++) {
      int task = removed.get(listed);
      if (sparing) {
        solution.remove(day, task);
      }
      takeOut(task);
    }
  }

  private void takeOut(int task) {
    boolean spare = sparing && !calendar.isTooSoon(task);
    for (int number = calendar.count(task) - 1; number >= 0; number--) {
      ScheduledDay day = solution.at(calendar.pass(task, number));
      if (!spare || !day.followsBaseline()) {
        solution.remove(day, task);
      }
    }
  }

  void remove(int task) {
    list(task);
    takeOut(task);
  }

  private void list(int task) {
    if (removedIn[task] != round) {
      removedIn[task] = round;
      removed.add(task);
    }
  }
}
