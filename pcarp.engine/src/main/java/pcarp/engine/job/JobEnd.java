package pcarp.engine.job;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.PcarpException.Kind;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.api.analysis.FleetSizing;
import pcarp.api.planner.Outcome;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.engine.registry.Deployed;
import pcarp.lib.text.Words;

/**
 * Turns the state in which a job ended into its {@link Outcome}.
 *
 * @param abandoned the plug-in that would not stop
 */
record JobEnd(JobState job, OptionalDouble bound, Optional<Deployed<?>> abandoned) {
  /** In edges and vehicle-days together. */
  private static final long LARGE = 5_000;

  Outcome withPlan(Plan plan) {
    lost().ifPresent(job::warn);
    hung().ifPresent(job::warn);
    return new JobOutcome(
        plan.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE,
        Optional.of(plan),
        plan.bound(),
        job.elapsed(),
        failure(),
        abandoned.isPresent());
  }

  Outcome withoutPlan(StrategyChain chain) {
    String alsoHung = hung().map(text -> " " + text).orElse("");
    if (failure().isPresent()) {
      return failed(Status.ERROR, failure().get());
    }
    if (lost().isPresent()) {
      return failed(
          Status.ERROR,
          PcarpException.unavailable(lost().get() + " It had no plan yet." + alsoHung));
    }
    if (hung().isPresent() && !mayBeBusy()) {
      return failed(Status.ERROR, new PcarpException(Kind.FAULT, hung().get(), null));
    }
    NoPlanReason why = why(chain);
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
    return job.stop.failure().filter(cause -> job.stop.lost().isEmpty());
  }

  private Optional<String> lost() {
    return job.stop.lost().map(plugin -> "The " + plugin + " was stopped, which ended the job.");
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
    Instance instance = job.spec.instance();
    return instance.edges().size() + (long) instance.vehicles() * instance.days() >= LARGE
        || abandoned
            .filter(plugin -> plugin.kind() == Solver.class || plugin.kind() == Formulation.class)
            .isPresent();
  }

  private NoPlanReason why(StrategyChain chain) {
    if (Double.isInfinite(bound.orElse(0))) {
      return new NoPlanReason(Status.INFEASIBLE, proof(chain));
    }
    if (job.stop.isRaised()) {
      return new NoPlanReason(Status.TIMEOUT, "The job was cancelled before it found one.");
    }
    String others =
        hasOwnFleet() ? " or another strategy" : ", another strategy or more --vehicles";
    String stopped =
        "%s stopped after %s without one, which does not mean that there is none. Try a longer --time-limit%s."
            .formatted(job.spec.strategy(), Words.time(job.elapsed()), others);
    return chain.reason().orElse(new NoPlanReason(Status.TIMEOUT, stopped));
  }

  private String proof(StrategyChain chain) {
    Instance instance = job.spec.instance();
    boolean byChoice =
        job.spec.closing() == Closing.VEHICLE && !instance.isOpen() && instance.fleet().isEmpty();
    Optional<NoPlanReason> given = chain.reason().filter(why -> why.status() == Status.INFEASIBLE);
    return "%sIt is proved that %s has no valid plan%s. %s"
        .formatted(
            given.map(why -> why.text() + " ").orElse(""),
            instance.name(),
            byChoice ? " in which each vehicle ends where it started" : "",
            chain.clash().orElseGet(this::withoutCause));
  }

  private String withoutCause() {
    String others =
        job.spec.instance().inShifts() ? "a longer --range, or more --days" : "more --days";
    return "The diagnosis found no single cause."
        + (hasOwnFleet()
            ? ""
            : " pcarp:fleet shows whether more --vehicles help; so may " + others + ".");
  }

  /** Whether its size is not the user's to set by an option. */
  private boolean hasOwnFleet() {
    return FleetSizing.hasOwnVehicles(job.spec.instance());
  }

  private Outcome failed(Status status, PcarpException failure) {
    return new JobOutcome(
        status,
        Optional.empty(),
        bound,
        job.elapsed(),
        Optional.of(failure),
        abandoned.isPresent());
  }
}
