package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.state.Legs;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * 2-opt (Croes 1958) and Or-opt (Or 1976) inside one shift. No pass changes its day, so one lap can
 * take another way than the others. Many cost nothing, and open new places to later insertions.
 */
final class ShiftReordering {
  private final Solution solution;
  private final SplittableRandom random;

  ShiftReordering(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
  }

  /** Reorders a shift of the task, unless all that it tries adds more travel than is allowed. */
  boolean apply(int task, double allowance) {
    PassCalendar calendar = solution.calendar();
    if (calendar.count(task) == 0) {
      return false;
    }
    ScheduledDay day = solution.at(calendar.pass(task, random.nextInt(calendar.count(task))));
    for (int tries =
            day.isPinned() ? 0 : Math.min(solution.parameters().reorderTries, day.size() - 1);
        tries > 0;
        tries--) {
      int one = random.nextInt(day.size() + 1);
      int other = random.nextInt(day.size() + 1);
      int first = Math.min(one, other);
      int last = Math.max(one, other);
      if (first < last
          && ((last - first > 1 && reverse(day, first, last, allowance))
              || relocate(day, first, last, allowance))) {
        return true;
      }
    }
    return false;
  }

  /** Turns the visits between two legs round. */
  private boolean reverse(ScheduledDay day, int first, int last, double allowance) {
    Legs legs = day.legs();
    double added =
        legs.distances().cost(day.legStart(first), day.legStart(last))
            + legs.distances().cost(day.legEnd(first), day.legEnd(last))
            - legs.cost(first)
            - legs.cost(last);
    if (added >= allowance || !isReversible(day, first, last)) {
      return false;
    }
    move(day, first, last, first, true);
    return true;
  }

  private boolean isReversible(ScheduledDay day, int first, int last) {
    TaskGraph graph = solution.graph();
    for (int position = first; graph.track().isDirected() && position < last; position++) {
      if (!graph.isTwoWay(Visits.task(day.visit(position)))) {
        return false;
      }
    }
    return true;
  }

  /** Moves the visits between two legs into the leg where they cost least, either way round. */
  private boolean relocate(ScheduledDay day, int first, int last, double allowance) {
    Legs legs = day.legs();
    Distances distances = legs.distances();
    double saved =
        legs.cost(first) + legs.cost(last) - distances.cost(day.legStart(first), day.legEnd(last));
    if (saved < -allowance) {
      return false;
    }
    int entry = day.legEnd(first);
    int exit = day.legStart(last);
    double least = allowance + saved;
    int best = -1;
    boolean backwards = false;
    boolean reversible = isReversible(day, first, last);
    for (int leg = 0; leg <= day.size(); leg++) {
      if (leg < first || leg > last) {
        int start = day.legStart(leg);
        int end = day.legEnd(leg);
        double kept = distances.reversed().cost(entry, start) + distances.cost(exit, end);
        double turned =
            reversible
                ? distances.reversed().cost(exit, start) + distances.cost(entry, end)
                : Double.POSITIVE_INFINITY;
        if (Math.min(kept, turned) - legs.cost(leg) < least) {
          least = Math.min(kept, turned) - legs.cost(leg);
          best = leg;
          backwards = turned < kept;
        }
      }
    }
    if (best >= 0) {
      move(day, first, last, best, backwards);
    }
    return best >= 0;
  }

  private void move(ScheduledDay day, int first, int last, int target, boolean backwards) {
    int[] visits = new int[day.size()];
    int count = 0;
    for (int leg = 0; leg <= day.size(); leg++) {
      for (int i = 0; leg == target && i < last - first; i++) {
        visits[count++] =
            backwards ? Visits.reversed(day.visit(last - 1 - i)) : day.visit(first + i);
      }
      if (leg < day.size() && (leg < first || leg >= last)) {
        visits[count++] = day.visit(leg);
      }
    }
    solution.setVisits(day, visits);
  }
}
