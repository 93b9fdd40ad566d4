package pcarp.strategy.search.iterated;

import java.util.List;
import java.util.Optional;
import pcarp.api.Route;
import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.Metaheuristic;
import pcarp.strategy.search.metropolis.SearchContext;
import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.RouteSnapshot;

/**
 * Iterated local search with the acceptance rule of annealing, known as a large-step Markov chain:
 * O. Martin, S. W. Otto and E. W. Felten, <i>Large-step Markov chains for the traveling salesman
 * problem</i> (1991).
 *
 * <p>It does not cool. Quick weights perturb the routes for a few sweeps, and the best routes of
 * the next few are the candidate. That starts the next iteration, unless it is too much worse; then
 * the same routes do so again, but with the weights as they have become.
 */
final class IteratedLocalSearch extends Metaheuristic {
  /** The sweeps that only perturb. Without them, the start itself would be found again. */
  private static final int PERTURBING_SWEEPS = 5;

  /** The sweeps after those, whose best routes are the candidate. */
  private static final int SEARCHING_SWEEPS = 2;

  /** The first weight of a late day, in temperatures. */
  private static final double FIRST_WEIGHT = 2;

  /** How many late days a missed must-cross edge or a broken rule counts for. */
  private static final double VIOLATION = 3;

  /** The share of its price that a pass of the T-join costs if it is left out. */
  private static final double JOIN_SHARE = 0.35;

  /** The factor on the tolerance, from the first move to the last. */
  private static final GeometricScale TOLERANCE_DECAY = new GeometricScale(1, 0.4);

  /** The sweeps of the quench at the end. */
  private static final int QUENCH_SWEEPS = 40;

  private final Runnable updateCandidate = this::updateCandidate;

  private RouteSnapshot accepted;
  private RouteSnapshot candidate;
  private double candidateScore;
  private double lateDay;
  private double penaltyShare;

  IteratedLocalSearch(SearchContext context) {
    super(context);
    accepted = new RouteSnapshot(state.network);
    candidate = new RouteSnapshot(state.network);
  }

  /**
   * Takes so many moves, but ends once this share of the budget is used. Returns the best valid
   * routes on its way.
   */
  Optional<List<Route>> run(
      List<Route> start, IteratedSettings settings, double moves, double share) {
    ArcNetwork network = state.network;
    best.startFrom(start);
    accepted.take(state.routes);
    state.costs.priceDeadheading(settings.flatness(), JOIN_SHARE, random);
    weights.reset(settings.conditions(), FIRST_WEIGHT, true);
    lateDay =
        Math.min(
            settings.lateDay() * network.usualCost,
            Math.max(network.usualPenalty, network.usualCost));
    penaltyShare = Math.min(1, lateDay / network.usualPenalty);
    double acceptedScore = Double.POSITIVE_INFINITY;
    long first = budget.moves();
    while (budget.moves() - first < moves && budget.used() < share && !budget.isSpent()) {
      double progress = (budget.moves() - first) / moves;
      double tolerance = lateDay * settings.tolerance() * TOLERANCE_DECAY.at(progress);
      findCandidate(settings);
      if (candidateScore < acceptedScore + tolerance * random.exponential()) {
        RouteSnapshot spare = accepted;
        accepted = candidate;
        candidate = spare;
        acceptedScore = candidateScore;
      }
      state.load(accepted);
      best.offerIfDue(budget.moves());
    }
    state.costs.flattenPrices(0);
    if (best.exist()) {
      quench(this::cool);
    }
    return best.routes();
  }

  private void findCandidate(IteratedSettings settings) {
    double temperature = settings.conditions().temperature();
    candidateScore = Double.POSITIVE_INFINITY;
    for (int sweep = 0;
        sweep < PERTURBING_SWEEPS + SEARCHING_SWEEPS && !budget.isSpent();
        sweep++) {
      if (sweep < PERTURBING_SWEEPS) {
        sampler.sample(sampler.sweep(), temperature);
      } else {
        sampler.sample(sampler.sweep(), temperature, updateCandidate);
      }
      weights.adapt(settings.conditions(), settings.growth());
    }
  }

  private void updateCandidate() {
    double score =
        state.costs.travel()
            + penaltyShare * state.costs.penalties()
            + VIOLATION * lateDay * state.violations();
    if (score < candidateScore) {
      candidateScore = score;
      candidate.take(state.routes);
    }
  }

  private void cool(GeometricScale temperature) {
    for (int sweep = 0; sweep < QUENCH_SWEEPS && !budget.isSpent(); sweep++) {
      sampler.sample(sampler.sweep(), temperature.at((double) sweep / QUENCH_SWEEPS));
    }
  }
}
