package pcarp.engine.job;

import java.time.Duration;
import java.util.Optional;
import java.util.function.LongPredicate;
import pcarp.api.Options;

/** When a step must stop: at its deadline, with its parent, or once it has stalled. */
final class TimeBudget {
  private static final long NEVER = Long.MAX_VALUE;
  private static final Duration LONGEST_RESERVE = Duration.ofMillis(2500);

  private final JobState job;

  /** Whether what this budget is a part of has ended at a time. */
  private final LongPredicate parent;

  private final long begun;
  private final long deadline;
  private final long stall;
  private volatile boolean spent;

  private TimeBudget(JobState job, LongPredicate parent, long deadline, long stall) {
    this.job = job;
    this.parent = parent;
    begun = now();
    this.deadline = deadline;
    this.stall = stall;
  }

  /** The whole job's. It ends a little early, so that the whole command fits in the limit. */
  static TimeBudget ofJob(JobState job) {
    long deadline =
        job.spec
            .options()
            .timeLimit()
            .map(Duration::toNanos)
            .map(limit -> limit - Math.min(limit / 25, LONGEST_RESERVE.toNanos()))
            .orElse(NEVER);
    return new TimeBudget(
        job, now -> job.stop.isRaised() || job.incumbent.settled(), deadline, NEVER);
  }

  /** A part of this budget, with a step's own time and stall limits. */
  TimeBudget within(Options step) {
    long own = step.timeLimit().map(limit -> now() + limit.toNanos()).orElse(NEVER);
    return new TimeBudget(
        job,
        this::isSpentAt,
        Math.min(deadline, own),
        step.stallLimit().map(Duration::toNanos).orElse(NEVER));
  }

  Optional<Duration> remaining() {
    return deadline == NEVER
        ? Optional.empty()
        : Optional.of(Duration.ofNanos(Math.max(0, deadline - now())));
  }

  /** Once true, it stays true. */
  boolean isSpent() {
    if (!spent && isSpentAt(now())) {
      spent = true;
    }
    return spent;
  }

  /** Whether what this budget is a part of has ended, whatever its own limits say. */
  boolean parentHasEnded() {
    return parent.test(now());
  }

  void end() {
    spent = true;
  }

  /** Nanoseconds since the job began. */
  private long now() {
    return job.elapsed().toNanos();
  }

  private boolean isSpentAt(long now) {
    return spent || now >= deadline || hasStalled(now) || parent.test(now);
  }

  /** Stalling starts with the first plan: relax-and-fix has none until its last stage. */
  private boolean hasStalled(long now) {
    return stall != NEVER
        && job.incumbent.best().isPresent()
        && now - Math.max(begun, job.incumbent.improvedAt().toNanos()) >= stall;
  }
}
