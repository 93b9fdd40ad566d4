package pcarp.strategy.shiftsearch.anneal;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.move.RuinAndRecreate;
import pcarp.strategy.shiftsearch.network.Frequency;
import pcarp.strategy.shiftsearch.network.TaskGraph;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;

/** Fits days that come from a master tour or a baseline to the rules that these do not know. */
final class RuleRepair {
  /** The steps, and those for each task, that may go into making a first plan valid. */
  private static final int STEPS = 300;

  private static final double STEPS_PER_TASK = 0.5;

  private final Solution solution;
  private final TaskGraph graph;
  private final PassCalendar calendar;
  private final RuinAndRecreate search;
  private final SearchBudget budget;

  RuleRepair(Solution solution, RuinAndRecreate search, SearchBudget budget) {
    this.solution = solution;
    this.search = search;
    this.budget = budget;
    graph = solution.graph();
    calendar = solution.calendar();
  }

  /** Takes out the tasks that fall on a closed day or come too soon, and chooses the nights. */
  void dropForbiddenPasses() {
    for (int index = 0; index < solution.vehicleDays(); index++) {
      ScheduledDay day = solution.at(index);
      for (int arc : day.visits()) {
        if (day.isClosed(arc >> 1)) {
          search.dropPass(day, arc >> 1);
        }
      }
      if (day.isOverlong()) {
        solution.touch(day);
      }
    }
    IntStream.range(0, graph.tasks()).filter(calendar::isTooSoon).forEach(solution::removeTask);
    search.tidy();
  }

  /** Takes out the tasks whose days do not suit them. A master tour knows only its laps. */
  void dropLateTasks() {
    IntStream.range(0, graph.tasks())
        .filter(task -> calendar.lateDays(task) > 0)
        .forEach(solution::removeTask);
  }

  void unloadOverlongShifts() {
    for (int index = 0; index < solution.vehicleDays(); index++) {
      ScheduledDay day = solution.at(index);
      while (day.size() > 0 && day.isOverlong()) {
        search.dropPass(day, day.visit(day.size() - 1) >> 1);
      }
    }
    search.tidy();
  }

  /** Inserts the late tasks, and then takes steps that are no worse until all is in order. */
  void complete() {
    insertLateTasks();
    double steps = STEPS + STEPS_PER_TASK * graph.tasks();
    for (int step = 0;
        step < steps && !budget.isStopped() && (!solution.isValid() || solution.isLate());
        step++) {
      search.step(solution.penalisedCost(), 0);
    }
  }

  /** The most urgent come first, in case the time does not suffice for all. */
  void insertLateTasks() {
    List<Integer> late =
        IntStream.range(0, graph.tasks())
            .filter(task -> calendar.lateDays(task) > 0)
            .boxed()
            .sorted(Comparator.comparingInt(task -> urgency(graph.frequency(task))))
            .toList();
    for (int task : late) {
      budget.checkpoint();
      search.insert(task);
    }
  }

  private static int urgency(Frequency due) {
    return due.must() ? 0 : due.lastDay() + due.period();
  }
}
