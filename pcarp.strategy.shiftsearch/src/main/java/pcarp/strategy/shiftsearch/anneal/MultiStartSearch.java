package pcarp.strategy.shiftsearch.anneal;

import java.util.Optional;
import java.util.SplittableRandom;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.move.Operators;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.Checkpoint;

/**
 * One thread's search. It starts afresh as often as the budget allows each start to converge, and
 * spends the rest on the best plan of all threads, at last with shorter chains of edges.
 */
public final class MultiStartSearch {
  private final Parameters parameters;
  private final Run run;
  private final Incumbent plans;
  private final SplittableRandom random;
  private final SearchBudget budget;
  private final PlanOffers offers;
  private final Trajectory trajectory;
  private final SharedBestPlan incumbent;
  private final YearSearch year;
  private final int tasks;

  public MultiStartSearch(
      Run run,
      Problem problem,
      Incumbent plans,
      long seed,
      SearchBudget budget,
      Operators operators) {
    this.run = run;
    this.plans = plans;
    this.budget = budget;
    parameters = problem.parameters();
    random = new SplittableRandom(seed);
    offers = new PlanOffers(plans, run.options());
    trajectory = new Trajectory(problem, run.closing(), random, budget, offers, operators);
    incumbent = new SharedBestPlan(plans, budget, trajectory);
    year = new YearSearch(run.options(), budget, trajectory, offers, incumbent);
    tasks = Math.max(10, problem.graph().tasks());
  }

  /** Offers a first plan under a name, and says whether it is valid. */
  public boolean construct(Optional<String> credit) {
    if (!YearSearch.suits(trajectory.solution().problem())) {
      trajectory.construct();
    } else if (!year.construct()) {
      Checkpoint late = new Checkpoint(trajectory.solution());
      trajectory.construct();
      if (late.beats(trajectory.solution())) {
        late.restore(trajectory.solution());
      }
    }
    if (trajectory.solution().isValid()) {
      offers.offer(trajectory.solution(), credit);
    }
    return trajectory.solution().isValid();
  }

  /** Searches until the budget is spent. */
  public void search() {
    trajectory.calibrate();
    if (!run.instance().isOpen()) {
      searchCycle();
    } else if (!YearSearch.suits(trajectory.solution().problem()) || !year.search()) {
      new HorizonSearch(run, budget, trajectory, incumbent, tasks).search();
    }
  }

  private void searchCycle() {
    double fullSteps = parameters.fullSteps * tasks;
    boolean nearBest =
        trajectory.startFromPostmanTour(
            budget.used() + parameters.postmanShare, parameters.quickMarkup);
    incumbent
        .resume()
        .improve(
            budget.used() + parameters.openingShare,
            parameters.openingSteps * tasks,
            parameters.polish);
    if (run.options().from().isPresent() || !run.instance().baseline().isEmpty()) {
      incumbent.resume().improve(parameters.reheatEnd, fullSteps, parameters.reheat);
    }
    if (tasks <= parameters.quickTasks
        && trajectory.hasLaps()
        && budget.used() < parameters.firstQuickEnd) {
      startQuickly();
    }
    double startsEnd =
        nearBest && tasks > parameters.quickTasks
            ? 0
            : Math.min(parameters.startsEnd, parameters.reheatEnd);
    for (double took = 0; budget.used() + took / 2 < startsEnd; ) {
      took = shareTakenBy(() -> trajectory.startAfresh(parameters.reheatEnd, fullSteps));
    }
    while (budget.used() < parameters.reheatEnd) {
      if (plans.best().isEmpty()) {
        shareTakenBy(() -> trajectory.startAfresh(1, fullSteps));
      } else {
        incumbent.resume().improve(parameters.reheatEnd, fullSteps, parameters.reheat);
      }
    }
    while (budget.used() < 1) {
      incumbent.resumeFinely().improve(1, fullSteps, parameters.polish);
    }
  }

  /** Where the nights add little to a master tour, many tours beat long work on a few. */
  private void startQuickly() {
    double markup = trajectory.startQuickly(parameters.firstQuickEnd);
    for (int starts = 1;
        markup < parameters.quickMarkup
            && budget.used() < parameters.reheatEnd
            && budget.used()
                < (starts < parameters.quickStarts ? parameters.lastQuickEnd : parameters.quickEnd);
        starts++) {
      budget.checkpoint();
      trajectory.startQuickly(parameters.reheatEnd);
    }
  }

  private double shareTakenBy(Runnable work) {
    budget.checkpoint();
    double before = budget.used();
    work.run();
    return budget.used() - before;
  }
}
