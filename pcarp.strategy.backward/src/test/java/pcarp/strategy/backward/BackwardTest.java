package pcarp.strategy.backward;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;
import pcarp.testkit.DecompositionContract;
import pcarp.testkit.TinyInstances;

class BackwardTest extends DecompositionContract {
  @Override
  protected Decomposition decomposition() {
    return new Backward();
  }

  @Test
  void takesOneDayAtATimeFromTheLast() {
    Schedule schedule =
        decomposition().schedules(TinyInstances.ring().toBuilder().days(5).build()).get(0);

    assertThat(schedule.stages()).flatMap(Stage::days).containsExactly(4, 3, 2, 1, 0);
    assertThat(List.of(schedule.window(), schedule.step())).containsExactly(1, 1);
  }
}
