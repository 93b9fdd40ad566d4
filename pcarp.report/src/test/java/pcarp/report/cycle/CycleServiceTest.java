package pcarp.report.cycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.report.Plans;
import pcarp.report.rota.RotaText;

class CycleServiceTest {
  private final CycleService cycles = new CycleService();

  @Test
  void datesMoveOnByWorkdaysAndVehiclesSwapRotas() {
    Plan plan = Plans.awkward();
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
      for (int vehicle = 0; vehicle < 5; vehicle++) {
        assertThat(next.get(vehicle).start())
            .isEqualTo(now.routes().get(vehicle).positions(star)[1]);
        assertThat(new RotaText(now).vehicleNotes().get(vehicle))
            .endsWith("Vehicle " + (now.routes().indexOf(next.get(vehicle)) + 1) + ".");
      }
    }
  }

  @Test
  void cyclesCountFromOne() {
    assertThatThrownBy(() -> cycles.nth(Plans.awkward(), 0)).hasMessageContaining("from 1");
  }
}
