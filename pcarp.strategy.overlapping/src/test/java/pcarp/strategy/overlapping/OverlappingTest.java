package pcarp.strategy.overlapping;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;
import pcarp.testkit.DecompositionContract;
import pcarp.testkit.TinyInstances;

class OverlappingTest extends DecompositionContract {
  @Override
  protected Decomposition decomposition() {
    return new Overlapping();
  }

  @Test
  void takesTwoDaysAndMovesOnByOne() {
    Schedule schedule =
        decomposition().schedules(TinyInstances.ring().toBuilder().days(5).build()).get(0);

    assertThat(schedule.stages()).flatMap(Stage::days).containsExactly(0, 1, 2, 3, 4);
    assertThat(List.of(schedule.window(), schedule.step())).containsExactly(2, 1);
  }
}
