package pcarp.strategy.search.metropolis;

import java.util.Arrays;
import java.util.List;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;
import pcarp.strategy.search.state.ArcNetwork;

/** What the run has so far, as a thread needs it to choose its next start and settings. */
public final class StartingRoutes {
  private final Run run;
  private final ArcNetwork network;
  private final List<Route> fallback;

  /** The fallback is where to start while the run has no plan. */
  public StartingRoutes(Run run, ArcNetwork network, List<Route> fallback) {
    this.run = run;
    this.network = network;
    this.fallback = fallback;
  }

  /** Whether the best plan has late days that cost much more than crossings do. */
  public boolean latenessDecides() {
    double dear = ArcNetwork.DEAR_LATE_DAY * network.usualCost;
    return run.best()
        .map(plan -> plan.check().penaltyCost() > dear * plan.check().lateDays())
        .orElse(true);
  }

  public List<Route> best() {
    return run.best().map(Plan::routes).orElse(fallback);
  }

  /** A start in which every vehicle only rests. */
  public List<Route> idle() {
    int[] rests = new int[network.days];
    Arrays.fill(rests, Route.REST);
    return best().stream().map(route -> Route.of(route.start(), rests)).toList();
  }
}
