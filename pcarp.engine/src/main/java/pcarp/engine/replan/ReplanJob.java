package pcarp.engine.replan;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Status;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.engine.job.JobOutcome;

/**
 * A job on an {@link Outlook}, or on the instance itself, whose plans are given as plans of the
 * instance.
 *
 * @param told the days of the baseline that come before those which the job plans
 * @param bounds gives a bound for the instance, as far as one is known
 * @param carryingOn takes the place of any plan that changes a shift, or is late
 */
record ReplanJob(
    Job job,
    Instance instance,
    int told,
    Supplier<OptionalDouble> bounds,
    Optional<Plan> carryingOn)
    implements Job {
  @Override
  public String activity() {
    return job.activity();
  }

  @Override
  public Duration elapsed() {
    return job.elapsed();
  }

  @Override
  public Optional<Plan> best() {
    return job.best().map(this::kept);
  }

  @Override
  public OptionalDouble bound() {
    return bounds.get();
  }

  @Override
  public void cancel() {
    job.cancel();
  }

  @Override
  public Optional<Outcome> await(Duration patience) {
    return job.await(patience).map(this::kept);
  }

  @Override
  public Outcome await() {
    return kept(job.await());
  }

  private Outcome kept(Outcome outcome) {
    Optional<Plan> plan = outcome.plan().map(this::kept);
    return new JobOutcome(
        plan.map(found -> found.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE)
            .orElse(outcome.status()),
        plan,
        bound(),
        outcome.elapsed(),
        outcome.failure(),
        outcome.abandoned());
  }

  /** The history of the solve is one of other costs, so only its end is told. */
  private Plan kept(Plan solved) {
    List<Route> routes =
        IntStream.range(0, instance.vehicles())
            .mapToObj(vehicle -> route(vehicle, solved.routes().get(vehicle)))
            .toList();
    Plan first = Plan.of(instance, solved.closing(), routes);
    if (!first.check().isValid()) {
      throw new IllegalStateException(
          "The first days of a valid plan break a rule: " + first.check().brokenRules());
    }
    Optional<Plan> instead =
        carryingOn.filter(plan -> first.check().changedShifts() + first.check().lateDays() > 0);
    Plan plan = Plan.of(instance, solved.closing(), instead.orElse(first).routes());
    OptionalDouble bound =
        bound().stream().map(value -> Math.min(value, plan.objective())).findFirst();
    Origin origin =
        solved
            .origin()
            .withStages(List.of())
            .withHistory(
                List.of(new Origin.Moment(solved.origin().seconds(), plan.objective(), bound)));
    Plan named = plan.withOrigin(instead.isPresent() ? origin.withFoundBy("baseline") : origin);
    return bound.isPresent() ? named.withBound(bound.getAsDouble()) : named;
  }

  private Route route(int vehicle, Route solved) {
    Route begun = told > 0 ? instance.baseline().get(vehicle) : solved;
    return Route.ofShifts(
        begun.start(),
        Stream.concat(begun.shifts().stream().limit(told), solved.shifts().stream())
            .limit(instance.days())
            .toList());
  }
}
