package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.graph.WorkLimit;
import pcarp.lib.text.Words;

/**
 * Looks for the few rules of an instance that cause some trouble. It ends after so much effort, and
 * not by the clock, so that its findings repeat exactly.
 */
public final class RuleSearch {
  /** The effort of copying an instance, for each of its edges. */
  private static final int COPYING = 10;

  private static final int NAMED_RULES = 6;

  private final Instance instance;
  private final WorkLimit effort;
  private @Nullable List<Restriction> rules;

  /** Starts with so much of {@link PossiblePasses#effort} to spend. */
  public RuleSearch(Instance instance, long effort) {
    this.instance = instance;
    this.effort = new WorkLimit(effort);
  }

  public Instance instance() {
    return instance;
  }

  /** Listed only once they are asked for, since most instances have no trouble. */
  public List<Restriction> rules() {
    if (rules == null) {
      rules = Restriction.of(instance);
    }
    return rules;
  }

  public boolean isSpent() {
    return effort.isSpent();
  }

  public PossiblePasses examine(Instance eased) {
    PossiblePasses possible = new PossiblePasses(eased);
    effort.spend(
        possible.effort() + (long) (COPYING + eased.days() / COPYING) * eased.edges().size());
    return possible;
  }

  /**
   * The rules that bring a trouble about, with those of one edge suspected first. Which edges are a
   * must is taken as given, and so are the least gaps of other edges, which bar nothing here.
   */
  public List<Restriction> causesOf(Predicate<PossiblePasses> trouble, int edge) {
    List<Restriction> suspects =
        rules().stream()
            .filter(rule -> rule.subject() != Subject.MUST)
            .filter(
                rule ->
                    rule.subject() != Subject.MIN_GAP
                        || edge == Restriction.NO_EDGE
                        || rule.edge() == edge)
            .sorted(
                Comparator.comparing(rule -> edge == Restriction.NO_EDGE || rule.edge() != edge))
            .toList();
    return fewest(suspects, trouble);
  }

  /** All rules on a subject as one, if dropping them all is any advice. */
  public Optional<Restriction> all(Subject subject) {
    Consumer<EasedInstance> drop =
        copy ->
            rules().stream()
                .filter(rule -> rule.subject() == subject)
                .forEach(rule -> rule.greatestEasing().change().accept(copy));
    return Optional.of(subject.easingAll)
        .filter(words -> !words.isEmpty())
        .map(
            words -> Restriction.toDrop(subject, Restriction.NO_EDGE, () -> "", () -> words, drop));
  }

  /** The fewest of some rules that cause a trouble, when the rest of them are dropped. */
  public List<Restriction> fewest(
      List<Restriction> suspects, Predicate<PossiblePasses> hasTrouble) {
    return MinimalSubset.of(
        suspects, kept -> !isSpent() && hasTrouble.test(examine(without(others(suspects, kept)))));
  }

  /** The instance with no rules but some, and its musts. */
  public Instance withOnly(List<Restriction> kept) {
    return without(others(rules(), kept).filter(rule -> rule.subject() != Subject.MUST));
  }

  private static Stream<Restriction> others(List<Restriction> all, List<Restriction> kept) {
    Set<Restriction> keep = Collections.newSetFromMap(new IdentityHashMap<>());
    keep.addAll(kept);
    return all.stream().filter(rule -> !keep.contains(rule));
  }

  public Instance without(Stream<Restriction> dropped) {
    return EasedInstance.of(instance, dropped.map(Restriction::drop));
  }

  public Instance with(List<Easing> easings) {
    return EasedInstance.of(instance, easings.stream().map(Easing::change));
  }

  public static boolean areFew(List<Restriction> some) {
    return some.size() <= NAMED_RULES + 1;
  }

  /** The end of a sentence: a colon and the rules, if there are any, and a full stop. */
  public static String listed(List<Restriction> some) {
    List<String> clauses = new ArrayList<>();
    some.stream()
        .limit(areFew(some) ? some.size() : NAMED_RULES)
        .forEach(rule -> clauses.add(rule.words().get()));
    if (!areFew(some)) {
      clauses.add(Words.count(some.size() - NAMED_RULES, "more rule") + " may have a part in it");
    }
    return (clauses.isEmpty() ? "" : ": " + joined(clauses)) + ".";
  }

  /** One clause or more, with a comma before the last too, since each may hold an "and". */
  public static String joined(List<String> clauses) {
    int last = clauses.size() - 1;
    return (last == 0 ? "" : String.join(", ", clauses.subList(0, last)) + ", and ")
        + clauses.get(last);
  }
}
