package pcarp.strategy.search.iterated;

import java.util.List;
import java.util.Optional;
import pcarp.api.Route;
import pcarp.strategy.search.crossover.ElitePool;
import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.MoveBudget;
import pcarp.strategy.search.metropolis.SearchContext;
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

  /** While the best plan is late, the share of the runs that start from a child of two plans. */
  private static final double CHILD_SHARE = 0.7;

  /** How many times shorter runs are then, so that there are parents to choose from. */
  private static final double PARENT_BREVITY = 3;

  /** How many times shorter again a run from a child is. */
  private static final double CHILD_BREVITY = 2;

  /** The share of the tolerance in such a run. */
  private static final double CHILD_TOLERANCE = 0.6;

  /** The share of the other runs that start from nothing. The rest start from the best plan. */
  private static final double FRESH_SHARE = 0.6;

  /** The share of the tolerance in a run from the best plan. */
  private static final GeometricScale NEAR_BEST = new GeometricScale(0.4, 1);

  /** How many times shorter a run is that looks for less travel in a late plan. */
  private static final double THRIFTY_BREVITY = 2;

  /** Above so many vehicle-days, an iteration disturbs too much to refine a plan. */
  private static final int MOST_REFINED = 300;

  private final IteratedLocalSearch search;
  private final StartingRoutes starts;
  private final ElitePool pool;
  private final MoveBudget budget;
  private final CongruentialRandom random;
  private final int slots;

  public IteratedRestarts(SearchContext context, StartingRoutes starts) {
    this.starts = starts;
    search = new IteratedLocalSearch(context);
    budget = context.budget;
    random = context.random;
    pool = new ElitePool(context.state, random);
    slots = context.state.routes.slots;
  }

  /** Takes so many moves in all, but ends once this share of the budget is used. */
  public void explore(double moves, double share) {
    double end = budget.moves() + moves;
    while (budget.moves() + 1 < end && budget.used() < share && !budget.isSpent()) {
      boolean late = starts.latenessDecides();
      double usual = usualLength(late) * LENGTH_NOISE.draw(random);
      double left = end - budget.moves();
      restart(late, left < LAST_LENGTH * usual ? left : usual, share).ifPresent(pool::add);
    }
  }

  private double usualLength(boolean late) {
    double length = USUAL_LENGTH * slots * slots;
    if (!late) {
      return Math.max(length, SHORTEST);
    }
    return pool.mayCross() ? length / PARENT_BREVITY : length;
  }

  private Optional<List<Route>> restart(boolean late, double length, double share) {
    IteratedSettings settings = IteratedSettings.draw(random, late, slots);
    if (late && random.fraction() < CHILD_SHARE) {
      pool.add(starts.best());
      Optional<List<Route>> child = pool.child();
      if (child.isPresent()) {
        return search.run(
            child.get(), settings.lessTolerant(CHILD_TOLERANCE), length / CHILD_BREVITY, share);
      }
    }
    if (random.fraction() < FRESH_SHARE) {
      return search.run(starts.idle(), settings, length, share);
    }
    if (late && random.coin()) {
      IteratedSettings thrifty = IteratedSettings.thrifty(random, slots);
      return search.run(starts.best(), thrifty, length / THRIFTY_BREVITY, share);
    }
    return search.run(starts.best(), settings.lessTolerant(NEAR_BEST.draw(random)), length, share);
  }

  /** Looks for the last savings in travel, where that pays, until this share is used. */
  public void refine(double share) {
    if (slots <= MOST_REFINED && !starts.latenessDecides()) {
      search.run(starts.best(), IteratedSettings.REFINING, budget.movesUntil(share), share);
    }
  }
}
