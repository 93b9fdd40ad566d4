package pcarp.strategy.shiftsearch.anneal;

import pcarp.strategy.shiftsearch.backlog.BacklogSearch;

/**
 * Iterated local search (Lourenço, Martin and Stützle 2003) on the order of a backlog. Each round
 * exchanges two long runs of tasks and anneals briefly. One long annealing does worse, since it
 * fixes the order of whole regions while that within them is still by chance.
 */
final class BacklogIterations {
  /** The steps for each task, in all and in one round. */
  private static final double STEPS = 5000;

  private static final double ROUND_STEPS = 200;

  /** A round's temperatures, in late days of a mean task. */
  private static final double HOTTEST = 0.8;

  private static final double COLDEST = 0.2;

  /** The share by which the first round may end dearer and still be built on. It falls to 0. */
  private static final double TOLERANCE = 0.03;

  private static final int BATCH = 1024;

  /** So many of its steps count as one of ruin and recreate. */
  private static final int STEPS_IN_ONE = 128;

  private final BacklogSearch search;
  private final SearchBudget budget;

  BacklogIterations(BacklogSearch search, SearchBudget budget) {
    this.search = search;
    this.budget = budget;
  }

  /** Searches until a share of the budget at most, and gives the solution the best order. */
  void run(double until) {
    SearchBudget.Phase whole = phase(until, STEPS);
    int[] best = search.order();
    double least = search.cost();
    int[] kept = best;
    double keptCost = Double.POSITIVE_INFINITY;
    while (whole.progress() < 1) {
      anneal(phase(until, ROUND_STEPS));
      if (search.cost() < least) {
        best = search.order();
        least = search.cost();
      }
      if (search.cost() < keptCost * (1 + TOLERANCE * (1 - whole.progress()))) {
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

  private void anneal(SearchBudget.Phase round) {
    double hottest = HOTTEST * search.dayPrice();
    for (double progress = round.progress(); progress < 1; progress = round.progress()) {
      double temperature = hottest * Math.pow(COLDEST / HOTTEST, progress);
      for (int step = 0; step < BATCH; step++) {
        search.step(temperature);
      }
      budget.spend(BATCH / STEPS_IN_ONE);
    }
  }
}
