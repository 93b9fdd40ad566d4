package pcarp.shell.print;

import static org.assertj.core.api.Assertions.assertThat;
import static pcarp.api.Route.REST;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;
import pcarp.api.analysis.Rota;

/** Heavy is off for two days, and does its shift on the third, which the baseline lacks. */
class ChangeTextTest {
  private final Route idle = Route.of(0, REST, REST, REST);
  private final Instance instance =
      Instance.named("line")
          .open(true)
          .days(3)
          .range(10)
          .fleet(
              List.of(
                  Vehicle.named("Heavy").withStart("A").withDaysOff(List.of(1, 2)),
                  Vehicle.named("Light").withKind("light").withRange(4).withHome("A", 2)))
          .edge(Edge.of("1", "A", "B", 5).withPeriod(4).withLast(3).withOneWay(true))
          .edge(Edge.of("2", "B", "C", 1).withPeriod(5).withLast(1).withNext(3))
          .edge(Edge.of("3", "B", "A", 5).withOneWay(true))
          .baseline(List.of(Route.of(0, 0, REST), idle))
          .changeCost(2.5)
          .build();
  private final Plan plan =
      Plan.of(instance, Closing.FLEET, List.of(Route.of(0, REST, REST, 0), idle));

  @Test
  void eachCrewIsToldWhatWasAndWhatIsNow() {
    assertThat(ChangeText.of(Rota.of(plan), true))
        .isEqualTo(
            """
            Heavy: 1 changed day, and 1 new shift after the old plan's end
            day       from  to   inspects
            1    was  A     B    A > B
                 now  A     off
            3    new  A     B    A > B

            Light: no change""");
  }

  @Test
  void aLateEdgeSaysFromWhenEvenAfterTheHorizon() {
    assertThat(PlanText.lateEdges(Rota.of(plan), 9).orElseThrow())
        .containsPattern("A - B +1 +4 +5 +1 +1,000 +day 2\n")
        .containsPattern("B - C +2 +5 +6 +1 +1,000 +day 5, after the horizon");
  }

  @Test
  void trackThatIsOverdueThisMorningIsNamedAlthoughItIsInspectedToday() {
    Instance overdue =
        Instance.named("overdue")
            .open(true)
            .days(1)
            .vehicles(1)
            .range(9)
            .edge(Edge.of("1", "A", "B", 1).withPeriod(14).withLast(21))
            .edge(Edge.of("2", "B", "C", 1).withPeriod(14).withLast(14))
            .build();
    Route route = Route.ofShifts(0, List.of(Shift.inspecting(0, 1)));
    assertThat(
            PlanText.lateEdges(Rota.of(Plan.of(overdue, Closing.FLEET, List.of(route))), 9)
                .orElseThrow())
        .startsWith("1 edge is already overdue on day 1.")
        .containsPattern("A - B +1 +14 +21 +0 +0 +7 days before day 1$");
    assertThat(InstanceText.summary(overdue, OptionalDouble.empty()))
        .contains("2 edges, of which 1 overdue");
  }

  @Test
  void aChangedShiftNamesTheTrackThatItDrops() {
    Route told = Route.ofShifts(0, List.of(Shift.inspecting(0, 1)));
    Instance shorter =
        instance.toBuilder()
            .baseline(List.of(idle, told))
            .fleet(List.of(Vehicle.named("Heavy"), Vehicle.named("Light")))
            .build();
    Plan now = Plan.of(shorter, Closing.FLEET, List.of(idle, Route.of(0, 0, REST, REST)));
    assertThat(ChangeText.of(Rota.of(now), true)).endsWith("  no longer B > C");
  }

  @Test
  void theRotaAndTheSummariesKnowTheRules() {
    assertThat(PlanText.rota(Rota.of(plan), true).orElseThrow())
        .containsPattern("Heavy +1 \\* +A +off\nHeavy +2 +A +off\n")
        .containsPattern("Light +1-3 +A +rest");
    assertThat(PlanText.summary(plan))
        .contains("3 days with an open horizon, range 4 to 10", "2.5 (1 changed day at 2.5)");
    assertThat(InstanceText.summary(instance, OptionalDouble.empty()))
        .contains(
            "out of 22 in 4 shifts",
            "Heavy: off on days 1, 2; starts at A",
            "Light: kind light; range 4; home at A every 2 nights",
            "2 edges one way");
  }
}
