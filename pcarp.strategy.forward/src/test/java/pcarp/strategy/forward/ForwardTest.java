package pcarp.strategy.forward;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;
import pcarp.testkit.DecompositionContract;
import pcarp.testkit.TinyInstances;

class ForwardTest extends DecompositionContract {
  @Override
  protected Decomposition decomposition() {
    return new Forward();
  }

  @Test
  void takesOneDayAtATimeFromTheFirst() {
    Schedule schedule =
        decomposition().schedules(TinyInstances.ring().toBuilder().days(5).build()).get(0);

    assertThat(schedule.stages()).flatMap(Stage::days).containsExactly(0, 1, 2, 3, 4);
    assertThat(List.of(schedule.window(), schedule.step())).containsExactly(1, 1);
  }
}
