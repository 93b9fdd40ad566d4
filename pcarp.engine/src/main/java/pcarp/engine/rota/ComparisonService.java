package pcarp.engine.rota;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Comparison;
import pcarp.api.analysis.Comparison.Kind;
import pcarp.api.analysis.Comparison.Verdict;
import pcarp.api.analysis.Comparisons;
import pcarp.api.io.Statement;
import pcarp.lib.text.Words;

/** Compares plans, and says no more of their cases than the bounds prove. */
@Component
public final class ComparisonService implements Comparisons {
  private static final double ROUNDING = 1e-9;

  @Override
  public Comparison of(List<Case> cases) {
    if (cases.size() < 2) {
      throw PcarpException.badInput("A comparison needs two plans or more.");
    }
    for (Case other : cases.subList(1, cases.size())) {
      requireTrackOf(cases.get(0), other);
      requireTrackOf(other, cases.get(0));
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (int first = 0; first < cases.size(); first++) {
      for (int second = first + 1; second < cases.size(); second++) {
        boolean inOrder =
            cases.get(first).plan().objective() <= cases.get(second).plan().objective();
        verdicts.add(inOrder ? verdict(cases, first, second) : verdict(cases, second, first));
      }
    }
    return new Comparison(
        List.copyOf(verdicts),
        new Statement(
            Words.count(cases.size(), "plan") + " for " + cases.get(0).plan().instance().name(),
            verdicts.stream().map(Verdict::text).toList(),
            List.of(ComparisonTable.of(cases))));
  }

  /** Ids, order, lengths and rules may differ, as they do between the cases of one railway. */
  private static void requireTrackOf(Case one, Case other) {
    Map<List<String>, Long> has = track(other.plan().instance());
    track(one.plan().instance())
        .forEach(
            (ends, count) -> {
              long others = has.getOrDefault(ends, 0L);
              if (others < count) {
                throw PcarpException.badInput(
                    "%s and %s are not plans of the same track: the first has %s between %s and %s, and the second %s."
                        .formatted(
                            one.name(),
                            other.name(),
                            Words.count(count, "edge"),
                            ends.get(0),
                            ends.get(1),
                            others == 0 ? "none" : others));
              }
            });
  }

  private static Map<List<String>, Long> track(Instance instance) {
    return instance.edges().stream()
        .map(edge -> Stream.of(edge.from(), edge.to()).sorted().toList())
        .collect(groupingBy(ends -> ends, LinkedHashMap::new, counting()));
  }

  private static Verdict verdict(List<Case> cases, int lower, int higher) {
    Case low = cases.get(lower);
    Case high = cases.get(higher);
    Optional<String> obstacle = obstacle(low, high);
    if (obstacle.isPresent()) {
      String text = "%s and %s cannot be ranked: %s.";
      return new Verdict(
          lower,
          higher,
          Kind.INCOMPARABLE,
          text.formatted(low.name(), high.name(), obstacle.get()));
    }
    double cost = low.plan().objective();
    double bound = high.plan().bound().orElse(0);
    if (cost < bound * (1 - ROUNDING) && bound <= high.plan().objective() * (1 + ROUNDING)) {
      String text =
          "%s is cheaper for certain than %s: it costs %s, and no plan of that case less than %s.";
      return new Verdict(
          lower,
          higher,
          Kind.CERTAIN,
          text.formatted(low.name(), high.name(), Words.cost(cost), Words.cost(bound)));
    }
    return new Verdict(lower, higher, Kind.UNDECIDED, undecided(low, high));
  }

  private static Optional<String> obstacle(Case low, Case high) {
    Instance one = low.plan().instance();
    Instance other = high.plan().instance();
    if (one.days() != other.days() || !one.dates().workdays().equals(other.dates().workdays())) {
      return Optional.of("they cover different lengths of time");
    }
    if (one.isOpen() != other.isOpen()) {
      return Optional.of("one is a cycle, and the other does not repeat");
    }
    if (one.isOpen() && differ(one.dates().firstDay(), other.dates().firstDay())) {
      return Optional.of("they cover different dates");
    }
    if (differ(one.costUnit(), other.costUnit())) {
      return Optional.of("their costs are in different units");
    }
    return low.plan().check().isValid()
        ? Optional.empty()
        : Optional.of(
            low.name() + " breaks " + Words.count(low.plan().check().violations().size(), "rule"));
  }

  private static <T> boolean differ(Optional<T> one, Optional<T> other) {
    return one.isPresent() && other.isPresent() && !one.equals(other);
  }

  private static String undecided(Case low, Case high) {
    Plan plan = high.plan();
    double saving = plan.objective() - low.plan().objective();
    if (saving <= ROUNDING * plan.objective()) {
      return "%s and %s cost the same.".formatted(low.name(), high.name());
    }
    String costs =
        "%s costs %s less than %s"
            .formatted(low.name(), Words.percent(saving / plan.objective()), high.name());
    if (plan.instance().equals(low.plan().instance())) {
      return costs + ", under the same rules.";
    }
    return costs
        + ", but that case may have a plan that is as good: "
        + (plan.bound().isPresent()
            ? "its bound is " + Words.cost(plan.bound().getAsDouble()) + "."
            : "it has no bound.");
  }
}
