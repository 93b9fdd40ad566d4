package pcarp.bound.window;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.Subfleet;
import pcarp.bound.window.cut.Moats;
import pcarp.lib.graph.Demand;
import pcarp.lib.graph.PassCounts;
import pcarp.lib.graph.TJoin;

/**
 * Bounds that count each edge's passes and need no solver. A shift holds at most the range, so each
 * unit of time bears at least its share of a shift's cost.
 */
final class PassBound {
  private final Subfleet fleet;
  private final Instance instance;
  private final IntToDoubleFunction edgeCost;
  private final PassCounts counts;
  private final double range;

  /** The share of a shift's cost that a unit of time bears. */
  private final double rate;

  /** Each edge's cheapest number of passes. */
  private final int[] passes;

  PassBound(Subfleet fleet) {
    this(fleet, fleet::cost);
  }

  private PassBound(Subfleet fleet, IntToDoubleFunction edgeCost) {
    this.edgeCost = edgeCost;
    this.fleet = fleet;
    instance = fleet.instance();
    counts = new PassCounts(instance, fleet.demands(), edgeCost);
    range = fleet.range();
    rate = fleet.shiftCost() / range;
    passes = new int[instance.edges().size()];
    Arrays.setAll(passes, this::cheapestPasses);
  }

  /**
   * Either every edge has at least its cheapest number of passes, and those fill a whole number of
   * shifts, or some edge has fewer, and pays for that. Takes linear time.
   */
  double withWholeShifts() {
    double shared = 0;
    double alone = 0;
    double time = 0;
    double leastLoss = Double.POSITIVE_INFINITY;
    int shifts = 0;
    for (int edge = 0; edge < passes.length; edge++) {
      int count = passes[edge];
      int unshared = Math.max(count, cheapest(edge, 0));
      shared += cost(edge, count);
      alone += counts.cost(edge, unshared);
      time += count * fleet.time(edge);
      shifts = Math.max(shifts, count);
      if (count > counts.fewest(edge)) {
        leastLoss = Math.min(leastLoss, cost(edge, count - 1) - cost(edge, count));
      }
    }
    double whole = alone + fleet.shiftCost() * Math.max(shifts, Math.ceil(time / range));
    return Math.max(shared, Math.min(whole, shared + leastLoss));
  }

  /**
   * The trips from and to stabling, and that bound at what their {@link Moats} leave of each cost.
   */
  double withTrips() {
    if (instance.stabling().isEmpty() || fleet.demands().stream().noneMatch(Demand::isMust)) {
      return 0;
    }
    Moats.Tolls tolls = new Moats(new ContractedNetwork(fleet, false)).tolls(edge -> passes[edge]);
    return tolls.least()
        + new PassBound(fleet, edge -> Math.max(0, fleet.cost(edge) - tolls.byLink()[edge]))
            .withWholeShifts();
  }

  /** The late days that the rules force, with those of a backlog, and no travel at all. */
  double ofLateDays() {
    return fleet.backlog()
        + IntStream.range(0, passes.length)
            .mapToDouble(edge -> counts.leastLate(edge) * counts.penalty(edge))
            .sum();
  }

  /**
   * The passes, and the cheapest changes to them that make every node even: a minimum T-join. In an
   * open horizon the vehicles' starts and ends are odd instead, and it gives 0 unless all are
   * known.
   */
  double withEvenNodes() {
    BitSet odd = TJoin.oddNodes(instance, passes);
    // A vehicle without any route counts as a free end, so the fixed ones pair up within each part.
    if (instance.isOpen()
        && (fleet.ends().free() > 0 || !fleet.possible().orElseThrow().isComplete())) {
      return 0;
    }
    odd.xor(fleet.ends().odd());
    double[] changes = IntStream.range(0, passes.length).mapToDouble(this::change).toArray();
    double join =
        TJoin.minimum(instance, edge -> changes[edge], odd).stream()
            .mapToDouble(edge -> changes[edge])
            .sum();
    return join + IntStream.range(0, passes.length).mapToDouble(e -> cost(e, passes[e])).sum();
  }

  /**
   * The least price of an odd change in an edge's crossings. Its cost is convex, so one will do.
   */
  private double change(int edge) {
    int count = passes[edge];
    double now = cost(edge, count);
    double transit = edgeCost.applyAsDouble(edge) + rate * fleet.leastTime(edge);
    double fewer = count > counts.fewest(edge) ? cost(edge, count - 1) - now : transit;
    return Math.max(0, Math.min(transit, Math.min(fewer, cost(edge, count + 1) - now)));
  }

  private int cheapestPasses(int edge) {
    return cheapest(edge, rate * fleet.time(edge));
  }

  private int cheapest(int edge, double toll) {
    int even = counts.best(edge, 0, toll);
    int odd = counts.best(edge, 1, toll);
    return counts.cost(edge, even) + even * toll <= counts.cost(edge, odd) + odd * toll
        ? even
        : odd;
  }

  private double cost(int edge, int count) {
    return counts.cost(edge, count) + count * rate * fleet.time(edge);
  }
}
