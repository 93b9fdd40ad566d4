package pcarp.strategy.shiftsearch.network;

import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * What the days after a rolling horizon will pay for track that it leaves long uninspected: a
 * linear salvage value, against the end effects that Grinold (1983) describes. A pass that comes
 * early is free within the horizon, but brings the next pass forward.
 */
final class Lookahead {
  /**
   * The price of a whole period of age, as a multiple of the least that a pass can cost. The rest
   * stands for the transit to it.
   */
  private static final double MARKUP = 1.6;

  private final Instance instance;
  private final boolean rolling;
  private final double shiftCostPerTime;

  Lookahead(Instance instance) {
    this.instance = instance;
    rolling =
        instance.isOpen()
            && !instance.baseline().isEmpty()
            && !Baseline.isWhole(instance)
            && instance.edges().stream().allMatch(edge -> edge.next() == 1);
    shiftCostPerTime =
        instance.shiftCost()
            / IntStream.range(0, instance.vehicles())
                .mapToDouble(instance::range)
                .max()
                .orElseThrow();
  }

  /** Whether the instance continues an earlier plan, and nothing is settled for after it. */
  boolean isRolling() {
    return rolling;
  }

  /** The price of each day from the last pass of some edges to the horizon's end. */
  double agePrice(List<Integer> edges) {
    return rolling ? edges.stream().mapToDouble(this::agePrice).sum() : 0;
  }

  private double agePrice(int edge) {
    return MARKUP
        * (instance.cost(edge) + shiftCostPerTime * instance.time(edge))
        / instance.period(edge);
  }
}
