package pcarp.strategy.search;

import java.util.Arrays;
import java.util.List;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;

/** What the run has so far, as a thread needs it to choose its next start and climate. */
final class Starts {
  private final Run run;
  private final Network network;
  private final List<Route> draft;

  /** The draft is where to start while the run has no plan. */
  Starts(Run run, Network network, List<Route> draft) {
    this.run = run;
    this.network = network;
    this.draft = draft;
  }

  /** Whether the best plan has late days that cost much more than crossings do. */
  boolean latenessDecides() {
    double dear = 5 * network.usualCost;
    return run.best()
        .map(plan -> plan.check().penaltyCost() > dear * plan.check().lateDays())
        .orElse(true);
  }

  List<Route> best() {
    return run.best().map(Plan::routes).orElse(draft);
  }

  /** A start with no shape at all. */
  List<Route> idle() {
    int[] rests = new int[network.days];
    Arrays.fill(rests, Route.REST);
    return best().stream().map(route -> Route.of(route.start(), rests)).toList();
  }
}
