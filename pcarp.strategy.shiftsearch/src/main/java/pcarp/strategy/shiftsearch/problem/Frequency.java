package pcarp.strategy.shiftsearch.problem;

import pcarp.api.Requirement;
import pcarp.toolkit.TaskGraph;

/**
 * When a task is to be inspected. Days are counted from 0.
 *
 * @param penalty the price of a day on which all of its edges are late
 * @param must whether a plan without it is invalid, rather than late
 * @param lastDay in an open horizon, the day of the inspection before it, which is negative
 * @param nextDay in an open horizon, the day of the inspection after it
 */
public record Frequency(
    int period, int minGap, double penalty, boolean must, int lastDay, int nextDay) {

  public static Frequency of(TaskGraph graph, int task) {
    Requirement due = graph.requirement(task);
    boolean open = graph.instance().isOpen();
    return new Frequency(
        due.period(),
        due.minGap(),
        due.penalty() * graph.track().edges(graph.link(task)).size(),
        due.isMust(),
        -due.last(),
        open ? graph.instance().days() + due.next() - 1 : 0);
  }

  /** The first day on which a pass may follow one on this day. */
  public int earliestAfter(int day) {
    return day + minGap;
  }

  /** The late days between two passes. Those before the horizon do not count. */
  public int lateBetween(int day, int later) {
    return (int) Math.max(0, later - Math.max(0, (long) day + period));
  }
}
