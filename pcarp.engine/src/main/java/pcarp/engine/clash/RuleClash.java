package pcarp.engine.clash;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.graph.UnionFind;
import pcarp.lib.text.Words;

/**
 * Names a few rules of an operating plan that leave no plan between them, and the least change that
 * helps.
 *
 * @param finds whether a trial finds a plan; false proves nothing
 * @param hasTime whether there is time for another trial
 */
public record RuleClash(Instance instance, Predicate<Instance> finds, BooleanSupplier hasTime) {
  /** A few seconds, which only an instance without a plan takes. */
  private static final long EFFORT = 40_000_000;

  /** Whether a direct proof rules out every plan. */
  public static boolean exists(Instance instance, PossiblePasses possible) {
    return Obstacle.toAnyPlan(instance, possible).isPresent();
  }

  /** What a direct proof finds. */
  public Optional<String> direct(PossiblePasses possible) {
    return Obstacle.toAnyPlan(instance, possible)
        .map(
            obstacle -> {
              List<Restriction> clash = new RuleSearch(instance, EFFORT).causesOf(obstacle);
              return obstacle.words() + RuleSearch.listed(clash) + advice(clash, obstacle.edge());
            });
  }

  /**
   * For an instance that a solve has proved to have no plan: drops rules for as long as that can
   * still be proved. Empty where neither a small clash nor a change that helps is found.
   *
   * @param refutes whether a trial proves that there is no plan
   */
  public Optional<String> byTrials(Predicate<Instance> refutes) {
    RuleSearch search = new RuleSearch(instance, EFFORT);
    List<Restriction> clash =
        search.fewest(search.rules, eased -> search.isRefuted(eased) || refutes.test(eased));
    String advice = advice(clash, Restriction.NO_EDGE);
    if (clash.isEmpty() || !RuleSearch.areFew(clash)) {
      return Optional.of("Many rules may have a part in it." + advice)
          .filter(text -> !advice.isEmpty());
    }
    return Optional.of(
        "These rules clash, with %s and %s"
                .formatted(
                    Words.count(instance.vehicles(), "vehicle"),
                    Words.count(instance.days(), "day"))
            + RuleSearch.listed(clash)
            + advice);
  }

  private String advice(List<Restriction> clash, int edge) {
    return inParts(instance)
        + new ClashAdvice(new RuleSearch(instance, EFFORT), finds, hasTime).on(clash, edge);
  }

  /**
   * A sentence after a space, if the network is in parts. No rule states that, but it may be the
   * cause.
   */
  static String inParts(Instance instance) {
    UnionFind joined = new UnionFind(instance.nodes().size());
    IntStream.range(0, instance.edges().size())
        .forEach(edge -> joined.join(instance.from(edge), instance.to(edge)));
    return IntStream.range(0, instance.nodes().size())
        .filter(node -> joined.find(node) != joined.find(0))
        .mapToObj(
            node ->
                " No track leads from "
                    + instance.label(0)
                    + " to "
                    + instance.label(node)
                    + " (is a station spelled in two ways?).")
        .findFirst()
        .orElse("");
  }
}
