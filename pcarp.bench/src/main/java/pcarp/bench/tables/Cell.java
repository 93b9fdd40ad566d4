package pcarp.bench.tables;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import pcarp.bench.folder.Result;

/**
 * The finished runs of one method on one instance.
 *
 * @param results cheapest first, and those without a plan last
 */
record Cell(List<Result> results) {
  static Cell of(Stream<Result> results) {
    return new Cell(
        results
            .sorted(
                Comparator.comparingDouble(Result::cost)
                    .thenComparing(Result::status)
                    .thenComparingDouble(Result::seconds))
            .toList());
  }

  /** The run that stands for all: the median seed, or the better of the middle two. */
  Optional<Result> median() {
    return results.isEmpty()
        ? Optional.empty()
        : Optional.of(results.get((results.size() - 1) / 2));
  }

  List<Result> withPlans() {
    return results.stream().filter(result -> result.status().hasSolution()).toList();
  }

  /** (worst - best) / best over the seeds with a plan, where there are several. */
  OptionalDouble spread() {
    List<Result> plans = withPlans();
    return plans.size() < 2
        ? OptionalDouble.empty()
        : Comparison.excess(plans.get(plans.size() - 1).cost(), plans.get(0).cost());
  }
}
