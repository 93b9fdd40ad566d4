package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.engine.clash.Restriction.Subject;

/**
 * Finds the least change that ends a clash. A change is advised only once a plan has been found
 * with it.
 *
 * @param finds whether a trial finds a plan; false proves nothing
 * @param hasTime whether there is time for another trial
 */
record ClashAdvice(RuleSearch search, Predicate<Instance> finds, BooleanSupplier hasTime) {
  private static final int ALTERNATIVES = 2;
  private static final int MOST_RULES_TRIED = 8;
  private static final int MOST_CHANGES = 5;

  /** From so many rules on one subject, the advice is to ease them all. */
  private static final int MANY_ALIKE = 3;

  /**
   * A sentence after a space, or nothing if no change was seen to work.
   *
   * @param edge the edge at fault, or {@link Restriction#NO_EDGE}
   */
  String on(List<Restriction> clash, int edge) {
    List<String> working = new ArrayList<>();
    List<List<Easing>> remedies = new ArrayList<>();
    clash.stream()
        .sorted(Comparator.comparing(Restriction::subject))
        .limit(MOST_RULES_TRIED)
        .forEach(rule -> remedies.add(easings(rule, edge)));
    remedies.add(moreVehicles());
    for (int index = 0; index < remedies.size() && working.size() < ALTERNATIVES; index++) {
      leastThatWorks(List.of(), remedies.get(index)).map(Easing::words).ifPresent(working::add);
    }
    return working.isEmpty()
        ? several(clash).map(ClashAdvice::sentence).orElse("")
        : sentence(String.join(", or ", working));
  }

  private static String sentence(String changes) {
    return " Try " + changes + ": a plan then exists.";
  }

  private List<Easing> easings(Restriction rule, int edge) {
    Instance instance = search.instance;
    Stream<Easing> beside =
        rule.subject() != Subject.STABLING || edge == Restriction.NO_EDGE
            ? Stream.empty()
            : IntStream.of(instance.from(edge), instance.to(edge))
                .filter(node -> !instance.isStabling(node))
                .mapToObj(
                    node ->
                        FleetRestrictions.oneMoreStabling(instance, instance.nodes().get(node)));
    return Stream.concat(beside, rule.easings().get().stream()).toList();
  }

  private List<Easing> moreVehicles() {
    Instance instance = search.instance;
    int most = Math.min(Limits.maxVehicles(), 4 * instance.vehicles());
    return !instance.fleet().isEmpty()
            || !instance.baseline().isEmpty()
            || most == instance.vehicles()
        ? List.of()
        : Easing.towards(instance.vehicles(), most)
            .mapToObj(
                size -> Easing.graded("--vehicles " + size, copy -> copy.builder.vehicles(size)))
            .toList();
  }

  /** The greatest is tried first: where it fails, the others would only use up the time. */
  private Optional<Easing> leastThatWorks(List<Easing> besides, List<Easing> growing) {
    Predicate<Easing> works =
        easing -> works(Stream.concat(besides.stream(), Stream.of(easing)).toList());
    int last = growing.size() - 1;
    return last < 0 || !works.test(growing.get(last))
        ? Optional.empty()
        : Optional.of(
            growing.get(0).isGraded()
                ? bisect(growing, works)
                : growing.subList(0, last).stream()
                    .filter(works)
                    .findFirst()
                    .orElse(growing.get(last)));
  }

  /** The least step of a scale that works, given that the last one does. */
  private static Easing bisect(List<Easing> scale, Predicate<Easing> works) {
    int failing = -1;
    int working = scale.size() - 1;
    while (working - failing > 1) {
      int middle = (failing + working) / 2;
      if (works.test(scale.get(middle))) {
        working = middle;
      } else {
        failing = middle;
      }
    }
    return scale.get(working);
  }

  private boolean works(List<Easing> easings) {
    if (!hasTime.getAsBoolean()) {
      return false;
    }
    Instance eased = search.with(easings);
    return (search.isSpent() || !search.isRefuted(eased)) && finds.test(eased);
  }

  /** Where there is more than one clash: the fewest rules whose easing ends them all. */
  private Optional<String> several(List<Restriction> clash) {
    List<Restriction> rules =
        search.rules.stream()
            .sorted(
                Comparator.comparing((Restriction rule) -> rule.subject() == Subject.MUST)
                    .thenComparing(rule -> !RuleSearch.areFew(clash) || !clash.contains(rule)))
            .toList();
    Predicate<List<Restriction>> unrefuted =
        some ->
            hasTime.getAsBoolean()
                && !search.isSpent()
                && !search.isRefuted(search.with(greatest(some)));
    return inWords(MinimalSubset.of(rules, unrefuted))
        .or(() -> inWords(MinimalSubset.of(rules, some -> works(greatest(some)))));
  }

  private Optional<String> inWords(List<Restriction> rules) {
    List<List<Easing>> remedies = new ArrayList<>();
    for (Subject subject : Subject.values()) {
      List<Restriction> alike = rules.stream().filter(rule -> rule.subject() == subject).toList();
      if (alike.size() < MANY_ALIKE || subject.easingAll.isEmpty()) {
        alike.forEach(rule -> remedies.add(rule.easings().get()));
      } else {
        List<Easing> all =
            greatest(search.rules.stream().filter(rule -> rule.subject() == subject).toList());
        remedies.add(
            List.of(
                new Easing(
                    subject.easingAll, copy -> all.forEach(each -> each.change().accept(copy)))));
      }
    }
    List<Easing> chosen =
        new ArrayList<>(remedies.stream().map(each -> each.get(each.size() - 1)).toList());
    if (chosen.isEmpty() || chosen.size() > MOST_CHANGES || !works(chosen)) {
      return Optional.empty();
    }
    for (int index = 0; index < chosen.size(); index++) {
      Easing greatest = chosen.remove(index);
      chosen.add(index, leastThatWorks(chosen, remedies.get(index)).orElse(greatest));
    }
    return Optional.of(String.join(" together with ", chosen.stream().map(Easing::words).toList()));
  }

  private static List<Easing> greatest(List<Restriction> rules) {
    return rules.stream().map(Restriction::greatestEasing).toList();
  }
}
