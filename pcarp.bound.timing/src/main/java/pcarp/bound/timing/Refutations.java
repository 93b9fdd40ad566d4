package pcarp.bound.timing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * Refutes count vectors. Those that differ only in which edges are late are many, and fail for much
 * the same reasons. So one search first lets all edges share the late days, and answers for all.
 */
final class Refutations {
  /** The most lists of passes that are remembered. */
  private static final int CAPACITY = 10_000;

  /** Of some passes: the most late days that are too few, and the fewest that may be enough. */
  private static final class Known {
    int tooFew = -1;
    int enough = Integer.MAX_VALUE;
  }

  private final Instance instance;
  private final Incumbent incumbent;
  private final SearchSteps budget;
  private final TimetableSearch timetables;
  private final Map<List<Integer>, Known> byPasses = new HashMap<>();

  Refutations(Instance instance, Incumbent incumbent, SearchSteps budget) {
    this.instance = instance;
    this.incumbent = incumbent;
    this.budget = budget;
    timetables = new TimetableSearch(instance, budget);
  }

  /**
   * Whether it has proved that no plan has the count vector. It hands in the plans that it finds.
   */
  boolean refute(CountVector vector) {
    if (!failsOnAnyEdges(vector)) {
      var moves = timetables.find(vector);
      moves.ifPresent(incumbent::offer);
      return moves.isEmpty() && !budget.isSpent();
    }
    return !budget.isSpent();
  }

  private boolean failsOnAnyEdges(CountVector vector) {
    int[] passes = vector.passes();
    int shared =
        IntStream.range(0, passes.length)
            .filter(edge -> LateDayLimit.counts(instance, edge))
            .map(
                edge ->
                    vector.late()[edge]
                        - Math.max(0, instance.days() - passes[edge] * instance.period(edge)))
            .sum();
    if (shared == 0) {
      return false;
    }
    if (byPasses.size() == CAPACITY) {
      byPasses.clear();
    }
    Known known =
        byPasses.computeIfAbsent(Arrays.stream(passes).boxed().toList(), key -> new Known());
    if (known.tooFew < shared && shared < known.enough) {
      var moves = timetables.findSharing(passes, shared);
      moves.ifPresent(incumbent::offer);
      if (moves.isPresent()) {
        known.enough = shared;
      } else {
        known.tooFew = shared;
      }
    }
    return shared <= known.tooFew;
  }
}
