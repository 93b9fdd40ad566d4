package pcarp.strategy.shiftsearch.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.problem.Baseline;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.toolkit.TaskGraph;

/**
 * How one thread spends its budget on an open horizon. It tries each kind of start briefly, starts
 * again and again in the way that did best, and then works on the best plan of all threads.
 */
final class HorizonSearch {
  /** The most of the budget for the first start of each kind. */
  private static final double TRIAL = 0.1;

  /** The share of the budget after which none starts afresh. */
  private static final double STARTS_END = 0.45;

  /** The share of the budget after which the chains of edges are shorter. */
  private static final double FINE_BEGINS = 0.8;

  /** The steps for each task that a start is annealed. */
  private static final double START_STEPS = 150;

  /** The same after a new order of the backlog, which needs only to be fitted to the rules. */
  private static final double FITTING_STEPS = 3;

  /** That is done again while it gains such a share. */
  private static final double GOOD_GAIN = 0.01;

  /** A late plan is annealed at length too, if its shifts make up such a share of its cost. */
  private static final double TRAVEL_MATTERS = 0.05;

  /** The most of such a start's time that goes to the order. */
  private static final double ORDER_SHARE = 0.7;

  private final Run run;
  private final SearchBudget budget;
  private final Trajectory trajectory;
  private final SharedBestPlan incumbent;
  private final int tasks;

  HorizonSearch(
      Run run, SearchBudget budget, Trajectory trajectory, SharedBestPlan incumbent, int tasks) {
    this.run = run;
    this.budget = budget;
    this.trajectory = trajectory;
    this.incumbent = incumbent;
    this.tasks = tasks;
  }

  void search() {
    DoubleConsumer start = bestKindOfStart();
    // Where one start cannot finish its catching up, the time is better spent on going on with it.
    boolean unfinished = budget.used() > 2 * TRIAL && trajectory.solution().isLate();
    for (double took = TRIAL; !unfinished && budget.used() + took / 2 < STARTS_END; ) {
      budget.checkpoint();
      double before = budget.used();
      start.accept(STARTS_END);
      took = budget.used() - before;
    }
    while (budget.used() < FINE_BEGINS) {
      improve(incumbent.resume(), FINE_BEGINS, Cooling.REHEAT);
    }
    while (budget.used() < 1) {
      improve(incumbent.resumeFinely(), 1, Cooling.POLISH);
    }
  }

  /** A start takes the share of the budget by which it must end. */
  private DoubleConsumer bestKindOfStart() {
    TaskGraph graph = trajectory.solution().graph();
    List<DoubleConsumer> kinds = new ArrayList<>();
    kinds.add(this::startFromBaseline);
    if (!Baseline.isWhole(graph.instance())) {
      kinds.add(this::startJustInTime);
    }
    if (run.instance().changeCost() == 0 || run.instance().baseline().isEmpty()) {
      kinds.add(until -> trajectory.startAfresh(until, START_STEPS * tasks));
    }
    DoubleConsumer best = kinds.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (DoubleConsumer kind : kinds) {
      budget.checkpoint();
      kind.accept(budget.used() + TRIAL);
      double cost = new Checkpoint(trajectory.solution()).longRunCost();
      if (cost < least) {
        least = cost;
        best = kind;
      }
    }
    return best;
  }

  private void startFromBaseline(double until) {
    trajectory.startFromBaseline();
    if (!catchUp(trajectory, until)) {
      trajectory.improve(until, START_STEPS * tasks, Cooling.FRESH);
    }
  }

  private void startJustInTime(double until) {
    trajectory.startJustInTime(budget.phase(partWay(until, 0.5), START_STEPS * tasks / 2));
    trajectory.improve(until, START_STEPS * tasks / 2, Cooling.REHEAT);
  }

  private void improve(Trajectory from, double until, Cooling cooling) {
    if (!catchUp(from, until)) {
      from.improve(until, Cooling.RIPE_STEPS * tasks, cooling);
    } else if (from.solution().operatingCost() > TRAVEL_MATTERS * from.solution().objective()) {
      from.improve(Math.min(until, budget.used() + TRIAL), START_STEPS * tasks, cooling);
    }
  }

  private boolean catchUp(Trajectory from, double until) {
    if (!from.catchUp(Math.min(budget.used() + TRIAL * ORDER_SHARE, partWay(until, ORDER_SHARE)))) {
      return false;
    }
    double before;
    do {
      before = from.solution().objective();
      from.improve(until, FITTING_STEPS * tasks, Cooling.POLISH);
    } while (from.solution().objective() < (1 - GOOD_GAIN) * before);
    return true;
  }

  private double partWay(double until, double share) {
    return budget.used() + share * (until - budget.used());
  }
}
