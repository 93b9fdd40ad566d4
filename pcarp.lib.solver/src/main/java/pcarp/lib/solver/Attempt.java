package pcarp.lib.solver;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;

/** One solve, as the thread that runs a solver and the thread that waits for it both see it. */
public final class Attempt {

  private final Mip mip;
  private final MipTask task;
  private volatile long began = System.nanoTime();
  private final boolean startIsSolution;
  private volatile double @Nullable [] incumbent;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private volatile boolean abandoned;
  private final AtomicReference<double @Nullable []> untold = new AtomicReference<>();
  private final AtomicReference<@Nullable String> untoldWarning = new AtomicReference<>();
  private double toldBound = Double.NEGATIVE_INFINITY;

  Attempt(Mip mip, MipTask task) {
    this.mip = mip;
    this.task = task;
    incumbent =
        task.start()
            .filter(start -> task.domain().contains(start) && mip.brokenRow(start).isEmpty())
            .map(double[]::clone)
            .orElse(null);
    startIsSolution = incumbent != null;
  }

  /** Whether the task has a start that solves it. That start is the first incumbent. */
  public boolean startIsSolution() {
    return startIsSolution;
  }

  public MipTask task() {
    return task;
  }

  /** Infinite where there is no limit. */
  public double secondsLeft() {
    return task.timeLimit()
        .map(limit -> Math.max(0, limit.toNanos() - (System.nanoTime() - began)) / 1e9)
        .orElse(Double.POSITIVE_INFINITY);
  }

  void restartClock() {
    began = System.nanoTime();
  }

  /** Whether the time is up, or the task was stopped. */
  public boolean isOver() {
    return task.stopRequested() || secondsLeft() == 0;
  }

  void abandon() {
    abandoned = true;
  }

  /** Whether the solver should return. */
  public boolean isAbandoned() {
    return abandoned;
  }

  public boolean hasSolution() {
    return incumbent != null;
  }

  /** Takes a solution, whose array it keeps. */
  public void found(double[] values) {
    double[] old = incumbent;
    if (old == null || mip.objective(values) < mip.objective(old)) {
      incumbent = values;
      untold.set(values);
    }
  }

  /** Takes a bound on the objective. */
  public void proved(double least) {
    if (Double.isFinite(least) && least > bound) {
      bound = least;
    }
  }

  /** Takes a warning for the user. */
  public void warn(String message) {
    untoldWarning.set(message);
  }

  /** Passes on what is new. Called by the waiting thread, so no listener runs under native code. */
  void tellListeners() {
    double[] values = untold.getAndSet(null);
    if (values != null) {
      task.found(values.clone());
    }
    if (bound > toldBound) {
      toldBound = bound;
      task.proved(toldBound);
    }
    String warning = untoldWarning.getAndSet(null);
    if (warning != null) {
      task.warn(warning);
    }
  }

  /** The result, once the solver has closed the gap and handed in its solution and bound. */
  public MipResult optimal() {
    MipResult best = soFar();
    return MipResult.optimal(best.values(), best.objective(), best.bound());
  }

  /** The result, once the solver has found that there is no solution. */
  public MipResult infeasible() {
    // Within its tolerances a solver may reject a start that is a solution within ours.
    return hasSolution() ? soFar() : MipResult.infeasible();
  }

  /**
   * The result, once the solver has failed: its best solution, with a warning.
   *
   * @param cause what went wrong, to follow "failed:"
   * @throws PcarpException if there is no solution, as the result would pass for a time-out
   */
  public MipResult failed(String solver, String cause) {
    String advice = "Try another --solver, or costs and penalties that are closer in size.";
    String message = solver + " failed: " + cause + ". " + advice;
    return cutShort(new PcarpException(PcarpException.Kind.FAULT, message, null));
  }

  /** As {@link #failed}, where the solver has run out of memory. */
  public MipResult outOfMemory(String solver) {
    return cutShort(tooLarge(solver));
  }

  /** The error for a solver that has run out of memory. */
  public static PcarpException tooLarge(String solver) {
    return PcarpException.badInput(
        "The MIP is too large for memory: "
            + solver
            + " ran out. Try the strategy search, which builds no MIP, or fewer days.");
  }

  private MipResult cutShort(PcarpException failure) {
    if (!hasSolution()) {
      throw failure;
    }
    warn(failure.getMessage() + " Its best solution until then is kept.");
    return soFar();
  }

  /** The result, were the solve to end now. */
  public MipResult soFar() {
    double[] values = incumbent;
    if (values == null) {
      return MipResult.timeout(bound);
    }
    double objective = mip.objective(values);
    return MipResult.feasible(values, objective, Math.min(bound, objective));
  }
}
