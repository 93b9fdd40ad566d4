package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.Requirement;
import pcarp.api.analysis.Diagnostic;
import pcarp.engine.clash.FleetRestrictions;
import pcarp.engine.clash.Restriction;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.engine.clash.RuleSearch;
import pcarp.engine.clash.TrackRestrictions;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.graph.TravelTimes;
import pcarp.lib.text.Words;

/**
 * Finds what cannot work before any solve: a proof gives an {@link Obstacle}, a search among the
 * rules its {@link Explanation}, and trials the {@link Advice}. An instance without a finding may
 * still have no plan.
 */
public final class Diagnosis {
  /**
   * A few seconds of {@link PossiblePasses#effort}, which only an instance without a plan takes.
   */
  private static final long EFFORT = 40_000_000;

  /** A solve follows a warning, and so that gets far less. */
  private static final long EFFORT_FOR_WARNINGS = 4_000_000;

  /** Past this size, a T-join would take a good part of a fleet study's time limit. */
  private static final int MOST_JOIN_EDGES = 10_000;

  private Diagnosis() {}

  /** The findings. They say what is ruled out, and advise no value. */
  public static List<Diagnostic> of(Instance instance, Closing closing) {
    return of(instance, closing, AdviceTrial.NONE);
  }

  /** What rules out every plan, or else what makes every plan late, with advice that was tried. */
  public static List<Diagnostic> of(Instance instance, Closing closing, AdviceTrial trial) {
    PossiblePasses possible = new PossiblePasses(instance);
    Optional<Obstacle> fatal = new Infeasibility(possible).thoroughly(closing);
    if (fatal.isPresent()) {
      Explanation why = Explanation.of(fatal.get(), possible, new RuleSearch(instance, EFFORT));
      return List.of(
          new Diagnostic(true, why.text() + advice(possible, List.of(why), Goal.VALID, trial)));
    }
    if (instance.requirements().stream().noneMatch(Requirement::asksForPasses)) {
      boolean later =
          instance.requirements().stream()
              .anyMatch(due -> due.isJob() || !due.stated().quotas().isEmpty());
      return List.of(
          new Diagnostic(
              false,
              later
                  ? "Nothing is due in these days: every pass has been made, or can wait until after them."
                  : "No edge has a period, so nothing needs inspection. Try --period."));
    }
    return warnings(possible, closing, trial);
  }

  private static List<Diagnostic> warnings(
      PossiblePasses possible, Closing closing, AdviceTrial trial) {
    Instance instance = possible.instance();
    ForcedLateness lateness = new ForcedLateness(possible);
    RuleSearch search = new RuleSearch(instance, EFFORT_FOR_WARNINGS);
    List<Explanation> found = new ArrayList<>(lateness.ofEdges(search));
    // Track that is late in an open horizon is mostly overdue already, which no change undoes.
    boolean advises =
        FleetRestrictions.mayGrow(instance) && (!instance.isOpen() || found.isEmpty());
    lateness
        .forWantOfTime()
        .or(
            () ->
                found.isEmpty()
                    ? ClosureClash.find(possible.travel(), closing, Goal.NEVER_LATE)
                    : Optional.empty())
        .ifPresent(obstacle -> found.add(Explanation.of(obstacle, possible, search)));
    if (advises && !found.isEmpty()) {
      String advice = advice(possible, found, Goal.NEVER_LATE, trial);
      found.add(found.remove(found.size() - 1).followedBy(advice));
    }
    return found.stream().map(each -> new Diagnostic(false, each.text())).toList();
  }

  /** On the rules that cause some findings. Where none does, it is the fleet that falls short. */
  private static String advice(
      PossiblePasses possible, List<Explanation> found, Goal goal, AdviceTrial trial) {
    Instance instance = possible.instance();
    RuleSearch search = new RuleSearch(instance, goal == Goal.VALID ? EFFORT : EFFORT_FOR_WARNINGS);
    int edge = found.get(0).edge();
    List<Restriction> rules = new ArrayList<>();
    found.stream()
        .flatMap(each -> each.causes().stream())
        .distinct()
        .map(
            rule ->
                rule.subject() == Subject.STABLING
                    ? FleetRestrictions.stabling(instance, edge)
                    : rule)
        .forEach(rules::add);
    boolean tooFew = rules.isEmpty();
    if (goal == Goal.NEVER_LATE && edge != Restriction.NO_EDGE) {
      instance.requirements(edge).stream()
          .max(Comparator.comparingInt(possible::leastLate))
          .filter(due -> due.period() > 0 && !due.isMust())
          .ifPresent(due -> rules.add(TrackRestrictions.period(instance, due)));
    }
    rules.sort(Comparator.comparing(Restriction::subject));
    int least = Math.max(instance.vehicles() + 1, Workload.leastFleet(possible.travel(), goal));
    FleetRestrictions.size(instance, least).ifPresent(rules::add);
    if (tooFew) {
      search.rules().stream().filter(rule -> rule.subject() == Subject.RANGE).forEach(rules::add);
    }
    return new Advice(search, goal, trial, eased -> isRefuted(eased, goal)).on(rules);
  }

  private static boolean isRefuted(PossiblePasses possible, Goal goal) {
    return new Infeasibility(possible).quickly().isPresent()
        || (goal == Goal.NEVER_LATE && new ForcedLateness(possible).isProved());
  }

  /** Whether nothing is found that rules out a goal. */
  public static boolean allows(Instance instance, Closing closing, Goal goal) {
    PossiblePasses possible = new PossiblePasses(instance);
    return new Infeasibility(possible).thoroughly(closing).isEmpty()
        && (goal == Goal.VALID
            || (!new ForcedLateness(possible).isProved()
                && ClosureClash.find(possible.travel(), closing, goal).isEmpty()));
  }

  /**
   * Why an operating plan is impossible, where a solve has proved that. It drops rules for as long
   * as that can still be proved. Empty where neither a small clash nor a change that helps is
   * found.
   *
   * @param refutes whether a trial proves that an instance has no plan
   */
  public static Optional<String> afterProof(
      Instance instance, AdviceTrial trial, Predicate<Instance> refutes) {
    if (!PossiblePasses.appliesTo(instance)) {
      return Optional.empty();
    }
    RuleSearch search = new RuleSearch(instance, EFFORT);
    List<Restriction> clash =
        search.fewest(
            search.rules(),
            eased -> isRefuted(eased, Goal.VALID) || refutes.test(eased.instance()));
    String advice =
        Explanation.inParts(instance, Restriction.NO_EDGE)
            + advice(
                new PossiblePasses(instance),
                List.of(new Explanation("", clash, Restriction.NO_EDGE)),
                Goal.VALID,
                trial);
    if (clash.isEmpty() || !RuleSearch.areFew(clash)) {
      return Optional.of("Many rules may have a part in it." + advice)
          .filter(any -> !advice.isEmpty());
    }
    return Optional.of(
        "These rules clash, with %s and %s"
                .formatted(
                    Words.count(instance.vehicles(), "vehicle"),
                    Words.count(instance.days(), "day"))
            + RuleSearch.listed(clash)
            + advice);
  }

  /** Advice after a space, on a fleet for an instance that was given none. */
  public static String fleetAdvice(Instance instance, AdviceTrial trial) {
    int least = Math.max(instance.starts().size(), leastPunctualFleet(instance));
    Advice advice = new Advice(new RuleSearch(instance, 0), Goal.NEVER_LATE, trial, any -> false);
    return FleetRestrictions.size(instance, least)
        .map(advice::onOnly)
        .orElse(" It takes " + Words.count(least, "vehicle") + " or more never to be late.");
  }

  /** No fleet of like vehicles that is smaller is never late, whatever the instance's own fleet. */
  public static int leastPunctualFleet(Instance instance) {
    TravelTimes travel = new TravelTimes(instance);
    double time =
        IntStream.range(0, instance.edges().size())
            .mapToDouble(edge -> Goal.NEVER_LATE.passes(instance, edge) * travel.inspecting(edge))
            .sum();
    double each = travel.allowed(0) * Math.max(1, instance.days() - instance.daysOff().size());
    int forTime = (int) Math.min(Limits.maxVehicles() + 1, Math.ceil(time / each));
    return Math.max(
        PossiblePasses.appliesTo(instance) ? forTime : 1,
        instance.isOpen() ? 1 : new Workload(travel, Goal.NEVER_LATE, MOST_JOIN_EDGES).fleet());
  }

  /** Whether it is proved that no fleet of like vehicles is never late. */
  public static boolean isLateWithAnyFleet(Instance instance) {
    // One vehicle more than there are start stations can be anywhere.
    int roomy = Math.min(Limits.maxVehicles(), instance.starts().size() + 1);
    PossiblePasses possible = new PossiblePasses(instance.toBuilder().vehicles(roomy).build());
    return new ForcedLateness(possible).onSomeEdge()
        || new Infeasibility(possible).ofOneEdge().isPresent();
  }
}
