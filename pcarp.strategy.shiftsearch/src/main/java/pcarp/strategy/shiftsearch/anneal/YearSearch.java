package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.strategy.shiftsearch.problem.CoolingSchedule;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.strategy.shiftsearch.year.WorkingCycle;

/**
 * How one thread spends its budget on a long open horizon. It carries on the rota that the last
 * inspections come from, or else unrolls a good cycle. It then works on the best plan of all
 * threads in epochs, each of which moves whole shifts and anneals.
 */
final class YearSearch {
  /** The most of an epoch that goes to moving whole shifts. */
  private static final double ROUTING_SHARE = 0.3;

  private final Options options;
  private final SearchBudget budget;
  private final Trajectory trajectory;
  private final Solution solution;
  private final Parameters parameters;
  private final PlanOffers offers;
  private final SharedBestPlan incumbent;

  YearSearch(
      Options options,
      SearchBudget budget,
      Trajectory trajectory,
      PlanOffers offers,
      SharedBestPlan incumbent) {
    this.options = options;
    this.budget = budget;
    this.trajectory = trajectory;
    this.offers = offers;
    this.incumbent = incumbent;
    solution = trajectory.solution();
    parameters = solution.parameters();
  }

  /** Whole shifts cannot move where a change has a price. */
  static boolean suits(Problem problem) {
    return problem.isLongHorizon() && problem.graph().instance().baseline().isEmpty();
  }

  /** Makes a plan quickly, and says whether it will do. */
  boolean construct() {
    trajectory.rest();
    Checkpoint best = new Checkpoint(solution);
    if (trajectory.rota().carryOn()) {
      trajectory.rota().route(parameters.firstRounds, 1);
      trajectory.makeValid();
      best.update(solution);
    }
    if (!willDo() && unrollCycle(0)) {
      trajectory.makeValid();
    }
    if (best.beats(solution)) {
      best.restore(solution);
    }
    return willDo();
  }

  /** Any valid plan does, if making it has taken long. */
  private boolean willDo() {
    return isSound(solution) || (solution.isValid() && budget.used() > parameters.firstPlanEnd);
  }

  /** A few tasks may be late, as closures often force. Many call for a search of the backlog. */
  private boolean isSound(Solution plan) {
    int tasks = plan.graph().tasks();
    return plan.isValid()
        && IntStream.range(0, tasks).filter(task -> plan.calendar().lateDays(task) > 0).count()
            <= parameters.lateShare * tasks;
  }

  /** Says whether a start gave a sound plan. If not, most of the budget is left. */
  boolean search() {
    boolean hasPlan = isSound(incumbent.resume().solution());
    trajectory.rest();
    boolean cheap = trajectory.rota().carryOn();
    if (cheap) {
      settle(parameters.startRounds);
      cheap =
          isSound(solution)
              && solution.operatingCost() < parameters.rotaMarkup * trajectory.tourCost();
    }
    if (!cheap && unrollCycle(hasPlan ? parameters.cycleShare : parameters.trialShare)) {
      settle(parameters.epochRounds);
    }
    if (!isSound(incumbent.resume().solution())) {
      return false;
    }
    epoch(
        incumbent.resume(),
        partWay(parameters.openReheatEnd, parameters.firstEpochShare),
        parameters.polish);
    epoch(
        incumbent.resume(),
        partWay(parameters.openReheatEnd, parameters.hotEpochShare),
        parameters.rota);
    do {
      epoch(incumbent.resume(), parameters.openReheatEnd, parameters.reheat);
    } while (budget.used() < parameters.openReheatEnd);
    while (budget.used() < 1) {
      epoch(incumbent.resumeFinely(), 1, parameters.polish);
    }
    return true;
  }

  /**
   * Searches the {@link WorkingCycle} for a share of the budget, and says whether it has a plan.
   */
  private boolean unrollCycle(double share) {
    WorkingCycle cycle = new WorkingCycle(solution);
    Instance instance = cycle.instance();
    OwnBest best = new OwnBest(instance);
    PlanOffers own = new PlanOffers(best, options);
    Problem problem =
        new Problem(instance, parameters, parameters.taskShare, List.of(), budget::checkpoint);
    if (problem.hasImpossibleMust()) {
      return false;
    }
    Trajectory inCycle = trajectory.apart(problem, own);
    inCycle.construct();
    if (inCycle.solution().isValid()) {
      own.offer(inCycle.solution());
    }
    double until = budget.used() + share;
    for (double took = 0; share > 0 && budget.used() + took / 2 < until; ) {
      budget.checkpoint();
      double before = budget.used();
      inCycle.startAfresh(until, parameters.fullSteps * problem.graph().tasks());
      took = budget.used() - before;
    }
    Plan plan = best.best().orElse(null);
    if (plan != null) {
      trajectory.rest();
      trajectory.rota().unroll(cycle, plan);
      trajectory.mendPasses();
      trajectory.rota().route(parameters.firstRounds, 1);
    }
    return plan != null;
  }

  /** Makes a plan of a start, and offers it. */
  private void settle(int rounds) {
    trajectory.rota().route(rounds, budget.used() + parameters.trialShare);
    trajectory.improve(
        budget.used() + parameters.trialShare / 2,
        parameters.openingSteps * solution.graph().passes(),
        parameters.polish);
    rescue(trajectory);
  }

  /** Annealing that began with shifts too long may not have met a valid plan. */
  private void rescue(Trajectory from) {
    if (!from.solution().isValid() || from.solution().isLate()) {
      from.makeValid();
      if (from.solution().isValid()) {
        offers.offer(from.solution());
      }
    }
  }

  private void epoch(Trajectory from, double until, CoolingSchedule cooling) {
    double routingEnd = partWay(until, ROUTING_SHARE);
    from.rota().route(parameters.epochRounds, routingEnd);
    if (budget.used() < routingEnd) {
      from.rota().dispatch();
    }
    from.rota().postpone();
    from.improve(until, parameters.fullSteps * from.solution().graph().passes(), cooling);
    rescue(from);
  }

  private double partWay(double until, double share) {
    return budget.used() + share * (until - budget.used());
  }
}
