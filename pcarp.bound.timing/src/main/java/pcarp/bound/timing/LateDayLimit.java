package pcarp.bound.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.graph.PassCounts;
import pcarp.lib.graph.TJoin;

/** What a limit on the late days of all edges together means for passes and for cost. */
final class LateDayLimit {
  private final Instance instance;
  private final int lateDays;
  private final int[] fewest;

  LateDayLimit(Instance instance, int lateDays) {
    this.instance = instance;
    this.lateDays = lateDays;
    PassCounts counts = new PassCounts(instance);
    fewest = new int[instance.edges().size()];
    Arrays.setAll(
        fewest,
        edge ->
            counts(instance, edge)
                ? -Math.floorDiv(Math.min(0, lateDays - instance.days()), instance.period(edge))
                : counts.fewest(edge));
  }

  /** Whether an edge's late days count, which they do if it can be late and pays for that. */
  static boolean counts(Instance instance, int edge) {
    return instance.period(edge) > 0 && !instance.mustCross(edge) && instance.penalty(edge) > 0;
  }

  int lateDays() {
    return lateDays;
  }

  /** The fewest passes that an edge has in a plan within the limit. */
  int fewest(int edge) {
    return fewest[edge];
  }

  /** The fleet's days that those passes leave. */
  int slack() {
    return instance.vehicles() * instance.days() - Arrays.stream(fewest).sum();
  }

  /** A lower bound on the cost of the plans that exceed the limit. */
  double costBeyond() {
    double penalty =
        IntStream.range(0, fewest.length)
            .filter(edge -> counts(instance, edge))
            .mapToDouble(instance::penalty)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    // A plan that is later still than this pays more in further penalties than all of the travel.
    double further = Math.min(instance.days(), Math.ceil(travel() / penalty));
    return (lateDays + 1) * penalty + new LateDayLimit(instance, lateDays + (int) further).travel();
  }

  /** The least cost of the passes of a plan within the limit, at even degrees. */
  private double travel() {
    return IntStream.range(0, fewest.length)
            .mapToDouble(edge -> fewest[edge] * instance.cost(edge))
            .sum()
        + TJoin.minimum(instance, instance::cost, TJoin.oddNodes(instance, fewest)).stream()
            .mapToDouble(instance::cost)
            .sum();
  }
}
