package pcarp.engine.job;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Kind;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.api.planner.Outcome;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.engine.guard.StopSignal;
import pcarp.engine.registry.Deployed;
import pcarp.engine.resolve.JobSpec;
import pcarp.lib.text.Words;

/**
 * Turns the state in which a job ended into its {@link Outcome}.
 *
 * @param abandoned the plug-in that would not stop
 */
record JobEnd(
    JobSpec spec,
    StopSignal stop,
    JobLog log,
    OptionalDouble bound,
    Optional<Deployed<?>> abandoned) {
  /** In edges and vehicle-days together. */
  private static final long LARGE = 5_000;

  private record JobOutcome(
      Status status,
      Optional<Plan> plan,
      OptionalDouble bound,
      Duration elapsed,
      Optional<PcarpException> failure,
      boolean abandoned)
      implements Outcome {}

  Outcome withPlan(Plan plan) {
    lost().ifPresent(log::warn);
    hung().ifPresent(log::warn);
    return new JobOutcome(
        plan.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(plan),
        plan.bound(),
        log.elapsed(),
        failure(),
        abandoned.isPresent());
  }

  /**
   * The outcome of a job that has no plan.
   *
   * @param given what its steps said about that
   * @param clash looks for the rules that leave no plan
   */
  Outcome withoutPlan(Optional<NoPlanReason> given, Supplier<Optional<String>> clash) {
    String alsoHung = hung().map(text -> " " + text).orElse("");
    Optional<PcarpException> error =
        failure()
            .or(
                () ->
                    lost()
                        .map(
                            text ->
                                PcarpException.unavailable(
                                    text + " It had no plan yet." + alsoHung)))
            .or(
                () ->
                    hung()
                        .filter(text -> !mayBeBusy())
                        .map(text -> new PcarpException(Kind.FAULT, text, null)));
    if (error.isPresent()) {
      return failed(Status.ERROR, error.get());
    }
    NoPlanReason why = why(given, clash);
    String message = "No plan (" + why.status().word() + "). " + why.text() + alsoHung;
    return failed(why.status(), new PcarpException(Kind.NO_PLAN, message, null));
  }

  /** The outcome of a job whose supervision broke down, as when memory has run out. */
  static Outcome afterFault(Optional<Plan> plan, Duration elapsed, Throwable cause) {
    return new JobOutcome(
        plan.isPresent() ? Status.FEASIBLE : Status.ERROR,
        plan,
        OptionalDouble.empty(),
        elapsed,
        Optional.of(PcarpException.fault("The planner", cause)),
        false);
  }

  /** A plug-in whose bundle is taken away may well throw, through no fault of its own. */
  private Optional<PcarpException> failure() {
    return stop.failure().filter(cause -> stop.lost().isEmpty());
  }

  private Optional<String> lost() {
    return stop.lost().map(plugin -> "The " + plugin + " was stopped, which ended the job.");
  }

  private Optional<String> hung() {
    return abandoned.map(
        plugin -> "The " + plugin + " did not stop when asked, and was abandoned.");
  }

  /**
   * A solver or a model may just be deep in a large MIP, and on a large instance one step of any
   * method can outlast the grace on a busy machine. Anything else has no reason to hang.
   */
  private boolean mayBeBusy() {
    Instance instance = spec.instance();
    return instance.edges().size() + (long) instance.vehicles() * instance.days() >= LARGE
        || abandoned
            .filter(plugin -> plugin.kind() == Solver.class || plugin.kind() == Formulation.class)
            .isPresent();
  }

  private NoPlanReason why(Optional<NoPlanReason> given, Supplier<Optional<String>> clash) {
    Instance instance = spec.instance();
    if (Double.isInfinite(bound.orElse(0))) {
      return new NoPlanReason(
          Status.INFEASIBLE,
          given
                  .filter(reason -> reason.status() == Status.INFEASIBLE)
                  .map(reason -> reason.text() + " ")
                  .orElse("")
              + "It is proved that "
              + instance.name()
              + " has no valid plan"
              + (spec.closing() == Closing.VEHICLE
                      && !instance.isOpen()
                      && instance.fleet().isEmpty()
                  ? " in which each vehicle ends where it started"
                  : "")
              + ". "
              + clash.get().orElseGet(this::withoutCause));
    }
    if (stop.isRaised()) {
      return new NoPlanReason(Status.TIMEOUT, "The job was cancelled before it found one.");
    }
    return given.orElseGet(
        () ->
            new NoPlanReason(
                Status.TIMEOUT,
                spec.options().strategy().orElseThrow()
                    + " stopped after "
                    + Words.time(log.elapsed())
                    + " without one, which does not mean that there is none. Try a longer --time-limit"
                    + (hasOwnFleet()
                        ? " or another strategy."
                        : ", another strategy or more --vehicles.")));
  }

  private String withoutCause() {
    return "The diagnosis found no single cause."
        + (hasOwnFleet()
            ? ""
            : " pcarp:fleet shows whether more --vehicles help"
                + (spec.instance().inShifts()
                    ? "; so may a longer --range, or more --days."
                    : "; so may more --days."));
  }

  /** Whether its size is not the user's to set by an option. */
  private boolean hasOwnFleet() {
    return !spec.instance().fleet().isEmpty() || !spec.instance().baseline().isEmpty();
  }

  private Outcome failed(Status status, PcarpException failure) {
    return new JobOutcome(
        status,
        Optional.empty(),
        bound,
        log.elapsed(),
        Optional.of(failure),
        abandoned.isPresent());
  }
}
