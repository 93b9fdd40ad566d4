package pcarp.strategy.search;

/** Chooses each ramble's start, gait and length. */
final class Rambles {
  /** The usual moves of a ramble for less travel, however small the plan. */
  private static final double SHORTEST = 1.8e6;

  /** Above so many vehicle-days, an outing disturbs too much to refine a plan. */
  private static final int MIDDLING = 300;

  private final Rambler rambler;
  private final Starts starts;
  private final Budget budget;
  private final Dice dice;
  private final int slots;

  Rambles(Workspace space, Rambler rambler, Starts starts, Budget budget) {
    this.rambler = rambler;
    this.starts = starts;
    this.budget = budget;
    dice = space.dice;
    slots = space.table.slots;
  }

  /** Takes so many moves in all, but ends once this share of the budget is used. */
  void explore(double moves, double share) {
    double end = budget.moves() + moves;
    while (budget.moves() + 1 < end && budget.used() < share && !budget.isSpent()) {
      boolean late = starts.latenessDecides();
      double usual = Math.max(300.0 * slots * slots, late ? 0 : SHORTEST) * between(0.5, 2);
      double left = end - budget.moves();
      double length = left < 1.5 * usual ? left : usual;
      Gait gait = Gait.draw(dice, late, slots);
      if (dice.flip()) {
        rambler.ramble(starts.idle(), gait, length, share);
      } else if (late && dice.flip()) {
        // Among plans that are as late as the best one, some travel less.
        Gait thrifty = Gait.at(dice, between(0.4, 0.8), slots);
        rambler.ramble(starts.best(), thrifty.wary(between(0.12, 0.4)), length / 3, share);
      } else {
        rambler.ramble(starts.best(), gait.wary(between(0.25, 1)), length, share);
      }
    }
  }

  /** Looks for the last savings in travel, where that pays, until this share is used. */
  void refine(double share) {
    if (slots <= MIDDLING && !starts.latenessDecides()) {
      rambler.ramble(starts.best(), Gait.creeping(), budget.movesUntil(share), share);
    }
  }

  private double between(double least, double most) {
    return Climate.blend(least, most, dice.fraction());
  }
}
