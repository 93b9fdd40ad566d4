package pcarp.strategy.search;

/**
 * The conditions at one moment of an anneal.
 *
 * @param temperature the mean rise in cost that is tolerated, in usual crossings
 * @param floor the least weight of a late day, in temperatures
 * @param ceiling the greatest weight of a late day, in temperatures
 * @param agility how fast a late edge's weight grows, in factors of e over the whole anneal. Quick
 *     weights shake a plan out of lateness, but act as noise on its travel.
 * @param lateShare the share of sweeps in which an edge must be late to keep its weight
 */
record Climate(double temperature, double floor, double ceiling, double agility, double lateShare) {
  /** Weights that only rise, until the plan is on time or they are the true penalties. */
  static Climate strict(double temperature) {
    return new Climate(temperature, 1, 1e9, 600, 1e-9);
  }

  /** The conditions this fraction of the way to others. */
  Climate towards(Climate end, double fraction) {
    return new Climate(
        blend(temperature, end.temperature, fraction),
        blend(floor, end.floor, fraction),
        blend(ceiling, end.ceiling, fraction),
        blend(agility, end.agility, fraction),
        blend(lateShare, end.lateShare, fraction));
  }

  static double blend(double from, double to, double fraction) {
    return from * StrictMath.pow(to / from, fraction);
  }
}
