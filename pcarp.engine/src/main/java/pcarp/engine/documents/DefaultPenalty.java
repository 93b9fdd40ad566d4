package pcarp.engine.documents;

import java.util.BitSet;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * The price of a late day where nobody has given one. A late day can save a trip to its edge, so
 * the price must lie above that of any trip, in whatever unit the costs are.
 */
public final class DefaultPenalty {
  private static final double USUAL = 1000;
  private static final double HIGHEST = 1e12;

  private DefaultPenalty() {}

  /**
   * The instance with 1,000 if that is enough, or else a power of ten at twice the trip or more.
   */
  public static Instance applyTo(Instance instance) {
    double trip = dearestTrip(instance);
    double penalty =
        trip < USUAL ? USUAL : Math.min(HIGHEST, Math.pow(10, Math.ceil(Math.log10(2 * trip))));
    return penalty == instance.penalty() ? instance : instance.toBuilder().penalty(penalty).build();
  }

  /** Across the widest part of the network and back, whose ends a double sweep finds. */
  private static double dearestTrip(Instance instance) {
    PathSearch search = new PathSearch(TrackGraph.of(instance), Metric.COST, true);
    BitSet seen = new BitSet();
    double cost = 0;
    double time = 0;
    for (int node = 0; node < instance.nodes().size(); node = seen.nextClearBit(node)) {
      int far = farthest(search, farthest(search, node, seen), seen);
      cost = Math.max(cost, search.cost(far));
      time = Math.max(time, search.time(far));
    }
    int edges = instance.edges().size();
    cost = 2 * cost + IntStream.range(0, edges).mapToDouble(instance::cost).max().orElseThrow();
    time = 2 * time + IntStream.range(0, edges).mapToDouble(instance::time).max().orElseThrow();
    double range =
        IntStream.range(0, instance.vehicles()).mapToDouble(instance::range).min().orElseThrow();
    double shifts =
        instance.inShifts() ? Math.min(instance.days(), Math.max(1, Math.ceil(time / range))) : 0;
    // It turns back at its far end, and perhaps at its start. Switches on the way may add two more.
    cost += 4 * instance.turns().highestCost();
    // Making room for a trip changes its own days, and one more.
    return cost + shifts * instance.shiftCost() + (shifts + 1) * instance.changeCost();
  }

  private static int farthest(PathSearch search, int from, BitSet seen) {
    search.start(new BitSet());
    search.addSource(from);
    int last = from;
    for (int node = search.settle(); node >= 0; node = search.settle()) {
      seen.set(node);
      search.expand(node);
      last = node;
    }
    return last;
  }
}
