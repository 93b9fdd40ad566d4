package pcarp.lib.graph;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Requirement;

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

  /** The first pass of an edge. */
  private record Job(int due, double time, double penalty) {}

  /** Empty for a cycle, and where the time is enough. */
  public static Optional<Backlog> of(PossiblePasses possible) {
    Instance instance = possible.instance();
    return of(possible, instance.requirements(), IntStream.range(0, instance.vehicles()).toArray());
  }

  /** The same for requirements, in the order of their edges, that only these vehicles measure. */
  public static Optional<Backlog> of(
      PossiblePasses possible, List<Requirement> some, int[] vehicles) {
    Instance instance = possible.instance();
    List<Job> jobs =
        (instance.isOpen() ? PassCounts.leading(some).stream() : Stream.<Requirement>empty())
            .filter(each -> instance.time(each.edge()) > 0 && possible.leastLate(each) == 0)
            .map(each -> new Job(each.firstLateDay(), instance.time(each.edge()), each.penalty()))
            .toList();
    List<Job> quickestFirst = sorted(jobs, Job::time);
    List<Job> dearestFirst = sorted(jobs, job -> -job.penalty / job.time);
    Backlog worst = new Backlog(0, 0, 0, 0, 0);
    long lateDays = 0;
    double penalties = 0;
    double available = 0;
    for (int day = 0; day < instance.days() && !jobs.isEmpty(); day++) {
      available += possible.time(day, vehicles);

      double time = 0;
      int late = 0;
      for (Job job : dueBy(quickestFirst, day)) {
        time += job.time;
        late += time > available * TOLERANCE ? 1 : 0;
      }
      if (late > 0) {
        lateDays += late;
        penalties += leastPenalty(dueBy(dearestFirst, day), available * TOLERANCE);
        worst = late > worst.lateDays ? new Backlog(late, 0, day, time, available) : worst;
      }
    }
    return lateDays == 0
        ? Optional.empty()
        : Optional.of(new Backlog(lateDays, penalties, worst.day, worst.due, worst.available));
  }

  private static double leastPenalty(List<Job> dearestFirst, double available) {
    double left = available;
    double penalty = 0;
    for (Job job : dearestFirst) {
      double done = Math.min(left, job.time);
      left -= done;
      penalty += job.penalty * (1 - done / job.time);
    }
    return penalty;
  }

  private static List<Job> dueBy(List<Job> jobs, int day) {
    return jobs.stream().filter(job -> job.due <= day).toList();
  }

  private static List<Job> sorted(List<Job> jobs, ToDoubleFunction<Job> key) {
    return jobs.stream().sorted(Comparator.comparingDouble(key)).toList();
  }
}
