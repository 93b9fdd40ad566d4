package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pcarp.api.Check;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.analysis.Cause;
import pcarp.engine.clash.Restriction;
import pcarp.engine.clash.RuleSearch;
import pcarp.lib.graph.PossiblePasses;

/**
 * Says which rules force each late requirement of a plan to be late. A cause is proved: with no
 * other rules than those that it names, no plan would have fewer late days there.
 */
public final class LateCauses {
  /** About a second of {@link PossiblePasses#effort}, for all requirements together. */
  private static final long EFFORT = 15_000_000;

  /**
   * Each day with other closures takes searches of its own, so the longest are tried alone first.
   */
  private static final int LONG_CLOSURES = 24;

  private static final String OUT_OF_REACH = "no vehicle can get there and inspect it in time";

  private final Check check;
  private final DirectCauses direct;
  private final Map<Integer, Cause> found = new HashMap<>();

  private LateCauses(Plan plan) {
    check = plan.check();
    direct = new DirectCauses(plan.instance());
  }

  /** By the index of the requirement, for those that have one. */
  public static Map<Integer, Cause> of(Plan plan) {
    Instance instance = plan.instance();
    LateCauses causes = new LateCauses(plan);
    causes
        .unexplained(instance)
        .forEach(
            due -> causes.direct.of(due).ifPresent(cause -> causes.found.put(due.index(), cause)));
    withLongClosuresOnly(instance).ifPresent(causes::addThoseOutOfReach);
    causes.addThoseOutOfReach(instance);
    return Map.copyOf(causes.found);
  }

  /** Empty where that would drop none. What is forced with fewer rules is forced with all. */
  private static Optional<Instance> withLongClosuresOnly(Instance instance) {
    return instance.edges().stream()
        .map(edge -> edge.closedDays().size())
        .sorted(Comparator.reverseOrder())
        .skip(LONG_CLOSURES)
        .findFirst()
        .filter(days -> days > 0)
        .map(
            days ->
                instance.edges().stream()
                    .map(edge -> edge.closedDays().size() > days ? edge : edge.without(Edge.CLOSED))
                    .toList())
        .map(edges -> instance.toBuilder().edges(edges).build());
  }

  /** The requirements that have more late days than a cause accounts for so far. */
  private List<Requirement> unexplained(Instance instance) {
    return instance.requirements().stream()
        .filter(due -> check.lateDays(due) > explained(due))
        .toList();
  }

  private int explained(Requirement due) {
    Cause cause = found.get(due.index());
    return cause == null ? 0 : cause.days();
  }

  private void addThoseOutOfReach(Instance instance) {
    List<Requirement> open = unexplained(instance);
    if (open.isEmpty()) {
      return;
    }
    List<ForcedDays> left = ForcedDays.worstFirst(new PossiblePasses(instance), open);
    left.removeIf(late -> late.days() <= explained(late.requirement()));
    RuleSearch search = new RuleSearch(instance, EFFORT);
    while (!left.isEmpty() && !search.isSpent()) {
      ForcedDays worst = left.get(0);
      List<Restriction> rules = search.causesOf(worst::holds, worst.requirement().edge());
      // A search that was cut short keeps rules that it has not tested.
      Set<ForcedDays> alike =
          rules.isEmpty() || search.isSpent() ? Set.of() : forcedBy(rules, left, search);
      alike.forEach(late -> add(late, rules));
      addWithoutRules(worst);
      left.removeIf(late -> late.equals(worst) || alike.contains(late));
    }
    left.forEach(this::addWithoutRules);
  }

  /** Those for whose lateness some rules are enough, and of which none is needless. */
  private static Set<ForcedDays> forcedBy(
      List<Restriction> rules, List<ForcedDays> some, RuleSearch search) {
    Set<ForcedDays> alike = new HashSet<>(some);
    PossiblePasses bound = search.examine(search.withOnly(rules));
    alike.removeIf(late -> !late.holds(bound));
    for (Restriction rule : rules) {
      PossiblePasses eased =
          search.examine(
              search.withOnly(rules.stream().filter(other -> !other.equals(rule)).toList()));
      alike.removeIf(late -> late.holds(eased));
    }
    return alike;
  }

  private void add(ForcedDays late, List<Restriction> rules) {
    List<String> clauses = new ArrayList<>(rules.stream().map(rule -> rule.words().get()).toList());
    clauses.addAll(direct.ownTerms(late.requirement()));
    found.put(late.requirement().index(), new Cause(late.days(), RuleSearch.joined(clauses)));
  }

  /** A cause that names rules is of more use, even if it accounts for fewer days. */
  private void addWithoutRules(ForcedDays late) {
    found.putIfAbsent(late.requirement().index(), new Cause(late.days(), OUT_OF_REACH));
  }
}
