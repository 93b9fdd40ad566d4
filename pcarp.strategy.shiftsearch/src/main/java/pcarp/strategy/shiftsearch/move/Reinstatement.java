package pcarp.strategy.shiftsearch.move;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Baseline;
import pcarp.strategy.shiftsearch.problem.BaselineShift;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.RouteConversion;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Visits;

/** Gives days back the shifts that the baseline has for them. */
final class Reinstatement {

  private final Solution solution;
  private final SplittableRandom random;
  private final IntList affected = new IntList();

  Reinstatement(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
  }

  /** Does so for some changed days in a row, and returns the tasks that have come or gone. */
  IntList someDays() {
    affected.clear();
    ScheduledDay day = solution.at(random.nextInt(solution.vehicleDays()));
    for (int draws = 1; draws < solution.parameters().reinstateDraws && !canReturn(day); draws++) {
      day = solution.at(random.nextInt(solution.vehicleDays()));
    }
    List<ScheduledDay> days = new ArrayList<>();
    while (canReturn(day)
        && (days.isEmpty()
            || (day.day() > days.get(0).day()
                && random.nextDouble() < solution.parameters().reinstateMoreRate))) {
      days.add(day);
      day = day.next();
    }
    reinstate(days);
    return affected;
  }

  private static boolean canReturn(ScheduledDay day) {
    BaselineShift baseline = day.baseline();
    return baseline != null && baseline.drivable() && day.isChanged();
  }

  /** Does so for all working days, whatever rules that breaks. The others become rests. */
  void allDays() {
    affected.clear();
    if (Baseline.isWhole(solution.graph().instance())) {
      RouteConversion.linkSuccessors(solution.graph().instance().baseline(), solution);
    }
    for (int vehicle = 0; vehicle < solution.graph().instance().vehicles(); vehicle++) {
      List<ScheduledDay> days = new ArrayList<>();
      for (int day = 0; day < solution.graph().instance().days(); day++) {
        if (!solution.at(vehicle, day).isOff()) {
          days.add(solution.at(vehicle, day));
        }
      }
      reinstate(days);
    }
  }

  private void reinstate(List<ScheduledDay> days) {
    for (ScheduledDay day : days) {
      BaselineShift baseline = day.baseline();
      if (baseline == null || baseline.morning() < 0) {
        setVisits(day, new int[0]);
        if (day.next().day() > day.day()) {
          setMorning(day.next(), day.morning());
        }
      } else {
        setVisits(day, baseline.visits());
        solution.setRerecording(day, false);
        moveNightsBefore(day, baseline.morning());
        setMorning(day.next(), baseline.evening());
      }
    }
  }

  /** The rests before a day move with its morning, if they may. */
  private void moveNightsBefore(ScheduledDay day, int node) {
    ScheduledDay before = Nights.shiftBefore(solution, day);
    if (before != null && solution.graph().track().isStabling(node)) {
      Nights.move(solution, before, day, node);
    } else {
      setMorning(day, node);
    }
  }

  private void setMorning(ScheduledDay day, int node) {
    if (solution.graph().track().isStabling(node)) {
      solution.setMorning(day, node);
    }
  }

  private void setVisits(ScheduledDay day, int[] visits) {
    int[] old = day.visits();
    Arrays.stream(visits).filter(visit -> day.find(Visits.task(visit)) < 0).forEach(this::note);
    solution.setVisits(day, visits);
    Arrays.stream(old).filter(visit -> day.find(Visits.task(visit)) < 0).forEach(this::note);
  }

  private void note(int visit) {
    affected.add(Visits.task(visit));
  }
}
