package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.network.TaskGraph;
import pcarp.strategy.shiftsearch.network.Territory;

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

  static TaskGraph coarseGraph(Instance instance) {
    return contract(instance, CHAIN_SHARE, List.of());
  }

  private static TaskGraph contract(Instance instance, double share, List<Route> routes) {
    boolean few =
        instance.edges().stream().filter(edge -> edge.period().isPresent()).count() <= FEW_EDGES;
    return new TaskGraph(instance, few ? 0 : share, routes);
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
      TaskGraph own = coarse.solution().graph();
      boolean finer = chainShare < CHAIN_SHARE && own.links() < run.instance().edges().size();
      if (finer || !own.canExpress(routes.get())) {
        TaskGraph graph = contract(run.instance(), chainShare, routes.get());
        from = coarse.on(new Territory(graph, budget::checkpoint));
      }
      from.load(routes.get());
    }
    return from;
  }
}
