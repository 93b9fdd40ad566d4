package pcarp.api;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * How often one edge of an instance must be inspected for one programme. Its passes are the days on
 * which a crossing {@link Shift#records} it. Days are counted from 0. Immutable.
 *
 * <p>It holds only what has an effect in its instance: a cycle's has no last inspection, and no
 * period longer than the cycle.
 */
public final class Requirement {
  /** The programme for which an {@link Edge}'s own period stands. */
  public static final String INSPECTION = "inspection";

  /** When it is due, and what lateness costs. */
  private record Terms(
      int period,
      int target,
      int minGap,
      int last,
      int next,
      double penalty,
      List<Window> windows) {}

  private final int index;
  private final int edge;
  private final Due stated;
  private final Terms due;
  private final int days;
  private final boolean open;
  private final boolean isJob;

  Requirement(int index, int edge, Due stated, InstanceBuilder draft) {
    this.index = index;
    this.edge = edge;
    this.stated = stated;
    days = draft.days;
    open = draft.open;
    isJob = draft.railway.filter(railway -> railway.orders().isJob(stated.name())).isPresent();
    int period = stated.period().orElse(0);
    int target = stated.target().orElse(0);
    int gap = stated.minGap();
    List<Window> windows = stated.windows();
    double penalty = period == 0 && windows.isEmpty() ? 0 : stated.penalty().orElse(draft.penalty);
    due =
        open
            ? new Terms(
                period, target, gap, stated.last().orElse(gap), stated.next(), penalty, windows)
            : new Terms(
                Math.min(period, days), target < days ? target : 0, gap, 0, 1, penalty, windows);
  }

  /** Its place in {@link Instance#requirements}. */
  public int index() {
    return index;
  }

  /** The index of its edge. */
  public int edge() {
    return edge;
  }

  public String programme() {
    return stated.programme();
  }

  /** What tells it from the other requirements of its edge. */
  public String name() {
    return stated.name();
  }

  /** It as its edge states it. */
  public Due stated() {
    return stated;
  }

  /** Whether it is a job's. That has no effect on a plan. */
  public boolean isJob() {
    return isJob;
  }

  /**
   * It as people are told of it. A job that was missed states a period and a last inspection only
   * so as to be late until its first pass.
   */
  public Due asked() {
    return isJob ? stated.without(Due.PERIOD).without(Due.LAST) : stated;
  }

  /** The most days from one pass to the next; 0 if it has no such limit. */
  public int period() {
    return due.period;
  }

  /**
   * The interval to aim for; 0 for none. Each day that would be late with it as the period costs
   * {@link Instance#targetPenalty}.
   */
  public int target() {
    return due.target;
  }

  /** In the order of their first days. They may overlap. */
  public List<Window> windows() {
    return due.windows;
  }

  /** Whether a plan that gives it no pass may be invalid, or pay for that. */
  public boolean asksForPasses() {
    return period() > 0 || !windows().isEmpty();
  }

  /** The fewest days from one pass to the next; 1 is no restriction. */
  public int minGap() {
    return due.minGap;
  }

  /** In an open horizon, the days from the last pass before it to its first day. */
  public int last() {
    return due.last;
  }

  /** The day after an open horizon, counted from 1, on which it will have its next pass. */
  public int next() {
    return due.next;
  }

  /** The price of one late day. */
  public double penalty() {
    return due.penalty;
  }

  /** Whether a plan that gives it no pass is invalid, rather than late. */
  public boolean isMust() {
    return !open && period() == days;
  }

  /** Whether some pass may be too soon after another. */
  public boolean restrictsPasses() {
    return minGap() > 1;
  }

  /** The first day on which the least gap allows a pass, which may lie after the last day. */
  public int earliestPass() {
    if (open) {
      return Math.max(0, minGap() - last());
    }
    return minGap() > days ? days : 0;
  }

  /** The first day that is late without a pass, if it has {@link #lateDaysWithoutPasses}. */
  public int firstLateDay() {
    return open ? Math.max(0, period() - last()) : 0;
  }

  /**
   * How many days in a row its period makes late if it has no pass. They may run on past an open
   * horizon.
   */
  public int lateDaysWithoutPasses() {
    return period() == 0 || isMust() ? 0 : Math.max(0, days + next() - 1 - firstLateDay());
  }

  /** The fewest passes that keep its period, or miss it by no more than they must. */
  public int passes() {
    if (period() == 0 || !open) {
      return period() == 0 ? 0 : periodsIn(days);
    }
    // Passes that fall due after the horizon are all served by one on its last day.
    return Math.min(
        periodsIn(lateDaysWithoutPasses()), periodsIn(Math.max(0, days - 1 - firstLateDay())) + 1);
  }

  /** The fewest passes that fill its windows, as far as those have the days for them. */
  private int passesInWindows() {
    // The latest days of the window that ends first serve the most other windows too.
    BitSet passes = new BitSet();
    for (Window window : windows().stream().sorted(Comparator.comparingInt(Window::end)).toList()) {
      int missing =
          Math.min(window.passes(), window.days())
              - passes.get(window.start(), window.end()).cardinality();
      for (int day = window.end(); missing > 0; missing--) {
        day = passes.previousClearBit(day - 1);
        passes.set(day);
      }
    }
    return passes.cardinality();
  }

  /** No fewer passes keep both its period and its windows. */
  public int leastPasses() {
    return Math.max(passes(), passesInWindows());
  }

  private int periodsIn(int span) {
    return -Math.floorDiv(-span, period());
  }

  /** The same requirement in a variant of its instance, in which its edge still has it. */
  public Requirement in(Instance variant) {
    return variant.requirement(edge, name()).orElseThrow();
  }

  /** Whether the two differ in nothing but their edges. */
  public boolean isLike(Requirement other) {
    return programme().equals(other.programme())
        && name().equals(other.name())
        && due.equals(other.due);
  }

  @Override
  public String toString() {
    return name() + " of edge " + edge + ": " + due;
  }
}
