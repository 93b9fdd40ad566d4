package pcarp.engine.documents;

import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Vehicle;
import pcarp.toolkit.Metric;
import pcarp.toolkit.PathSearch;
import pcarp.toolkit.TrackGraph;

/**
 * The price of a late day where nobody has given one. A late day can save a trip to its edge, so
 * the price must lie above that of any trip, in whatever unit the costs are.
 */
public final class DefaultPenalty {
  private static final double USUAL = 1000;
  private static final double MINUTES_AN_HOUR = 60;
  private static final double HIGHEST = 1e12;
  private static final double TARGET_DAYS_A_LATE_DAY = 100;

  private DefaultPenalty() {}

  /**
   * The instance with 1,000 if that is enough, or else a power of ten at twice the trip or more. It
   * is at least a hundred times a price that is given for targets.
   */
  public static Instance applyTo(Instance instance) {
    double trip = dearestTrip(instance);
    double aboveTrip = trip < USUAL ? USUAL : Math.pow(10, Math.ceil(Math.log10(2 * trip)));
    double aboveTargets = TARGET_DAYS_A_LATE_DAY * instance.statedTargetPenalty().orElse(0);
    double penalty = Math.min(HIGHEST, Math.max(aboveTrip, aboveTargets));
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
    for (Vehicle vehicle : instance.fleet()) {
      for (OptionalDouble speed : List.of(vehicle.speed(), vehicle.transitSpeed())) {
        time = Math.max(time, MINUTES_AN_HOUR * cost / speed.orElse(Double.POSITIVE_INFINITY));
      }
    }
    cost *= highest(instance, instance::costFactor);
    double shifts =
        instance.inShifts() ? Math.min(instance.days(), Math.max(1, Math.ceil(time / range))) : 0;
    // It turns back at its far end, and perhaps at its start. Switches on the way may add two more.
    cost += 4 * instance.turns().highestCost();
    // Making room for a trip changes its own days, and one more.
    return cost
        + shifts * highest(instance, instance::shiftCost)
        + (shifts + 1) * instance.changeCost();
  }

  private static double highest(Instance instance, IntToDoubleFunction ofVehicle) {
    return IntStream.range(0, instance.vehicles()).mapToDouble(ofVehicle).max().orElseThrow();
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
