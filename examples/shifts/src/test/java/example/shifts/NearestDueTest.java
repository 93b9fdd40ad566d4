package example.shifts;

import pcarp.api.plugin.Strategy;
import pcarp.testkit.StrategyContract;

class NearestDueTest extends StrategyContract {
  @Override
  protected Strategy strategy() {
    return new NearestDue();
  }
}
