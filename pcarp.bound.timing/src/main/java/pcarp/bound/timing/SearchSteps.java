package pcarp.bound.timing;

import java.util.function.BooleanSupplier;
import pcarp.api.plugin.Run;

/** Counts the searches' steps against the run's limits. Once spent, it stays so. */
final class SearchSteps {
  /** A look at the clock costs a good part of a step. */
  private static final int STEPS_PER_LOOK = 32;

  private final Run run;
  private final BooleanSupplier pause;
  private final long limit;
  private long steps;
  private boolean spent;

  SearchSteps(Run run) {
    this(run, () -> true);
  }

  /** The pause comes between steps. It may do other work, and says whether to go on. */
  SearchSteps(Run run, BooleanSupplier pause) {
    this.pause = pause;
    this.run = run;
    limit = run.options().iterations().orElse(Long.MAX_VALUE);
  }

  /** Takes a step, and says whether it was allowed. */
  boolean step() {
    spent |= steps++ >= limit;
    return steps % STEPS_PER_LOOK == 1 ? lasts() : !spent;
  }

  /** Whether the work may go on, for a step that takes long. */
  boolean lasts() {
    spent = spent || run.stopRequested() || !pause.getAsBoolean();
    return !spent;
  }

  boolean isSpent() {
    return spent;
  }

  long steps() {
    return steps;
  }
}
