package example.urgent;

import pcarp.api.plugin.Decomposition;
import pcarp.testkit.DecompositionContract;

class UrgentFirstTest extends DecompositionContract {
  @Override
  protected Decomposition decomposition() {
    return new UrgentFirst();
  }
}
