package pcarp.api.check;

import static pcarp.api.Violation.Kind.STABLING;

import java.util.Collections;
import pcarp.api.Vehicle;
import pcarp.api.Violation;

/**
 * Each night is spent at a stabling station, after a rest too. In an open horizon a vehicle begins
 * at one, or else rests at the start that it is given until it first moves.
 */
final class StablingRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    // In a cycle the night before day 1 is some vehicle's last night, or else it does not close.
    int first = 0;
    if (replay.instance.isOpen() && route.startExists) {
      while (first < route.shifts.size() && route.shifts.get(first).isRest()) {
        first++;
      }
      checkStart(replay, route);
    }
    for (int day = first; day < route.shifts.size(); day++) {
      if (!replay.instance.isStabling(route.nights[day])) {
        replay.report(
            STABLING,
            route,
            day,
            "spends the night after day "
                + (day + 1)
                + " at "
                + replay.name(route.nights[day])
                + ", which is not a stabling station.");
      }
    }
  }

  private static void checkStart(Replay replay, DrivenRoute route) {
    int start = route.route.start();
    if (replay.instance.isStabling(start) || hasOwnStart(replay, route)) {
      return;
    }
    // The instance's start stations go first to the vehicles whose own start they are.
    long before =
        replay.driven.stream()
            .filter(other -> other.vehicle < route.vehicle || hasOwnStart(replay, other))
            .filter(other -> other.route.start() == start)
            .count();
    if (before
        >= Collections.frequency(replay.instance.starts(), replay.instance.nodes().get(start))) {
      replay.report(
          STABLING,
          route,
          Violation.NONE,
          "begins at " + replay.name(start) + ", which is not a stabling station.");
    }
  }

  private static boolean hasOwnStart(Replay replay, DrivenRoute route) {
    return replay.vehicle(route).flatMap(Vehicle::start).isPresent();
  }
}
