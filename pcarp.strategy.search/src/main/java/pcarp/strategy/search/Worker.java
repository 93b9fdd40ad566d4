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
  private static final double EXPLORED = 0.93;

  /**
   * The speed is only an estimate, so a last anneal is planned too long and ended by the budget.
   */
  private static final double OVERSHOOT = 1.4;

  // The sizes of populations that are worth cooling.
  private static final int FEWEST_PLANS = 6;
  private static final int AMPLE_PLANS = 40;

  /** Up to so many vehicle-days, there is time for many anneals. */
  private static final int SMALL = 128;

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
    while (exploring()) {
      boolean plenty = planned >= AMPLE_PLANS * movesPerPlan();
      double moves =
          plenty
              ? AMPLE_PLANS * movesPerPlan() * Climate.blend(0.6, 2, space.dice.fraction())
              : planned;
      double left = budget.movesUntil(EXPLORED);
      explore(left < moves * (plenty ? 1.3 : 4) ? OVERSHOOT * left : moves);
      if (space.table.slots <= SMALL && moves >= 2 * movesPerPlan()) {
        tryAloneFor(moves * (latenessDecides() ? 0.5 : 1.5));
      }
      planned *= plenty ? 1 : 3;
    }
    while (!budget.isSpent()) {
      Cooling mild = anyCooling(1).skip(0.6 + 0.35 * space.dice.fraction());
      annealer.anneal(
          best(), mild, Math.min(OVERSHOOT * budget.movesUntil(1), 2 * movesPerPlan()), 1);
    }
  }

  private boolean exploring() {
    return budget.used() < EXPLORED && !budget.isSpent();
  }

  /** Cools a population from nothing if the moves suffice for one, and else the best plan. */
  private void explore(double moves) {
    int plans = (int) Math.min(2 * AMPLE_PLANS, moves / movesPerPlan());
    if (plans >= FEWEST_PLANS) {
      annealer.anneal(idle(), anyCooling(plans), moves, EXPLORED);
    } else {
      annealer.anneal(best(), anyCooling(1).skip(0.4 * space.dice.fraction()), moves, EXPLORED);
    }
  }

  /** Anneals of a single plan, which reach shapes that selection would drop too early. */
  private void tryAloneFor(double moves) {
    double end = budget.moves() + moves;
    while (budget.moves() < end && exploring()) {
      double length = Math.min(moves, movesPerPlan() * (4 + space.dice.small(20)));
      if (space.dice.below(3) > 0) {
        annealer.anneal(idle(), anyCooling(1), length, EXPLORED);
      } else {
        annealer.anneal(best(), anyCooling(1).skip(0.6 * space.dice.fraction()), length, EXPLORED);
      }
    }
  }

  /** The moves that one plan needs to take a fair shape. */
  private double movesPerPlan() {
    double slots = space.table.slots;
    return slots * Math.max(300, 0.4 * slots * slots);
  }

  private Cooling anyCooling(int plans) {
    return Cooling.draw(space.dice, latenessDecides(), space.table.slots, plans);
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

  /** A start with no shape at all. */
  private List<Route> idle() {
    int[] rests = new int[space.network.days];
    Arrays.fill(rests, Route.REST);
    return best().stream().map(route -> Route.of(route.start(), rests)).toList();
  }
}
