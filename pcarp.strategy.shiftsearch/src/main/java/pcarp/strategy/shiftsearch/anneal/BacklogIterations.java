package pcarp.strategy.shiftsearch.anneal;

import pcarp.strategy.shiftsearch.backlog.BacklogSearch;
import pcarp.strategy.shiftsearch.problem.Parameters;

/**
 * Iterated local search (Lourenço, Martin and Stützle 2003) on the order of a backlog. Each round
 * exchanges two long runs of tasks and anneals briefly. One long annealing does worse, since it
 * fixes the order of whole regions while that within them is still by chance.
 */
final class BacklogIterations {
  private static final int BATCH = 1024;

  /** So many of its steps count as one of ruin and recreate. */
  private static final int STEPS_IN_ONE = 128;

  private final Parameters parameters;
  private final BacklogSearch search;
  private final SearchBudget budget;

  BacklogIterations(BacklogSearch search, SearchBudget budget, Parameters parameters) {
    this.search = search;
    this.budget = budget;
    this.parameters = parameters;
  }

  /** Searches until a share of the budget at most, and gives the solution the best order. */
  void run(double until) {
    SearchBudget.Phase whole = phase(until, parameters.backlogSteps);
    int[] best = search.order();
    double least = search.cost();
    int[] kept = best;
    double keptCost = Double.POSITIVE_INFINITY;
    while (whole.progress() < 1) {
      phase(until, parameters.backlogRoundSteps)
          .anneal(parameters.backlog, search.dayPrice(), BATCH, BATCH / STEPS_IN_ONE, search::step);
      if (search.cost() < least) {
        best = search.order();
        least = search.cost();
      }
      if (search.cost() < keptCost * (1 + parameters.backlogTolerance * (1 - whole.progress()))) {
        kept = search.order();
        keptCost = search.cost();
      }
      search.follow(kept);
      search.perturb();
    }
    search.follow(best);
    search.apply();
  }

  private SearchBudget.Phase phase(double until, double stepsPerTask) {
    return budget.phase(until, stepsPerTask * search.size() / STEPS_IN_ONE);
  }
}
