package pcarp.strategy.auto;

import java.time.Duration;
import java.util.function.Consumer;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Run;

/** Hands out shares of a run's time to the steps of an agenda. */
final class TimeShares {
  private final Run run;
  private final long started = System.nanoTime();
  private final Duration total;

  TimeShares(Run run) {
    this.run = run;
    total = run.remaining().or(Options.defaults()::timeLimit).orElseThrow();
  }

  Duration total() {
    return total;
  }

  Duration share(double fraction, Duration most) {
    return Duration.ofNanos(Math.min(most.toNanos(), (long) (fraction * total.toNanos())));
  }

  /** With one thread, every moment of proof is taken from the search. */
  boolean isAlone() {
    return run.options().threads() == 1;
  }

  /** The work on a seed is always the same, so each further round needs another. */
  long seed(int round) {
    return run.options().seed() + round * 0x9E3779B9L;
  }

  /** Searches for so long, or until the time is up. */
  void search(int round, int threads, Duration limit) {
    step(
        limit,
        options ->
            run.delegate(
                options.withStrategy("search").withThreads(threads).withSeed(seed(round))));
  }

  void searchAlone(int round, Duration limit) {
    search(round, 1, limit);
  }

  void solveExactly(Duration limit) {
    step(
        limit,
        options -> {
          Options mip = options.withStrategy("mip");
          try {
            if (run.canDelegate(mip)) {
              run.delegate(mip);
            }
          } catch (PcarpException e) {
            run.warn("Going on without the exact model. " + e.getMessage());
          }
        });
  }

  /** Does the work on one thread, for so long or for as long as is left. */
  void step(Duration limit, Consumer<Options> work) {
    long nanos = Math.min(limit.toNanos(), total.toNanos() - (System.nanoTime() - started));
    if (nanos > 0 && !run.stopRequested()) {
      work.accept(run.options().withThreads(1).withTimeLimit(Duration.ofNanos(nanos)));
    }
  }
}
