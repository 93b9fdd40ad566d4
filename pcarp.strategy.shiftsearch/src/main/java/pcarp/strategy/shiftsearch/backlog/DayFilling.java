package pcarp.strategy.shiftsearch.backlog;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * Drives a sequence of tasks in shifts that are each as full as can be, and prices their late days.
 * It knows no homes, ends or baseline: those are mended afterwards.
 */
final class DayFilling {
  private final Parameters parameters;
  private final OverdueWork backlog;
  private final Solution solution;
  private final Problem problem;
  private final TaskGraph graph;
  private final int[] dueDays;
  private final double timePrice;

  DayFilling(OverdueWork backlog) {
    this.backlog = backlog;
    parameters = backlog.solution.parameters();
    solution = backlog.solution;
    problem = solution.problem();
    graph = solution.graph();
    dueDays = IntStream.range(0, graph.tasks()).map(backlog::dueDay).toArray();
    double time =
        IntStream.range(0, solution.vehicleDays())
            .mapToDouble(index -> solution.at(index).legs().time())
            .sum();
    timePrice = time > 0 ? solution.operatingCost() / time : 0;
  }

  void begin(Progress progress, int vehicle) {
    progress.vehicle = vehicle;
    progress.day = 0;
    progress.time = 0;
    progress.morning = solution.first(vehicle).morning();
    progress.place = progress.morning;
  }

  /** Goes on by one entry of a sequence. */
  void advance(Progress progress, int visit) {
    if (visit == OverdueWork.NEXT_VEHICLE) {
      begin(progress, progress.vehicle + 1);
      return;
    }
    int task = Visits.task(visit);
    Frequency due = problem.frequency(task);
    ScheduledDay[] days = backlog.days[progress.vehicle];
    if (days.length == 0) {
      progress.cost += due.penalty() * graph.instance().days();
      return;
    }
    ScheduledDay day = day(days, progress);
    if (day.isClosed(task) && day(days, progress.day + 1).isClosed(task)) {
      progress.cost += due.penalty() * (parameters.forbiddenDays + days.length);
      return;
    }
    double time = timeWith(day, progress.place, visit);
    if (day.isClosed(task)
        || !day.range().fits(progress.time + time + timeToStabling(day, visit))) {
      spendNight(progress, days, visit);
      day = day(days, progress);
      time = timeWith(day, progress.place, visit);
    }
    progress.time += time;
    progress.place = graph.exit(visit);
    int number = day.day() + Math.max(0, progress.day - days.length + 1);
    int late = number - dueDays[task];
    progress.cost += timePrice * time;
    if (number < due.earliestAfter(due.lastDay())) {
      progress.cost += due.penalty() * parameters.forbiddenDays;
    } else if (late >= 0) {
      progress.cost +=
          due.penalty() * (late + parameters.laterInShift * progress.time / day.range().time());
    } else {
      // A pass that comes early may well need another after it.
      progress.cost += 2 * timePrice * graph.time(task);
    }
  }

  private static ScheduledDay day(ScheduledDay[] days, Progress progress) {
    return day(days, progress.day);
  }

  private static ScheduledDay day(ScheduledDay[] days, int number) {
    return days[Math.min(number, days.length - 1)];
  }

  private double timeWith(ScheduledDay day, int from, int visit) {
    return day.quickestDistances().time(from, graph.entry(visit)) + graph.time(Visits.task(visit));
  }

  private double timeToStabling(ScheduledDay day, int visit) {
    int exit = graph.exit(visit);
    return day.quickestDistances().time(exit, problem.neighbours().nearStabling(exit)[0]);
  }

  /** Ends the shift at the station in reach that is nearest to the next task. */
  private void spendNight(Progress progress, ScheduledDay[] days, int visit) {
    ScheduledDay today = day(days, progress);
    ScheduledDay tomorrow = day(days, progress.day + 1);
    int entry = graph.entry(visit);
    Distances there = today.quickestDistances();
    Distances onward = tomorrow.quickestDistances().reversed();
    int[] near = problem.neighbours().nearStabling(progress.place);
    int best =
        near.length == 0 || progress.time == 0 ? graph.track().nodeOf(progress.place) : near[0];
    double least = onward.time(entry, best);
    for (int side = 0; side < 2; side++) {
      for (int station : side == 0 ? near : problem.neighbours().nearStabling(entry)) {
        double left = onward.time(entry, station);
        if (left < least
            && today.range().fits(progress.time + there.time(progress.place, station))) {
          least = left;
          best = station;
        }
      }
    }
    progress.cost += timePrice * there.time(progress.place, best);
    progress.day++;
    if (!tomorrow.range().fits(timeWith(tomorrow, best, visit) + timeToStabling(tomorrow, visit))) {
      int beside = problem.neighbours().nearStabling(entry)[0];
      progress.day += (int) Math.ceil(onward.time(beside, best) / tomorrow.range().time());
      best = beside;
    }
    progress.morning = best;
    progress.place = best;
    progress.time = 0;
  }

  /**
   * Puts a sequence in place of the backlog's days, and does not commit. What does not fit into
   * them is left out.
   */
  void apply(int[] sequence) {
    Arrays.stream(backlog.days)
        .flatMap(Arrays::stream)
        .forEach(day -> solution.setVisits(day, new int[0]));
    Progress progress = new Progress();
    begin(progress, 0);
    for (int visit : sequence) {
      int dayBefore = progress.day;
      advance(progress, visit);
      ScheduledDay[] days = backlog.days[progress.vehicle];
      if (visit == OverdueWork.NEXT_VEHICLE || progress.day >= days.length) {
        continue;
      }
      ScheduledDay day = days[progress.day];
      if (!day.isClosed(Visits.task(visit))) {
        solution.insert(day, day.size(), visit);
      }
      for (int night = dayBefore + 1; night <= progress.day; night++) {
        solution.setMorning(days[night], progress.morning);
      }
    }
    Arrays.stream(backlog.days).forEach(this::restAfterLastShift);
  }

  /** A vehicle that has caught up waits where its next shift begins. */
  private void restAfterLastShift(ScheduledDay[] days) {
    for (int i = days.length - 1; i > 0 && days[i].size() == 0; i--) {
      solution.setMorning(days[i], days[i].evening());
    }
  }
}
