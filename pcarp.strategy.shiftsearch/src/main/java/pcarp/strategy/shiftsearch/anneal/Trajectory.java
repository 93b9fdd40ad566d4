package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.SplittableRandom;
import pcarp.api.Closing;
import pcarp.api.Route;
import pcarp.strategy.shiftsearch.backlog.BacklogSearch;
import pcarp.strategy.shiftsearch.backlog.OverdueWork;
import pcarp.strategy.shiftsearch.move.RuinAndRecreate;
import pcarp.strategy.shiftsearch.problem.Baseline;
import pcarp.strategy.shiftsearch.problem.PostmanOrder;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.RouteConversion;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.strategy.shiftsearch.tour.Laps;
import pcarp.toolkit.TaskGraph;

/** One thread's solution on one task graph, and the ways to start it afresh or to improve it. */
final class Trajectory {
  /** The steps for each task that the first plan's tour gets. */
  private static final double QUICK_TOUR_STEPS = 1;

  /** The same, for the order within its days where passes come when they are due. */
  private static final double QUICK_DUE_STEPS = 3;

  /** The steps for each task that a quick start anneals. */
  private static final double QUICK_STEPS = 70;

  /** The most of a fresh start's time that goes to the master tour, and its steps for each task. */
  private static final double TOUR_SHARE = 0.45;

  private static final double TOUR_STEPS = 70;

  /** The same, where there are no laps to share the tasks among. */
  private static final double ONE_LAP_TOUR_SHARE = 0.15;

  private static final double ONE_LAP_TOUR_STEPS = 14;

  /** The same, for improving the tour together with its cuts. */
  private static final double SPLIT_SHARE = 0.35;

  private static final double SPLIT_STEPS = 200;

  /** With more tasks, splitting the whole tour at each step is too slow. */
  private static final int MOST_SPLIT_TASKS = 1_000;

  /** The price of a range of overtime when a tour is cut, in units of the cost of a shift. */
  private static final double SPLIT_WEIGHT = 1.2;

  /** The price with which annealing starts. */
  private static final double FIRST_WEIGHT = 2;

  /** The price of a range of overtime while passes are put on their due days. */
  private static final double DUE_WEIGHT = 2000;

  private final TaskGraph graph;
  private final Solution solution;
  private final Laps laps;
  private final SplittableRandom random;
  private final SearchBudget budget;
  private final RuinAndRecreate search;
  private final ShiftAnnealing annealing;
  private final RuleRepair repair;
  private final Checkpoint atRest;
  private final PlanOffers offers;

  /** The visits of the postman tour, where that is the best master tour; else none. */
  private int[] postmanOrder = {};

  /** About what a pass costs on a good tour: the unit of temperature. */
  private double passPrice = Double.POSITIVE_INFINITY;

  Trajectory(
      Problem problem,
      Closing closing,
      SplittableRandom random,
      SearchBudget budget,
      PlanOffers offers) {
    this.random = random;
    this.budget = budget;
    this.offers = offers;
    graph = problem.graph();
    solution = new Solution(problem, closing);
    laps = new Laps(graph);
    search = new RuinAndRecreate(solution, random);
    annealing = new ShiftAnnealing(solution, search, random, budget, offers);
    repair = new RuleRepair(solution, search, budget);
    atRest = new Checkpoint(solution);
  }

  Solution solution() {
    return solution;
  }

  /** Whether a master tour has several laps to share the tasks among. */
  boolean hasLaps() {
    return laps.haveTasks() && laps.count() > 1;
  }

  /**
   * Makes a plan quickly: from the baseline, the due days or a master tour, or, if that breaks a
   * rule, by insertion alone.
   */
  void construct() {
    if (graph.instance().isOpen() && !Baseline.isWhole(graph.instance())) {
      startJustInTime(budget.steps(QUICK_DUE_STEPS * graph.tasks()));
      solution.prices().setOvertimeWeight(solution.prices().prohibitive());
      mendFirstPlan();
      Checkpoint justInTime = new Checkpoint(solution);
      startFromBaseline();
      if (justInTime.longRunCost() < new Checkpoint(solution).longRunCost()) {
        justInTime.restore(solution);
      }
    } else if (laps.haveTasks() && graph.instance().baseline().isEmpty()) {
      solution.prices().setOvertimeWeight(solution.prices().prohibitive());
      TourFirst tour = new TourFirst(solution, laps, random, budget);
      tour.anneal(budget.steps(QUICK_TOUR_STEPS * graph.tasks()), 0);
      passPrice = tour.passPrice();
      tour.dispatch();
      repair.dropLateTasks();
      mendFirstPlan();
    } else {
      startFromBaseline();
    }
    if (!solution.isValid()) {
      atRest.restore(solution);
      mendFirstPlan();
    }
  }

  /** Starts from the baseline, if there is one, and inserts what it leaves late. */
  void startFromBaseline() {
    atRest.restore(solution);
    solution.prices().setOvertimeWeight(solution.prices().prohibitive());
    if (!graph.instance().baseline().isEmpty()) {
      search.followBaseline();
    }
    mendFirstPlan();
  }

  private void mendFirstPlan() {
    repair.dropForbiddenPasses();
    repair.unloadOverlongShifts();
    repair.complete();
  }

  /** Learns the unit of temperature from a quick tour, where no construction has given it. */
  void calibrate() {
    if (laps.haveTasks() && Double.isInfinite(passPrice)) {
      passPrice = new TourFirst(solution, laps, random, budget).passPrice();
    }
  }

  /**
   * Starts from a new master tour and anneals, until a share of the budget or for so many steps.
   */
  void startAfresh(double until, double steps) {
    if (!laps.haveTasks()) {
      improve(until, steps, Cooling.FRESH);
      return;
    }
    double span = until - budget.used();
    boolean oneLap = laps.count() == 1;
    dealNewTour(
        oneLap ? ONE_LAP_TOUR_SHARE * span : TOUR_SHARE * span,
        oneLap ? ONE_LAP_TOUR_STEPS : TOUR_STEPS,
        oneLap || graph.tasks() > MOST_SPLIT_TASKS ? 0 : SPLIT_SHARE * span);
    annealing.run(
        budget.phase(until, steps), oneLap ? Cooling.FRESH : Cooling.FRESH_LAPS, passPrice);
  }

  /**
   * Starts from a new master tour and anneals briefly, so coolly that the tour's shape stays.
   *
   * @return the plan's cost as a multiple of the tour's, which has no nights
   */
  double startQuickly(double until) {
    dealNewTour(TOUR_SHARE * (until - budget.used()), TOUR_STEPS, 0);
    return annealQuickly(until);
  }

  /**
   * Starts from the postman tour, if that is the best master tour and has a choice of nights. Later
   * starts take it too.
   *
   * @return whether its nights add so little that no fresh start can gain
   */
  boolean startFromPostmanTour(double until, double littleMarkup) {
    if (solution.problem().neighbours().stabling().length == 1
        || !laps.isOneForAll()
        || !PostmanOrder.isBest(graph)) {
      return false;
    }
    postmanOrder = budget.unlessStopped(solution.problem()::postmanOrder);
    TourFirst tour = new TourFirst(solution, laps, random, budget);
    tour.follow(postmanOrder);
    deal(tour, 0);
    if (solution.isValid()) {
      offers.offer(solution);
    }
    return solution.objective() < littleMarkup * passPrice * graph.passes()
        && annealQuickly(until) < littleMarkup;
  }

  private double annealQuickly(double until) {
    annealing.run(budget.phase(until, QUICK_STEPS * graph.tasks()), Cooling.QUICK, passPrice);
    return solution.isValid()
        ? solution.objective() / (passPrice * graph.passes())
        : Double.POSITIVE_INFINITY;
  }

  /** Replaces the solution by the days of a new tour, which gets some shares of the budget. */
  private void dealNewTour(double share, double stepsPerTask, double splitShare) {
    TourFirst tour = new TourFirst(solution, laps, random, budget);
    if (postmanOrder.length > 0) {
      tour.follow(postmanOrder);
      tour.anneal(phase(share, QUICK_TOUR_STEPS), 0);
    } else {
      tour.anneal(phase(share, stepsPerTask), 1);
    }
    deal(tour, splitShare);
  }

  private void deal(TourFirst tour, double splitShare) {
    passPrice = tour.passPrice();
    double shiftPrice = tour.shiftPrice();
    solution.prices().setRebate(0);
    solution.prices().setOvertimeWeight(SPLIT_WEIGHT * shiftPrice);
    if (splitShare > 0) {
      tour.annealWithDays(phase(splitShare, SPLIT_STEPS));
    }
    tour.dispatch();
    solution.prices().setOvertimeWeight(FIRST_WEIGHT * shiftPrice);
    repair.dropLateTasks();
    repair.dropForbiddenPasses();
    repair.insertLateTasks();
  }

  /**
   * Starts from the baseline, with all further passes on the days on which they fall due. That
   * carries on the rhythm of the rota which the last inspections come from.
   */
  void startJustInTime(SearchBudget.Phase phase) {
    atRest.restore(solution);
    search.setJustInTime(true);
    search.followBaseline();
    solution.prices().setOvertimeWeight(DUE_WEIGHT);
    repair.dropForbiddenPasses();
    repair.insertLateTasks();
    anneal(phase, Cooling.FRESH);
    search.setJustInTime(false);
  }

  /** Orders the overdue work of an open horizon anew, and says whether there is enough of it. */
  boolean catchUp(double until) {
    OverdueWork backlog = new OverdueWork(solution);
    if (!backlog.isLong()) {
      return false;
    }
    new BacklogIterations(new BacklogSearch(backlog, random), budget).run(until);
    solution.prices().setOvertimeWeight(solution.prices().prohibitive());
    repair.dropForbiddenPasses();
    repair.unloadOverlongShifts();
    repair.insertLateTasks();
    return true;
  }

  private SearchBudget.Phase phase(double share, double stepsPerTask) {
    return budget.phase(budget.used() + share, stepsPerTask * graph.tasks());
  }

  /** A trajectory on another graph of the same instance, at the same temperatures. */
  Trajectory on(Problem problem) {
    Trajectory other = new Trajectory(problem, solution.closing(), random, budget, offers);
    other.passPrice = passPrice * graph.passes() / Math.max(1, other.graph.passes());
    return other;
  }

  void load(List<Route> routes) {
    RouteConversion.load(routes, solution);
  }

  /** Anneals from the solution as it is. */
  void improve(double until, double steps, Cooling cooling) {
    anneal(budget.phase(until, steps), cooling);
  }

  private void anneal(SearchBudget.Phase phase, Cooling cooling) {
    solution
        .prices()
        .setOvertimeWeight(
            Math.max(
                1e-6, 2 * FIRST_WEIGHT * solution.objective() / Math.max(1, solution.shifts())));
    annealing.run(phase, cooling, passPrice);
  }
}
