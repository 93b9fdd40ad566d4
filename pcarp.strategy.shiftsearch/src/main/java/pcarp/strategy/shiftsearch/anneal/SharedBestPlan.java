package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.problem.Problem;

/** Takes up the best plan of all threads, on a graph that can express it. */
final class SharedBestPlan {
  /** Up to so many edges with a period, none are merged. */
  private static final int FEW_EDGES = 200;

  /** The share of the range that a chain of edges may take. */
  private static final double CHAIN_SHARE = 0.15;

  /** The same, for the last polish. */
  private static final double FINE_CHAIN_SHARE = 0.05;

  private final Run run;
  private final SearchBudget budget;
  private final Trajectory coarse;

  SharedBestPlan(Run run, SearchBudget budget, Trajectory coarse) {
    this.run = run;
    this.budget = budget;
    this.coarse = coarse;
  }

  static Problem coarseProblem(Instance instance, Runnable checkpoint) {
    return contract(instance, CHAIN_SHARE, List.of(), checkpoint);
  }

  private static Problem contract(
      Instance instance, double share, List<Route> routes, Runnable checkpoint) {
    boolean few =
        instance.requirements().stream().filter(due -> due.period() > 0).count() <= FEW_EDGES;
    return new Problem(instance, few ? 0 : share, routes, checkpoint);
  }

  /** A trajectory at that plan, or the thread's own as it is while there is none. */
  Trajectory resume() {
    return resume(CHAIN_SHARE);
  }

  /** The same, with shorter chains of edges. */
  Trajectory resumeFinely() {
    return resume(FINE_CHAIN_SHARE);
  }

  private Trajectory resume(double chainShare) {
    budget.checkpoint();
    Optional<List<Route>> routes = run.best().map(Plan::routes);
    Trajectory from = coarse;
    if (routes.isPresent()) {
      Problem own = coarse.solution().problem();
      boolean finer =
          chainShare < CHAIN_SHARE && own.graph().track().links() < run.instance().edges().size();
      if (finer || !own.canExpress(routes.get())) {
        from = coarse.on(contract(run.instance(), chainShare, routes.get(), budget::checkpoint));
      }
      from.load(routes.get());
    }
    return from;
  }
}
