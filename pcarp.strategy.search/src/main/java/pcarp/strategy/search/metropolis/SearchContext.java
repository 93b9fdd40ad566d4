package pcarp.strategy.search.metropolis;

import java.util.function.BooleanSupplier;
import pcarp.api.plugin.Run;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.SearchState;

/** What the {@link Metaheuristic}s of one thread share, as they take turns. */
public final class SearchContext {
  public final SearchState state;
  public final CongruentialRandom random;
  public final MoveBudget budget;
  public final BestValidRoutes best;
  final MetropolisSampler sampler;
  final LatenessWeights weights;

  public SearchContext(Run run, ArcNetwork network, long seed, BooleanSupplier abandoned) {
    state = new SearchState(network);
    random = new CongruentialRandom(seed);
    budget = new MoveBudget(run, abandoned);
    best = new BestValidRoutes(run, state);
    sampler = new MetropolisSampler(state, budget, best, random);
    weights = new LatenessWeights(state);
  }
}
