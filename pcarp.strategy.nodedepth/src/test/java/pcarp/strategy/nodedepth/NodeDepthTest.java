package pcarp.strategy.nodedepth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;
import pcarp.testkit.DecompositionContract;
import pcarp.testkit.TinyInstances;

class NodeDepthTest extends DecompositionContract {
  @Override
  protected Decomposition decomposition() {
    return new NodeDepth();
  }

  @Test
  void followsTheFirstEdgeInTheFileAsDeepAsItGoes() {
    Schedule fromB = decomposition().schedules(TinyInstances.ring()).get(1);

    assertThat(fromB.stages())
        .containsExactly(
            Stage.ofNetwork(List.of(1), List.of(0, 1)),
            Stage.ofNetwork(List.of(0), List.of(3)),
            Stage.ofNetwork(List.of(3), List.of(2)),
            Stage.ofNetwork(List.of(2), List.of()));
  }
}
