package pcarp.api.check;

import static pcarp.api.Violation.Kind.EQUIPMENT;

import java.util.List;
import java.util.Optional;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/** A crossing records only requirements that its edge has, and that its vehicle can measure. */
final class EquipmentRule implements PlanRule {
  @Override
  public void checkRoute(Replay replay, DrivenRoute route) {
    route.forEachCrossing(
        (day, shift, crossing) -> {
          for (String name : shift.records(crossing).orElse(List.of())) {
            checkRecord(replay, route, day, shift, crossing, name);
          }
        });
  }

  private static void checkRecord(
      Replay replay, DrivenRoute route, int day, Shift shift, int crossing, String name) {
    int edge = shift.edge(crossing);
    Optional<Requirement> named = replay.instance.requirement(edge, name);
    if (named.isEmpty() || !replay.instance.measures(route.vehicle, named.get())) {
      replay.report(
          EQUIPMENT,
          route,
          day,
          "records %s on %s on day %d, but %s."
              .formatted(
                  name,
                  replay.label(edge),
                  day + 1,
                  named
                      .map(due -> "does not measure " + due.programme())
                      .orElse("that edge has no such requirement")));
    }
  }
}
