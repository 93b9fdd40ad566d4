package pcarp.strategy.shiftsearch.move;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Visits;

/**
 * Where shifts are free, annealing scatters the work over all days. So this drives two shifts in a
 * row as one, wherever that breaks no rule and costs no more.
 */
public final class ShiftJoining {
  private ShiftJoining() {}

  /** For a valid solution with no change that waits for its commit. It leaves it so. */
  public static void apply(Solution solution) {
    for (int index = 0; index < solution.vehicleDays(); index++) {
      ScheduledDay day = solution.at(index);
      boolean joined = day.profile().shiftCost() == 0 && day.baseline() == null;
      while (joined && day.size() > 0) {
        ScheduledDay next = Nights.shiftAfter(solution, day);
        joined =
            next != null
                && mayJoin(day, next)
                && (join(solution, day, next, day) || join(solution, day, next, next));
      }
    }
  }

  private static boolean mayJoin(ScheduledDay day, ScheduledDay next) {
    return next != day
        && !next.isAfterHorizon()
        && next.baseline() == null
        && day.range().fits(day.legs().time() + next.legs().time())
        && Arrays.stream(next.visits()).allMatch(visit -> day.find(Visits.task(visit)) < 0);
  }

  private static boolean join(
      Solution solution, ScheduledDay first, ScheduledDay second, ScheduledDay kept) {
    double before = solution.longRunCost();
    double penalties = solution.penalties();
    int[] visits =
        IntStream.concat(Arrays.stream(first.visits()), Arrays.stream(second.visits())).toArray();
    solution.setVisits(kept == first ? second : first, new int[0]);
    solution.setVisits(kept, visits);
    Nights.move(solution, first, second, kept == first ? second.evening() : first.morning());
    boolean joined =
        solution.isValid()
            && solution.longRunCost() <= before * (1 + 1e-12)
            && solution.penalties() <= penalties;
    if (joined) {
      solution.commit();
    } else {
      solution.undo();
    }
    return joined;
  }
}
