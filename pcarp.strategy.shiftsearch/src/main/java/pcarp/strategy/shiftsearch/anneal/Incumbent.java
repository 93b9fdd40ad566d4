package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.plugin.Run;

/** Where the best plan of the instance under search is kept, for all threads and steps of a job. */
public interface Incumbent {
  Optional<Plan> best();

  /** No plan costs less. */
  double bound();

  /**
   * Hands in valid routes.
   *
   * @param credit who has found them, if not this step
   */
  void offer(List<Route> routes, Optional<String> credit);

  /** That of the job's own instance. */
  static Incumbent of(Run run) {
    return new Incumbent() {
      @Override
      public Optional<Plan> best() {
        return run.best();
      }

      @Override
      public double bound() {
        return run.bound();
      }

      @Override
      public void offer(List<Route> routes, Optional<String> credit) {
        credit.ifPresentOrElse(name -> run.offerAs(name, routes), () -> run.offer(routes));
      }
    };
  }
}
