package pcarp.api.check;

import static pcarp.api.Violation.Kind.RESTRICTED_TRACK;

/** An edge is crossed only by the kinds of vehicle that it admits, in transit too. */
final class RestrictedTrackRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    route.forEachCrossing(
        (day, shift, crossing) -> {
          int edge = shift.edge(crossing);
          if (!replay.instance.mayCross(route.vehicle, edge)) {
            replay.report(
                RESTRICTED_TRACK,
                route,
                day,
                "crosses "
                    + replay.label(edge)
                    + " on day "
                    + (day + 1)
                    + ", which is only for vehicles of the kind "
                    + String.join(" or ", replay.instance.edges().get(edge).only())
                    + ".");
          }
        });
  }
}
