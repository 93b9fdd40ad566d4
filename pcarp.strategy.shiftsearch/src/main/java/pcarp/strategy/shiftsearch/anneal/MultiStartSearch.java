package pcarp.strategy.shiftsearch.anneal;

import java.util.Optional;
import java.util.SplittableRandom;
import pcarp.api.Instance;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.problem.Problem;

/**
 * One thread's search. It starts afresh as often as the budget allows each start to ripen, and
 * spends the rest on the best plan of all threads, at last with shorter chains of edges.
 */
public final class MultiStartSearch {
  /** The share of the budget, and the steps for each task, of a first short improvement. */
  private static final double OPENING = 0.03;

  private static final double OPENING_STEPS = 30;

  /** The most of the budget for a start from the postman tour. */
  private static final double POSTMAN_SHARE = 0.15;

  /** With more tasks, no tour is so near its best that luck decides. */
  private static final int MOST_QUICK_TASKS = 250;

  /** The share of the budget by which the first quick start ends. */
  private static final double FIRST_QUICK_END = 0.3;

  /** Quick starts go on if the first costs less than so many times its tour. */
  private static final double LITTLE_MARKUP = 1.025;

  /** They then get this share of the budget, or more until there have been so many. */
  private static final double QUICK_SHARE = 0.35;

  private static final int QUICK_STARTS = 10;

  /** None begins after this share. */
  private static final double LAST_QUICK_START = 0.8;

  /** The share of the budget after which none starts afresh, if there is time for several. */
  private static final double STARTS_END = 0.6;

  /** The share of the budget after which only the polish is left. */
  private static final double POLISH_BEGINS = 0.9;

  private final Run run;
  private final SplittableRandom random;
  private final SearchBudget budget;
  private final PlanOffers offers;
  private final Trajectory trajectory;
  private final SharedBestPlan incumbent;
  private final int tasks;

  public MultiStartSearch(Run run, Problem problem, long seed, SearchBudget budget) {
    this.run = run;
    this.budget = budget;
    random = new SplittableRandom(seed);
    offers = new PlanOffers(run);
    trajectory = new Trajectory(problem, run.closing(), random, budget, offers);
    incumbent = new SharedBestPlan(run, budget, trajectory);
    tasks = Math.max(10, problem.graph().tasks());
  }

  /** The graph on which every thread starts. */
  public static Problem contract(Instance instance, Runnable checkpoint) {
    return SharedBestPlan.coarseProblem(instance, checkpoint);
  }

  /** Offers a first plan under a name, and says whether it is valid. */
  public boolean construct(Optional<String> credit) {
    trajectory.construct();
    if (trajectory.solution().isValid()) {
      credit.ifPresentOrElse(
          name -> offers.offerAs(name, trajectory.solution()),
          () -> offers.offer(trajectory.solution()));
    }
    return trajectory.solution().isValid();
  }

  /** Searches until the budget is spent. */
  public void search() {
    trajectory.calibrate();
    if (run.instance().isOpen()) {
      new HorizonSearch(run, budget, trajectory, incumbent, tasks).search();
    } else {
      searchCycle();
    }
  }

  private void searchCycle() {
    double ripe = Cooling.RIPE_STEPS * tasks;
    boolean nearBest =
        trajectory.startFromPostmanTour(budget.used() + POSTMAN_SHARE, LITTLE_MARKUP);
    incumbent.resume().improve(budget.used() + OPENING, OPENING_STEPS * tasks, Cooling.POLISH);
    if (run.options().from().isPresent() || !run.instance().baseline().isEmpty()) {
      incumbent.resume().improve(POLISH_BEGINS, ripe, Cooling.REHEAT);
    }
    if (tasks <= MOST_QUICK_TASKS && trajectory.hasLaps() && budget.used() < FIRST_QUICK_END) {
      startQuickly();
    }
    double startsEnd = nearBest && tasks > MOST_QUICK_TASKS ? 0 : STARTS_END;
    for (double took = 0; budget.used() + took / 2 < startsEnd; ) {
      took = shareTakenBy(() -> trajectory.startAfresh(POLISH_BEGINS, ripe));
    }
    while (budget.used() < POLISH_BEGINS) {
      if (run.best().isEmpty()) {
        shareTakenBy(() -> trajectory.startAfresh(1, ripe));
      } else {
        incumbent.resume().improve(POLISH_BEGINS, ripe, Cooling.REHEAT);
      }
    }
    while (budget.used() < 1) {
      incumbent.resumeFinely().improve(1, ripe, Cooling.POLISH);
    }
  }

  /** Where the nights add little to a master tour, many tours beat long work on a few. */
  private void startQuickly() {
    double markup = trajectory.startQuickly(FIRST_QUICK_END);
    for (int starts = 1;
        markup < LITTLE_MARKUP
            && budget.used() < (starts < QUICK_STARTS ? LAST_QUICK_START : QUICK_SHARE);
        starts++) {
      budget.checkpoint();
      trajectory.startQuickly(POLISH_BEGINS);
    }
  }

  private double shareTakenBy(Runnable work) {
    budget.checkpoint();
    double before = budget.used();
    work.run();
    return budget.used() - before;
  }
}
