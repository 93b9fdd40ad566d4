package pcarp.strategy.shiftsearch.move;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Demand;
import pcarp.strategy.shiftsearch.problem.Need;
import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.PassCalendar;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * Inserts a task, whose visits may serve several requirements. These take turns, and each finds the
 * visits of those before it free. Often some go first as one, so that they agree on their days.
 */
final class JointInsertion {
  private final Solution solution;
  private final Problem problem;
  private final PassCalendar calendar;
  private final GreedyInsertion insertion;
  private final SplittableRandom random;

  JointInsertion(Solution solution, GreedyInsertion insertion, SplittableRandom random) {
    this.solution = solution;
    this.insertion = insertion;
    this.random = random;
    problem = solution.problem();
    calendar = solution.calendar();
  }

  /**
   * Gives a task the visits that it lacks.
   *
   * @param byChance whether the turns may be drawn, rather than taken in the order that is mostly
   *     best
   */
  void insert(int task, boolean byChance) {
    double agePrice = problem.agePrice(task);
    Demand demand = problem.demand(task);
    if (demand.isShared() && calendar.isTooSoon(task)) {
      rerecord(task);
    }
    if (agePrice == 0 && isContent(task)) {
      return;
    }
    if (!demand.isShared()) {
      insertion.insert(task, demand.needs().get(0), agePrice);
      return;
    }
    boolean drawn = byChance && random.nextDouble() < solution.parameters().anyTurnsRate;
    int served = 0;
    for (Need need : drawn ? drawTurns(demand) : usualTurns(demand)) {
      if (drawn && random.nextBoolean()) {
        rerecord(task);
      }
      if ((served == 0 && agePrice > 0) || calendar.isUnmet(task, need)) {
        insertion.insert(task, need, served++ == 0 ? agePrice : 0);
      }
    }
    rerecord(task);
    if (served > 1) {
      dropNeedlessVisits(task, agePrice > 0);
    }
  }

  private boolean isContent(int task) {
    return calendar.lateDays(task) == 0 && !calendar.missesTarget(task);
  }

  /**
   * Requirements go as one if that adds no window to the most frequent of them, and rules out none
   * of its vehicles.
   */
  private static List<Need> usualTurns(Demand demand) {
    List<Need> turns = new ArrayList<>();
    for (Need joint : demand.joint()) {
      for (Need need : demand.needs()) {
        if (need.due().aim() == joint.due().aim()
            && need.due().hasWindows() == joint.due().hasWindows()
            && need.vehicles().equals(joint.vehicles())) {
          turns.add(joint);
          break;
        }
      }
    }
    turns.addAll(demand.needs());
    return turns;
  }

  private List<Need> drawTurns(Demand demand) {
    List<Need> turns = new ArrayList<>();
    demand.needs().forEach(need -> turns.add(random.nextInt(turns.size() + 1), need));
    if (random.nextBoolean()) {
      turns.add(0, demand.joint().get(random.nextInt(demand.joint().size())));
    }
    return turns;
  }

  /** Frees shifts of the baseline from what they record, where that is worth a change. */
  private void rerecord(int task) {
    for (int number = 0; number < calendar.count(task); number++) {
      ScheduledDay day = solution.at(calendar.pass(task, number));
      if (day.followsBaseline()
          && !day.isPinned()
          && (calendar.isTooSoon(task) || !isContent(task))) {
        double before = solution.penalisedCost();
        solution.setRerecording(day, true);
        solution.setRerecording(day, solution.penalisedCost() < before);
      }
    }
  }

  /** An early turn may have chosen a day that the later ones' visits make up for. */
  private void dropNeedlessVisits(int task, boolean keepLast) {
    for (int number = calendar.count(task) - (keepLast ? 2 : 1); number >= 0; number--) {
      ScheduledDay day = solution.at(calendar.pass(task, number));
      if (!day.followsBaseline() && calendar.isNeedless(task, number)) {
        solution.remove(day, task);
      }
    }
  }
}
