package pcarp.strategy.search;

/**
 * The conditions of one ramble, drawn afresh for each.
 *
 * @param climate whose agility is the growth of a late edge's weight in one sweep
 * @param flatness how far every crossing is priced as a usual one. Where lateness decides, it is
 *     the day that a crossing takes which counts, not its cost.
 * @param lateDay what a late day is worth when plans are compared, in usual crossings
 * @param tolerance the mean setback that is put up with at first, in late days
 */
record Gait(Climate climate, double flatness, double lateDay, double tolerance) {
  /** Below so many vehicle-days, even a cool ramble is often on time. */
  private static final int SMALL = 100;

  /**
   * @param late whether lateness rather than travel decides which plan is best
   */
  static Gait draw(Dice dice, boolean late, int slots) {
    double hottest = slots < SMALL ? 0.3 : 0.6;
    return at(dice, late ? 1 : hottest * dice.fraction() * dice.fraction(), slots);
  }

  /**
   * @param heat from 0, which suits travel, to 1, which suits lateness
   */
  static Gait at(Dice dice, double heat, int slots) {
    double unrest = dice.fraction();
    return new Gait(
        new Climate(
            Climate.blend(0.55, 1.3, heat),
            Climate.blend(1.4, 1, heat) * Climate.blend(1.2, 1, unrest),
            7,
            Climate.blend(0.006, 0.026, heat) * Climate.blend(1, 3, unrest),
            Climate.blend(0.21, 0.3, unrest)),
        0.2 + 0.8 * heat,
        Climate.blend(0.85, 20, heat),
        Math.sqrt(slots)
            * Climate.blend(0.56, 1.05, heat)
            * Climate.blend(0.7, 1.3, dice.fraction()));
  }

  /** Cold, at the true costs, and hardly tolerant at all: for the last savings in travel. */
  static Gait creeping() {
    return new Gait(new Climate(0.24, 1.8, 10, 0.02, 0.2), 0, 1, 0.9);
  }

  /** Less tolerant, so that the ramble stays near its start. */
  Gait wary(double share) {
    return new Gait(climate, flatness, lateDay, share * tolerance);
  }
}
