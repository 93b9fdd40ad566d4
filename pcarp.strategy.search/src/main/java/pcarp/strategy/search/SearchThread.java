package pcarp.strategy.search;

import java.util.List;
import java.util.function.BooleanSupplier;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.strategy.search.anneal.AnnealingSchedule;
import pcarp.strategy.search.anneal.SimulatedAnnealing;
import pcarp.strategy.search.guided.GuidedLocalSearch;
import pcarp.strategy.search.iterated.IteratedRestarts;
import pcarp.strategy.search.metropolis.BestValidRoutes;
import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.MoveBudget;
import pcarp.strategy.search.metropolis.SearchContext;
import pcarp.strategy.search.metropolis.StartingRoutes;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.walk.HopDistances;

/**
 * One thread of the search. It runs iterated local search and annealing by turns, in rounds that
 * grow geometrically, so that good plans come early and the best ones get most of the time. Threads
 * share plans through the run. A large plan gets guided local search instead.
 */
final class SearchThread {
  /** Above so many vehicle-days no anneal is slow enough, and guided search takes all the time. */
  private static final int LARGE = 1_500;

  /** The share of the budget after which a smaller plan that is late gets a guided search. */
  private static final double GUIDED_FROM = 0.05;

  /** The most of the budget that this takes. */
  private static final double GUIDED_SHARE = 0.1;

  /** Up to so many vehicle-days, iterated search always pays, and guided search does not. */
  private static final int UNGUIDED = 300;

  /** The first anneal's moves for each vehicle-day. */
  private static final double FIRST_LENGTH = 100;

  /** How many times longer each round is than the one before, until it suits a large population. */
  private static final double ROUND_GROWTH = 3;

  /** A random factor on the length of the rounds after that. */
  private static final GeometricScale LENGTH_NOISE = new GeometricScale(0.6, 2);

  /** An anneal takes all the moves that are left, if they are fewer than so many times its own. */
  private static final double LAST_LENGTH = 1.3;

  /** The same where the next round would be a longer anneal and nothing else. */
  private static final double LAST_GROWING_LENGTH = 4;

  /** The speed is an estimate, so a last anneal is planned this much too long, and cut short. */
  private static final double OVERSHOOT = 1.4;

  /** The share of the budget after which the best plan is only refined. */
  private static final double EXPLORED = 0.93;

  /** The share after which it is only reheated a little. */
  private static final double REFINED = 0.98;

  /** The most of its schedule that an anneal from the best plan skips, while exploring. */
  private static final double MOST_SKIPPED = 0.4;

  /** The least of its schedule that a reheat skips. */
  private static final double REHEAT_SKIPPED = 0.6;

  /** The most that a reheat skips beyond that. */
  private static final double REHEAT_SPREAD = 0.35;

  /** The most moves of a reheat, as a multiple of what one plan needs. */
  private static final double REHEAT_LENGTH = 2;

  /** The fewest moves that one plan needs to take a fair shape, for each vehicle-day. */
  private static final double LEAST_MOVES_PER_SLOT = 300;

  /** The moves that a large plan needs, over the cube of its vehicle-days. */
  private static final double CUBIC_MOVES = 0.4;

  /** The smallest population that is worth cooling. */
  private static final int FEWEST_PLANS = 6;

  /** The size of population at which rounds stop growing. */
  private static final int AMPLE_PLANS = 40;

  /** The largest population. */
  private static final int MOST_PLANS = 80;

  /** A round with less than this share of the moves that one plan needs is only an anneal. */
  private static final double SHORTEST_MIXED_ROUND = 0.125;

  /** Up to so many vehicle-days, iterated search is much the better method. */
  private static final int SMALL = 128;

  /** After so many anneals in a row that are never on time, it pays on larger plans too. */
  private static final int LATE_ANNEALS = 3;

  /** The share of the moves that goes to iterated search, where it pays. */
  private static final double ITERATED_SHARE = 0.75;

  /** That share on a small plan. */
  private static final double SMALL_ITERATED_SHARE = 0.92;

  private final int slots;
  private final CongruentialRandom random;
  private final MoveBudget budget;
  private final BestValidRoutes best;
  private final StartingRoutes starts;
  private final SimulatedAnnealing annealing;
  private final IteratedRestarts iterated;
  private final GuidedLocalSearch guided;

  /** How many anneals in a row have come by no routes that are on time. */
  private int lateAnneals;

  /** The fallback is where to start while the run has no plan. */
  SearchThread(
      Run run, ArcNetwork network, List<Route> fallback, long seed, BooleanSupplier abandoned) {
    SearchContext context = new SearchContext(run, network, seed, abandoned);
    slots = context.state.routes.slots;
    random = context.random;
    budget = context.budget;
    best = context.best;
    starts = new StartingRoutes(run, network, fallback);
    annealing = new SimulatedAnnealing(context);
    iterated = new IteratedRestarts(context, starts);
    guided = new GuidedLocalSearch(context);
  }

  /** Roughly the memory that one thread takes: its distances, and then by edge and by slot. */
  static long bytes(Instance instance) {
    long days = instance.days();
    return HopDistances.bytes(instance.nodes().size())
        + instance.edges().size() * (200 + days * 9 / 4)
        + 120 * days * instance.vehicles();
  }

  void run() {
    if (slots > LARGE) {
      guided.run(starts.best());
      return;
    }
    double planned = FIRST_LENGTH * slots;
    boolean guidable = slots > UNGUIDED;
    while (budget.used() < EXPLORED && !budget.isSpent()) {
      if (guidable && budget.used() > GUIDED_FROM && starts.latenessDecides()) {
        guided.makeOnTime(starts.best(), budget.used() + GUIDED_SHARE);
        guidable = false;
      }
      boolean ample = planned >= AMPLE_PLANS * movesPerPlan();
      round(ample ? AMPLE_PLANS * movesPerPlan() * LENGTH_NOISE.draw(random) : planned, ample);
      planned *= ample ? 1 : ROUND_GROWTH;
    }
    iterated.refine(REFINED);
    while (!budget.isSpent()) {
      AnnealingSchedule mild =
          anySchedule(1).skip(REHEAT_SKIPPED + REHEAT_SPREAD * random.fraction());
      double moves = Math.min(OVERSHOOT * budget.movesUntil(1), REHEAT_LENGTH * movesPerPlan());
      annealing.run(starts.best(), mild, moves, 1);
    }
  }

  /** An anneal of so many moves, after iterated search's share. */
  private void round(double moves, boolean ample) {
    double share = moves < SHORTEST_MIXED_ROUND * movesPerPlan() ? 0 : iteratedShare();
    iterated.explore(share * Math.min(moves / (1 - share), budget.movesUntil(EXPLORED)), EXPLORED);
    double left = budget.movesUntil(EXPLORED);
    boolean last = left < moves * (ample || share > 0 ? LAST_LENGTH : LAST_GROWING_LENGTH);
    anneal(last ? OVERSHOOT * left : moves);
    lateAnneals = best.areOnTime() ? 0 : lateAnneals + 1;
  }

  /** Cools a population from nothing if the moves suffice for one, and else the best plan. */
  private void anneal(double moves) {
    int plans = (int) Math.min(MOST_PLANS, moves / movesPerPlan());
    if (plans >= FEWEST_PLANS) {
      annealing.run(starts.idle(), anySchedule(plans), moves, EXPLORED);
    } else {
      AnnealingSchedule schedule = anySchedule(1).skip(MOST_SKIPPED * random.fraction());
      annealing.run(starts.best(), schedule, moves, EXPLORED);
    }
  }

  /** Annealing is the better method only for a large plan which is on time. */
  private double iteratedShare() {
    if (slots <= SMALL) {
      return SMALL_ITERATED_SHARE;
    }
    return slots <= UNGUIDED || lateAnneals >= LATE_ANNEALS || starts.latenessDecides()
        ? ITERATED_SHARE
        : 0;
  }

  private double movesPerPlan() {
    return slots * Math.max(LEAST_MOVES_PER_SLOT, CUBIC_MOVES * slots * slots);
  }

  private AnnealingSchedule anySchedule(int plans) {
    return AnnealingSchedule.draw(random, starts.latenessDecides(), slots, plans);
  }
}
