package pcarp.strategy.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import pcarp.api.Route;
import pcarp.api.plugin.Run;

/**
 * One thread of the search. It anneals and rambles by turns, each time for longer, so that good
 * plans come early and the best ones get most of the time. Threads share plans through the run.
 */
final class Worker {
  /** The first anneal's moves for each vehicle-day. */
  private static final double FIRST_LENGTH = 100;

  /** The share of the budget after which the best plan is only refined, never melted. */
  private static final double EXPLORED = 0.93;

  /** The share after which it is only warmed a little. */
  private static final double REFINED = 0.98;

  /**
   * The speed is only an estimate, so a last anneal is planned too long and ended by the budget.
   */
  private static final double OVERSHOOT = 1.4;

  // The sizes of populations that are worth cooling.
  private static final int FEWEST_PLANS = 6;
  private static final int AMPLE_PLANS = 40;

  /** Up to so many vehicle-days, rambling pays even where it is easy to be on time. */
  private static final int SMALL = 128;

  // The shares of the moves that go to rambles, where they pay.
  private static final double RAMBLING = 0.75;
  private static final double MOSTLY_RAMBLING = 0.92;

  private final Workspace space;
  private final Budget budget;
  private final Keeper keeper;
  private final Annealer annealer;
  private final Rambles rambles;
  private final Starts starts;

  /** How many anneals in a row have come by no routes that are on time. */
  private int lateAnneals;

  /** The draft is where to start while the run has no plan. */
  Worker(Run run, Network network, List<Route> draft, long seed, BooleanSupplier abandoned) {
    starts = new Starts(run, network, draft);
    space = new Workspace(network, seed);
    budget = new Budget(run, abandoned);
    keeper = new Keeper(run, space);
    Stirrer stirrer = new Stirrer(space, budget, keeper);
    annealer = new Annealer(space, budget, keeper, stirrer);
    rambles = new Rambles(space, new Rambler(space, budget, keeper, stirrer), starts, budget);
  }

  void run() {
    double planned = FIRST_LENGTH * space.table.slots;
    while (exploring()) {
      boolean plenty = planned >= AMPLE_PLANS * movesPerPlan();
      double moves =
          plenty
              ? AMPLE_PLANS * movesPerPlan() * Climate.blend(0.6, 2, space.dice.fraction())
              : planned;
      double share = moves < movesPerPlan() / 8 ? 0 : shareOfRambles();
      rambles.explore(share * Math.min(moves / (1 - share), budget.movesUntil(EXPLORED)), EXPLORED);
      double left = budget.movesUntil(EXPLORED);
      explore(left < moves * (plenty || share > 0 ? 1.3 : 4) ? OVERSHOOT * left : moves);
      lateAnneals = keeper.isOnTime() ? 0 : lateAnneals + 1;
      planned *= plenty ? 1 : 3;
    }
    rambles.refine(REFINED);
    while (!budget.isSpent()) {
      Cooling mild = anyCooling(1).skip(0.6 + 0.35 * space.dice.fraction());
      annealer.anneal(
          starts.best(), mild, Math.min(OVERSHOOT * budget.movesUntil(1), 2 * movesPerPlan()), 1);
    }
  }

  private boolean exploring() {
    return budget.used() < EXPLORED && !budget.isSpent();
  }

  /** Cools a population from nothing if the moves suffice for one, and else the best plan. */
  private void explore(double moves) {
    int plans = (int) Math.min(2 * AMPLE_PLANS, moves / movesPerPlan());
    if (plans >= FEWEST_PLANS) {
      annealer.anneal(starts.idle(), anyCooling(plans), moves, EXPLORED);
    } else {
      annealer.anneal(
          starts.best(), anyCooling(1).skip(0.4 * space.dice.fraction()), moves, EXPLORED);
    }
  }

  /** Rambles are the better way to be on time, and anneals to travel less. */
  private double shareOfRambles() {
    if (starts.latenessDecides()) {
      return RAMBLING;
    }
    return space.table.slots <= SMALL ? MOSTLY_RAMBLING : lateAnneals >= 3 ? RAMBLING : 0;
  }

  /** The moves that one plan needs to take a fair shape. */
  private double movesPerPlan() {
    double slots = space.table.slots;
    return slots * Math.max(300, 0.4 * slots * slots);
  }

  private Cooling anyCooling(int plans) {
    return Cooling.draw(space.dice, starts.latenessDecides(), space.table.slots, plans);
  }
}
