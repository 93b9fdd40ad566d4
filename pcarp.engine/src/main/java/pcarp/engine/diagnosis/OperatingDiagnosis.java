package pcarp.engine.diagnosis;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.analysis.Diagnostic;
import pcarp.engine.clash.ForcedLateness;
import pcarp.engine.clash.RuleClash;
import pcarp.lib.graph.PossiblePasses;

/** The {@link Diagnosis} of an instance with rules of an operating plan. */
final class OperatingDiagnosis {
  private static final double ROUNDING = 1e-8;

  private final Instance instance;
  private final PossiblePasses possible;

  OperatingDiagnosis(Instance instance) {
    this.instance = instance;
    possible = new PossiblePasses(instance);
  }

  static RuleClash clash(Instance instance, AdviceTrial trial) {
    return new RuleClash(
        instance,
        eased -> trial.finds(eased, Goal.VALID),
        () -> trial.hasTimeFor(instance, Goal.VALID));
  }

  /** A clash that rules out every plan, or else the late days that the rules force. */
  List<Diagnostic> diagnostics(AdviceTrial trial) {
    Optional<String> clash = clash(instance, trial).direct(possible);
    if (clash.isPresent()) {
      return List.of(new Diagnostic(true, clash.get()));
    }
    ForcedLateness lateness = new ForcedLateness(instance, possible);
    Stream<String> warnings =
        Stream.concat(
            lateness.ofEdges().stream(),
            lateness.forWantOfTime().map(text -> text + moreVehicles(lateness, trial)).stream());
    return Stream.concat(
            warnings.map(text -> new Diagnostic(false, text)),
            Diagnosis.nothingDue(instance).stream())
        .toList();
  }

  private String moreVehicles(ForcedLateness lateness, AdviceTrial trial) {
    return instance.fleet().isEmpty() && instance.baseline().isEmpty() && !lateness.onSomeEdge()
        ? new Advice(instance, Goal.NEVER_LATE, trial)
            .fleetFrom(Math.max(instance.vehicles() + 1, Diagnosis.leastPunctualFleet(instance)))
        : "";
  }

  boolean allows(Goal goal) {
    if (RuleClash.exists(instance, possible)) {
      return false;
    }
    if (goal == Goal.VALID) {
      return true;
    }
    ForcedLateness lateness = new ForcedLateness(instance, possible);
    return !lateness.onSomeEdge() && lateness.forWantOfTime().isEmpty();
  }

  /** For like vehicles. One more than there are start stations can be anywhere. */
  static boolean isLateWithAnyFleet(Instance instance) {
    Instance roomy =
        instance.toBuilder()
            .vehicles(Math.min(Limits.maxVehicles(), instance.starts().size() + 1))
            .build();
    return new ForcedLateness(roomy, new PossiblePasses(roomy)).onSomeEdge();
  }

  /** For like vehicles: the time of the passes, over that of the days that are not off. */
  static int leastPunctualFleet(Instance instance) {
    double time =
        IntStream.range(0, instance.edges().size())
            .mapToDouble(edge -> instance.passes(edge) * instance.time(edge))
            .sum();
    double each = instance.range(0) * Math.max(1, instance.days() - instance.daysOff().size());
    return (int)
        Math.max(1, Math.min(Limits.maxVehicles() + 1, Math.ceil(time / each * (1 - ROUNDING))));
  }
}
