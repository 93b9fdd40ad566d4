package pcarp.strategy.shiftsearch.anneal;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.move.RuinAndRecreate;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.Solution;

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) over steps of ruin and recreate. */
final class ShiftAnnealing {
  /** The rebate on an empty shift, as a share of the shift cost. */
  private static final double REBATE = 0.5;

  /** The last share of a run, over which the rebate falls to nothing. */
  private static final double REBATE_FADE = 0.2;

  /** The share of a run after which penalties add nothing to the temperature. */
  private static final double PENALTY_HEAT_ENDS = 0.9;

  private static final int BATCH = 32;

  private final Solution solution;
  private final RuinAndRecreate search;
  private final SplittableRandom random;
  private final SearchBudget budget;
  private final PlanOffers offers;

  ShiftAnnealing(
      Solution solution,
      RuinAndRecreate search,
      SplittableRandom random,
      SearchBudget budget,
      PlanOffers offers) {
    this.solution = solution;
    this.search = search;
    this.random = random;
    this.budget = budget;
    this.offers = offers;
  }

  /** Anneals from the solution as it is, and leaves it at the best that was seen. */
  void run(SearchBudget.Phase phase, Cooling cooling, double passPrice) {
    Checkpoint best = new Checkpoint(solution);
    double passes = Math.max(1, solution.graph().passes());
    double scale = Math.max(1e-6, solution.operatingCost() / passes);
    double unit = passPrice > 0 ? Math.min(passPrice, scale) : scale;
    boolean mayBeLate =
        solution.graph().passes() > solution.graph().tasks()
            || solution.graph().instance().isOpen();
    double rebate = cooling.emptiesShifts() ? REBATE * solution.graph().instance().shiftCost() : 0;
    OvertimePricing pricing = new OvertimePricing(solution, scale);
    for (double progress = phase.progress(); progress < 1; progress = phase.progress()) {
      double stepsPerTask = phase.projectedSteps() / Math.max(1, solution.graph().tasks());
      double first = cooling.first(stepsPerTask);
      double temperature =
          (unit + penaltiesPerPass(progress)) * first * Math.pow(cooling.last() / first, progress);
      solution.prices().setRebate(rebate * Math.min(1, (1 - progress) / REBATE_FADE));
      for (int step = 0; step < BATCH && !budget.isStopped(); step++) {
        search.step(
            solution.penalisedCost() - temperature * Math.log(1 - random.nextDouble()), scale);
        pricing.observe();
        if (solution.isValid() && solution.longRunCost() < best.longRunCost() * (1 - 1e-11)) {
          best = new Checkpoint(solution);
          offers.offerIfDue(solution);
        }
      }
      budget.spend(BATCH);
      pricing.adapt(progress, mayBeLate && !offers.hasPunctualPlan());
    }
    pricing.end();
    if (Double.isFinite(best.longRunCost())) {
      best.restore(solution);
      offers.offer(solution);
    }
  }

  /** Late days cost far more than travel, and need a temperature of their own size at first. */
  private double penaltiesPerPass(double progress) {
    return solution.penalties()
        / Math.max(1, solution.graph().passes())
        * Math.pow(Math.max(0, 1 - progress / PENALTY_HEAT_ENDS), 2);
  }
}
