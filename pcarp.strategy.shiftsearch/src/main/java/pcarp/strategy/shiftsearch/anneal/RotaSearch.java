package pcarp.strategy.shiftsearch.anneal;

import java.util.SplittableRandom;
import pcarp.api.Plan;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.strategy.shiftsearch.year.Dispatching;
import pcarp.strategy.shiftsearch.year.Postponement;
import pcarp.strategy.shiftsearch.year.RhythmStart;
import pcarp.strategy.shiftsearch.year.RoutePool;
import pcarp.strategy.shiftsearch.year.WorkingCycle;

/** The steps that treat each shift of an open horizon as a whole. They may leave some too long. */
final class RotaSearch {
  /** So many visits that are routed count as one step of the budget. */
  private static final int VISITS_PER_STEP = 4;

  private final Solution solution;
  private final Parameters parameters;
  private final SplittableRandom random;
  private final SearchBudget budget;
  private final RoutePool pool;

  RotaSearch(Solution solution, SplittableRandom random, SearchBudget budget) {
    this.solution = solution;
    this.random = random;
    this.budget = budget;
    parameters = solution.parameters();
    pool = new RoutePool(solution, random, budget::checkpoint);
  }

  /** From rest, carries on the rota that the last inspections come from, if there is one. */
  boolean carryOn() {
    RhythmStart start = new RhythmStart(solution);
    if (!start.isPlausible()) {
      return false;
    }
    setPrices(start.shiftPrice());
    new Dispatching(solution, pool, budget::checkpoint)
        .apply(start.duties(random, budget::checkpoint));
    return true;
  }

  private void setPrices(double shiftPrice) {
    solution.prices().setRebate(0);
    solution.prices().setOvertimeWeight(Math.max(1e-6, parameters.routingWeight * shiftPrice));
  }

  /** Routes the shifts for some rounds, or until a share of the budget is used. */
  void route(int rounds, double until) {
    setPrices(solution.operatingCost() / Math.max(1, solution.shifts()));
    for (int round = 0; round < rounds && budget.used() < until; round++) {
      budget.spend(pool.improve(true) / VISITS_PER_STEP);
    }
  }

  /** Shares the shifts out anew among the vehicles. */
  void dispatch() {
    if (solution.graph().instance().vehicles() > 1) {
      new Dispatching(solution, pool, budget::checkpoint).apply(pool.duties());
    }
  }

  /** Drives a cycle's plan round and round, as late as it may be, and joins it to the starts. */
  void unroll(WorkingCycle cycle, Plan plan) {
    setPrices(
        (plan.check().travelCost() + plan.check().shiftCosts())
            / Math.max(1, plan.check().shifts()));
    cycle.unroll(plan.routes());
    Postponement.dropNeedlessPasses(solution);
    new Postponement(solution).apply();
    solution.commit();
  }

  void postpone() {
    double before = solution.penalisedCost();
    Checkpoint earlier = new Checkpoint(solution);
    if (new Postponement(solution).apply()) {
      solution.commit();
      pool.improve(false);
      if (solution.penalisedCost() > before) {
        earlier.restore(solution);
      }
    }
  }
}
