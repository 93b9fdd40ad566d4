package pcarp.strategy.search.guided;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import pcarp.api.Route;
import pcarp.strategy.search.metropolis.GeometricScale;
import pcarp.strategy.search.metropolis.Metaheuristic;
import pcarp.strategy.search.metropolis.SearchContext;

/**
 * Guided local search: C. Voudouris and E. Tsang, <i>Guided local search and its application to the
 * traveling salesman problem</i> (1999). Long segments are rerouted by beam search, under {@link
 * PassWeights} that rise on late edges until a vehicle gives up other passes for them. It needs far
 * fewer sweeps than annealing to be on time, but its plans travel more than a slow anneal's.
 */
public final class GuidedLocalSearch extends Metaheuristic {
  /** The moves between two changes of the weights, for each vehicle-day. */
  private static final int SWEEP_PER_SLOT = 4;

  /** The most moves between two looks at the budget. */
  private static final int MOVES_BETWEEN_CHECKS = 4096;

  /** The share of the budget after which a plan that is still late is taken to stay so. */
  private static final double GIVE_UP = 0.75;

  /** The share by which it must keep the rules again, or else give way to the best valid one. */
  private static final double REPAIRED = 0.88;

  /** The least share of what is left that is kept for mending. */
  private static final double LEAST_MENDING = 0.2;

  /** The greatest. Between the two, mending gets as much as it took to be on time at first. */
  private static final double MOST_MENDING = 0.7;

  /** The temperature at which a late plan starts to settle, in usual late days. */
  private static final double LATE_TEMPERATURE = 0.2;

  /** The temperature at which it ends, in usual crossings. */
  private static final double LAST_TEMPERATURE = 0.1;

  private final PassWeights passWeights;

  public GuidedLocalSearch(SearchContext context) {
    super(context);
    passWeights = new PassWeights(state);
  }

  /** Looks for routes that are never late, until it has some or this share is used. */
  public void makeOnTime(List<Route> start, double share) {
    begin(start, share);
    end();
  }

  /** Takes the rest of the budget. */
  public void run(List<Route> start) {
    double before = budget.used();
    begin(start, GIVE_UP);
    if (best.areOnTime()) {
      double left = 1 - budget.used();
      double mending = Math.max(LEAST_MENDING * left, budget.used() - before);
      follow(GuidedPhase.SHORTENING, 1 - Math.min(MOST_MENDING * left, mending), () -> false);
      follow(GuidedPhase.MENDING, 1, () -> false);
    } else {
      settleLate();
    }
    end();
  }

  private void begin(List<Route> start, double share) {
    best.startFrom(start);
    best.keep();
    passWeights.reset();
    follow(GuidedPhase.ON_TIME, share, best::areOnTime);
  }

  /** Leaves the state and the sampler as the other methods expect them. */
  private void end() {
    best.forget();
    sampler.rerouteWithShare(0);
    state.costs.flattenPrices(0);
  }

  /** Anneals at the true penalties, which decide who bears the lateness. */
  private void settleLate() {
    state.costs.flattenPrices(0);
    weights.makeTrue();
    GeometricScale cold = new GeometricScale(LAST_TEMPERATURE, LAST_TEMPERATURE);
    sweep(cold, REPAIRED, state::isValid, progress -> state.costs.addUp());
    best.restoreIfBetter();
    double lateDay = Math.max(1, state.network.usualPenalty / state.network.usualCost);
    GeometricScale temperature = new GeometricScale(LATE_TEMPERATURE * lateDay, LAST_TEMPERATURE);
    sweep(temperature, 1, () -> false, progress -> state.costs.addUp());
  }

  private void follow(GuidedPhase phase, double share, BooleanSupplier done) {
    sampler.rerouteWithShare(phase.rerouting());
    state.costs.flattenPrices(phase.flatness());
    double fall = phase.rise() * phase.lateShare();
    sweep(
        phase.temperature(),
        share,
        done,
        progress -> passWeights.adapt(phase.floor().at(progress), phase.rise(), fall));
  }

  private void sweep(
      GeometricScale temperature, double share, BooleanSupplier done, DoubleConsumer beforeEach) {
    double begin = budget.used();
    int sweep = Math.max(SWEEP_PER_SLOT * state.routes.slots, state.network.edges);
    int left = 0;
    for (double now = begin;
        now < share && !budget.isSpent() && !done.getAsBoolean();
        now = budget.used()) {
      double progress = (now - begin) / (share - begin);
      if (left <= 0) {
        beforeEach.accept(progress);
        left = sweep;
      }
      left -= sampler.sample(Math.min(left, MOVES_BETWEEN_CHECKS), temperature.at(progress));
      best.keep();
      best.offerIfDue(budget.moves());
    }
  }
}
