package pcarp.strategy.shiftsearch.anneal;

import java.util.SplittableRandom;
import pcarp.api.Feature;
import pcarp.strategy.shiftsearch.move.RuinAndRecreate;
import pcarp.strategy.shiftsearch.problem.CoolingSchedule;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.Solution;

/** Simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983) over steps of ruin and recreate. */
final class ShiftAnnealing {
  private static final int BATCH = 32;

  private final Parameters parameters;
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
    parameters = solution.parameters();
  }

  /** Anneals from the solution as it is, and leaves it at the best that was seen. */
  void run(SearchBudget.Phase phase, CoolingSchedule cooling, double passPrice) {
    Checkpoint best = new Checkpoint(solution);
    double passes = Math.max(1, solution.graph().passes());
    double scale = Math.max(1e-6, solution.operatingCost() / passes);
    double unit = passPrice > 0 ? Math.min(passPrice, scale) : scale;
    boolean mayBeLate =
        solution.graph().passes() > solution.graph().tasks()
            || solution.graph().instance().isOpen()
            || solution.graph().instance().features().contains(Feature.WINDOWS);
    boolean shiftsCanEmpty = cooling.first() >= parameters.rebateTemperature;
    double rebate = shiftsCanEmpty ? parameters.rebate : 0;
    PenaltyWeights weights = new PenaltyWeights(solution, scale);
    for (double progress = phase.progress(); progress < 1; progress = phase.progress()) {
      double stepsPerTask = phase.projectedSteps() / Math.max(1, solution.graph().tasks());
      // A run that is too short to converge starts cooler.
      double temperature =
          cooling
              .scaled(Math.pow(stepsPerTask / parameters.fullSteps, 0.25))
              .temperature(unit + penaltiesPerPass(progress), progress);
      solution.prices().setRebate(rebate * Math.min(1, (1 - progress) / parameters.rebateFade));
      for (int step = 0; step < BATCH && !budget.isStopped(); step++) {
        search.step(
            solution.penalisedCost() - temperature * Math.log(1 - random.nextDouble()), scale);
        weights.observe();
        if (best.isBeatenBy(solution)) {
          best.update(solution);
          offers.offerIfDue(solution);
        }
      }
      budget.spend(BATCH);
      weights.adapt(
          progress, (mayBeLate && !offers.hasPunctualPlan()) || solution.problem().hasTargets());
    }
    weights.end();
    if (Double.isFinite(best.longRunCost())) {
      best.restore(solution);
      offers.offer(solution);
    }
  }

  /** Late days cost far more than travel, and need a temperature of their own size at first. */
  private double penaltiesPerPass(double progress) {
    return solution.penalties()
        / Math.max(1, solution.graph().passes())
        * Math.pow(Math.max(0, 1 - progress / parameters.lateHeatEnd), 2);
  }
}
