package pcarp.strategy.shiftsearch.state;

import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Windows;

/** Judges a series of passes, which are given as the indices of their vehicle-days, in order. */
final class Lateness {
  private final int days;
  private final int vehicles;
  private final boolean open;

  Lateness(Instance instance) {
    days = instance.days();
    vehicles = instance.vehicles();
    open = instance.isOpen();
  }

  int day(int index) {
    return index / vehicles;
  }

  /** The days from a pass to the next: round the end of a cycle too, or beyond an open horizon. */
  int interval(Frequency due, int[] passes, int count, int number) {
    int next =
        number + 1 < count ? day(passes[number + 1]) : open ? due.nextDay() : day(passes[0]) + days;
    return next - day(passes[number]);
  }

  /** Those of the period and of the windows. A must with no pass is broken instead. */
  int lateDays(Frequency due, int[] passes, int count) {
    return (due.must() ? 0 : daysBeyond(due.period(), due, passes, count))
        + (due.hasWindows() ? lateDaysOfWindows(due.windows(), passes, count) : 0);
  }

  int targetDays(Frequency due, int[] passes, int count) {
    return due.hasTarget() ? daysBeyond(due.aim(), due, passes, count) : 0;
  }

  private int daysBeyond(int period, Frequency due, int[] passes, int count) {
    int late = 0;
    if (open) {
      late =
          Math.max(
              0,
              (count == 0 ? due.nextDay() : day(passes[0])) - Math.max(0, due.lastDay() + period));
    } else if (count == 0 && period < Frequency.NO_PERIOD) {
      late = days;
    }
    for (int number = 0; number < count; number++) {
      late += Math.max(0, interval(due, passes, count, number) - period);
    }
    return late;
  }

  private int lateDaysOfWindows(Windows windows, int[] passes, int count) {
    int[] had = new int[windows.size()];
    for (int number = 0; number < count; number++) {
      if (number == 0 || day(passes[number]) > day(passes[number - 1])) {
        for (int window : windows.on(day(passes[number]))) {
          had[window]++;
        }
      }
    }
    int late = 0;
    for (int window = 0; window < had.length; window++) {
      late += windows.lateDays(window, had[window]);
    }
    return late;
  }

  /** Whether some pass comes sooner than the least gap allows. */
  boolean isTooSoon(Frequency due, int[] passes, int count) {
    if (due.minGap() == 1 || count == 0) {
      return false;
    }
    for (int number = 0; number < count - (open ? 1 : 0); number++) {
      int interval = interval(due, passes, count, number);
      if (interval > 0 && interval < due.minGap()) {
        return true;
      }
    }
    return open && day(passes[0]) < due.earliestAfter(due.lastDay());
  }
}
