package pcarp.api.check;

import static pcarp.api.Violation.Kind.CLOSED_DAY;

/** No edge is crossed while it is closed, not even in transit. */
final class ClosedDayRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    route.forEachCrossing(
        (day, shift, crossing) -> {
          int edge = shift.edge(crossing);
          if (replay.instance.isClosed(edge, day)) {
            replay.report(
                CLOSED_DAY,
                route,
                day,
                "crosses " + replay.label(edge) + " on day " + (day + 1) + ", when it is closed.");
          }
        });
  }
}
