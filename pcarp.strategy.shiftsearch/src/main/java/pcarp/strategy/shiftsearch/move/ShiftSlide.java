package pcarp.strategy.shiftsearch.move;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Visits;

/**
 * Moves a shift by one working day, with every shift that is in its way or whose tasks would else
 * be late. That costs nothing on open track, and brings rests to where new shifts are wanted.
 */
final class ShiftSlide {
  private final Solution solution;
  private final SplittableRandom random;
  private final List<ScheduledDay> moving = new ArrayList<>();
  private final int[] movingIn;
  private int round;

  ShiftSlide(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    movingIn = new int[solution.vehicleDays()];
  }

  /** Returns whether it changed anything. */
  boolean apply() {
    ScheduledDay first = solution.at(random.nextInt(solution.vehicleDays()));
    boolean later = random.nextBoolean();
    if (first.isRest()
        || first.isAfterHorizon()
        || !gather(first, later, random.nextInt(solution.parameters().looseSlideOneIn) > 0)) {
      return false;
    }
    int[][] visits = moving.stream().map(ScheduledDay::visits).toArray(int[][]::new);
    int[] nights = moving.stream().mapToInt(day -> later ? day.morning() : day.evening()).toArray();
    moving.forEach(day -> solution.setVisits(day, new int[0]));
    for (int i = 0; i < visits.length; i++) {
      ScheduledDay day = moving.get(i);
      solution.setVisits(later ? day.next() : day.previous(), visits[i]);
      solution.setMorning(later ? day.next() : day, nights[i]);
    }
    return true;
  }

  private boolean gather(ScheduledDay first, boolean later, boolean keepPeriods) {
    round++;
    moving.clear();
    add(first);
    int visits = 0;
    for (int i = 0; i < moving.size(); i++) {
      ScheduledDay day = moving.get(i);
      visits += day.size();
      if (visits > solution.parameters().slideVisits
          || day.isAfterHorizon()
          || day.isPinned()
          || (later ? day.next() : day).isAnchored()) {
        return false;
      }
      add(later ? day.next() : day.previous());
      for (int position = 0; keepPeriods && position < day.size(); position++) {
        addTightPass(Visits.task(day.visit(position)), day, later);
      }
    }
    return true;
  }

  private void addTightPass(int task, ScheduledDay day, boolean later) {
    PassCalendar calendar = solution.calendar();
    int count = calendar.count(task);
    int number = 0;
    while (calendar.pass(task, number) != day.index()) {
      number++;
    }
    int other = (number + (later ? count - 1 : 1)) % count;
    boolean beyondHorizon =
        solution.graph().instance().isOpen() && number == (later ? 0 : count - 1);
    int widened =
        calendar.interval(task, later ? other : number) + (later ? day.next() : day).nightsBefore();
    if (!beyondHorizon && widened > solution.problem().interval(task)) {
      add(solution.at(calendar.pass(task, other)));
    }
  }

  private void add(ScheduledDay day) {
    if (!day.isRest() && movingIn[day.index()] != round) {
      movingIn[day.index()] = round;
      moving.add(day);
    }
  }
}
