package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Route;
import pcarp.strategy.shiftsearch.backlog.BacklogSearch;
import pcarp.strategy.shiftsearch.backlog.OverdueWork;
import pcarp.strategy.shiftsearch.move.Operators;
import pcarp.strategy.shiftsearch.move.RuinAndRecreate;
import pcarp.strategy.shiftsearch.problem.Baseline;
import pcarp.strategy.shiftsearch.problem.CoolingSchedule;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.PostmanOrder;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.Checkpoint;
import pcarp.strategy.shiftsearch.state.RouteConversion;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.strategy.shiftsearch.tour.Laps;
import pcarp.toolkit.TaskGraph;

/** One thread's solution on one task graph, and the ways to start it afresh or to improve it. */
final class Trajectory {
  private final Parameters parameters;
  private final TaskGraph graph;
  private final Solution solution;

  private final SplittableRandom random;
  private final SearchBudget budget;
  private final RuinAndRecreate search;
  private final ShiftAnnealing annealing;
  private final RuleRepair repair;
  private final RotaSearch rota;
  private final Checkpoint atRest;
  private final PlanOffers offers;
  private final Operators operators;

  /**
   * By the targets that are worth meeting, until a tour shows that the fleet has no time for them.
   */
  private Laps laps;

  /** The visits of the postman tour, where that is the best master tour; else none. */
  private int[] postmanOrder = {};

  /** About what a pass costs on a good tour: the unit of temperature. */
  private double passPrice = Double.POSITIVE_INFINITY;

  Trajectory(
      Problem problem,
      Closing closing,
      SplittableRandom random,
      SearchBudget budget,
      PlanOffers offers,
      Operators operators) {
    this.operators = operators;
    this.random = random;
    this.budget = budget;
    this.offers = offers;
    parameters = problem.parameters();
    graph = problem.graph();
    solution = new Solution(problem, closing);
    laps = new Laps(graph, problem::interval);
    search = new RuinAndRecreate(solution, random, operators);
    annealing = new ShiftAnnealing(solution, search, random, budget, offers);
    repair = new RuleRepair(solution, search, budget);
    rota = new RotaSearch(solution, random, budget);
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
   * rule, by insertion alone. If it is late, a second one ignores the targets.
   */
  void construct() {
    constructOnce();
    if (solution.problem().hasTargets() && (solution.isLate() || !solution.isValid())) {
      Checkpoint aiming = new Checkpoint(solution);
      Laps aimed = laps;
      laps = new Laps(graph);
      search.setAiming(false);
      constructOnce();
      search.setAiming(true);
      if (aiming.beats(solution)) {
        aiming.restore(solution);
        laps = aimed;
      }
    }
  }

  private TourFirst newTour() {
    TourFirst tour = new TourFirst(solution, laps, random, budget);
    if (solution.problem().hasTargets() && !tour.fitsFleet()) {
      laps = new Laps(graph);
      tour = new TourFirst(solution, laps, random, budget);
    }
    return tour;
  }

  private void constructOnce() {
    boolean byTour = laps.haveTasks() && graph.instance().baseline().isEmpty();
    if (graph.instance().isOpen()
        && !Baseline.isWhole(graph.instance())
        && (!byTour || mostHavePeriods())) {
      startJustInTime(budget.steps(parameters.firstDueSteps * graph.tasks()));
      makeValid();
      Checkpoint justInTime = new Checkpoint(solution);
      startFromBaseline();
      if (justInTime.beats(solution)) {
        justInTime.restore(solution);
      }
    } else if (byTour) {
      solution.prices().setOvertimeWeight(solution.prices().prohibitive());
      TourFirst tour = newTour();
      tour.anneal(budget.steps(parameters.firstTourSteps * graph.tasks()), 0);
      passPrice = tour.passPrice();
      tour.dispatch();
      repair.dropLateTasks();
      repairFirstPlan();
    } else {
      startFromBaseline();
    }
    if (!solution.isValid()) {
      atRest.restore(solution);
      repairFirstPlan();
    }
    if (!solution.isValid() && graph.instance().isOpen() && Double.isFinite(atRest.longRunCost())) {
      atRest.restore(solution); // late, but the vehicles are home in time
    }
  }

  /** Windows alone give the passes no rhythm to carry on. */
  private boolean mostHavePeriods() {
    return 2
            * IntStream.range(0, graph.tasks())
                .filter(task -> solution.problem().frequency(task).period() < Frequency.NO_PERIOD)
                .count()
        >= graph.tasks();
  }

  /** Starts from the baseline, if there is one, and inserts what it leaves late. */
  void startFromBaseline() {
    atRest.restore(solution);
    solution.prices().setOvertimeWeight(solution.prices().prohibitive());
    if (!graph.instance().baseline().isEmpty()) {
      search.followBaseline();
    }
    repairFirstPlan();
  }

  /** Lets every vehicle rest. */
  void rest() {
    atRest.restore(solution);
  }

  /** Makes the solution valid if it can, at whatever cost. */
  void makeValid() {
    solution.prices().setOvertimeWeight(solution.prices().prohibitive());
    repairFirstPlan();
  }

  private void repairFirstPlan() {
    repair.dropForbiddenPasses();
    repair.unloadOverlongShifts();
    repair.complete();
  }

  /** Learns the unit of temperature from a quick tour, where no construction has given it. */
  void calibrate() {
    if (laps.haveTasks() && Double.isInfinite(passPrice)) {
      passPrice = newTour().passPrice();
    }
  }

  /**
   * Starts from a new master tour and anneals, until a share of the budget or for so many steps.
   */
  void startAfresh(double until, double steps) {
    if (!laps.haveTasks()) {
      improve(until, steps, parameters.fresh);
      return;
    }
    double span = until - budget.used();
    boolean oneLap = laps.count() == 1;
    splitNewTour(
        oneLap ? parameters.oneLapShare * span : parameters.tourShare * span,
        oneLap ? parameters.oneLapSteps : parameters.tourSteps,
        oneLap || graph.tasks() > parameters.splitTasks ? 0 : parameters.splitShare * span);
    annealing.run(
        budget.phase(until, steps), oneLap ? parameters.fresh : parameters.laps, passPrice);
  }

  /**
   * Starts from a new master tour and anneals briefly, so coolly that the tour's shape stays.
   *
   * @return the plan's cost as a multiple of the tour's, which has no nights
   */
  double startQuickly(double until) {
    splitNewTour(parameters.tourShare * (until - budget.used()), parameters.tourSteps, 0);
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
    split(tour, 0);
    if (solution.isValid()) {
      offers.offer(solution);
    }
    return solution.objective() < littleMarkup * passPrice * graph.passes()
        && annealQuickly(until) < littleMarkup;
  }

  private double annealQuickly(double until) {
    annealing.run(
        budget.phase(until, parameters.quickSteps * graph.tasks()), parameters.quick, passPrice);
    return solution.isValid()
        ? solution.objective() / (passPrice * graph.passes())
        : Double.POSITIVE_INFINITY;
  }

  /** Replaces the solution by the days of a new tour, which gets some shares of the budget. */
  private void splitNewTour(double share, double stepsPerTask, double splitShare) {
    TourFirst tour = newTour();
    if (postmanOrder.length > 0) {
      tour.follow(postmanOrder);
      tour.anneal(phase(share, parameters.firstTourSteps), 0);
    } else {
      tour.anneal(phase(share, stepsPerTask), 1);
    }
    split(tour, splitShare);
  }

  private void split(TourFirst tour, double splitShare) {
    passPrice = tour.passPrice();
    double shiftPrice = tour.shiftPrice();
    solution.prices().setRebate(0);
    solution.prices().setOvertimeWeight(parameters.splitWeight * shiftPrice);
    if (splitShare > 0) {
      tour.annealWithDays(phase(splitShare, parameters.splitSteps));
    }
    tour.dispatch();
    solution.prices().setOvertimeWeight(parameters.firstWeight * shiftPrice);
    mendPasses();
  }

  /** Chooses other days for the tasks whose days do not suit them. */
  void mendPasses() {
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
    solution.prices().setOvertimeWeight(parameters.dueWeight);
    repair.dropForbiddenPasses();
    repair.insertLateTasks();
    anneal(phase, parameters.fresh);
    search.setJustInTime(false);
  }

  /** Orders the overdue work of an open horizon anew, and says whether there is enough of it. */
  boolean catchUp(double until) {
    OverdueWork backlog = new OverdueWork(solution);
    if (!backlog.isLong()) {
      return false;
    }
    new BacklogIterations(new BacklogSearch(backlog, random), budget, parameters).run(until);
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
    Trajectory other =
        new Trajectory(problem, solution.closing(), random, budget, offers, operators);
    other.passPrice = passPrice * graph.passes() / Math.max(1, other.graph.passes());
    return other;
  }

  /** A trajectory on another instance, with plans of its own. */
  Trajectory apart(Problem problem, PlanOffers own) {
    return new Trajectory(problem, Closing.VEHICLE, random, budget, own, operators);
  }

  /** About what the travel and the shifts of a master tour cost, with no nights. */
  double tourCost() {
    return passPrice * graph.passes();
  }

  /** The steps on whole shifts of its solution. */
  RotaSearch rota() {
    return rota;
  }

  void load(List<Route> routes) {
    RouteConversion.load(routes, solution);
  }

  /** Anneals from the solution as it is. */
  void improve(double until, double steps, CoolingSchedule cooling) {
    anneal(budget.phase(until, steps), cooling);
  }

  private void anneal(SearchBudget.Phase phase, CoolingSchedule cooling) {
    double weight =
        2 * parameters.firstWeight * solution.objective() / Math.max(1, solution.shifts());
    solution.prices().setOvertimeWeight(Math.max(1e-6, weight));
    annealing.run(phase, cooling, passPrice);
  }
}
