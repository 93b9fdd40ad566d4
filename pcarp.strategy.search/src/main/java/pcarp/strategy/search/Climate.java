package pcarp.strategy.search;

/**
 * The conditions at one moment of an anneal.
 *
 * @param temperature the mean rise in cost that is tolerated, in usual crossings
 * @param floor the least weight of a late day, in temperatures
 * @param ceiling the greatest weight of a late day, in temperatures
 * @param rise how much the weight of a late edge grows in a sweep, as a fraction
 * @param lateShare the share of sweeps in which an edge must be late to keep its weight
 */
record Climate(double temperature, double floor, double ceiling, double rise, double lateShare) {
  /**
   * Where an anneal begins.
   *
   * @param heat 0 suits plans that can easily be on time, so that travel decides; 1 suits those in
   *     which lateness is all that matters
   */
  static Climate opening(double heat) {
    return new Climate(
        blend(0.6, 1.35, heat),
        blend(0.5, 0.85, heat),
        blend(6.5, 4, heat),
        blend(0.022, 0.06, heat),
        0.42);
  }

  /** Where the cooling ends. */
  static Climate closing(double heat) {
    return new Climate(
        blend(0.21, 0.8, heat), blend(0.9, 1.4, heat), 11, blend(0.022, 0.06, heat), 0.04);
  }

  /** Weights that only rise, until the plan is on time or they are the true penalties. */
  static Climate strict(double temperature) {
    return new Climate(temperature, 1, 1e9, 0.1, 1e-9);
  }

  /** The conditions this fraction of the way to others. */
  Climate towards(Climate end, double fraction) {
    return new Climate(
        blend(temperature, end.temperature, fraction),
        blend(floor, end.floor, fraction),
        blend(ceiling, end.ceiling, fraction),
        blend(rise, end.rise, fraction),
        blend(lateShare, end.lateShare, fraction));
  }

  private static double blend(double from, double to, double fraction) {
    return from * StrictMath.pow(to / from, fraction);
  }
}
