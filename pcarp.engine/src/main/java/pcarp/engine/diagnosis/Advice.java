package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.engine.clash.Easing;
import pcarp.engine.clash.MinimalSubset;
import pcarp.engine.clash.Restriction;
import pcarp.engine.clash.Restriction.Subject;
import pcarp.engine.clash.RuleSearch;
import pcarp.lib.graph.PossiblePasses;

/**
 * Finds the least changes of some rules that bring about a goal. Proofs give a value up to which
 * nothing can work, but the next may fail too. So a change is advised only once a trial has found a
 * plan with it.
 *
 * @param refutes whether a quick proof rules out the goal
 */
record Advice(RuleSearch search, Goal goal, AdviceTrial trial, Predicate<PossiblePasses> refutes) {
  private static final int ALTERNATIVES = 2;
  private static final int MOST_RULES_TRIED = 9;
  private static final int MOST_CHANGES = 5;

  /** From so many rules on one subject, the advice is to ease them all. */
  private static final int MANY_ALIKE = 3;

  /**
   * The values that are tried first, as multiples of the least that is not ruled out. A trial that
   * succeeds is quick, and one that fails takes all its time.
   */
  private static final double[] GROWTH = {1.3, 3};

  /**
   * What is known of the steps of one remedy.
   *
   * @param refuted up to this step of a scale, none can work; -1 without a scale
   * @param working one that was seen to work, or -1
   */
  private record Bracket(List<Easing> steps, int refuted, int working) {
    static final Bracket NONE = new Bracket(List.of(), -1, -1);
  }

  /**
   * Sentences, each after a space: what is ruled out, and then what was seen to work.
   *
   * @param rules those whose easing may help, in the order of preference
   */
  String on(List<Restriction> rules) {
    return on(rules, () -> several(rules));
  }

  /** The same, where no other rule may be touched. */
  String onOnly(Restriction rule) {
    return on(List.of(rule), Optional::empty);
  }

  private String on(List<Restriction> rules, Supplier<Optional<String>> otherwise) {
    StringBuilder floors = new StringBuilder();
    List<String> changes = new ArrayList<>();
    boolean fleetMayHelp = false;
    for (Restriction rule : rules.subList(0, Math.min(rules.size(), MOST_RULES_TRIED))) {
      // Once the effort for proofs is spent, only a trial can show that a rule has a part in it.
      boolean examined = !search.isSpent();
      Bracket bracket = changes.size() < ALTERNATIVES ? bracket(List.of(), rule) : Bracket.NONE;
      if (bracket.working >= 0) {
        int least = least(List.of(), bracket);
        floors.append(least > bracket.refuted + 1 ? floor(bracket) : "");
        changes.add(bracket.steps.get(least).words());
      } else if (examined && bracket.refuted >= 0) {
        floors.append(floor(bracket));
        fleetMayHelp |= rule.subject() == Subject.FLEET;
      }
    }
    if (changes.isEmpty()) {
      otherwise.get().ifPresent(changes::add);
    }
    if (changes.isEmpty()) {
      return floors + (fleetMayHelp ? " pcarp:fleet finds how many --vehicles it takes." : "");
    }
    return floors + " Try " + String.join(", or ", changes) + ": " + goal.words + " then exists.";
  }

  private String floor(Bracket bracket) {
    return bracket.refuted < 0
        ? ""
        : bracket.steps.get(bracket.refuted).floor().formatted(goal.cannot);
  }

  /** {@link Bracket#NONE} where a proof shows that no step of a scale is enough. */
  private Bracket bracket(List<Easing> besides, Restriction rule) {
    List<Easing> steps = rule.easings().get();
    int last = steps.size() - 1;
    if (!steps.get(last).isGraded()) {
      return new Bracket(steps, -1, works(besides, steps.get(last)) ? last : -1);
    }
    IntPredicate mayWork = step -> !isRefuted(with(besides, steps.get(step)));
    int first = 1;
    if (!mayWork.test(first)) {
      if (!mayWork.test(last)) {
        return Bracket.NONE;
      }
      first = bisect(first, last, mayWork);
    }
    int step = first;
    int tried = -1;
    for (double growth : GROWTH) {
      while (step < last && steps.get(step + 1).timesAsGreatAs(steps.get(first)) <= growth) {
        step++;
      }
      if (step > tried && works(besides, steps.get(step))) {
        return new Bracket(steps, first - 1, step);
      }
      tried = step;
    }
    return new Bracket(steps, first - 1, -1);
  }

  /** The first step that works, in a bracket that has one. */
  private int least(List<Easing> besides, Bracket bracket) {
    IntPredicate works = step -> works(besides, bracket.steps.get(step));
    return bracket.refuted >= 0
        ? bisect(bracket.refuted, bracket.working, works)
        : IntStream.range(0, bracket.working).filter(works).findFirst().orElse(bracket.working);
  }

  /** The least step that passes a test, between one that fails it and one that passes. */
  private static int bisect(int failing, int passing, IntPredicate test) {
    if (passing - failing <= 1) {
      return passing;
    }
    int middle = (failing + passing) / 2;
    return test.test(middle) ? bisect(failing, middle, test) : bisect(middle, passing, test);
  }

  private static List<Easing> with(List<Easing> besides, Easing easing) {
    return Stream.concat(besides.stream(), Stream.of(easing)).toList();
  }

  private boolean isRefuted(List<Easing> easings) {
    return !search.isSpent() && refutes.test(search.examine(search.with(easings)));
  }

  private boolean hasTime() {
    return trial.hasTimeFor(search.instance(), goal);
  }

  private boolean works(List<Easing> besides, Easing easing) {
    return works(with(besides, easing));
  }

  private boolean works(List<Easing> easings) {
    return hasTime() && !isRefuted(easings) && trial.finds(search.with(easings), goal);
  }

  /**
   * Where no one change is enough: the fewest rules whose easing is, of some first and then all.
   */
  private Optional<String> several(List<Restriction> first) {
    if (!hasTime()) {
      return Optional.empty();
    }
    Set<Restriction> all = new LinkedHashSet<>(RuleSearch.areFew(first) ? first : List.of());
    all.addAll(search.rules());
    List<Restriction> rules =
        all.stream().sorted(Comparator.comparing(rule -> rule.subject() == Subject.MUST)).toList();
    Predicate<List<Restriction>> unrefuted =
        some -> hasTime() && !search.isSpent() && !isRefuted(greatest(some));
    return inWords(MinimalSubset.of(rules, unrefuted))
        .or(() -> inWords(MinimalSubset.of(rules, some -> works(greatest(some)))));
  }

  private Optional<String> inWords(List<Restriction> rules) {
    List<Restriction> remedies = new ArrayList<>();
    for (Subject subject : Subject.values()) {
      List<Restriction> alike = rules.stream().filter(rule -> rule.subject() == subject).toList();
      Optional<Restriction> all =
          alike.size() < MANY_ALIKE ? Optional.empty() : search.all(subject);
      remedies.addAll(all.map(List::of).orElse(alike));
    }
    if (remedies.isEmpty() || remedies.size() > MOST_CHANGES || !works(greatest(remedies))) {
      return Optional.empty();
    }
    List<Easing> chosen = new ArrayList<>(greatest(remedies));
    for (int index = 0; index < chosen.size(); index++) {
      Easing greatest = chosen.remove(index);
      Bracket bracket = bracket(chosen, remedies.get(index));
      chosen.add(index, bracket.working < 0 ? greatest : bracket.steps.get(least(chosen, bracket)));
    }
    return Optional.of(String.join(" together with ", chosen.stream().map(Easing::words).toList()));
  }

  private static List<Easing> greatest(List<Restriction> rules) {
    return rules.stream().map(Restriction::greatestEasing).toList();
  }
}
