package pcarp.api.check;

import static pcarp.api.Violation.Kind.PIN;

import pcarp.api.Instance;
import pcarp.api.Shift;

/** A shift or a rest that is pinned stays as the baseline has it. */
final class PinRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    Instance instance = replay.instance;
    for (int day = 0; day < route.shifts.size(); day++) {
      Shift shift = route.shifts.get(day);
      int morning = day == 0 ? route.route.start() : route.nights[day - 1];
      if (instance.isPinned(route.vehicle, day) && instance.isChanged(route.vehicle, day, shift)) {
        boolean rest = instance.baseline().get(route.vehicle).shift(day).isRest();
        replay.report(
            PIN,
            route,
            day,
            "does not keep its %s on day %d, which is pinned."
                .formatted(rest ? "rest" : "shift", day + 1));
      } else if (!shift.isRest() && !instance.maySetOut(route.vehicle, day, morning)) {
        replay.report(
            PIN,
            route,
            day,
            "sets out from %s on day %d, but its shift is pinned from the other end."
                .formatted(instance.label(morning), day + 1));
      }
    }
  }
}
