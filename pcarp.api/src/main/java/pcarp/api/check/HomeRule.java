package pcarp.api.check;

import static pcarp.api.Violation.Kind.HOME;

import pcarp.api.Instance;
import pcarp.api.Vehicle;

/**
 * Of so many nights running, a vehicle spends one at its home. The nights run on round the end of a
 * cycle. In an open horizon, those that it is away before and afterwards count too.
 */
final class HomeRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    if (route.isComplete() && route.nights.length > 0) {
      replay
          .vehicle(route)
          .filter(vehicle -> vehicle.home().isPresent())
          .ifPresent(vehicle -> check(replay, route, vehicle));
    }
  }

  private static void check(Replay replay, DrivenRoute route, Vehicle vehicle) {
    Instance instance = replay.instance;
    Vehicle.Home home = vehicle.home().orElseThrow();
    int node = instance.nodeIndex(home.station()).orElseThrow();
    int days = route.nights.length;
    boolean open = instance.isOpen();
    int every = open ? home.every() : Math.min(home.every(), days);
    int firstAway = open ? -vehicle.away() : 0;
    int dueHome = (open ? vehicle.firstHomeNight() : every) - 1;
    String rule = "every " + (home.every() == 1 ? "night" : home.every() + " nights");
    String broken =
        open && vehicle.homeBy().isPresent() ? "by the night after day " + (dueHome + 1) : rule;
    for (int night = 0; night < days + (open ? vehicle.awayAfter() : days); night++) {
      if ((night < days || !open) && route.nights[night % days] == node) {
        firstAway = night + 1;
        dueHome = night + every;
        broken = rule;
      } else if (night == dueHome) {
        int away = night - firstAway + 1;
        replay.report(
            HOME,
            route,
            Math.max(0, firstAway) % days,
            "spends %s away from its home, %s, %s%s, but must be home %s."
                .formatted(
                    away == 1 ? "the night" : away + " nights running",
                    replay.name(node),
                    firstAway < 0
                        ? -firstAway + " of them before day 1"
                        : "after day " + (firstAway % days + 1),
                    open && night >= days ? " and " + (night - days + 1) + " past the horizon" : "",
                    broken));
        return;
      }
    }
  }
}
