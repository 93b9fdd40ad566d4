package pcarp.strategy.search.metropolis;

import java.util.function.Consumer;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.SearchState;

/** A way to steer the temperature and the weights under which a thread samples its moves. */
public abstract class Metaheuristic {
  /** The first and last temperature of a quench, in usual crossings. */
  private static final GeometricScale QUENCH = new GeometricScale(0.3, 0.01);

  protected final SearchState state;
  protected final CongruentialRandom random;
  protected final MoveBudget budget;
  protected final BestValidRoutes best;
  protected final MetropolisSampler sampler;
  protected final LatenessWeights weights;

  protected Metaheuristic(SearchContext context) {
    state = context.state;
    random = context.random;
    budget = context.budget;
    best = context.best;
    sampler = context.sampler;
    weights = context.weights;
  }

  /**
   * Quickly cools the best valid routes at the true penalties, or the present ones if there are
   * none, and offers the result.
   *
   * @param cooling samples moves along the temperatures that it is given, for as long as it has
   */
  protected final void quench(Consumer<GeometricScale> cooling) {
    if (best.exist()) {
      best.restore();
      weights.makeTrue();
    }
    cooling.accept(QUENCH);
    best.keep();
    best.offer();
  }
}
