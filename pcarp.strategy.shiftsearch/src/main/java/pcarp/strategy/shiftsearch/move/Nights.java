package pcarp.strategy.shiftsearch.move;

import org.jspecify.annotations.Nullable;
import pcarp.strategy.shiftsearch.state.Legs;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Distances;

/** The nights between two shifts. They are all at one station, and so move together. */
final class Nights {
  private Nights() {}

  /**
   * The shift that ends where a day starts, or that day itself; null if the nights between them
   * must stay where they are.
   */
  static @Nullable ScheduledDay shiftBefore(Solution solution, ScheduledDay day) {
    int longest = solution.homeNights().longestNeedlessStay(day);
    for (ScheduledDay at = day; !at.isAnchored() && day.day() - at.day() <= longest; ) {
      at = at.previous();
      if (at == day || !at.isRest()) {
        return solution.homeNights().areNeeded(at, day) ? null : at;
      }
    }
    return null;
  }

  /** The same, for the shift that starts where a day ends. */
  static @Nullable ScheduledDay shiftAfter(Solution solution, ScheduledDay day) {
    int longest = solution.homeNights().longestNeedlessStay(day.next());
    for (ScheduledDay at = day.next();
        !at.isAnchored() && at.day() - day.day() <= longest;
        at = at.next()) {
      if (at == day || !at.isRest()) {
        return solution.homeNights().areNeeded(day, at) ? null : at;
      }
    }
    return null;
  }

  /** Whether the night before a day must stay where it is. */
  static boolean isHeld(Solution solution, ScheduledDay day) {
    return day.isAnchored() || solution.homeNights().areNeeded(day.previous(), day);
  }

  /** Moves all nights from the end of one day to the start of another. */
  static void move(Solution solution, ScheduledDay before, ScheduledDay after, int node) {
    ScheduledDay at = before;
    do {
      at = at.next();
      solution.setMorning(at, node);
    } while (at != after);
  }

  /** What it adds to a day's cost and charge to end at another node. */
  static double priceOfEnding(Solution solution, ScheduledDay day, int node) {
    return priceOfLeg(solution, day, day.size(), false, node);
  }

  /** What it adds to a day's cost and charge to start at another node. */
  static double priceOfStarting(Solution solution, ScheduledDay day, int node) {
    return priceOfLeg(solution, day, 0, true, node);
  }

  private static double priceOfLeg(
      Solution solution, ScheduledDay day, int leg, boolean starting, int node) {
    if (day.isAfterHorizon()) {
      return 0;
    }
    Legs legs = solution.pricingLegs(day);
    int fixed = starting ? day.legEnd(leg) : day.legStart(leg);
    Distances distances = starting ? legs.distances().reversed() : legs.distances();
    double time = legs.time() - legs.time(leg) + distances.time(fixed, node);
    double charge =
        day.size() == 0 && fixed == node
            ? solution.restCharge(day)
            : solution.prices().charge(day, time);
    return distances.cost(fixed, node) - legs.cost(leg) + charge - solution.charge(day);
  }
}
