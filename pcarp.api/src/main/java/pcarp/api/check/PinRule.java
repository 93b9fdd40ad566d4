package pcarp.api.check;

import static pcarp.api.Violation.Kind.PIN;

import pcarp.api.Instance;

/** A shift or a rest that is pinned stays as the baseline has it. */
final class PinRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    Instance instance = replay.instance;
    for (int day = 0; day < route.shifts.size(); day++) {
      if (instance.isPinned(route.vehicle, day)
          && instance.isChanged(route.vehicle, day, route.shifts.get(day))) {
        boolean rest = instance.baseline().get(route.vehicle).shift(day).isRest();
        replay.report(
            PIN,
            route,
            day,
            "does not keep its %s on day %d, which is pinned."
                .formatted(rest ? "rest" : "shift", day + 1));
      }
    }
  }
}
