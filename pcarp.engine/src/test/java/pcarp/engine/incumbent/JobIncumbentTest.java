package pcarp.engine.incumbent;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;

class JobIncumbentTest {
  private static final int DAYS = 150;

  /** One loop is due each day, and the other aims for that. */
  private static InstanceBuilder loops() {
    return Instance.named("loops")
        .days(DAYS)
        .vehicles(1)
        .range(10)
        .edge(Edge.of("1", "A", "A", 0).withPeriod(1))
        .edge(
            Edge.of("2", "A", "A", 0)
                .withDues(List.of(Due.of("rail").withPeriod(DAYS).withTarget(1))));
  }

  private static Plan plan(Instance instance, Shift first, Shift others) {
    List<Shift> shifts =
        IntStream.range(0, DAYS).mapToObj(day -> day == 0 ? first : others).toList();
    return Plan.of(instance, Closing.FLEET, List.of(Route.ofShifts(0, shifts)));
  }

  private static void assertKeepsLateDays(int lateDays, Instance instance) {
    Plan late = plan(instance, Shift.inspecting(1), Shift.inspecting(0, 1));
    Plan punctual = plan(instance, Shift.inspecting(0, 1), Shift.inspecting(0));
    assertThat(late.objective()).isLessThan(punctual.objective());
    for (List<Plan> offers : List.of(List.of(late, punctual), List.of(punctual, late))) {
      JobIncumbent incumbent = new JobIncumbent(instance, 0, () -> Duration.ZERO, warning -> {});
      offers.forEach(plan -> incumbent.offer(plan, false));
      assertThat(incumbent.best().orElseThrow().check().lateDays()).isEqualTo(lateDays);
    }
  }

  @Test
  void atTheDefaultPriceTargetsAreNoReasonToBeLate() {
    assertKeepsLateDays(0, loops().build());
  }

  @Test
  void atAStatedPriceTheyAre() {
    assertKeepsLateDays(1, loops().targetPenalty(10).build());
  }
}
