package pcarp.strategy.search.iterated;

import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.SamplingConditions;
import pcarp.strategy.search.state.CongruentialRandom;

/**
 * The settings of one iterated local search, drawn afresh for each. A heat from 0, which suits
 * travel, to 1, which suits lateness, chooses the place on the scales below.
 *
 * @param growth the share by which a late edge's weight grows in one sweep
 * @param flatness how far every crossing is priced as a usual one. Where lateness decides, it is
 *     the day that a crossing takes which counts, not its cost.
 * @param lateDay what a late day is worth when plans are compared, in usual crossings
 * @param tolerance the mean worsening that is accepted at first, in late days
 */
record IteratedSettings(
    SamplingConditions conditions,
    double growth,
    double flatness,
    double lateDay,
    double tolerance) {
  /** Cold, at the true costs, and hardly tolerant at all: for the last savings in travel. */
  static final IteratedSettings REFINING =
      new IteratedSettings(new SamplingConditions(0.15, 1.8, 10, 0.5), 0.03, 0, 1, 0.5);

  /** Below so many vehicle-days, even a cool search is often on time. */
  private static final int SMALL = 100;

  /** The most heat for such a plan, where travel decides. */
  private static final double HOTTEST_IF_SMALL = 0.3;

  /** The most heat for a larger one. */
  private static final double HOTTEST = 0.6;

  /** By heat, the temperature in usual crossings. */
  private static final GeometricScale TEMPERATURE = new GeometricScale(0.15, 0.4);

  /** A random factor on the temperature. */
  private static final GeometricScale TEMPERATURE_NOISE = new GeometricScale(0.6, 1.6);

  /** The least weight of a late day, in temperatures. */
  private static final double FLOOR = 1.5;

  /** By heat, the greatest weight of a late day in temperatures. */
  private static final GeometricScale CEILING = new GeometricScale(10, 5.5);

  /** The share of sweeps in which an edge must be late to keep its weight. */
  private static final double LATE_SHARE = 0.6;

  /** By heat, the growth. */
  private static final GeometricScale GROWTH = new GeometricScale(0.04, 0.09);

  /** A random factor on the growth. */
  private static final GeometricScale GROWTH_NOISE = new GeometricScale(0.65, 1.5);

  /** By heat, the worth of a late day. */
  private static final GeometricScale LATE_DAY = new GeometricScale(0.55, 20);

  /** By heat, the tolerance over the square root of the vehicle-days. */
  private static final GeometricScale TOLERANCE = new GeometricScale(1, 0.42);

  /**
   * Above {@link #SMALL}, the further power of the vehicle-days by which it grows at full heat. An
   * iteration always spoils something in a large plan, and would seldom be accepted.
   */
  private static final double LENIENCE = 1.5;

  /** A random factor on the tolerance. */
  private static final GeometricScale TOLERANCE_NOISE = new GeometricScale(0.65, 1.5);

  /** One run in so many on a small, late plan is restless, which suits forced waiting. */
  private static final int RESTLESS_ODDS = 3;

  /** The factor on the temperature and on the tolerance of such a run. */
  private static final double RESTLESSNESS = 2.1;

  /** Above so many vehicle-days, a late plan gets the next three factors. */
  private static final int LARGE = 170;

  /** The factor on its temperature. */
  private static final double LARGE_TEMPERATURE = 1.25;

  /** The factor on its greatest weight. */
  private static final double LARGE_CEILING = 1.3;

  /** The factor on its tolerance. */
  private static final double LARGE_TOLERANCE = 0.45;

  /** The worth of a late day in a run that looks for less travel in a late plan. */
  private static final GeometricScale THRIFTY_LATE_DAY = new GeometricScale(1.2, 4);

  /** The share of the tolerance in such a run. */
  private static final double THRIFTY_TOLERANCE = 0.6;

  /**
   * @param late whether lateness rather than travel decides which plan is best
   */
  static IteratedSettings draw(CongruentialRandom random, boolean late, int slots) {
    if (late) {
      boolean restless = slots < SMALL && random.below(RESTLESS_ODDS) == 0;
      return forLateness(random, restless ? RESTLESSNESS : 1, slots);
    }
    return at(random, (slots < SMALL ? HOTTEST_IF_SMALL : HOTTEST) * random.fraction(), 1, slots);
  }

  /** Hot enough to keep lateness low, but at the true costs: for less travel in a late plan. */
  static IteratedSettings thrifty(CongruentialRandom random, int slots) {
    IteratedSettings hot = forLateness(random, 1, slots);
    double lateDay = THRIFTY_LATE_DAY.draw(random);
    return new IteratedSettings(
        hot.conditions, hot.growth, 0, lateDay, THRIFTY_TOLERANCE * hot.tolerance);
  }

  private static IteratedSettings forLateness(
      CongruentialRandom random, double restlessness, int slots) {
    IteratedSettings hot = at(random, 1, restlessness, slots);
    if (slots <= LARGE) {
      return hot;
    }
    SamplingConditions hotter =
        new SamplingConditions(
            LARGE_TEMPERATURE * hot.conditions.temperature(),
            FLOOR,
            LARGE_CEILING * hot.conditions.ceiling(),
            LATE_SHARE);
    return new IteratedSettings(
        hotter, hot.growth, hot.flatness, hot.lateDay, LARGE_TOLERANCE * hot.tolerance);
  }

  private static IteratedSettings at(
      CongruentialRandom random, double heat, double restlessness, int slots) {
    double temperature = restlessness * TEMPERATURE.at(heat) * TEMPERATURE_NOISE.draw(random);
    double tolerance = restlessness * TOLERANCE.at(heat) * TOLERANCE_NOISE.draw(random);
    return new IteratedSettings(
        new SamplingConditions(temperature, FLOOR, CEILING.at(heat), LATE_SHARE),
        GROWTH.at(heat) * GROWTH_NOISE.draw(random),
        heat,
        LATE_DAY.at(heat),
        Math.sqrt(slots)
            * Math.pow(Math.max(1.0, (double) slots / SMALL), heat * LENIENCE)
            * tolerance);
  }

  /** With only this share of the tolerance, so that the search stays near its start. */
  IteratedSettings lessTolerant(double share) {
    return new IteratedSettings(conditions, growth, flatness, lateDay, share * tolerance);
  }
}
