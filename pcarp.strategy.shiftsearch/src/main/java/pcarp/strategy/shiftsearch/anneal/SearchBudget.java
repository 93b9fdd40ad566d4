package pcarp.strategy.shiftsearch.anneal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import pcarp.api.Options;
import pcarp.api.plugin.Run;
import pcarp.strategy.shiftsearch.problem.CoolingSchedule;

/**
 * One thread's allowance of steps or time. Under an iteration limit the clock decides nothing, so
 * that a run repeats exactly. With no limit of either kind, the default time limit holds.
 */
public final class SearchBudget {
  /** The share of the time that is planned for, which leaves some to hand in the last plan. */
  private static final double PLANNED = 0.99;

  /** A span of the budget, which ends at a share of it or after so many steps. */
  final class Phase {
    private final double from = used();
    private final long firstStep = steps;
    private final double until;
    private final double mostSteps;

    private Phase(double until, double mostSteps) {
      this.until = until;
      this.mostSteps = mostSteps;
    }

    /** From 0 at the start to 1 or more at the end. */
    double progress() {
      double used = used();
      return used >= until || isStopped()
          ? 1
          : Math.max((used - from) / (until - from), (steps - firstStep) / mostSteps);
    }

    /** Takes steps at a falling temperature, in batches that each count as some of the budget's. */
    void anneal(CoolingSchedule cooling, double unit, int batch, int worth, DoubleConsumer step) {
      for (double progress = progress(); progress < 1; progress = progress()) {
        double temperature = cooling.temperature(unit, progress);
        for (int i = 0; i < batch; i++) {
          step.accept(temperature);
        }
        spend(worth);
      }
    }

    /** How many steps it will have taken at its end, at the rate so far. */
    double projectedSteps() {
      return (steps - firstStep) / Math.max(1e-9, progress());
    }
  }

  private final Run run;
  private final BooleanSupplier stopped;
  private final LongSupplier clock;
  private final long started;
  private final double nanos;
  private final long limit;
  private long steps;

  public SearchBudget(Run run, BooleanSupplier abandoned, LongSupplier clock) {
    this.run = run;
    this.clock = clock;
    stopped = () -> run.stopRequested() || abandoned.getAsBoolean();
    started = clock.getAsLong();
    nanos = PLANNED * run.remaining().or(Options.defaults()::timeLimit).orElseThrow().toNanos();
    limit = run.options().iterations().orElse(0);
  }

  void spend(int count) {
    steps += count;
  }

  /** The share of the whole budget that is used. */
  public double used() {
    return limit == 0 ? (clock.getAsLong() - started) / nanos : (double) steps / limit;
  }

  boolean isStopped() {
    return stopped.getAsBoolean();
  }

  /** Throws a {@link CancellationException} if the search must stop. */
  public void checkpoint() {
    if (isStopped()) {
      throw new CancellationException();
    }
  }

  /** Does work that cannot watch for a stop, and throws like a checkpoint if one comes first. */
  <T> T unlessStopped(Supplier<T> work) {
    return run.unlessStopped(work).orElseThrow(CancellationException::new);
  }

  Phase phase(double until, double mostSteps) {
    return new Phase(until, mostSteps);
  }

  /** A phase that only its steps, or a stop, can end. */
  Phase steps(double count) {
    return new Phase(Double.POSITIVE_INFINITY, count);
  }
}
