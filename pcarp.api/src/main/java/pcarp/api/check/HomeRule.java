package pcarp.api.check;

import static pcarp.api.Violation.Kind.HOME;

import pcarp.api.Instance;
import pcarp.api.Vehicle;

/**
 * Of so many nights running, a vehicle spends one at its home. The nights run on round the end of a
 * cycle. In an open horizon they run on from those that it has been away already.
 */
final class HomeRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    if (route.isComplete() && route.nights.length > 0) {
      replay
          .vehicle(route)
          .ifPresent(
              each -> each.home().ifPresent(home -> check(replay, route, home, each.away())));
    }
  }

  private static void check(Replay replay, DrivenRoute route, Vehicle.Home home, int awayBefore) {
    Instance instance = replay.instance;
    int node = instance.nodeIndex(home.station()).orElseThrow();
    int days = route.nights.length;
    int most = instance.isOpen() ? home.every() : Math.min(home.every(), days);
    int away = instance.isOpen() ? awayBefore : 0;
    for (int night = 0; night < (instance.isOpen() ? days : 2 * days); night++) {
      away = route.nights[night % days] == node ? 0 : away + 1;
      if (away >= most) {
        int first = night - away + 1;
        replay.report(
            HOME,
            route,
            Math.max(0, first) % days,
            "spends "
                + (away == 1 ? "the night" : away + " nights running")
                + " away from its home, "
                + replay.name(node)
                + (first < 0
                    ? ", " + -first + " of them before day 1"
                    : ", after day " + (first % days + 1))
                + ", but must be home every "
                + (home.every() == 1 ? "night." : home.every() + " nights."));
        return;
      }
    }
  }
}
