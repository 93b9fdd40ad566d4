package pcarp.engine;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import pcarp.api.Options;

/** When a step must stop: at its deadline, with its parent, or once it has stalled. */
final class Budget {
  private static final long NEVER = Long.MAX_VALUE;

  private final Workspace job;
  private final @Nullable Budget parent;
  private final long begun;
  private final long deadline;
  private final long stall;
  private volatile boolean spent;

  private Budget(Workspace job, @Nullable Budget parent, long deadline, long stall) {
    this.job = job;
    this.parent = parent;
    begun = job.elapsedNanos();
    this.deadline = deadline;
    this.stall = stall;
  }

  /** The whole job's. It ends a little early, so that the whole command fits in the limit. */
  static Budget of(Workspace job) {
    long deadline =
        job.recipe
            .options()
            .timeLimit()
            .map(Duration::toNanos)
            .map(limit -> limit - Math.min(limit / 25, TimeUnit.MILLISECONDS.toNanos(2500)))
            .orElse(NEVER);
    return new Budget(job, null, deadline, NEVER);
  }

  /** A part of this budget, with a step's own time and stall limits. */
  Budget within(Options step) {
    long own = step.timeLimit().map(limit -> job.elapsedNanos() + limit.toNanos()).orElse(NEVER);
    return new Budget(
        job, this, Math.min(deadline, own), step.stallLimit().map(Duration::toNanos).orElse(NEVER));
  }

  Optional<Duration> remaining() {
    return deadline == NEVER
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, deadline - job.elapsedNanos())));
  }

  /** Once true, it stays true. */
  boolean isSpent() {
    if (!spent && isSpentAt(job.elapsedNanos())) {
      spent = true;
    }
    return spent;
  }

  void end() {
    spent = true;
  }

  private boolean isSpentAt(long now) {
    return spent
        || now >= deadline
        || hasStalled(now)
        || (parent == null ? job.mustStop() : parent.isSpentAt(now));
  }

  /** Stalling starts with the first plan: relax-and-fix has none until its last stage. */
  private boolean hasStalled(long now) {
    return stall != NEVER
        && job.standings.best().isPresent()
        && now - Math.max(begun, job.standings.improvedAt().toNanos()) >= stall;
  }
}
