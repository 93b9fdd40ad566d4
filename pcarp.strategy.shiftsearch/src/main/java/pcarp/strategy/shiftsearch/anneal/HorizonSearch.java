package pcarp.strategy.shiftsearch.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.problem.Baseline;
import pcarp.strategy.shiftsearch.problem.CoolingSchedule;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.toolkit.TaskGraph;

/**
 * How one thread spends its budget on an open horizon. It tries each kind of start briefly, starts
 * again and again in the way that did best, and then works on the best plan of all threads.
 */
final class HorizonSearch {
  private final Parameters parameters;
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
    parameters = trajectory.solution().parameters();
  }

  void search() {
    DoubleConsumer start = bestKindOfStart();
    // Where one start cannot finish its catching up, the time is better spent on going on with it.
    boolean unfinished =
        budget.used() > 2 * parameters.trialShare && trajectory.solution().isLate();
    for (double took = parameters.trialShare;
        !unfinished && budget.used() + took / 2 < parameters.openStartsEnd; ) {
      budget.checkpoint();
      double before = budget.used();
      start.accept(parameters.openStartsEnd);
      took = budget.used() - before;
    }
    while (budget.used() < parameters.openReheatEnd) {
      improve(incumbent.resume(), parameters.openReheatEnd, parameters.reheat);
    }
    while (budget.used() < 1) {
      improve(incumbent.resumeFinely(), 1, parameters.polish);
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
      kinds.add(until -> trajectory.startAfresh(until, parameters.openSteps * tasks));
    }
    DoubleConsumer best = kinds.get(0);
    double least = Double.POSITIVE_INFINITY;
    for (DoubleConsumer kind : kinds) {
      budget.checkpoint();
      kind.accept(budget.used() + parameters.trialShare);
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
      trajectory.improve(until, parameters.openSteps * tasks, parameters.fresh);
    }
  }

  private void startJustInTime(double until) {
    trajectory.startJustInTime(budget.phase(partWay(until, 0.5), parameters.openSteps * tasks / 2));
    trajectory.improve(until, parameters.openSteps * tasks / 2, parameters.reheat);
  }

  private void improve(Trajectory from, double until, CoolingSchedule cooling) {
    if (!catchUp(from, until)) {
      from.improve(until, parameters.fullSteps * tasks, cooling);
    } else if (from.solution().operatingCost()
        > parameters.travelShare * from.solution().objective()) {
      from.improve(
          Math.min(until, budget.used() + parameters.trialShare),
          parameters.openSteps * tasks,
          cooling);
    }
  }

  private boolean catchUp(Trajectory from, double until) {
    if (!from.catchUp(
        Math.min(
            budget.used() + parameters.trialShare * parameters.backlogShare,
            partWay(until, parameters.backlogShare)))) {
      return false;
    }
    double before;
    do {
      before = from.solution().objective();
      from.improve(until, parameters.fittingSteps * tasks, parameters.polish);
    } while (from.solution().objective() < (1 - parameters.fittingGain) * before);
    return true;
  }

  private double partWay(double until, double share) {
    return budget.used() + share * (until - budget.used());
  }
}
