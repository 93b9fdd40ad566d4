package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.Crossover;

/** Takes up the best plan of all threads, on a graph that can express it. */
final class SharedBestPlan {
  private final Parameters parameters;
  private final Incumbent incumbent;
  private final SearchBudget budget;
  private final Trajectory coarse;

  SharedBestPlan(Incumbent incumbent, SearchBudget budget, Trajectory coarse) {
    this.incumbent = incumbent;
    this.budget = budget;
    this.coarse = coarse;
    parameters = coarse.solution().parameters();
  }

  /** A trajectory at that plan, or the thread's own as it is while there is none. */
  Trajectory resume() {
    return resume(parameters.taskShare);
  }

  /** The same, with shorter chains of edges. */
  Trajectory resumeFinely() {
    return resume(parameters.fineTaskShare);
  }

  private Trajectory resume(double chainShare) {
    budget.checkpoint();
    Optional<List<Route>> routes = incumbent.best().map(Plan::routes);
    Trajectory from = coarse;
    if (routes.isPresent()) {
      Problem own = coarse.solution().problem();
      boolean finer =
          chainShare < parameters.taskShare
              && own.graph().track().links() < own.graph().instance().edges().size();
      if (finer || !own.canExpress(routes.get())) {
        from =
            coarse.on(
                new Problem(
                    own.graph().instance(),
                    parameters,
                    chainShare,
                    routes.get(),
                    budget::checkpoint));
        from.load(routes.get());
      } else {
        Checkpoint mine = new Checkpoint(coarse.solution());
        coarse.load(routes.get());
        new Crossover(coarse.solution(), mine).apply();
      }
    }
    return from;
  }
}
