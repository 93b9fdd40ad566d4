package pcarp.lib.graph;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * The problem without its possible: only how often each edge is crossed. No plan with those counts
 * costs less than they do here, since a pass covers at most {@code period} of an edge's windows.
 */
public final class PassCounts {
  private final Instance instance;

  /** By edge, the days that are late without a pass. */
  private final int[] windows;

  /** By edge, how many of those are late in every plan. */
  private final int[] closedWindows;

  /** For a cycle, in which only an edge's own closures keep it from its passes. */
  public PassCounts(Instance instance) {
    this.instance = instance;
    windows = new int[instance.edges().size()];
    Arrays.fill(windows, instance.days());
    closedWindows = new int[windows.length];
    Arrays.setAll(closedWindows, this::countClosedWindows);
  }

  /** For an operating plan, which may have an open horizon. */
  public PassCounts(Instance instance, PossiblePasses possible) {
    this.instance = instance;
    windows =
        IntStream.range(0, instance.edges().size()).map(possible::lateWithoutPasses).toArray();
    closedWindows = IntStream.range(0, windows.length).map(possible::leastLate).toArray();
  }

  /** The fewest passes that a valid plan gives an edge. */
  public int fewest(int edge) {
    return instance.mustCross(edge) ? 1 : 0;
  }

  /** The fewest late days of an edge that is crossed this often. */
  public int leastLate(int edge, int passes) {
    int period = instance.period(edge);
    return period == 0 || instance.mustCross(edge)
        ? 0
        : (int) Math.max(closedWindows[edge], windows[edge] - (long) passes * period);
  }

  /** The least cost of travel and lateness on an edge that is crossed this often. */
  public double cost(int edge, int passes) {
    return passes * instance.cost(edge) + leastLate(edge, passes) * instance.penalty(edge);
  }

  /** The least cost of travel and lateness of a plan with these counts. */
  public double cost(int[] counts) {
    return IntStream.range(0, counts.length).mapToDouble(edge -> cost(edge, counts[edge])).sum();
  }

  /**
   * The best even (0) or odd (1) count for an edge on its own.
   *
   * @param toll a charge on each pass, besides the edge's cost
   */
  public int best(int edge, int parity, double toll) {
    // The cost is convex with one bend, so the best is at the low end or beside the bend.
    int period = instance.period(edge);
    int bend = period == 0 ? 0 : (windows[edge] - closedWindows[edge]) / period;
    int best = parity < fewest(edge) ? 2 : parity;
    for (int passes = Math.max(best, bend - 1); passes <= bend + 2; passes++) {
      if (passes % 2 == parity && tolled(edge, passes, toll) < tolled(edge, best, toll)) {
        best = passes;
      }
    }
    return best;
  }

  /** The best count for each edge on its own, with a toll on each pass. */
  public int[] best(double toll) {
    int[] counts = new int[closedWindows.length];
    for (int edge = 0; edge < counts.length; edge++) {
      int even = best(edge, 0, toll);
      int odd = best(edge, 1, toll);
      counts[edge] = tolled(edge, even, toll) <= tolled(edge, odd, toll) ? even : odd;
    }
    return counts;
  }

  /** The best counts that give every node an even degree, as each plan does. */
  public int[] bestEven(double toll) {
    return bestEven(toll, edge -> 1);
  }

  /**
   * As {@link #bestEven(double)}, for a search that wants other good counts too.
   *
   * @param factor by edge, how many times as dear a change of its parity is to seem
   */
  public int[] bestEven(double toll, IntToDoubleFunction factor) {
    int[] counts = best(toll);
    int[] others = new int[counts.length];
    Arrays.setAll(others, edge -> best(edge, 1 - counts[edge] % 2, toll));
    TJoin.minimum(
            instance,
            edge ->
                factor.applyAsDouble(edge)
                    * (tolled(edge, others[edge], toll) - tolled(edge, counts[edge], toll)),
            TJoin.oddNodes(instance, counts))
        .stream()
        .forEach(edge -> counts[edge] = others[edge]);
    return counts;
  }

  private double tolled(int edge, int passes, double toll) {
    return cost(edge, passes) + passes * toll;
  }

  /** The windows in which the edge is closed throughout, and which are late in every plan. */
  private int countClosedWindows(int edge) {
    if (instance.period(edge) == 0 || instance.edges().get(edge).closedDays().isEmpty()) {
      return 0;
    }
    int days = instance.days();
    int windows = 0;
    int run = 0;
    for (int day = 0; day < 2 * days; day++) {
      run = instance.isClosed(edge, day % days) ? run + 1 : 0;
      windows += day >= days && run >= instance.period(edge) ? 1 : 0;
    }
    return windows;
  }
}
