package pcarp.model2016;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.mip.Mip;
import pcarp.api.plugin.Formulation;
import pcarp.testkit.FormulationContract;
import pcarp.testkit.TinyInstances;

class Model2016Test extends FormulationContract {
  @Override
  protected Formulation formulation() {
    return new Model2016();
  }

  @Test
  void asPublishedItHasTheRowsAndVariablesOfTheThesisAndNoOthers() {
    Instance ring = TinyInstances.ring().toBuilder().days(3).build();

    Mip mip = formulation().build(ring, Options.defaults().withAsPublished(true)).mip();

    assertThat(
            IntStream.range(0, mip.rows())
                .mapToObj(mip::family)
                .collect(Collectors.groupingBy(name -> name, Collectors.counting())))
        .isEqualTo(
            Map.of(
                "flow", 4L * 2 * 2, "first", 4L, "last", 4L, "action", 2L * 3, "window", 4L * 3));
    int moves = 4 * 2 * 2 * 3;
    int rests = 4 * 2 * 3;
    int late = 4 * 3;
    assertThat(mip.variables()).hasSize(moves + rests + late + 4);
  }

  @Test
  void aModelTooLargeForMemoryIsRefusedBeforeItIsBuilt() {
    InstanceBuilder line = Instance.named("line").days(3000).vehicles(500);
    for (int edge = 0; edge < 5000; edge++) {
      line.edge(Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 1).withPeriod(900));
    }

    assertThatThrownBy(() -> formulation().build(line.build(), Options.defaults()))
        .isInstanceOf(PcarpException.class)
        .hasMessageContaining("too large for memory");
  }
}
