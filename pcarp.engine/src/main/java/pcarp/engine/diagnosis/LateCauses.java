package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  /** A second or two of {@link PossiblePasses#effort}, for all requirements together. */
  private static final long EFFORT = 20_000_000;

  private static final String OUT_OF_REACH = "no vehicle can get there and inspect it in time";

  private final Instance instance;
  private final DirectCauses direct;
  private final RuleSearch search;
  private final Map<Integer, Cause> found = new HashMap<>();

  private LateCauses(Instance instance) {
    this.instance = instance;
    direct = new DirectCauses(instance);
    search = new RuleSearch(instance, EFFORT);
  }

  /** By the index of the requirement, for those that have one. */
  public static Map<Integer, Cause> of(Plan plan) {
    LateCauses causes = new LateCauses(plan.instance());
    List<Requirement> open = new ArrayList<>();
    for (Requirement due : plan.instance().requirements()) {
      int late = plan.check().lateDays(due);
      if (late > 0) {
        causes.direct.of(due).ifPresent(cause -> causes.found.put(due.index(), cause));
      }
      if (late > causes.explained(due)) {
        open.add(due);
      }
    }
    if (!open.isEmpty()) {
      causes.addThoseOutOfReach(open);
    }
    return Map.copyOf(causes.found);
  }

  private int explained(Requirement due) {
    Cause cause = found.get(due.index());
    return cause == null ? 0 : cause.days();
  }

  private void addThoseOutOfReach(List<Requirement> open) {
    PossiblePasses possible = new PossiblePasses(instance);
    List<ForcedDays> left = ForcedDays.worstFirst(possible, open);
    left.removeIf(late -> late.days() <= explained(late.requirement()));
    while (!left.isEmpty()) {
      ForcedDays worst = left.remove(0);
      List<Restriction> rules =
          search.isSpent() ? List.of() : search.causesOf(worst::holds, worst.requirement().edge());
      // A search that was cut short keeps rules that it has not tested.
      if (rules.isEmpty() || search.isSpent()) {
        found.putIfAbsent(worst.requirement().index(), new Cause(worst.days(), OUT_OF_REACH));
      } else {
        Set<ForcedDays> alike = forcedBy(rules, left);
        left.removeAll(alike);
        Stream.concat(Stream.of(worst), alike.stream()).forEach(late -> add(late, rules));
      }
    }
  }

  /** Those for whose lateness some rules are enough, and of which none is needless. */
  private Set<ForcedDays> forcedBy(List<Restriction> rules, List<ForcedDays> others) {
    Set<ForcedDays> alike = new HashSet<>(others);
    alike.retainAll(holding(rules, alike));
    for (Restriction rule : rules) {
      alike.removeAll(holding(rules.stream().filter(other -> !other.equals(rule)).toList(), alike));
    }
    return alike;
  }

  private Set<ForcedDays> holding(List<Restriction> rules, Set<ForcedDays> some) {
    if (some.isEmpty()) {
      return Set.of();
    }
    PossiblePasses eased = search.examine(search.withOnly(rules));
    return some.stream().filter(late -> late.holds(eased)).collect(Collectors.toSet());
  }

  private void add(ForcedDays late, List<Restriction> rules) {
    List<String> clauses = new ArrayList<>(rules.stream().map(rule -> rule.words().get()).toList());
    clauses.addAll(direct.ownTerms(late.requirement()));
    found.put(late.requirement().index(), new Cause(late.days(), RuleSearch.joined(clauses)));
  }
}
