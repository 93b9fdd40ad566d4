package pcarp.engine.replan;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.engine.job.JobOutcome;
import pcarp.lib.threads.Daemons;

/**
 * A job that gives the rest of its time to a second, if it has no plan that is never late by half
 * time. The second's plan is taken only if it has fewer late days.
 */
final class SecondTryJob implements Job {
  private final Job first;
  private final CompletableFuture<Outcome> outcome;
  private volatile Optional<Job> second = Optional.empty();
  private boolean cancelled;

  SecondTryJob(Job first, Options options, Function<Options, Job> again) {
    this.first = first;
    outcome =
        CompletableFuture.supplyAsync(
            () -> follow(options, again), task -> Daemons.start("replan", task));
  }

  private Outcome follow(Options options, Function<Options, Job> again) {
    Duration limit = options.timeLimit().orElse(JobOutcome.FOR_EVER);
    first.await(limit.dividedBy(2));
    if (lateDays(first.best()) == 0) {
      return first.await();
    }
    first.cancel();
    Outcome one = first.await();
    synchronized (this) {
      Duration left = limit.minus(one.elapsed());
      if (cancelled || left.isNegative() || left.isZero()) {
        return one;
      }
      second =
          Optional.of(
              again.apply(options.timeLimit().isPresent() ? options.withTimeLimit(left) : options));
    }
    Outcome two = second.orElseThrow().await();
    return one.plan().isEmpty() || lateDays(two.plan()) < lateDays(one.plan()) ? two : one;
  }

  private static int lateDays(Optional<Plan> plan) {
    return plan.map(found -> found.check().lateDays()).orElse(Integer.MAX_VALUE);
  }

  @Override
  public String activity() {
    return second.orElse(first).activity();
  }

  @Override
  public Duration elapsed() {
    return first.elapsed().plus(second.map(Job::elapsed).orElse(Duration.ZERO));
  }

  @Override
  public Optional<Plan> best() {
    Optional<Plan> later = second.flatMap(Job::best);
    return lateDays(later) < lateDays(first.best()) ? later : first.best();
  }

  @Override
  public OptionalDouble bound() {
    return first.bound();
  }

  @Override
  public synchronized void cancel() {
    cancelled = true;
    second.orElse(first).cancel();
  }

  @Override
  public Optional<Outcome> await(Duration patience) {
    try {
      return JobOutcome.await(this, outcome, patience);
    } catch (ExecutionException e) {
      // The second could not start, as when its bundle has gone. The first still has its plan.
      return Optional.of(first.await());
    }
  }

  @Override
  public Outcome await() {
    return await(JobOutcome.FOR_EVER).orElseThrow();
  }
}
