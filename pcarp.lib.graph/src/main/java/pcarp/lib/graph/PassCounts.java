package pcarp.lib.graph;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;

/**
 * The problem without its days: only how often each edge is crossed. No plan with those counts
 * costs less than they do here, since a pass covers at most {@code period} of the windows of a
 * requirement. Only one {@link Demand} of each edge counts, which errs on the safe side.
 */
public final class PassCounts {
  private final Instance instance;
  private final IntToDoubleFunction cost;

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
    this(instance, each -> LeastLate.ofClosures(instance, each));
  }

  /** For an operating plan, which may have an open horizon. */
  public PassCounts(PossiblePasses possible) {
    this(possible.instance(), possible::lateness);
  }

  private PassCounts(Instance instance, Function<Requirement, LeastLate> lateness) {
    this(instance, leadingPeriods(instance, lateness), instance::cost);
  }

  /** With a demand for each edge, and the cost of its crossings. */
  public PassCounts(Instance instance, List<Demand> demands, IntToDoubleFunction cost) {
    this.instance = instance;
    this.cost = cost;
    period = demands.stream().mapToInt(Demand::period).toArray();
    penalty = demands.stream().mapToDouble(Demand::penalty).toArray();
    fewest = demands.stream().mapToInt(each -> each.isMust() ? 1 : 0).toArray();
    windows = demands.stream().mapToInt(each -> each.isMust() ? 0 : each.days()).toArray();
    closedWindows = demands.stream().mapToInt(Demand::forced).toArray();
  }

  private static List<Demand> leadingPeriods(
      Instance instance, Function<Requirement, LeastLate> lateness) {
    Demand[] demands = new Demand[instance.edges().size()];
    Arrays.fill(demands, Demand.NONE);
    leading(instance).forEach(each -> demands[each.edge()] = lateness.apply(each).byPeriod());
    return List.of(demands);
  }

  /**
   * Of each edge with a period, the requirement with the shortest. One crossing serves all of an
   * edge's, so their passes do not add up.
   */
  public static List<Requirement> leading(Instance instance) {
    return leading(instance.requirements());
  }

  /** The same among some requirements, in the order of their edges. */
  static List<Requirement> leading(List<Requirement> some) {
    Map<Integer, Requirement> byEdge = new LinkedHashMap<>();
    for (Requirement each : some) {
      if (each.period() > 0) {
        byEdge.merge(
            each.edge(), each, (rival, any) -> each.period() < rival.period() ? each : rival);
      }
    }
    return List.copyOf(byEdge.values());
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
    return passes * cost.applyAsDouble(edge) + leastLate(edge, passes) * penalty[edge];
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
}
