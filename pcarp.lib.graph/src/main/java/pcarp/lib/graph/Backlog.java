package pcarp.lib.graph;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * The late days of an open horizon that come of too little time. An edge that has fallen due by a
 * day is late on that day unless it has had a pass, and the shifts until then hold only so many.
 * Which ones is a knapsack problem, bounded here as by Dantzig (1957). Edges with a {@link
 * PossiblePasses#leastLate} of their own are left out, so the two add up.
 *
 * @param lateDays no plan has fewer on the other edges
 * @param penalties nor pays less for them
 * @param day the day, counted from 0, with the most late edges
 * @param due the time that the edges take which have fallen due by that day
 * @param available the time of all shifts up to that day
 */
public record Backlog(long lateDays, double penalties, int day, double due, double available) {
  private static final double TOLERANCE = 1 + 1e-8;

  /** Empty for a cycle, and where the time is enough. */
  public static Optional<Backlog> of(Instance instance, PossiblePasses possible) {
    int[] edges =
        IntStream.range(0, instance.isOpen() ? instance.edges().size() : 0)
            .filter(
                edge ->
                    instance.period(edge) > 0
                        && instance.time(edge) > 0
                        && possible.leastLate(edge) == 0)
            .toArray();
    int[] quickestFirst = sorted(edges, instance::time);
    int[] dearestFirst = sorted(edges, edge -> -instance.penalty(edge) / instance.time(edge));
    Backlog worst = new Backlog(0, 0, 0, 0, 0);
    long lateDays = 0;
    double penalties = 0;
    double available = 0;
    for (int day = 0; day < instance.days() && edges.length > 0; day++) {
      available += possible.time(day);
      int[] due = dueBy(instance, quickestFirst, day);
      double time = 0;
      int late = 0;
      for (int edge : due) {
        time += instance.time(edge);
        late += time > available * TOLERANCE ? 1 : 0;
      }
      if (late > 0) {
        lateDays += late;
        penalties +=
            leastPenalty(instance, dueBy(instance, dearestFirst, day), available * TOLERANCE);
        worst = late > worst.lateDays ? new Backlog(late, 0, day, time, available) : worst;
      }
    }
    return lateDays == 0
        ? Optional.empty()
        : Optional.of(new Backlog(lateDays, penalties, worst.day, worst.due, worst.available));
  }

  private static double leastPenalty(Instance instance, int[] dearestFirst, double available) {
    double left = available;
    double penalty = 0;
    for (int edge : dearestFirst) {
      double done = Math.min(left, instance.time(edge));
      left -= done;
      penalty += instance.penalty(edge) * (1 - done / instance.time(edge));
    }
    return penalty;
  }

  private static int[] dueBy(Instance instance, int[] edges, int day) {
    return IntStream.of(edges)
        .filter(
            edge -> day + instance.edges().get(edge).last().orElseThrow() >= instance.period(edge))
        .toArray();
  }

  private static int[] sorted(int[] edges, IntToDoubleFunction key) {
    return IntStream.of(edges)
        .boxed()
        .sorted(Comparator.comparingDouble(key::applyAsDouble))
        .mapToInt(edge -> edge)
        .toArray();
  }
}
