package pcarp.strategy.enhanced.segments;

import java.util.random.RandomGenerator;

/**
 * How long a round explores, and how far its {@link Prices} stray from the true ones.
 *
 * @param stepsPerSlot the sub-MIPs that explore, for each vehicle-day
 * @param scale a factor on the least weights
 * @param speed a factor on how fast weights rise and sink
 * @param noiseWhileLate the noise, in mean crossings, while late days decide the cost
 * @param noiseOnTime the noise while travel decides it
 */
record Phase(int stepsPerSlot, Range scale, Range speed, Range noiseWhileLate, Range noiseOnTime) {
  /** For rounds that look near the best plan. */
  static final Phase INTENSIFY =
      new Phase(
          3, new Range(0.25, 1), new Range(0.7, 1.5), new Range(0.3, 0.7), new Range(0.08, 0.3));

  /** For rounds that look for a plan of another shape. */
  static final Phase DIVERSIFY =
      new Phase(5, new Range(0.25, 1), new Range(1, 4), new Range(0.5, 1.6), new Range(0.2, 1.2));

  /** The values of a parameter, which are drawn on a logarithmic scale. */
  record Range(double least, double most) {
    double draw(RandomGenerator random) {
      return least * Math.pow(most / least, random.nextDouble());
    }
  }
}
