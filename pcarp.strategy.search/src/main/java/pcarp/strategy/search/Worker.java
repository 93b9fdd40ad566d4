package pcarp.strategy.search;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;

/**
 * One thread of the search. It anneals again and again from the run's best plan, each time for
 * longer, so that good plans come early and the best ones get most of the time.
 */
final class Worker {
  // The lengths of anneals, in moves for each vehicle-day.
  private static final double FIRST_LENGTH = 100;
  private static final double AMPLE_LENGTH = 40_000;

  private final Run run;
  private final List<Route> draft;
  private final Workspace space;
  private final Snapshot start;
  private final Budget budget;
  private final Keeper keeper;
  private final Annealer annealer;
  private double heat = 0.5;

  /** The draft is where to start while the run has no plan. */
  Worker(Run run, Network network, List<Route> draft, long seed, BooleanSupplier abandoned) {
    this.run = run;
    this.draft = draft;
    space = new Workspace(network, seed);
    start = new Snapshot(network);
    budget = new Budget(run, abandoned);
    keeper = new Keeper(run, space);
    annealer = new Annealer(space, budget, keeper);
  }

  void run() {
    double length = FIRST_LENGTH;
    while (!budget.isSpent()) {
      Optional<Plan> best = run.best();
      start.take(best.map(Plan::routes).orElse(draft));
      space.load(start);
      double moves = length * space.table.slots;
      double growth = length < AMPLE_LENGTH ? 3 : 1.1;
      if (budget.movesLeft() < moves * (1 + growth / 2)) {
        // The speed is only an estimate, so let the budget itself end the last anneal.
        moves = 2 * Math.max(1, budget.movesLeft());
      }
      double skipped = space.dice.flip() ? 0 : 0.7 * space.dice.fraction();
      annealer.anneal(moves, heat, skipped);
      steer(best);
      length *= growth;
    }
  }

  /** Grows hotter while lateness is the trouble, and cooler once it is not. */
  private void steer(Optional<Plan> before) {
    double known = before.map(plan -> plan.check().penaltyCost()).orElse(0.0);
    double dear = 5 * space.network.usualCost();
    if (keeper.penalties() < dear) {
      heat = Math.max(-0.3, heat - 0.4);
    } else if (Math.abs(keeper.penalties() - known) < dear) {
      heat = Math.max(-0.3, heat - 0.15);
    } else {
      heat = Math.min(1, heat + 0.3);
    }
  }
}
