package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Visits;

/** Draws the task around which a step works. */
final class SeedChoice {

  private final Solution solution;
  private final SplittableRandom random;
  private final int tasks;
  private final boolean changesCost;

  SeedChoice(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    tasks = solution.graph().tasks();
    changesCost = solution.changeCost() > 0;
  }

  /** A task by chance; -1 if there is none. */
  int draw() {
    if (tasks == 0) {
      return -1;
    }
    boolean inOrder = solution.isValid() && !solution.isLate();
    if (!inOrder || solution.targetCost() > 0) {
      for (int draws =
              random.nextInt(solution.parameters().troubleOneIn) == 0
                  ? solution.parameters().troubleDraws
                  : 0;
          draws > 0;
          draws--) {
        ScheduledDay day = anyDay();
        int task = random.nextInt(tasks);
        if (day.size() > 0 && day.isOverlong()) {
          return anyTask(day);
        }
        if (solution.calendar().lateDays(task) > 0
            || solution.calendar().isTooSoon(task)
            || (inOrder && solution.calendar().missesTarget(task))) {
          return task;
        }
      }
    }
    int free =
        changesCost && random.nextDouble() < solution.parameters().changedRate ? inFreeShift() : -1;
    return free < 0 ? random.nextInt(tasks) : free;
  }

  /** A task of a shift that is not the baseline's; -1 if a few draws find none. */
  int inFreeShift() {
    for (int draws = 0; draws < solution.parameters().changedDraws; draws++) {
      ScheduledDay day = anyDay();
      if (day.size() > 0 && !day.followsBaseline()) {
        return anyTask(day);
      }
    }
    return -1;
  }

  ScheduledDay anyDay() {
    return solution.at(random.nextInt(solution.vehicleDays()));
  }

  private int anyTask(ScheduledDay day) {
    return Visits.task(day.visit(random.nextInt(day.size())));
  }
}
