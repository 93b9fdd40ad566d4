package pcarp.strategy.enhanced.segments;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * The objective of a sub-MIP, in mean costs of a crossing.
 *
 * <p>At the true penalty no sub-MIP would trade one late edge for another, and the plan would stay
 * in its first local optimum. So, as in guided local search, each edge has a weight in its place,
 * which rises while the edge stays late and sinks while it does not.
 */
final class Prices {
  /** The least weight of a late day, on an edge with the mean penalty. */
  private static final double LEAST_FOR_A_LATE_DAY = 1;

  private static final double LEAST_FOR_A_MUST_CROSS_EDGE = 10;

  /** A weight rises by this share of its least value, before scaling. */
  private static final double RISE = 0.04;

  /** A weight sinks by this share of itself. */
  private static final double DECAY = 0.005;

  /** Where a late day costs more crossings than this, a vehicle's days are what is scarce. */
  private static final double DECISIVE_PENALTY = 10;

  /** While days are scarce, this share of a crossing's price is the same on every edge. */
  private static final double EQUAL_SHARE = 0.8;

  private final Instance instance;
  private final double unit;
  private final double meanPenalty;
  private final double[] weights;
  private double equalShare;
  private double speed = 1;
  private double scale = 1;
  private double noise;

  private Prices(Instance instance) {
    this.instance = instance;
    unit = positiveMean(instance::cost);
    meanPenalty = positiveMean(instance::penalty);
    weights = new double[instance.edges().size()];
  }

  /** Weights at their least, to be {@linkplain #adapt adapted}. */
  static Prices guided(Instance instance) {
    Prices prices = new Prices(instance);
    Arrays.setAll(prices.weights, prices::least);
    return prices;
  }

  /**
   * The plan's own objective, but for the noise. To miss a must-cross edge costs more than any plan
   * does.
   */
  static Prices exact(Instance instance, double noise) {
    Prices prices = new Prices(instance);
    prices.noise = noise;
    double dearest = 1;
    for (int edge = 0; edge < prices.weights.length; edge++) {
      dearest += instance.days() * (prices.crossing(edge) + instance.penalty(edge) / prices.unit);
    }
    for (int edge = 0; edge < prices.weights.length; edge++) {
      prices.weights[edge] = Math.min(dearest, prices.most(edge));
    }
    return prices;
  }

  private double positiveMean(IntToDoubleFunction ofEdge) {
    double mean =
        IntStream.range(0, instance.edges().size()).mapToDouble(ofEdge).average().orElse(0);
    return mean > 0 ? mean : 1;
  }

  double crossing(int edge) {
    return equalShare + (1 - equalShare) * instance.cost(edge) / unit;
  }

  /** The price of one of the edge's windows without a pass. */
  double window(int edge) {
    return weights[edge];
  }

  /** Each arc costs more on each day by a random amount up to this, so equal plans take turns. */
  double noise() {
    return noise;
  }

  /** Draws a round's parameters, since no one setting suits every network. */
  void startRound(Phase phase, boolean late, RandomGenerator random) {
    boolean scarce = late && meanPenalty > DECISIVE_PENALTY * unit;
    equalShare = scarce ? EQUAL_SHARE : 0;
    scale = phase.scale().draw(random);
    speed = phase.speed().draw(random);
    noise = (scarce ? phase.noiseWhileLate() : phase.noiseOnTime()).draw(random);
  }

  /** Moves the weight of an edge, after a sub-MIP that could have crossed it. */
  void adapt(int edge, boolean late) {
    weights[edge] =
        late
            ? Math.min(most(edge), weights[edge] + speed * RISE * least(edge) / scale)
            : Math.max(least(edge), weights[edge] * (1 - speed * DECAY));
  }

  private double least(int edge) {
    return instance.mustCross(edge)
        ? scale * LEAST_FOR_A_MUST_CROSS_EDGE
        : Math.min(most(edge), scale * LEAST_FOR_A_LATE_DAY * instance.penalty(edge) / meanPenalty);
  }

  private double most(int edge) {
    return instance.mustCross(edge) ? Double.POSITIVE_INFINITY : instance.penalty(edge) / unit;
  }
}
