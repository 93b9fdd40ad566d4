package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;

/** The best plan for a cycle that one thread works on alone. */
final class OwnBest implements Incumbent {
  private final Instance cycle;
  private @Nullable Plan plan;

  OwnBest(Instance cycle) {
    this.cycle = cycle;
  }

  @Override
  public Optional<Plan> best() {
    return Optional.ofNullable(plan);
  }

  @Override
  public double bound() {
    return 0;
  }

  @Override
  public void offer(List<Route> routes, Optional<String> credit) {
    plan = Plan.of(cycle, Closing.VEHICLE, routes);
  }
}
