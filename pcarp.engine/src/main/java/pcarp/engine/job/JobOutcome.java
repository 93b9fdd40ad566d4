package pcarp.engine.job;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;

/** How one of the engine's jobs ended. */
public record JobOutcome(
    Status status,
    Optional<Plan> plan,
    OptionalDouble bound,
    Duration elapsed,
    Optional<PcarpException> failure,
    boolean abandoned)
    implements Outcome {
  /** A patience that never runs out. */
  public static final Duration FOR_EVER = Duration.ofDays(36_500);

  /** Waits for a job's outcome as {@link Job#await(Duration)} promises. */
  public static Optional<Outcome> await(
      Job job, CompletableFuture<Outcome> outcome, Duration patience) throws ExecutionException {
    try {
      return Optional.of(outcome.get(patience.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      job.cancel();
      Outcome result = outcome.join();
      Thread.currentThread().interrupt();
      return Optional.of(result);
    }
  }
}
