package pcarp.toolkit;

/**
 * A visit is the inspection of a task in one direction. It is a number, from 0 to twice the number
 * of tasks, so that a shift is an array of numbers.
 */
public final class Visits {
  private Visits() {}

  public static int of(int task, boolean backwards) {
    return 2 * task + (backwards ? 1 : 0);
  }

  /** The direction that every task permits. */
  public static int forwards(int task) {
    return of(task, false);
  }

  public static int task(int visit) {
    return visit >> 1;
  }

  public static boolean isBackwards(int visit) {
    return (visit & 1) == 1;
  }

  /** The same task in the other direction, which {@link TaskGraph#isTwoWay} may forbid. */
  public static int reversed(int visit) {
    return visit ^ 1;
  }
}
