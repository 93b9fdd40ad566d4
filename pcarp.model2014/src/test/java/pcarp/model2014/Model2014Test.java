package pcarp.model2014;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Options;
import pcarp.api.Route;
import pcarp.api.mip.Model;
import pcarp.api.plugin.Formulation;
import pcarp.testkit.FormulationContract;
import pcarp.testkit.TinyInstances;

class Model2014Test extends FormulationContract {
  @Override
  protected Formulation formulation() {
    return new Model2014();
  }

  @Test
  void vehiclesThatSwapPlacesBreakARow() {
    Model model = formulation().build(TinyInstances.ring(), Options.defaults());

    double[] swap = model.values(List.of(Route.of(0, 0, 1), Route.of(2, 2, 3)));

    assertThat(model.mip().family(model.mip().brokenRow(swap).orElseThrow())).isEqualTo("flow");
  }
}
