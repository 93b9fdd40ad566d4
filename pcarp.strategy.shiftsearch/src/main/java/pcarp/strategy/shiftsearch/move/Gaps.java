package pcarp.strategy.shiftsearch.move;

import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * The days of a long horizon on which a task can use a further pass: those between two of its
 * passes that are too far apart. Where that is not so plain, they are all days.
 */
final class Gaps {
  private final Solution solution;
  private final int days;
  private int first;
  private int last;
  private int firstClosing;
  private int lastClosing;

  Gaps(Solution solution) {
    this.solution = solution;
    days = solution.graph().instance().days();
  }

  void find(int task, Frequency due, double agePrice) {
    boolean plain =
        solution.problem().isLongHorizon()
            && agePrice == 0
            && !due.hasWindows()
            && !due.hasTarget()
            && !solution.problem().isShared(task);
    first = firstClosing = plain ? days : 0;
    last = lastClosing = plain ? -1 : days - 1;
    PassCalendar calendar = solution.calendar();
    for (int number = 0, before = due.lastDay();
        plain && number <= calendar.count(task);
        number++) {
      int after = number < calendar.count(task) ? calendar.day(task, number) : due.nextDay();
      if (after - before > due.aim()) {
        add(before, after, due.aim());
      }
      before = after;
    }
  }

  private void add(int before, int after, int interval) {
    first = Math.min(first, Math.max(0, before + 1));
    last = Math.min(days, after) - 1;
    boolean oneIsEnough = after - interval <= before + interval && before + interval >= 0;
    firstClosing = Math.min(firstClosing, Math.max(0, oneIsEnough ? after - interval : before + 1));
    lastClosing = oneIsEnough ? Math.min(last, before + interval) : last;
  }

  int first() {
    return first;
  }

  int last() {
    return last;
  }

  boolean holds(int day) {
    return day >= first && day <= last;
  }

  /** The first day on which a pass closes a gap, if one pass can. */
  int firstClosing() {
    return firstClosing;
  }

  int lastClosing() {
    return lastClosing;
  }

  boolean closes(int day) {
    return day >= firstClosing && day <= lastClosing;
  }

  boolean isNarrowed() {
    return firstClosing > first || lastClosing < last;
  }
}
