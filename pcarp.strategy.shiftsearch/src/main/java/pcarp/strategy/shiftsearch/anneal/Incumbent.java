package pcarp.strategy.shiftsearch.anneal;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import pcarp.api.Check;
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
    return of(run, routes -> true);
  }

  /** The same, for routes that may break a rule there, and are then dropped. */
  static Incumbent checking(Run run) {
    return of(run, routes -> Check.of(run.instance(), run.closing(), routes).isValid());
  }

  private static Incumbent of(Run run, Predicate<List<Route>> valid) {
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
        if (valid.test(routes)) {
          credit.ifPresentOrElse(name -> run.offerAs(name, routes), () -> run.offer(routes));
        }
      }
    };
  }
}
