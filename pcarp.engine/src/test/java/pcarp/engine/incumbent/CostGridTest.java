package pcarp.engine.incumbent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Route;

class CostGridTest {
  @ParameterizedTest
  @CsvSource({
    "10, 12.5, 20",
    "10, 20.0000001, 20",
    "0.25, 1.01, 1.25",
    "0.123456789, 1.01, 1.01",
    "3, 0, 0"
  })
  void aBoundRisesToTheNextCostThatAPlanCanHave(double cost, double bound, double rounded) {
    Instance instance =
        Instance.named("one").days(1).vehicles(1).edge(Edge.of("1", "A", "B", cost)).build();
    assertThat(new CostGrid(instance).roundUp(bound)).isEqualTo(rounded);
  }

  @Test
  void theShiftCostIsAThirdPrice() {
    InstanceBuilder draft =
        Instance.named("one").days(1).vehicles(1).shiftCost(2.5).edge(Edge.of("1", "A", "B", 10));
    assertThat(new CostGrid(draft.build()).roundUp(21)).isEqualTo(30);
    assertThat(new CostGrid(draft.range(99).build()).roundUp(21)).isEqualTo(22.5);
  }

  @Test
  void theChangeCostIsAFourthWhereThereIsABaseline() {
    InstanceBuilder draft =
        Instance.named("one")
            .days(1)
            .vehicles(1)
            .range(99)
            .changeCost(2.5)
            .edge(Edge.of("1", "A", "B", 10));
    assertThat(new CostGrid(draft.build()).roundUp(21)).isEqualTo(30);
    draft.baseline(List.of(Route.of(0, 0)));
    assertThat(new CostGrid(draft.build()).roundUp(21)).isEqualTo(22.5);
  }
}
