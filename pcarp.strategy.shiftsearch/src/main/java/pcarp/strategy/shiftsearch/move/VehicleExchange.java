package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import pcarp.api.Closing;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * Lets two vehicles trade some days, or, under the fleet's closing rule, their whole futures:
 * 2-opt* (Potvin and Rousseau 1995) at a night.
 */
final class VehicleExchange {
  private final Solution solution;
  private final SplittableRandom random;
  private final int days;
  private final int vehicles;

  VehicleExchange(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    days = solution.graph().instance().days();
    vehicles = solution.graph().instance().vehicles();
  }

  /** Returns whether it changed anything. */
  boolean apply() {
    if (vehicles == 1 || (days == 1 && solution.problem().neighbours().stabling().length == 1)) {
      return false;
    }
    int one = random.nextInt(vehicles);
    int other = (one + 1 + random.nextInt(vehicles - 1)) % vehicles;
    boolean futures = solution.closing() == Closing.FLEET && random.nextBoolean();
    int first = meeting(one, other, 0, futures ? days + 1 : days);
    int end = futures ? days : meeting(one, other, first + 1, days + 1);
    for (int day = first; day < end; day++) {
      ScheduledDay ours = solution.at(one, day);
      ScheduledDay theirs = solution.at(other, day);
      if (ours.isOff() || theirs.isOff() || ours.isPinned() || theirs.isPinned()) {
        continue;
      }
      int[] visits = ours.visits();
      int morning = ours.morning();
      solution.setVisits(ours, theirs.visits());
      solution.setVisits(theirs, visits);
      if (day > first) {
        solution.setMorning(ours, theirs.morning());
        solution.setMorning(theirs, morning);
      }
    }
    if (futures) {
      solution.exchangeSuccessors(one, other);
    } else if (end == days && solution.graph().instance().isOpen()) {
      int ours = station(one, days);
      solution.setMorning(solution.last(one), station(other, days));
      solution.setMorning(solution.last(other), ours);
    }
    return true;
  }

  /** Of a few mornings drawn from a span, that on which the two are nearest. */
  private int meeting(int one, int other, int from, int until) {
    int best = from;
    double nearest = Double.POSITIVE_INFINITY;
    for (int draws = 1 + random.nextInt(until - from); draws > 0; draws--) {
      int day = random.nextInt(from, until);
      double apart = solution.paths().open().cost(station(one, day), station(other, day));
      if (apart < nearest) {
        nearest = apart;
        best = day;
      }
    }
    return best;
  }

  private int station(int vehicle, int day) {
    ScheduledDay last = solution.last(vehicle);
    return day < days || last.isAfterHorizon()
        ? solution.at(vehicle, day).morning()
        : last.evening();
  }
}
