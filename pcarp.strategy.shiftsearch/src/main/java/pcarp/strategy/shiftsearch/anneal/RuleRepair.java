package pcarp.strategy.shiftsearch.anneal;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.move.RuinAndRecreate;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.HomeNights;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/** Fits days that come from a master tour or a baseline to the rules that these do not know. */
final class RuleRepair {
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
      for (int visit : day.visits()) {
        if (!day.isPinned() && day.isClosed(Visits.task(visit))) {
          search.dropPass(day, Visits.task(visit));
        }
      }
      if (day.isOverlong()) {
        solution.touch(day);
      }
    }
    IntStream.range(0, graph.tasks()).filter(calendar::isTooSoon).forEach(solution::removeTask);
    tidy();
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
      while (day.size() > 0 && day.isOverlong() && !day.isPinned()) {
        search.dropPass(day, Visits.task(day.visit(day.size() - 1)));
      }
    }
    tidy();
  }

  private void tidy() {
    search.tidy();
    for (int vehicle = 0; vehicle < graph.instance().vehicles(); vehicle++) {
      int[] way = solution.problem().wayHome(vehicle);
      if (way.length > 0 && cannotGetHome(vehicle)) {
        sendHome(vehicle, way);
        search.tidy();
      }
    }
  }

  /**
   * Whether a shift in transit is too long before its first night at home, or a night is missed.
   */
  private boolean cannotGetHome(int vehicle) {
    HomeNights homes = solution.homeNights();
    for (ScheduledDay day = solution.first(vehicle);
        !day.isAfterHorizon() && day.morning() != homes.node(vehicle);
        day = day.next()) {
      if (day.isFree() && day.isOverlong()) {
        return true;
      }
    }
    return homes.breaches(vehicle) > 0;
  }

  /** The vehicle then rests at home until one of its later shifts is within reach. */
  private void sendHome(int vehicle, int[] way) {
    for (ScheduledDay day = solution.first(vehicle);
        !day.isAfterHorizon() && (day.day() < way.length - 1 || day.isOverlong());
        day = day.next()) {
      solution.setVisits(day, new int[0]);
      solution.setMorning(day.next(), way[Math.min(day.day() + 1, way.length - 1)]);
    }
  }

  /** Inserts the late tasks, and then takes steps that are no worse until all is in order. */
  void complete() {
    insertLateTasks();
    double until = budget.used() + solution.parameters().repairShare;
    boolean mayCancel = graph.instance().isOpen() && graph.instance().baseline().isEmpty();
    stepWhile(() -> !isInOrder() && (budget.used() < until || !(solution.isValid() || mayCancel)));
    if (mayCancel && !solution.isValid()) {
      cancelOverlongTrips();
      insertLateTasks();
      stepWhile(() -> !solution.isValid());
    }
  }

  private boolean isInOrder() {
    return solution.isValid() && !solution.isLate();
  }

  private void stepWhile(BooleanSupplier needed) {
    double steps =
        solution.parameters().repairSteps + solution.parameters().repairTaskSteps * graph.tasks();
    for (int step = 0; step < steps && !budget.isStopped() && needed.getAsBoolean(); step++) {
      search.step(solution.penalisedCost(), 0);
    }
  }

  /**
   * The last resort in an open horizon: a vehicle stays at home for each trip with such a shift.
   */
  private void cancelOverlongTrips() {
    for (int index = 0; index < solution.vehicleDays(); index++) {
      ScheduledDay day = solution.at(index);
      int home = solution.homeNights().node(day.vehicle());
      if (day.isOverlong()) {
        while (day.morning() != home && day != solution.first(day.vehicle())) {
          day = day.previous();
        }
        for (boolean away = day.morning() == home;
            away && !day.isAfterHorizon();
            day = day.next()) {
          away = day.evening() != home;
          solution.setVisits(day, new int[0]);
          solution.setMorning(day.next(), home);
        }
      }
    }
    solution.commit();
  }

  /**
   * The most urgent come first, in case the time does not suffice for all. Those with no visit that
   * only miss a target come last.
   */
  void insertLateTasks() {
    List<Integer> late =
        IntStream.range(0, graph.tasks())
            .filter(
                task ->
                    calendar.lateDays(task) > 0
                        || (calendar.count(task) == 0 && calendar.missesTarget(task)))
            .boxed()
            .sorted(Comparator.comparingInt(task -> urgency(solution.problem().frequency(task))))
            .toList();
    for (int task : late) {
      budget.checkpoint();
      search.insert(task);
    }
  }

  private static int urgency(Frequency due) {
    return due.must()
        ? 0
        : Math.min(
            due.lastDay() + due.period(),
            due.hasWindows() ? due.windows().end(0) : Integer.MAX_VALUE);
  }
}
