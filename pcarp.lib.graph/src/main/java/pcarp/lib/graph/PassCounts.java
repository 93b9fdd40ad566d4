package pcarp.lib.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;

/**
 * The problem without its days: only how often each edge is crossed. No plan with those counts
 * costs less than they do here, since a pass covers at most {@code period} of the windows of a
 * requirement. Only each edge's {@link #leading} requirement counts, which errs on the safe side.
 */
public final class PassCounts {
  private final Instance instance;

  /** By edge, as are the others. 0 for one that is for travel only. */
  private final int[] period;

  private final double[] penalty;
  private final int[] fewest;

  /** The days that are late without a pass. */
  private final int[] windows;

  /** How many of those are late in every plan. */
  private final int[] closedWindows;

  /** For a cycle, in which only an edge's own closures keep it from its passes. */
  public PassCounts(Instance instance) {
    this(instance, requirement -> countClosedWindows(instance, requirement));
  }

  /** For an operating plan, which may have an open horizon. */
  public PassCounts(PossiblePasses possible) {
    this(possible.instance(), possible::leastLate);
  }

  private PassCounts(Instance instance, ToIntFunction<Requirement> leastLate) {
    this.instance = instance;
    period = new int[instance.edges().size()];
    penalty = new double[period.length];
    fewest = new int[period.length];
    windows = new int[period.length];
    closedWindows = new int[period.length];
    for (Requirement requirement : leading(instance)) {
      int edge = requirement.edge();
      period[edge] = requirement.period();
      penalty[edge] = requirement.penalty();
      fewest[edge] = requirement.isMust() ? 1 : 0;
      windows[edge] = requirement.lateDaysWithoutPasses();
      closedWindows[edge] = requirement.isMust() ? 0 : leastLate.applyAsInt(requirement);
    }
  }

  /**
   * Of each edge with a period, the requirement with the shortest. One crossing serves all of an
   * edge's, so their passes do not add up.
   */
  public static List<Requirement> leading(Instance instance) {
    Requirement[] byEdge = new Requirement[instance.edges().size()];
    for (Requirement each : instance.requirements()) {
      Requirement rival = byEdge[each.edge()];
      if (each.period() > 0 && (rival == null || each.period() < rival.period())) {
        byEdge[each.edge()] = each;
      }
    }
    return Arrays.stream(byEdge).filter(Objects::nonNull).toList();
  }

  public int period(int edge) {
    return period[edge];
  }

  /** The price of an edge's late day. */
  public double penalty(int edge) {
    return penalty[edge];
  }

  /** The fewest passes that a valid plan gives an edge. */
  public int fewest(int edge) {
    return fewest[edge];
  }

  /** The fewest passes that leave an edge no later than it must be. */
  public int enough(int edge) {
    return Math.max(fewest[edge], -Math.floorDiv(-avoidable(edge), Math.max(1, period[edge])));
  }

  /** The late days that passes can spare an edge. */
  public int avoidable(int edge) {
    return windows[edge] - closedWindows[edge];
  }

  /** The late days that an edge has in every plan. */
  public int leastLate(int edge) {
    return closedWindows[edge];
  }

  /** The fewest late days of an edge that is crossed this often. */
  public int leastLate(int edge, int passes) {
    return (int) Math.max(closedWindows[edge], windows[edge] - (long) passes * period[edge]);
  }

  /** The least cost of travel and lateness on an edge that is crossed this often. */
  public double cost(int edge, int passes) {
    return passes * instance.cost(edge) + leastLate(edge, passes) * penalty[edge];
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
    int bend = Math.max(fewest[edge], avoidable(edge) / Math.max(1, period[edge]));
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
  private static int countClosedWindows(Instance instance, Requirement requirement) {
    int edge = requirement.edge();
    if (instance.edges().get(edge).closedDays().isEmpty()) {
      return 0;
    }
    int days = instance.days();
    int windows = 0;
    int run = 0;
    for (int day = 0; day < 2 * days; day++) {
      run = instance.isClosed(edge, day % days) ? run + 1 : 0;
      windows += day >= days && run >= requirement.period() ? 1 : 0;
    }
    return windows;
  }
}
