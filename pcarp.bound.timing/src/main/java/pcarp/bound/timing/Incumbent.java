package pcarp.bound.timing;

import java.util.List;
import pcarp.api.Plan;
import pcarp.api.plugin.Run;
import pcarp.lib.construction.Departure;

/** The run's best plan, as the exact searches see it. */
record Incumbent(Run run) {
  /** Infinite without a plan. */
  double cost() {
    return run.best().map(Plan::objective).orElse(Double.POSITIVE_INFINITY);
  }

  /** Reports that no plan which is cheaper than the best one costs less than this. */
  void prove(double bound) {
    run.proveBound(Math.min(bound, cost()));
  }

  /** Hands in balanced moves, if they make routes that keep all of the job's rules. */
  void offer(List<Departure> moves) {
    Departure.validRoutes(run.instance(), run.closing(), moves)
        .ifPresent(routes -> run.offerAs("timing", routes));
  }
}
