package pcarp.engine.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.analysis.Handover;

class CycleServiceTest {
  private final CycleService cycles = new CycleService();

  /** Three workdays from a Thursday, in which two vehicles swap places. */
  private static Plan ring() {
    Instance instance =
        Instance.named("ring")
            .days(3)
            .vehicles(2)
            .dates(
                new Dates(
                    Optional.of(LocalDate.of(2027, 1, 7)),
                    EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY)))
            .edge(Edge.of("a", "A", "B", 4).withPeriod(3))
            .edge(Edge.of("b", "B", "C", 2.5).withPeriod(3).withClosedDays(List.of(2)))
            .edge(Edge.of("c", "C", "D", 5).withPeriod(2))
            .edge(Edge.of("d", "D", "A", 1))
            .build();
    return Plan.of(
            instance,
            Closing.FLEET,
            List.of(Route.of(0, 0, Route.REST, 1), Route.of(2, 2, 3, Route.REST)))
        .withBound(810);
  }

  @Test
  void datesMoveOnByWorkdaysAndVehiclesSwapRotas() {
    Plan plan = ring();
    Plan second = cycles.nth(plan, 2);
    assertThat(second.instance().dates().firstDay()).contains(LocalDate.of(2027, 1, 12));
    assertThat(second.routes()).containsExactly(plan.routes().get(1), plan.routes().get(0));
    assertThat(second.gap()).isEqualTo(plan.gap());
    assertThat(cycles.nth(plan, 3).routes()).isEqualTo(plan.routes());
    assertThat(cycles.nth(plan, 1).instance()).isEqualTo(plan.instance());
  }

  /** Two routes start at the hub, so a vehicle that arrives there could take either. */
  @Test
  void eachCycleIsWhatTheLastOneAnnounced() {
    Instance star =
        Instance.named("star")
            .days(1)
            .vehicles(5)
            .edge(Edge.of("1", "hub", "a", 1))
            .edge(Edge.of("2", "hub", "b", 1))
            .edge(Edge.of("3", "b", "c", 1))
            .edge(Edge.of("4", "c", "hub", 1))
            .build();
    Plan plan =
        Plan.of(
            star,
            Closing.FLEET,
            List.of(
                Route.of(0, 0), Route.of(0, 1), Route.of(3, 3), Route.of(1, 0), Route.of(2, 2)));
    for (int cycle = 1; cycle < 12; cycle++) {
      Plan now = cycles.nth(plan, cycle);
      List<Route> next = cycles.nth(plan, cycle + 1).routes();
      assertThat(Arrays.stream(new Handover(now).routesIn(2)).mapToObj(now.routes()::get))
          .containsExactlyElementsOf(next);
      for (int vehicle = 0; vehicle < 5; vehicle++) {
        assertThat(next.get(vehicle).start())
            .isEqualTo(now.routes().get(vehicle).positions(star)[1]);
      }
    }
  }

  @Test
  void anOpenPlanHasNoSecondTimeRound() {
    Instance open =
        Instance.named("loop")
            .range(1)
            .vehicles(1)
            .open(true)
            .edge(Edge.of("1", "A", "A", 1).withPeriod(1).withLast(1))
            .build();
    Plan plan = Plan.of(open, Closing.FLEET, List.of(Route.of(0, 0)));
    assertThat(cycles.nth(plan, 1)).isSameAs(plan);
    assertThatThrownBy(() -> cycles.nth(plan, 2))
        .hasMessageContainingAll("does not repeat", "--today 2");
  }

  @Test
  void cyclesCountFromOne() {
    assertThatThrownBy(() -> cycles.nth(ring(), 0)).hasMessageContaining("from 1");
  }
}
