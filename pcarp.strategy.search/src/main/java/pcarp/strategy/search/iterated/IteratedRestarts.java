package pcarp.strategy.search.iterated;

import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.MoveBudget;
import pcarp.strategy.search.metropolis.StartingRoutes;
import pcarp.strategy.search.state.CongruentialRandom;

/** Restarts the {@link IteratedLocalSearch}, and chooses each run's start, settings and length. */
public final class IteratedRestarts {
  /** The usual moves of one run, over the square of the vehicle-days. */
  private static final double USUAL_LENGTH = 700;

  /** The usual moves of a run for less travel, however small the plan. */
  private static final double SHORTEST = 1.8e6;

  /** A random factor on the length. */
  private static final GeometricScale LENGTH_NOISE = new GeometricScale(0.5, 2);

  /** A run takes all the moves that are left, if they are fewer than so many times its own. */
  private static final double LAST_LENGTH = 1.5;

  /** The share of the runs that start from nothing. The others start from the best plan. */
  private static final double FRESH_SHARE = 0.6;

  /** The share of the tolerance in a run from the best plan. */
  private static final GeometricScale NEAR_BEST = new GeometricScale(0.4, 1);

  /** How many times shorter a run is that looks for less travel in a late plan. */
  private static final double THRIFTY_BREVITY = 2;

  /** Above so many vehicle-days, an iteration disturbs too much to refine a plan. */
  private static final int MOST_REFINED = 300;

  private final IteratedLocalSearch search;
  private final StartingRoutes starts;
  private final MoveBudget budget;
  private final CongruentialRandom random;
  private final int slots;

  /**
   * @param slots the vehicle-days of a plan
   */
  public IteratedRestarts(
      IteratedLocalSearch search,
      StartingRoutes starts,
      MoveBudget budget,
      CongruentialRandom random,
      int slots) {
    this.search = search;
    this.starts = starts;
    this.budget = budget;
    this.random = random;
    this.slots = slots;
  }

  /** Takes so many moves in all, but ends once this share of the budget is used. */
  public void explore(double moves, double share) {
    double end = budget.moves() + moves;
    while (budget.moves() + 1 < end && budget.used() < share && !budget.isSpent()) {
      boolean late = starts.latenessDecides();
      double usual =
          Math.max(USUAL_LENGTH * slots * slots, late ? 0 : SHORTEST) * LENGTH_NOISE.draw(random);
      double left = end - budget.moves();
      double length = left < LAST_LENGTH * usual ? left : usual;
      IteratedSettings settings = IteratedSettings.draw(random, late, slots);
      if (random.fraction() < FRESH_SHARE) {
        search.run(starts.idle(), settings, length, share);
      } else if (late && random.coin()) {
        IteratedSettings thrifty = IteratedSettings.thrifty(random, slots);
        search.run(starts.best(), thrifty, length / THRIFTY_BREVITY, share);
      } else {
        search.run(starts.best(), settings.lessTolerant(NEAR_BEST.draw(random)), length, share);
      }
    }
  }

  /** Looks for the last savings in travel, where that pays, until this share is used. */
  public void refine(double share) {
    if (slots <= MOST_REFINED && !starts.latenessDecides()) {
      search.run(starts.best(), IteratedSettings.REFINING, budget.movesUntil(share), share);
    }
  }
}
