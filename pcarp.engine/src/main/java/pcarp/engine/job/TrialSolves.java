package pcarp.engine.job;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.planner.Job;
import pcarp.engine.diagnosis.AdviceTrial;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.engine.diagnosis.Goal;
import pcarp.engine.diagnosis.Punctuality;
import pcarp.engine.registry.Registry;

/** Tries changed instances with the default strategy, briefly, so that advice is known to work. */
public final class TrialSolves implements AdviceTrial {
  private static final Duration EACH = Duration.ofSeconds(1);
  private static final Duration EACH_PER_EDGE = Duration.ofNanos(500_000);
  private static final Duration LONGEST = Duration.ofSeconds(8);
  private static final int TRIALS_IN_ALL = 5;
  private static final Duration LONGEST_IN_ALL = Duration.ofSeconds(20);

  /** With less time than this, not even a first plan is to be expected. */
  private static final Duration LEAST_PER_EDGE = Duration.ofNanos(100_000);

  private static final Duration POLL = Duration.ofMillis(5);

  /** When the first trial was asked for. The work before that takes none of their time. */
  private OptionalLong started = OptionalLong.empty();

  private final Registry registry;
  private final Closing closing;
  private final Duration forWarnings;

  private final BooleanSupplier stopped;

  /** For a caller that has nothing else to do with its time. */
  public TrialSolves(Registry registry, Closing closing, BooleanSupplier stopped) {
    this(registry, closing, LONGEST_IN_ALL, stopped);
  }

  /** For a job, which goes on after a warning, and so can spare only some time for its advice. */
  TrialSolves(Registry registry, Closing closing, Duration forWarnings, BooleanSupplier stopped) {
    this.registry = registry;
    this.closing = closing;
    this.forWarnings = forWarnings;
    this.stopped = stopped;
  }

  @Override
  public boolean hasTimeFor(Instance instance, Goal goal) {
    return !stopped.getAsBoolean()
        && limit(instance, goal).compareTo(LEAST_PER_EDGE.multipliedBy(instance.edges().size()))
            > 0;
  }

  /** The time for the next trial. */
  private Duration limit(Instance instance, Goal goal) {
    Duration each = least(LONGEST, EACH.plus(EACH_PER_EDGE.multipliedBy(instance.edges().size())));
    Duration all =
        least(
            each.multipliedBy(TRIALS_IN_ALL),
            goal == Goal.VALID ? LONGEST_IN_ALL : least(LONGEST_IN_ALL, forWarnings));

    started = OptionalLong.of(started.orElseGet(System::nanoTime));
    return least(
        least(each, all.dividedBy(2)), all.minusNanos(System.nanoTime() - started.getAsLong()));
  }

  private static Duration least(Duration one, Duration other) {
    return Collections.min(List.of(one, other));
  }

  @Override
  public boolean finds(Instance changed, Goal goal) {
    Duration limit = limit(changed, goal);
    if (limit.toMillis() < 1 || !Diagnosis.allows(changed, closing, goal)) {
      return false;
    }
    return attempt(
            goal == Goal.VALID ? changed : punctualityFirst(changed),
            Options.defaults(),
            limit,
            goal)
        .filter(job -> meets(job.best(), goal))
        .isPresent();
  }

  /** Whether a strategy and solver prove that there is no plan. False proves nothing. */
  boolean refutes(Instance changed, Options method) {
    Duration limit = limit(changed, Goal.VALID);
    return limit.toMillis() >= 1
        && hasTimeFor(changed, Goal.VALID)
        && attempt(changed, method, limit, Goal.VALID)
            .filter(job -> Double.isInfinite(job.bound().orElse(0)))
            .isPresent();
  }

  /** A job that has ended, or has been cancelled at the first plan that meets the goal. */
  private Optional<Job> attempt(Instance instance, Options method, Duration limit, Goal goal) {
    try {
      Options brief = method.withClosing(closing).withThreads(1).withTimeLimit(limit);
      Job job = new SupervisedJob(registry, instance, brief, warning -> {}, false);
      boolean ended = false;
      while (!ended && !meets(job.best(), goal) && !stopped.getAsBoolean()) {
        ended = job.await(POLL).isPresent();
      }
      job.cancel();
      return Optional.of(job);
    } catch (PcarpException e) {
      return Optional.empty(); // no strategy is deployed that could tell
    }
  }

  private static boolean meets(Optional<Plan> plan, Goal goal) {
    return plan.filter(found -> goal == Goal.VALID || found.check().lateDays() == 0).isPresent();
  }

  /** So that no search is late by choice: a late day costs more than a tour of all the track. */
  private static Instance punctualityFirst(Instance instance) {
    double length = instance.edges().stream().mapToDouble(Edge::cost).sum();
    double turns = instance.turns().highestCost() * instance.edges().size();
    double tour =
        IntStream.range(0, Math.max(1, instance.fleet().size()))
            .mapToDouble(
                vehicle ->
                    2
                        * (instance.costFactor(vehicle) * length
                            + turns
                            + instance.shiftCost(vehicle)))
            .max()
            .orElseThrow();
    return Punctuality.first(instance, Math.max(instance.penalty(), tour + 1));
  }
}
