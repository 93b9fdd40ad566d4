package pcarp.solver.highs;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;

/** One solve, as the thread that runs HiGHS and the thread that waits for it both see it. */
final class Attempt {
  private static final double TOLERANCE = 1e-6;

  private final Mip mip;
  private final MipTask task;
  private final long began = System.nanoTime();
  private final boolean boundsHold;
  private volatile double @Nullable [] incumbent;
  private volatile double bound = Double.NEGATIVE_INFINITY;
  private volatile boolean abandoned;
  private final AtomicReference<double @Nullable []> untold = new AtomicReference<>();
  private double toldBound = Double.NEGATIVE_INFINITY;

  Attempt(Mip mip, MipTask task) {
    this.mip = mip;
    this.task = task;
    incumbent =
        task.start()
            .filter(start -> isSolution(mip, task.domain(), start))
            .map(double[]::clone)
            .orElse(null);
    // HiGHS completes any other start in a smaller MIP, whose bounds it reports as if they were
    // ours.
    boundsHold = task.start().isEmpty() || incumbent != null;
  }

  private static boolean isSolution(Mip mip, Domain domain, double[] values) {
    for (int variable = 0; variable < values.length; variable++) {
      double value = values[variable];
      if (!(value >= domain.lower(variable) - TOLERANCE
              && value <= domain.upper(variable) + TOLERANCE)
          || (domain.isInteger(variable) && Math.abs(value - Math.rint(value)) > TOLERANCE)) {
        return false;
      }
    }
    return mip.brokenRow(values).isEmpty();
  }

  MipTask task() {
    return task;
  }

  double secondsLeft() {
    return task.timeLimit()
        .map(limit -> Math.max(0, limit.toNanos() - (System.nanoTime() - began)) / 1e9)
        .orElse(Double.POSITIVE_INFINITY);
  }

  boolean isOver() {
    return task.stopRequested() || secondsLeft() == 0;
  }

  void abandon() {
    abandoned = true;
  }

  boolean isAbandoned() {
    return abandoned;
  }

  boolean hasSolution() {
    return incumbent != null;
  }

  void found(double[] values) {
    double[] old = incumbent;
    if (old == null || mip.objective(values) < mip.objective(old)) {
      incumbent = values;
      untold.set(values);
    }
  }

  void proved(double least) {
    if (boundsHold && Double.isFinite(least) && least > bound) {
      bound = least;
    }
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
  }

  /** The result, were the solve to end now. */
  MipResult soFar() {
    double[] values = incumbent;
    if (values == null) {
      return MipResult.timeout(bound);
    }
    double objective = mip.objective(values);
    return MipResult.feasible(values, objective, Math.min(bound, objective));
  }
}
