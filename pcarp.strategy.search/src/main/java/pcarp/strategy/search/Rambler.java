package pcarp.strategy.search;

import java.util.List;
import pcarp.api.Route;

/**
 * A search that never freezes. Restless weights keep the routes changing, in short outings. The
 * best routes of each outing are the start of the next, unless they are too great a setback; then
 * it starts from the same routes again, but with the weights as they have become.
 */
final class Rambler {
  private static final int SWEEPS_AWAY = 3;
  private static final int SWEEPS_WATCHED = 3;

  /** How many late days a missed must-cross edge or a broken rule counts for. */
  private static final double FAULT = 3;

  private static final double LAST_TOLERANCE = 0.4;
  private static final int DESCENT_SWEEPS = 40;

  private final Workspace space;
  private final Budget budget;
  private final Keeper keeper;
  private final Stirrer stirrer;
  private final Weights weights;
  private final Runnable watch = this::watch;

  private Snapshot base;
  private Snapshot found;
  private double foundScore;
  private double lateDay;
  private double penaltyShare;

  Rambler(Workspace space, Budget budget, Keeper keeper, Stirrer stirrer) {
    this.space = space;
    this.budget = budget;
    this.keeper = keeper;
    this.stirrer = stirrer;
    weights = new Weights(space);
    base = new Snapshot(space.network);
    found = new Snapshot(space.network);
  }

  /** Takes so many moves, but ends once this share of the budget is used. */
  void ramble(List<Route> start, Gait gait, double moves, double share) {
    Network network = space.network;
    keeper.startFrom(start);
    base.take(space.table);
    space.ledger.flattenPrices(gait.flatness());
    weights.reset(gait.climate(), 2);
    lateDay =
        Math.min(
            gait.lateDay() * network.usualCost, Math.max(network.usualPenalty, network.usualCost));
    penaltyShare = Math.min(1, lateDay / network.usualPenalty);
    double baseScore = Double.POSITIVE_INFINITY;
    long first = budget.moves();
    while (budget.moves() - first < moves && budget.used() < share && !budget.isSpent()) {
      double progress = (budget.moves() - first) / moves;
      double tolerance = lateDay * gait.tolerance() * Climate.blend(1, LAST_TOLERANCE, progress);
      goOut(gait.climate());
      if (foundScore < baseScore + tolerance * space.dice.exponential()) {
        Snapshot spare = base;
        base = found;
        found = spare;
        baseScore = foundScore;
      }
      space.load(base);
      keeper.offerIfDue(budget.moves());
    }
    space.ledger.flattenPrices(0);
    descend();
  }

  /** The first sweeps are not watched, or the start itself would be found again. */
  private void goOut(Climate climate) {
    double temperature = weights.temperature(climate);
    foundScore = Double.POSITIVE_INFINITY;
    for (int sweep = 0; sweep < SWEEPS_AWAY + SWEEPS_WATCHED && !budget.isSpent(); sweep++) {
      if (sweep < SWEEPS_AWAY) {
        stirrer.stir(stirrer.sweep, temperature);
      } else {
        stirrer.stir(stirrer.sweep, temperature, watch);
      }
      weights.adapt(climate, 1);
    }
  }

  private void watch() {
    Ledger ledger = space.ledger;
    double score =
        ledger.travel
            + penaltyShare * ledger.penalties
            + FAULT * lateDay * (ledger.uncovered + space.rules.breaches);
    if (score < foundScore) {
      foundScore = score;
      found.take(space.table);
    }
  }

  /** Polishes the best valid routes that it came by, at the true costs. */
  private void descend() {
    if (keeper.restore()) {
      weights.makeTrue();
      for (int sweep = 0; sweep < DESCENT_SWEEPS && !budget.isSpent(); sweep++) {
        double temperature = Climate.blend(0.3, 0.01, (double) sweep / DESCENT_SWEEPS);
        stirrer.stir(stirrer.sweep, temperature * space.network.usualCost);
      }
      keeper.keep();
      keeper.offer();
    }
  }
}
