package pcarp.strategy.search;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import pcarp.api.Plan;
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

  /**
   * The speed is only an estimate, so a last anneal is planned too long and ended by the budget.
   */
  private static final double OVERSHOOT = 1.4;

  // The sizes of populations that are worth cooling.
  private static final int FEWEST_PLANS = 6;
  private static final int AMPLE_PLANS = 40;

  /** Up to so many vehicle-days, rambling pays even where it is easy to be on time. */
  private static final int SMALL = 128;

  /** Up to so many, the best plan is first refined by a ramble, until this share of the budget. */
  private static final int MIDDLING = 300;

  private static final double CREPT = 0.98;

  // The shares of the moves that go to rambles, where they pay.
  private static final double RAMBLING = 0.75;
  private static final double MOSTLY_RAMBLING = 0.92;

  /** The usual moves of a ramble for less travel, however small the plan. */
  private static final double SHORTEST_RAMBLE = 1.8e6;

  private final Run run;
  private final List<Route> draft;
  private final Workspace space;
  private final Budget budget;
  private final Keeper keeper;
  private final Annealer annealer;
  private final Rambler rambler;

  /** How many anneals in a row have come by no routes that are on time. */
  private int lateAnneals;

  /** The draft is where to start while the run has no plan. */
  Worker(Run run, Network network, List<Route> draft, long seed, BooleanSupplier abandoned) {
    this.run = run;
    this.draft = draft;
    space = new Workspace(network, seed);
    budget = new Budget(run, abandoned);
    keeper = new Keeper(run, space);
    Stirrer stirrer = new Stirrer(space, budget, keeper);
    annealer = new Annealer(space, budget, keeper, stirrer);
    rambler = new Rambler(space, budget, keeper, stirrer);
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
      rambleFor(share * Math.min(moves / (1 - share), budget.movesUntil(EXPLORED)));
      double left = budget.movesUntil(EXPLORED);
      explore(left < moves * (plenty || share > 0 ? 1.3 : 4) ? OVERSHOOT * left : moves);
      lateAnneals = keeper.isOnTime() ? 0 : lateAnneals + 1;
      planned *= plenty ? 1 : 3;
    }
    if (space.table.slots <= MIDDLING && !latenessDecides()) {
      rambler.ramble(best(), Gait.creeping(), budget.movesUntil(CREPT), CREPT);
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

  /** Rambles are the better way to be on time, and anneals to travel less. */
  private double shareOfRambles() {
    if (latenessDecides()) {
      return RAMBLING;
    }
    return space.table.slots <= SMALL ? MOSTLY_RAMBLING : lateAnneals >= 3 ? RAMBLING : 0;
  }

  private void rambleFor(double moves) {
    double slots = space.table.slots;
    double end = budget.moves() + moves;
    while (budget.moves() + 1 < end && exploring()) {
      double usual =
          Math.max(300 * slots * slots, latenessDecides() ? 0 : SHORTEST_RAMBLE)
              * Climate.blend(0.5, 2, space.dice.fraction());
      double left = end - budget.moves();
      double length = left < 1.5 * usual ? left : usual;
      Gait gait = Gait.draw(space.dice, latenessDecides(), space.table.slots);
      if (space.dice.flip()) {
        rambler.ramble(idle(), gait, length, EXPLORED);
      } else if (latenessDecides() && space.dice.flip()) {
        // Among plans that are as late as the best one, some travel less.
        Gait thrifty =
            Gait.at(space.dice, Climate.blend(0.4, 0.8, space.dice.fraction()), space.table.slots);
        rambler.ramble(
            best(),
            thrifty.wary(Climate.blend(0.12, 0.4, space.dice.fraction())),
            length / 3,
            EXPLORED);
      } else {
        rambler.ramble(
            best(), gait.wary(Climate.blend(0.25, 1, space.dice.fraction())), length, EXPLORED);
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
