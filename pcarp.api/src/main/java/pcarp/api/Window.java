package pcarp.api;

/**
 * Days in which a requirement needs so many passes. Each pass that it lacks counts as many late
 * days as it has days.
 *
 * @param first counted from 1, as in files
 * @param last likewise, and included
 */
public record Window(int first, int last, int passes) {
  public Window {
    if (first < 1 || last < first || last > Limits.maxDays()) {
      throw PcarpException.badInput(
          "A window runs from day %d to day %d. Days are counted from 1 to at most %d, and the first must not be after the last."
              .formatted(first, last, Limits.maxDays()));
    }
    Limits.count("passes of a window", passes, 1, Limits.maxDays());
  }

  /** Its first day, counted from 0. */
  public int start() {
    return first - 1;
  }

  /** The day after its last, counted from 0. */
  public int end() {
    return last;
  }

  public int days() {
    return last - first + 1;
  }

  /** Whether it has a day, counted from 0. */
  public boolean holds(int day) {
    return day >= start() && day < end();
  }

  @Override
  public String toString() {
    return passes + (first == last ? " on day " + first : " in days " + first + "-" + last);
  }
}
