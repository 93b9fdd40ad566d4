package pcarp.strategy.auto;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.plugin.Run;
import pcarp.lib.threads.Parallel;

/** How the thread of {@link Auto} that proves divides its time on an instance in shifts. */
final class ShiftAgenda {
  // Sizes, in edges times vehicle-days, up to which a solver may prove a plan best, or that there
  // is none.
  private static final long PROVABLE = 120;
  private static final long REFUTABLE = 2_000;

  private static final Duration MOMENT = Duration.ofMillis(100);

  private final Run run;
  private final TimeShares time;
  private final long size;

  ShiftAgenda(Run run, TimeShares time) {
    this.run = run;
    this.time = time;
    Instance instance = run.instance();
    size = (long) instance.edges().size() * instance.days() * instance.vehicles();
  }

  /**
   * Whether the search needs all threads at once. It deals them out among the groups of vehicles
   * that share no work, where a second search would only do the same again.
   */
  boolean searchNeedsAllThreads() {
    Instance instance = run.instance();
    List<List<String>> equipment =
        instance.fleet().stream()
            .map(vehicle -> instance.programmes().stream().filter(vehicle::measures).toList())
            .filter(own -> !own.isEmpty())
            .distinct()
            .toList();
    return size > REFUTABLE
        && !time.isAlone()
        && run.options().threads() <= equipment.size()
        && equipment.stream()
            .anyMatch(
                one -> equipment.stream().anyMatch(other -> Collections.disjoint(one, other)));
  }

  /** A short proof beside a short search, and then one search on all threads. */
  void proveAndThenSearch() {
    Duration opening = time.share(0.15, time.total());
    int threads = run.options().threads();
    Parallel.run(
        "auto",
        List.of(
            failed -> time.step(opening, run::tightenBound),
            failed -> time.search(1, threads - 1, opening)));
    time.search(0, threads, time.total());
  }

  /** The proof, and then search. The bounds give their time back once they stop rising. */
  void proveAndSearch() {
    boolean tiny = size <= PROVABLE;
    if (size <= REFUTABLE && (time.isAlone() || run.best().isEmpty())) {
      time.searchAlone(1, time.share(0.05, tiny ? MOMENT : Duration.ofSeconds(1)));
    }
    if (tiny) {
      time.solveExactly(time.share(time.isAlone() ? 0.6 : 0.8, Duration.ofSeconds(10)));
    }
    time.step(time.share(time.isAlone() ? 0.15 : 0.4, time.total()), run::tightenBound);
    if ((tiny && !time.isAlone()) || (size <= REFUTABLE && run.best().isEmpty())) {
      time.solveExactly(time.share(0.4, time.total()));
    }
    time.searchAlone(2, time.total());
  }
}
