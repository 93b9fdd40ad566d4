package pcarp.strategy.nodeadjacency;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;
import pcarp.testkit.DecompositionContract;
import pcarp.testkit.TinyInstances;

class NodeAdjacencyTest extends DecompositionContract {
  @Override
  protected Decomposition decomposition() {
    return new NodeAdjacency();
  }

  @Test
  void aLayerHoldsTheEdgesAtItThatNoEarlierLayerHolds() {
    List<Schedule> schedules = decomposition().schedules(TinyInstances.ring());

    assertThat(schedules)
        .map(schedule -> schedule.root().orElseThrow())
        .containsExactly("A", "B", "C", "D");
    assertThat(schedules.get(0).stages())
        .containsExactly(
            Stage.ofNetwork(List.of(0), List.of(0, 3)),
            Stage.ofNetwork(List.of(1, 3), List.of(1, 2)),
            Stage.ofNetwork(List.of(2), List.of()));
  }
}
