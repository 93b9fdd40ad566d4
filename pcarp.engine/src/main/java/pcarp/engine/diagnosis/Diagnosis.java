package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Rule;
import pcarp.api.analysis.Diagnostic;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/**
 * Finds what cannot work before any solve, by counting, by quickest paths and by a short search
 * among closed edges. Everything it reports is proved, but an instance without a finding may still
 * have no plan.
 */
public final class Diagnosis {
  private static final int OF_A_KIND = 5;

  private Diagnosis() {}

  /** The findings, fatal ones first. They say what is ruled out, and advise no value. */
  public static List<Diagnostic> of(Instance instance, Closing closing) {
    return of(instance, closing, AdviceTrial.NONE);
  }

  /** The findings, fatal ones first, with the advice that a trial bears out. */
  public static List<Diagnostic> of(Instance instance, Closing closing, AdviceTrial trial) {
    if (!PossiblePasses.appliesTo(instance)) {
      return ofPlainCycle(instance, closing, trial);
    }
    List<Diagnostic> found = new OperatingDiagnosis(instance).diagnostics(trial);
    return found.isEmpty() && isCycleOfLikeVehicles(instance)
        ? ofPlainCycle(instance, closing, trial)
        : found;
  }

  /**
   * The counts below hold for these, since the other rules of an operating plan only remove plans.
   */
  private static boolean isCycleOfLikeVehicles(Instance instance) {
    return !instance.isOpen() && instance.fleet().isEmpty() && instance.baseline().isEmpty();
  }

  private static List<Diagnostic> ofPlainCycle(
      Instance instance, Closing closing, AdviceTrial trial) {
    ConnectedParts parts = new ConnectedParts(instance);
    List<Diagnostic> all =
        new ArrayList<>(few(new ClosedEdges(instance, closing, parts).diagnostics()));
    nothingDue(instance).ifPresent(all::add);
    if (instance.inShifts()) {
      all.addAll(inShifts(instance, closing, parts, trial));
    } else {
      all.addAll(new WorkloadInMoves(instance, parts).diagnostics(trial));
      all.addAll(few(new ReachInMoves(instance, parts).diagnostics()));
      all.addAll(few(new ForcedRest(instance, closing, parts, trial).diagnostics()));
    }
    // A clash is sought only where nothing simpler explains the trouble.
    Optional<Diagnostic> clash = Optional.empty();
    if (all.stream().noneMatch(Diagnostic::fatal)) {
      clash = new ClosureClash(instance, closing, Goal.VALID).diagnose(trial);
    }
    if (all.isEmpty() && clash.isEmpty()) {
      clash = new ClosureClash(instance, closing, Goal.NEVER_LATE).diagnose(trial);
    }
    clash.ifPresent(all::add);
    return fatalFirst(all);
  }

  /** Whether nothing is found that rules out a goal. */
  public static boolean allows(Instance instance, Closing closing, Goal goal) {

    if (PossiblePasses.appliesTo(instance) && !new OperatingDiagnosis(instance).allows(goal)) {
      return false;
    }
    return !isCycleOfLikeVehicles(instance)
        || ofPlainCycle(instance, closing, AdviceTrial.NONE).stream()
            .noneMatch(found -> found.fatal() || goal == Goal.NEVER_LATE);
  }

  /**
   * Why an operating plan is impossible, where a solve has proved that and trials can tell why.
   *
   * @param refutes whether a trial proves that an instance has no plan
   */
  public static Optional<String> afterProof(
      Instance instance, AdviceTrial trial, Predicate<Instance> refutes) {
    return PossiblePasses.appliesTo(instance)
        ? OperatingDiagnosis.clash(instance, trial).byTrials(refutes)
        : Optional.empty();
  }

  static Optional<Diagnostic> nothingDue(Instance instance) {
    return IntStream.range(0, instance.edges().size()).allMatch(edge -> instance.period(edge) == 0)
        ? Optional.of(
            new Diagnostic(
                false, "No edge has a period, so nothing needs inspection. Try --period."))
        : Optional.empty();
  }

  /** Advice after a space, on a fleet for an instance that was given none. */
  public static String fleetAdvice(Instance instance, AdviceTrial trial) {
    return new Advice(instance, Goal.NEVER_LATE, trial)
        .fleetFrom(Math.max(instance.starts().size(), leastPunctualFleet(instance)));
  }

  private static List<Diagnostic> inShifts(
      Instance instance, Closing closing, ConnectedParts parts, AdviceTrial trial) {
    List<Diagnostic> all = new ArrayList<>();
    ReachInShifts reach = new ReachInShifts(instance);
    StablingPlaces stabling = new StablingPlaces(instance, reach, parts);
    List<Diagnostic> starts = few(stabling.starts());
    all.addAll(starts);
    all.addAll(few(stabling.partsWithoutStabling()));
    if (starts.isEmpty()) {
      ShiftShortage.diagnose(reach, trial).ifPresent(all::add);
    }
    if (starts.isEmpty() && instance.rules().contains(Rule.REST_CAP)) {
      ConnectedParts regions = reach.regions(instance.range().orElseThrow());
      all.addAll(few(new ForcedRest(instance, closing, regions, trial).diagnostics()));
    }
    return all;
  }

  /** No fleet smaller than this is never late, whatever the instance's own fleet. */
  public static int leastPunctualFleet(Instance instance) {
    if (!PossiblePasses.appliesTo(instance)) {
      return leastFleetOfPlainCycle(instance);
    }
    return Math.max(
        OperatingDiagnosis.leastPunctualFleet(instance),
        instance.isOpen() ? 1 : leastFleetOfPlainCycle(instance));
  }

  private static int leastFleetOfPlainCycle(Instance instance) {
    return instance.inShifts()
        ? Math.max(
            1,
            ShiftShortage.neverLate(new ReachInShifts(instance))
                .fleet(instance.range().orElseThrow()))
        : new WorkloadInMoves(instance, new ConnectedParts(instance)).leastPunctualFleet();
  }

  /** Why no fleet of like vehicles is never late, as the end of a sentence, if that is proved. */
  public static Optional<String> whyEveryFleetIsLate(Instance instance) {
    if (PossiblePasses.appliesTo(instance)) {
      return Optional.of("the rules leave some track without a pass in time")
          .filter(any -> OperatingDiagnosis.isLateWithAnyFleet(instance));
    }
    if (closuresForceLateness(instance)) {
      return Optional.of("track is closed for longer than its period");
    }
    return Optional.of("no shift can inspect some of the track")
        .filter(any -> rangeForcesLateness(instance));
  }

  private static boolean closuresForceLateness(Instance instance) {
    return IntStream.range(0, instance.edges().size())
        .anyMatch(edge -> ClosedEdges.outlastPeriod(instance, edge));
  }

  private static boolean rangeForcesLateness(Instance instance) {
    if (!instance.inShifts()) {
      return false;
    }
    ReachInShifts reach = new ReachInShifts(instance);
    return IntStream.range(0, instance.edges().size())
        .anyMatch(
            edge ->
                instance.period(edge) > 0
                    && !ReachInShifts.fits(
                        reach.shortestShift(edge), instance.range().orElseThrow()));
  }

  private static List<Diagnostic> few(List<Diagnostic> kind) {
    List<Diagnostic> sorted = fatalFirst(kind);
    if (sorted.size() <= OF_A_KIND + 1) {
      return sorted;
    }
    List<Diagnostic> shown = new ArrayList<>(sorted.subList(0, OF_A_KIND));
    shown.add(
        new Diagnostic(
            sorted.get(OF_A_KIND).fatal(),
            "There are " + Words.count(sorted.size() - OF_A_KIND, "more case") + " like that."));
    return shown;
  }

  private static List<Diagnostic> fatalFirst(List<Diagnostic> diagnostics) {
    return diagnostics.stream()
        .sorted(Comparator.comparing(diagnostic -> !diagnostic.fatal()))
        .toList();
  }
}
