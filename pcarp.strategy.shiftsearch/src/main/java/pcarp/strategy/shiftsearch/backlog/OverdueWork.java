package pcarp.strategy.shiftsearch.backlog;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * The first days of an open horizon, up to the last on which a solution inspects overdue track, and
 * the tasks that it first inspects in them.
 */
public final class OverdueWork {
  /** In a sequence of visits, what parts one vehicle's from the next's. */
  static final int NEXT_VEHICLE = -1;

  final Solution solution;

  /** Each vehicle's working days. */
  final ScheduledDay[][] days;

  private final TaskGraph graph;
  private final PassCalendar calendar;
  private final int end;

  public OverdueWork(Solution solution) {
    this.solution = solution;
    graph = solution.graph();
    calendar = solution.calendar();
    int lastLate =
        IntStream.range(0, graph.tasks())
            .filter(task -> calendar.count(task) > 0 && calendar.day(task, 0) > dueDay(task))
            .map(task -> calendar.day(task, 0))
            .max()
            .orElse(-1);
    end = lastLate + 1;
    days = new ScheduledDay[graph.instance().vehicles()][];
    for (int vehicle = 0; vehicle < days.length; vehicle++) {
      List<ScheduledDay> working = new ArrayList<>();
      for (ScheduledDay day = solution.first(vehicle); day.day() < end; day = day.next()) {
        working.add(day);
      }
      days[vehicle] = working.toArray(ScheduledDay[]::new);
    }
  }

  /** Whether it spans several days, so that their order matters. */
  public boolean isLong() {
    return IntStream.range(0, days.length).anyMatch(vehicle -> days[vehicle].length > 1)
        && sequence().length > days.length;
  }

  /** The last day on which a task's first pass is on time; not before the first day. */
  int dueDay(int task) {
    Frequency due = solution.problem().frequency(task);
    return Math.max(0, due.lastDay() + due.period());
  }

  /** The first passes in the solution's order, and then the overdue tasks that it leaves out. */
  int[] sequence() {
    IntList visits = new IntList();
    BitSet listed = new BitSet();
    for (int vehicle = 0; vehicle < days.length; vehicle++) {
      if (vehicle > 0) {
        visits.add(NEXT_VEHICLE);
      }
      for (ScheduledDay day : days[vehicle]) {
        for (int visit : day.visits()) {
          if (calendar.pass(Visits.task(visit), 0) == day.index()) {
            listed.set(Visits.task(visit));
            visits.add(visit);
          }
        }
      }
    }
    IntStream.range(0, graph.tasks())
        .filter(task -> !listed.get(task) && dueDay(task) < end && calendar.lateDays(task) > 0)
        .forEach(task -> visits.add(Visits.forwards(task)));
    return visits.toArray();
  }
}
