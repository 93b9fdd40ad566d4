package pcarp.strategy.shiftsearch.move;

import pcarp.strategy.shiftsearch.problem.Problem;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;

/** Moves the nights around the changed shifts to the stabling stations that suit them best. */
public final class NightChoice {
  private static final double LEAST_GAIN = 1e-9;

  private final Solution solution;
  private final Problem problem;
  private final TransitShifts transitShifts;
  private final int[] triedIn;
  private final int[] settledIn;
  private int choice;
  private int round;
  private int bestNode;
  private double bestPrice;

  NightChoice(Solution solution, TransitShifts transitShifts) {
    this.solution = solution;
    this.transitShifts = transitShifts;
    problem = solution.problem();
    triedIn = new int[solution.graph().track().nodes()];
    settledIn = new int[solution.vehicleDays()];
  }

  /** Also puts shifts in transit into rests, where a shift cannot reach the next one's station. */
  void improveTouched() {
    if (!solution.nightsMove()) {
      return;
    }
    improveNights();
    boolean changed = false;
    IntList touched = solution.touched();
    for (int i = 0, count = touched.size(); i < count; i++) {
      ScheduledDay day = solution.at(touched.get(i));
      if (day.isOverlong()) {
        changed |= transitShifts.relieve(day);
      }
    }
    if (changed) {
      improveNights();
    }
  }

  private void improveNights() {
    round++;
    IntList touched = solution.touched();
    for (int i = 0, count = touched.size(); i < count; i++) {
      ScheduledDay day = solution.at(touched.get(i));
      // Of a row of touched rests, the first speaks for all.
      if (day.isRest() && day.previous().isRest() && solution.isTouched(day.previous())) {
        continue;
      }
      ScheduledDay before = Nights.shiftBefore(solution, day);
      if (before != null && !before.isRest()) {
        improveAfter(before);
      }
      if (!day.isRest()) {
        improveAfter(day);
      }
    }
  }

  private void improveAfter(ScheduledDay before) {
    if (settledIn[before.index()] == round) {
      return;
    }
    settledIn[before.index()] = round;
    ScheduledDay after = Nights.shiftAfter(solution, before);
    if (after == null) {
      return;
    }
    int current = before.evening();
    triedIn[current] = ++choice;
    bestNode = current;
    bestPrice =
        solution.graph().track().isStabling(current) ? -LEAST_GAIN : Double.POSITIVE_INFINITY;
    tryNear(before.legStart(before.size()), before, after);
    tryNear(after.legEnd(0), before, after);
    if (before.size() == 0 || after.size() == 0) {
      tryNear(current, before, after);
    }
    if (bestNode != current) {
      Nights.move(solution, before, after, bestNode);
    }
  }

  private void tryNear(int place, ScheduledDay before, ScheduledDay after) {
    for (int node : problem.neighbours().nearStabling(place)) {
      if (triedIn[node] != choice) {
        triedIn[node] = choice;
        double price =
            Nights.priceOfEnding(solution, before, node)
                + Nights.priceOfStarting(solution, after, node);
        if (price < bestPrice) {
          bestPrice = price;
          bestNode = node;
        }
      }
    }
  }
}
