package pcarp.strategy.shiftsearch.network;

import java.util.List;
import pcarp.api.Edge;
import pcarp.api.Instance;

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

  /** That of some edges which are alike. */
  static Frequency of(Instance instance, List<Integer> edges) {
    int first = edges.get(0);
    Edge edge = instance.edges().get(first);
    return new Frequency(
        instance.period(first),
        edge.minGap(),
        edges.stream().mapToDouble(instance::penalty).sum(),
        instance.mustCross(first),
        instance.isOpen() ? -edge.last().orElse(1) : 0,
        instance.isOpen() ? instance.days() + edge.next() - 1 : 0);
  }

  /** The late days between two passes. Those before the horizon do not count. */
  public int lateBetween(int day, int later) {
    return (int) Math.max(0, later - Math.max(0, (long) day + period));
  }
}
