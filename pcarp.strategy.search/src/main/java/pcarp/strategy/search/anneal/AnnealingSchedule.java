package pcarp.strategy.search.anneal;

import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.SamplingConditions;
import pcarp.strategy.search.state.CongruentialRandom;

/**
 * The cooling schedule of one anneal. No one choice suits all instances, nor all attempts at one,
 * so each anneal draws its own. The draw starts with a heat from 0, which suits travel, to 1, which
 * suits lateness; the scales below run from one to the other.
 *
 * @param growth how fast a late edge's weight grows, in factors of e over the whole anneal
 * @param plans how many plans cool side by side
 * @param late whether lateness rather than travel decides which plan is best
 */
public record AnnealingSchedule(
    SamplingConditions opening,
    SamplingConditions closing,
    double growth,
    int plans,
    boolean late) {
  /** Below this many vehicle-days, noise throws up the best plan more often than it hides it. */
  private static final double SMALL = 200;

  /** A plan's smallness is how many times it fits in {@link #SMALL}, from 1 up to this. */
  private static final double MOST_SMALLNESS = 4;

  /** How far the heat may lie from the end that suits the best plan. */
  private static final double SPREAD = 0.3;

  /** What each unit of smallness adds to that. */
  private static final double SPREAD_PER_SMALLNESS = 0.13;

  /** The spread for a population of large plans, of which there is time for too few to risk any. */
  private static final double CAREFUL_SPREAD = 0.22;

  /** Where travel decides, the heat that each unit of smallness adds. */
  private static final double HEAT_PER_SMALLNESS = 0.08;

  /** The smallness at which it adds none. */
  private static final double NEUTRAL_SMALLNESS = 2;

  /** The growth at no heat, for each unit of smallness. */
  private static final double SLOW_GROWTH = 58;

  /** The growth at full heat. */
  private static final double QUICK_GROWTH = 600;

  /** A random factor on the growth. */
  private static final GeometricScale GROWTH_NOISE = new GeometricScale(0.6, 1.7);

  /** The factor on a population's ceilings, since selection already drives it to be on time. */
  private static final double POPULATION_LENIENCE = 0.55;

  /** The first temperature, in usual crossings. */
  private static final GeometricScale OPENING_TEMPERATURE = new GeometricScale(0.34, 0.42);

  /** The least weight of a late day at first, in temperatures. */
  private static final GeometricScale OPENING_FLOOR = new GeometricScale(0.55, 0.7);

  /** The greatest weight of a late day at first, in temperatures. */
  private static final GeometricScale OPENING_CEILING = new GeometricScale(3.6, 1.7);

  /** A random factor on that ceiling. */
  private static final GeometricScale CEILING_NOISE = new GeometricScale(1, 2);

  /** The share of sweeps in which an edge must be late to keep its weight, at first. */
  private static final GeometricScale OPENING_LATE_SHARE = new GeometricScale(0.58, 0.14);

  /** The last temperature before the weights are made strict. */
  private static final GeometricScale CLOSING_TEMPERATURE = new GeometricScale(0.14, 0.27);

  /** The least weight of a late day by then. */
  private static final GeometricScale CLOSING_FLOOR = new GeometricScale(1.2, 1.8);

  /** The greatest weight of a late day by then. */
  private static final GeometricScale CLOSING_CEILING = new GeometricScale(25, 9);

  /** The share of sweeps in which an edge must be late to keep its weight, by then. */
  private static final double CLOSING_LATE_SHARE = 0.06;

  /**
   * A random schedule for plans of so many vehicle-days.
   *
   * @param late whether lateness rather than travel decides which plan is best
   */
  public static AnnealingSchedule draw(
      CongruentialRandom random, boolean late, int slots, int plans) {
    double smallness = Math.max(1, Math.min(MOST_SMALLNESS, SMALL / slots));
    double widest =
        plans > 1 && slots > SMALL ? CAREFUL_SPREAD : SPREAD + SPREAD_PER_SMALLNESS * smallness;
    double spread = widest * random.fraction();
    double heat = late ? 1 - spread : spread + HEAT_PER_SMALLNESS * (smallness - NEUTRAL_SMALLNESS);
    double growth =
        new GeometricScale(SLOW_GROWTH * smallness, QUICK_GROWTH).at(heat)
            * GROWTH_NOISE.draw(random);
    double lenience = plans > 1 ? POPULATION_LENIENCE : 1;
    return new AnnealingSchedule(
        new SamplingConditions(
            OPENING_TEMPERATURE.at(heat),
            OPENING_FLOOR.at(heat),
            lenience * OPENING_CEILING.at(heat) * CEILING_NOISE.draw(random),
            OPENING_LATE_SHARE.at(heat)),
        new SamplingConditions(
            CLOSING_TEMPERATURE.at(heat),
            CLOSING_FLOOR.at(heat),
            lenience * CLOSING_CEILING.at(heat),
            CLOSING_LATE_SHARE),
        growth,
        plans,
        late);
  }

  /** Without its first part, so that more of the start survives. */
  public AnnealingSchedule skip(double share) {
    return new AnnealingSchedule(opening.towards(closing, share), closing, growth, plans, late);
  }
}
