package pcarp.strategy.search.guided;

import java.util.Arrays;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.SearchState;
import pcarp.strategy.search.state.ShortfallMeasure;

/**
 * What the search charges for a pass that is left out, by {@link ShortfallMeasure#passes}. An
 * edge's weight rises while it is late and sinks while it is not, and so does that of a breach.
 */
final class PassWeights {
  /** What a missing pass counts, where a whole period of late days counts 1. */
  private static final double MISSING_PASS = 0.3;

  /** The weight of a must-cross edge or a breach stops at so many of the dearest other weight. */
  private static final double HARD_CEILING = 1e3;

  private final SearchState state;
  private final ShortfallMeasure measure;
  private final double hardCeiling;

  /** By edge, the weight at which a late day costs its true penalty. */
  private final double[] ceiling;

  PassWeights(SearchState state) {
    this.state = state;
    ArcNetwork network = state.network;
    measure = ShortfallMeasure.passes(network, MISSING_PASS);
    double dearest =
        Math.max(network.usualCost, Arrays.stream(network.cost).max().orElseThrow())
            + Arrays.stream(network.penalty).max().orElseThrow();
    hardCeiling = HARD_CEILING * dearest * network.days;
    ceiling = new double[network.edges];
    for (int edge = 0; edge < network.edges; edge++) {
      ceiling[edge] = network.must[edge] ? hardCeiling : measure.trueWeight(edge);
    }
  }

  /** Takes over from any other weights. The next {@link #adapt} lifts these to its floor. */
  void reset() {
    Arrays.fill(state.costs.weight, 0);
    state.breaches.setWeight(0);
    state.measureBy(measure);
  }

  /**
   * Follows a sweep.
   *
   * @param floor the least weight, in usual crossings
   * @param rise the share by which the weight of a late edge rises
   * @param fall the share by which any other falls
   */
  void adapt(double floor, double rise, double fall) {
    double least = floor * state.network.usualCost;
    double[] weight = state.costs.weight;
    for (int edge = 0; edge < ceiling.length; edge++) {
      double factor = state.costs.lateDays(edge) > 0 ? 1 + rise : 1 - fall;
      weight[edge] = Math.min(ceiling[edge], Math.max(least, factor * weight[edge]));
    }
    double factor = state.breaches.total() > 0 ? 1 + rise : 1 - fall;
    state.breaches.setWeight(
        Math.min(hardCeiling, Math.max(least, factor * state.breaches.weight())));
    state.costs.addUp();
  }
}
