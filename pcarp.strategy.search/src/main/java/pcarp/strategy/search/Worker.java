package pcarp.strategy.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;

/**
 * One thread of the search. It anneals again and again, each time for longer, so that good plans
 * come early and the best ones get most of the time. Threads share plans through the run.
 */
final class Worker {
  /** The first anneal's moves for each vehicle-day. */
  private static final double FIRST_LENGTH = 100;

  /** The share of the budget after which the best plan is only warmed, never melted. */
  private static final double EXPLORED = 0.9;

  /**
   * The speed is only an estimate, so a last anneal is planned too long and ended by the budget.
   */
  private static final double OVERSHOOT = 1.4;

  private final Run run;
  private final List<Route> draft;
  private final Workspace space;
  private final Budget budget;
  private final Annealer annealer;

  /** The draft is where to start while the run has no plan. */
  Worker(Run run, Network network, List<Route> draft, long seed, BooleanSupplier abandoned) {
    this.run = run;
    this.draft = draft;
    space = new Workspace(network, seed);
    budget = new Budget(run, abandoned);
    annealer = new Annealer(space, budget, new Keeper(run, space));
  }

  void run() {
    double planned = FIRST_LENGTH * space.table.slots;
    while (budget.used() < EXPLORED && !budget.isSpent()) {
      boolean plenty = planned >= ample();
      double moves = plenty ? ample() * Climate.blend(0.15, 1.5, space.dice.fraction()) : planned;
      double left = budget.movesUntil(EXPLORED);
      if (left < moves * (plenty ? 1.3 : 4)) {
        moves = OVERSHOOT * left;
      }
      if (plenty && space.dice.below(3) > 0) {
        annealer.anneal(idle(), anyCooling(), moves, EXPLORED);
      } else {
        annealer.anneal(best(), anyCooling().skip(0.4 * space.dice.fraction()), moves, EXPLORED);
      }
      planned *= plenty ? 1 : 3;
    }
    while (!budget.isSpent()) {
      Cooling mild = anyCooling().skip(0.6 + 0.35 * space.dice.fraction());
      annealer.anneal(best(), mild, Math.min(OVERSHOOT * budget.movesUntil(1), ample() / 4), 1);
    }
  }

  /** The moves beyond which several anneals do better than one. */
  private double ample() {
    double slots = space.table.slots;
    return slots * Math.max(1_000, (latenessDecides() ? 3 : 10) * slots * slots);
  }

  private Cooling anyCooling() {
    return Cooling.draw(space.dice, latenessDecides(), space.table.slots);
  }

  /** Whether the best plan has late days that cost much more than crossings do. */
  private boolean latenessDecides() {
    double dear = 5 * space.network.usualCost;
    return run.best()
        .map(plan -> plan.check().penaltyCost() > dear * plan.check().lateDays())
        .orElse(true);
  }

  private List<Route> best() {
    return run.best().map(Plan::routes).orElse(draft);
  }

  /** A start with no shape at all: the broad shape of a plan sets early, and seldom melts again. */
  private List<Route> idle() {
    int[] rests = new int[space.network.days];
    Arrays.fill(rests, Route.REST);
    return best().stream().map(route -> Route.of(route.start(), rests)).toList();
  }
}
