package pcarp.model2016flow;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.mip.Mip;
import pcarp.api.plugin.Formulation;
import pcarp.testkit.FormulationContract;
import pcarp.testkit.TinyInstances;

class Model2016FlowTest extends FormulationContract {
  @Override
  protected Formulation formulation() {
    return new Model2016Flow();
  }

  @Test
  void itsSizeDoesNotGrowWithTheFleet() {
    Instance ring = TinyInstances.ring();

    Mip two = formulation().build(ring, Options.defaults()).mip();
    Mip fifty =
        formulation().build(ring.toBuilder().vehicles(50).build(), Options.defaults()).mip();

    assertThat(fifty.variables()).isEqualTo(two.variables());
    assertThat(fifty.terms()).isEqualTo(two.terms());
  }
}
