package pcarp.strategy.search;

/**
 * The climates in which an anneal begins and ends. No one choice suits all instances, nor all
 * attempts at one, so each anneal draws its own.
 *
 * @param plans how many plans cool side by side
 */
record Cooling(Climate opening, Climate closing, int plans) {
  /** Below this many vehicle-days, noise throws up the best plan more often than it hides it. */
  private static final double SMALL = 200;

  /**
   * @param late whether lateness rather than travel decides which plan is best
   */
  static Cooling draw(Dice dice, boolean late, int slots, int plans) {
    double smallness = Math.max(1, Math.min(4, SMALL / slots));
    // Heat runs from 0, which suits travel, to 1, which suits lateness.
    // There is time for few populations of large plans, so those take no risks.
    double range = plans > 1 && slots > SMALL ? 0.22 : 0.3 + 0.13 * smallness;
    double spread = range * dice.fraction();
    double heat = late ? 1 - spread : spread + 0.08 * (smallness - 2);
    double agility =
        Climate.blend(18 * smallness, 600, heat) * Climate.blend(0.6, 1.7, dice.fraction());
    // Selection drives a population towards being on time, so its weights can stay lower.
    double lenience = plans > 1 ? 0.55 : 1;
    double ceiling =
        lenience * Climate.blend(3.3, 1.6, heat) * Climate.blend(1, 2, dice.fraction());
    return new Cooling(
        new Climate(
            Climate.blend(0.58, 1.1, heat),
            Climate.blend(0.5, 0.7, heat),
            ceiling,
            agility,
            Climate.blend(0.3, 0.14, heat)),
        new Climate(
            Climate.blend(0.2, 0.72, heat),
            Climate.blend(0.8, 1.8, heat),
            lenience * Climate.blend(20, 9, heat),
            agility,
            0.045),
        plans);
  }

  /** Without its first part, so that more of the start survives. */
  Cooling skip(double share) {
    return new Cooling(opening.towards(closing, share), closing, plans);
  }
}
