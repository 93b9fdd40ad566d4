package pcarp.strategy.shiftsearch.problem;

import pcarp.api.Instance;
import pcarp.api.Requirement;

/**
 * When a task is to be inspected. Days are counted from 0.
 *
 * @param period {@link #NO_PERIOD} if it has none
 * @param aim its target, or else its period
 * @param penalty the price of a day on which all of its edges are late
 * @param targetPenalty the price of a day on which all would be late with the aim as their period
 * @param must whether a plan without it is invalid, rather than late
 * @param lastDay in an open horizon, the day of the inspection before it, which is negative
 * @param nextDay in an open horizon, the day of the inspection after it
 */
public record Frequency(
    int period,
    int aim,
    int minGap,
    Windows windows,
    double penalty,
    double targetPenalty,
    boolean must,
    int lastDay,
    int nextDay) {
  /** Longer than any interval. */
  public static final int NO_PERIOD = 1 << 28;

  /** One with no target and no windows. */
  public Frequency(int period, int minGap, double penalty, boolean must, int lastDay, int nextDay) {
    this(period, period, minGap, Windows.NONE, penalty, 0, must, lastDay, nextDay);
  }

  /** That of a requirement on so many like edges. */
  public static Frequency of(Instance instance, Requirement due, int edges, Windows windows) {
    int period = due.period() > 0 ? due.period() : NO_PERIOD;
    boolean aims = due.target() > 0 && due.target() < period;
    return new Frequency(
        period,
        aims ? due.target() : period,
        due.minGap(),
        windows,
        due.penalty() * edges,
        aims ? instance.targetPenalty() * edges : 0,
        due.isMust(),
        -due.last(),
        instance.isOpen() ? instance.days() + due.next() - 1 : 0);
  }

  /** One whose passes are on time for two requirements, given the windows of both. */
  Frequency and(Frequency other, Windows ofBoth) {
    int shortest = Math.min(period, other.period);
    int nearest = Math.min(aim, other.aim);
    return new Frequency(
        shortest,
        nearest,
        Math.min(minGap, other.minGap),
        ofBoth,
        penalty + other.penalty,
        nearest < shortest ? targetPenalty + other.targetPenalty : 0,
        (must && period == shortest) || (other.must && other.period == shortest),
        Math.min(
            lastDay + excessOver(shortest, nearest),
            other.lastDay + other.excessOver(shortest, nearest)),
        Math.max(
            nextDay - excessOver(shortest, nearest),
            other.nextDay - other.excessOver(shortest, nearest)));
  }

  /** By how many days, at least, it is laxer than a period and an aim. */
  private int excessOver(int shorterPeriod, int shorterAim) {
    return Math.min(period - shorterPeriod, aim - shorterAim);
  }

  public boolean hasTarget() {
    return aim < period;
  }

  public boolean hasWindows() {
    return windows.size() > 0;
  }

  public Frequency withoutTarget() {
    return new Frequency(period, period, minGap, windows, penalty, 0, must, lastDay, nextDay);
  }

  /** Whether it needs one pass, on whatever day. */
  public boolean isOnce() {
    return must && !hasTarget() && !hasWindows();
  }

  /** The first day on which a pass may follow one on this day. */
  public int earliestAfter(int day) {
    return day + minGap;
  }

  /** The late days between two passes. Those before the horizon do not count. */
  public int lateBetween(int day, int later) {
    return Math.max(0, later - Math.max(0, day + period));
  }

  /** The price of the late days between two passes, and of those beyond the target. */
  public double priceBetween(int day, int later) {
    return penalty * lateBetween(day, later)
        + targetPenalty * Math.max(0, later - Math.max(0, day + aim));
  }

  /** What its period and its target cost in a cycle with no pass. */
  public double priceOfEmptyCycle(int days) {
    return must
        ? Double.POSITIVE_INFINITY
        : days * ((period < NO_PERIOD ? penalty : 0) + targetPenalty);
  }
}
