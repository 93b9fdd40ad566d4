package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;

/** Takes up the best plan of all threads, on a graph that can express it. */
final class SharedBestPlan {
  private final Parameters parameters;
  private final Run run;
  private final SearchBudget budget;
  private final Trajectory coarse;

  SharedBestPlan(Run run, SearchBudget budget, Trajectory coarse) {
    this.run = run;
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
    Optional<List<Route>> routes = run.best().map(Plan::routes);
    Trajectory from = coarse;
    if (routes.isPresent()) {
      Problem own = coarse.solution().problem();
      boolean finer =
          chainShare < parameters.taskShare
              && own.graph().track().links() < run.instance().edges().size();
      if (finer || !own.canExpress(routes.get())) {
        from =
            coarse.on(
                new Problem(
                    run.instance(), parameters, chainShare, routes.get(), budget::checkpoint));
      }
      from.load(routes.get());
    }
    return from;
  }
}
