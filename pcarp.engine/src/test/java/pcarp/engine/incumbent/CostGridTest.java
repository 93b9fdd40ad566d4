package pcarp.engine.incumbent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Route;
import pcarp.api.Vehicle;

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
  void soAreAVehiclesOwnRatesAndARequirementsOwnPrices() {
    Edge edge = Edge.of("1", "A", "B", 10);
    Vehicle ada = Vehicle.named("Ada");
    Due rail = Due.of("rail").withPeriod(2);
    assertThat(roundedUp(ada, edge)).isEqualTo(30);
    assertThat(roundedUp(ada.with(Vehicle.COST_FACTOR, 0.7), edge)).isEqualTo(21);
    assertThat(roundedUp(ada.with(Vehicle.SHIFT_COST, 5.0), edge)).isEqualTo(25);
    assertThat(roundedUp(ada, edge.withDues(List.of(rail.withPenalty(2))))).isEqualTo(22);
    assertThat(roundedUp(ada, edge.withDues(List.of(rail.withTarget(1))))).isEqualTo(22.5);
  }

  private static double roundedUp(Vehicle vehicle, Edge edge) {
    InstanceBuilder draft = Instance.named("one").days(3).range(99).targetPenalty(2.5);
    return new CostGrid(draft.fleet(List.of(vehicle)).edge(edge).build()).roundUp(20.5);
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
