package pcarp.lib.submip;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Status;
import pcarp.api.mip.Domain;
import pcarp.api.mip.MipResult;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;

/**
 * One schedule's steps on one thread, and the latest solution, which holds the values of all that
 * are fixed. A driver decides which step to solve next, and what to do where one fails.
 */
public final class StepSequence {
  /**
   * Why a schedule gave no plan.
   *
   * @param advice what to try if every schedule fails in this way; may be empty
   */
  public record Failure(Status status, String reason, String advice) {}

  private final Run run;
  private final SubMips mips;
  private final Steps steps;
  private final Optional<String> root;
  private final Optional<String> rootLabel;
  private final Optional<List<Route>> constructed;
  private final Allowance allowance;
  private final List<Double> borrowedCosts = new ArrayList<>();
  private double[] values = {};

  /** Whether they are a whole plan. Every later step is then settled, and costs no time to pass. */
  private boolean isPlan;

  StepSequence(
      Run run,
      SubMips mips,
      Schedule schedule,
      Optional<List<Route>> constructed,
      Allowance allowance) {
    this.run = run;
    this.mips = mips;
    this.constructed = constructed;
    this.allowance = allowance;
    root = schedule.root();
    rootLabel = schedule.rootLabel(run.instance());
    steps = new Steps(mips.mip(), schedule, run.options().asPublished());
  }

  public int lastStep() {
    return steps.last();
  }

  /** This schedule's share of the run's time. As published, only each stage has a limit. */
  public Allowance allowance() {
    return allowance;
  }

  /** Whether the latest solution is integer in this step already, so that it needs no solve. */
  public boolean isSettled(int step) {
    return step > 0
        && !run.options().asPublished()
        && (isPlan || domain(step, step).contains(values));
  }

  /**
   * Starts the clock of a step.
   *
   * @param forSteps the time for this step and all after it
   * @param mayFallBack whether the driver could use a known plan here if no solution comes in time
   */
  public StepSolver solver(int step, Allowance forSteps, boolean mayFallBack) {
    if (run.options().asPublished()) {
      Duration limit = PublishedStepSolver.limit(run.options(), steps.isByDay());
      return new PublishedStepSolver(this, mips, step, limit);
    }
    return new DivingStepSolver(this, mips, step, forSteps, mayFallBack && knownPlan().isPresent());
  }

  /** Offers the latest solution, once the last step is solved. */
  public void offerPlan() {
    offer(values);
  }

  /** The thread's session and clock. */
  public SubMips mips() {
    return mips;
  }

  /**
   * Improves the last step's solution with nothing fixed, by windows of days.
   *
   * @return whether the plan is proved best
   */
  public boolean improveWithAllFree(Allowance within) {
    announce(0, lastStep());
    return improve(0, lastStep(), asResult(values), mips.stage(within)).status() == Status.OPTIMAL;
  }

  /**
   * Improves the last step's solution with nothing fixed, by a driver's own sub-MIPs.
   *
   * @param method takes routes and a listener for better ones, and returns the best
   */
  public void improveRoutes(BiFunction<List<Route>, Consumer<List<Route>>, List<Route>> method) {
    announce(0, lastStep());
    List<Route> best = method.apply(run.model().routes(values), this::offer);
    fix(0, lastStep(), asResult(run.model().values(best)));
  }

  /** Describes a step that ended without a solution. */
  public Failure failure(int step, MipResult result, String advice) {
    return new Failure(
        result.status(),
        "Stage "
            + steps.stage(step)
            + " of "
            + steps.stageCount()
            + rootLabel.map(name -> " from root " + name).orElse("")
            + (result.status() == Status.INFEASIBLE
                ? " is infeasible."
                : " ran out of time without a solution."),
        advice);
  }

  Domain domain(int from, int step) {
    return steps.domain(from, step, values);
  }

  /** Records a step's solution, and holds later steps to it. */
  void fix(int from, int step, MipResult result) {
    record(from, step, result);
    values = result.values();
    isPlan = mips.mip().domain().contains(values);
  }

  MipResult improve(int from, int step, MipResult first, Allowance within) {
    Consumer<double[]> listener = listener(step);
    listener.accept(first.values());
    if (run.stopRequested()) {
      fix(from, step, first);
      return first;
    }
    DayWindows windows = new DayWindows(mips, domain(from, step));
    double bound = step == lastStep() ? Math.max(first.bound(), run.bound()) : first.bound();
    MipResult best = windows.improve(first.values(), bound, within, listener);
    fix(from, step, best);
    return best;
  }

  /** What to do with each solution of a step: only those of the last are plans. */
  Consumer<double[]> listener(int step) {
    return step == lastStep() ? this::offer : solution -> {};
  }

  /** Whether the job has a plan other than one that was constructed for it to fall back on. */
  boolean jobHasPlan() {
    return run.instance().inShifts()
        ? !run.best().map(Plan::routes).equals(constructed)
        : run.best().isPresent();
  }

  /** The job's best plan or else the constructed one, as a solution, if it is within the domain. */
  Optional<MipResult> borrow(int from, int step) {
    Optional<MipResult> start =
        knownPlan()
            .map(run.model()::values)
            .filter(plan -> domain(from, step).contains(plan))
            .map(this::asResult);
    start.map(MipResult::objective).ifPresent(borrowedCosts::add);
    return start;
  }

  private Optional<List<Route>> knownPlan() {
    return run.best().map(Plan::routes).or(() -> constructed);
  }

  private MipResult asResult(double[] solution) {
    return MipResult.feasible(solution, mips.mip().objective(solution), Double.NEGATIVE_INFINITY);
  }

  /** A plan that costs just what a borrowed start did is taken to be that start, and not ours. */
  private void offer(double[] solution) {
    offer(run.model().routes(solution));
  }

  private void offer(List<Route> routes) {
    if (borrowedCosts.isEmpty() || isNew(mips.mip().objective(run.model().values(routes)))) {
      run.offer(routes);
    }
  }

  private boolean isNew(double cost) {
    return borrowedCosts.stream()
        .allMatch(start -> Solutions.isCheaper(cost, start) || Solutions.isCheaper(start, cost));
  }

  void announce(int from, int step) {
    run.progress(
        rootLabel.map(name -> "root " + name + ", ").orElse("")
            + (from == step ? "stage " : "stages " + steps.stage(from) + "-")
            + steps.stage(step)
            + "/"
            + steps.stageCount());
  }

  /** Returns the result, and records it if it has no solution to go on with. */
  MipResult recordIfFailed(int from, int step, MipResult result) {
    if (!result.status().hasSolution()) {
      record(from, step, result);
    }
    return result;
  }

  private void record(int from, int step, MipResult result) {
    mips.record(root, steps.stage(step), result);
    // With nothing fixed, a stage is a relaxation of the whole model.
    if (from == 0 && (!run.options().asPublished() || result.status() == Status.INFEASIBLE)) {
      run.proveBound(result.bound());
    }
  }
}
