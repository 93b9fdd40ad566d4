package pcarp.strategy.search;

/**
 * The climates in which an anneal begins and ends. No one choice suits all instances, nor all
 * attempts at one, so each anneal draws its own.
 */
record Cooling(Climate opening, Climate closing) {
  /** Below this many vehicle-days, noise throws up the best plan more often than it hides it. */
  private static final double SMALL = 200;

  /**
   * @param late whether lateness rather than travel decides which plan is best
   */
  static Cooling draw(Dice dice, boolean late, int slots) {
    double smallness = Math.max(1, Math.min(4, SMALL / slots));
    // Heat runs from 0, which suits travel, to 1, which suits lateness.
    double spread = (0.3 + 0.13 * smallness) * dice.fraction();
    double heat = late ? 1 - spread : spread - 0.1;
    double agility =
        Climate.blend(18 * smallness, 600, heat) * Climate.blend(0.6, 1.7, dice.fraction());
    double ceiling = Climate.blend(3, 1.6, heat) * Climate.blend(1, 2.5, dice.fraction());
    return new Cooling(
        new Climate(
            Climate.blend(0.58, 1.25, heat), Climate.blend(0.5, 0.7, heat), ceiling, agility, 0.3),
        new Climate(
            Climate.blend(0.2, 0.8, heat),
            Climate.blend(0.8, 1.4, heat),
            Climate.blend(18, 9, heat),
            agility,
            0.04));
  }

  /** Without its first part, so that more of the start survives. */
  Cooling skip(double share) {
    return new Cooling(opening.towards(closing, share), closing);
  }
}
