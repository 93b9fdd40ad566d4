package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/**
 * Looks for the few rules of an instance that cause some trouble. It ends after so much effort, and
 * not by the clock, so that its findings repeat exactly.
 */
final class RuleSearch {
  /** The effort of copying an instance, for each of its edges. */
  private static final int COPYING = 10;

  private static final int NAMED_RULES = 6;

  final Instance instance;
  final List<Restriction> rules;
  private long effortLeft;

  /** Starts with so much of {@link PossiblePasses#effort} to spend. */
  RuleSearch(Instance instance, long effort) {
    this.instance = instance;
    rules = Restriction.of(instance);
    effortLeft = effort;
  }

  boolean isSpent() {
    return effortLeft < 0;
  }

  PossiblePasses examine(Instance eased) {
    PossiblePasses possible = new PossiblePasses(eased);
    effortLeft -=
        possible.effort() + (long) (COPYING + eased.days() / COPYING) * eased.edges().size();
    return possible;
  }

  /** Whether a direct proof rules out every plan. */
  boolean isRefuted(Instance eased) {
    return Obstacle.toAnyPlan(eased, examine(eased)).isPresent();
  }

  /** The rules that bring an obstacle about. Which edges are a must is taken as given. */
  List<Restriction> causesOf(Obstacle obstacle) {
    List<Restriction> suspects =
        rules.stream()
            .filter(rule -> rule.subject() != Subject.MUST)
            .sorted(
                Comparator.comparing(
                    rule -> rule.edge() == Restriction.NO_EDGE || rule.edge() != obstacle.edge()))
            .toList();
    return fewest(suspects, eased -> obstacle.holds().test(eased, examine(eased)));
  }

  /** The fewest of some rules that cause a trouble, when the rest of them are dropped. */
  List<Restriction> fewest(List<Restriction> suspects, Predicate<Instance> hasTrouble) {
    return MinimalSubset.of(
        suspects, kept -> !isSpent() && hasTrouble.test(without(others(suspects, kept))));
  }

  private static Stream<Restriction> others(List<Restriction> all, List<Restriction> kept) {
    Set<Restriction> keep = Collections.newSetFromMap(new IdentityHashMap<>());
    keep.addAll(kept);
    return all.stream().filter(rule -> !keep.contains(rule));
  }

  Instance without(Stream<Restriction> dropped) {
    return EasedInstance.of(instance, dropped.map(Restriction::drop));
  }

  Instance with(List<Easing> easings) {
    return EasedInstance.of(instance, easings.stream().map(Easing::change));
  }

  static boolean areFew(List<Restriction> some) {
    return some.size() <= NAMED_RULES + 1;
  }

  /** The end of a sentence: a colon and the rules, if there are any, and a full stop. */
  static String listed(List<Restriction> some) {
    List<String> clauses = new ArrayList<>();
    some.stream()
        .limit(areFew(some) ? some.size() : NAMED_RULES)
        .forEach(rule -> clauses.add(rule.words().get()));
    if (!areFew(some)) {
      clauses.add(Words.count(some.size() - NAMED_RULES, "more rule") + " may have a part in it");
    }
    int last = clauses.size() - 1;
    if (last > 0) {
      clauses.set(last, "and " + clauses.get(last));
    }
    return (clauses.isEmpty() ? "" : ": ") + String.join(", ", clauses) + ".";
  }
}
