package pcarp.strategy.search.metropolis;

import pcarp.strategy.search.move.Neighbourhood;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.SearchState;

/**
 * Tries random moves, and keeps each with the probability exp(-rise / temperature): the rule of N.
 * Metropolis et al., <i>Equation of state calculations by fast computing machines</i> (1953). The
 * rise that will be tolerated is drawn first, so that the pricing of a move can stop early.
 */
public final class MetropolisSampler {
  /** Moves of one kind are drawn so many in a row, which the processor predicts better. */
  private static final int BATCH = 8;

  /** The moves of a sweep for each vehicle-day. A sweep also has at least one for each edge. */
  private static final int SWEEP_PER_SLOT = 5;

  private final Neighbourhood neighbourhood;
  private final MoveBudget budget;
  private final BestValidRoutes best;
  private final CongruentialRandom random;
  private final double usualCost;
  private final int sweep;

  public MetropolisSampler(
      SearchState state, MoveBudget budget, BestValidRoutes best, CongruentialRandom random) {
    this.budget = budget;
    this.best = best;
    this.random = random;
    neighbourhood = new Neighbourhood(state, random);
    usualCost = state.network.usualCost;
    sweep = Math.max(SWEEP_PER_SLOT * state.routes.slots, state.network.edges);
  }

  /** How often a segment is rerouted, where the other moves have shares of about 420 in all. */
  public void rerouteWithShare(int share) {
    neighbourhood.rerouteWithShare(share);
  }

  /** The moves after which the weights should be adapted. */
  public int sweep() {
    return sweep;
  }

  /**
   * Tries at least so many moves, charges them to the budget, and returns how many it tried.
   *
   * @param temperature in usual crossings
   */
  public int sample(int moves, double temperature, Runnable afterEachChange) {
    double meanRise = temperature * usualCost;
    int tried = 0;
    while (tried < moves) {
      neighbourhood.drawOperator();
      int work = 0;
      for (int i = 0; i < BATCH; i++) {
        if (neighbourhood.attempt(meanRise * random.exponential())) {
          best.notice(budget.moves());
          afterEachChange.run();
        }
        work += neighbourhood.work();
      }
      budget.spend(work);
      tried += work;
    }
    return tried;
  }

  public int sample(int moves, double temperature) {
    return sample(moves, temperature, () -> {});
  }
}
