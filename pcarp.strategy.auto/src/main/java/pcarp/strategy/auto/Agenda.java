package pcarp.strategy.auto;

import java.time.Duration;
import java.util.function.Consumer;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Run;

/** How {@link Auto} divides its time between fitting, search, lower bounds and the exact model. */
final class Agenda {
  // Sizes, in edges times days, up to which a solver may prove a plan best, or that there is none.
  private static final long PROVABLE = 250;
  private static final long REFUTABLE = 2_000;

  /** Likewise, the size up to which {@code fit} has a chance. */
  private static final long FITTABLE = 20_000;

  private static final Duration MOMENT = Duration.ofMillis(100);
  private static final Duration OPENING = Duration.ofMillis(300);
  private static final Duration FITTING = Duration.ofSeconds(2);
  private static final Duration TRIAL = Duration.ofSeconds(3);

  private final Run run;
  private final long size;
  private final long started = System.nanoTime();
  private final Duration total;

  Agenda(Run run) {
    this.run = run;
    size = (long) run.instance().edges().size() * run.instance().days();
    total = run.remaining().or(Options.defaults()::timeLimit).orElseThrow();
  }

  /** A first try on all threads to meet the parity bound, which ends most easy runs. */
  void open() {
    fit(run.options().threads(), 0, share(0.15, size <= PROVABLE ? MOMENT : OPENING));
  }

  /** Searches until the time is up. */
  void search(int threads) {
    step(total, options -> run.delegate(options.withStrategy("search").withThreads(threads)));
  }

  /** One thread's work: a plan to prove, the proof, and then more search. */
  void searchAndProve() {
    boolean tiny = size <= PROVABLE;
    if (!tiny) {
      fit(1, 1, share(isAlone() ? 0.3 : 0.7, FITTING.plus(total.dividedBy(20))));
    }
    searchAlone(1, share(0.1, tiny ? MOMENT : Duration.ofSeconds(1)));
    if (tiny) {
      step(share(0.1, MOMENT), run::tightenBound);
    }
    if (tiny || (size <= REFUTABLE && run.best().isEmpty())) {
      step(share(0.25, total), this::solveExactly);
    }
    tightenIfItPays();
    searchAlone(2, total);
  }

  /** Gives the bounds a trial, and much more of the time if they rose to near the plan. */
  private void tightenIfItPays() {
    double before = run.bound();
    Duration trial = share(0.1, TRIAL);
    step(trial, run::tightenBound);
    // Closing a wide gap is hopeless, and the search needs the time more.
    boolean near = run.best().map(plan -> plan.objective() <= 1.25 * run.bound()).orElse(true);
    if (near && run.bound() > before) {
      step(share(isAlone() ? 0.25 : 0.5, total).minus(trial), run::tightenBound);
    }
  }

  /** Where it is hopeless, {@code fit} ends long before the limit. */
  private void fit(int threads, int round, Duration limit) {
    if (size <= FITTABLE && run.canDelegate(run.options().withStrategy("fit"))) {
      step(
          limit,
          options ->
              run.delegate(options.withStrategy("fit").withThreads(threads).withSeed(seed(round))));
    }
  }

  private void searchAlone(int round, Duration limit) {
    step(limit, options -> run.delegate(options.withStrategy("search").withSeed(seed(round))));
  }

  /** The work on a seed is always the same, so each further round needs another. */
  private long seed(int round) {
    return run.options().seed() + round * 0x9E3779B9L;
  }

  private void solveExactly(Options options) {
    Options mip = options.withStrategy("mip");
    try {
      if (run.canDelegate(mip)) {
        run.delegate(mip);
      }
    } catch (PcarpException e) {
      run.warn("Going on without the exact model. " + e.getMessage());
    }
  }

  /** With one thread, every moment of proof is taken from the search. */
  private boolean isAlone() {
    return run.options().threads() == 1;
  }

  private Duration share(double fraction, Duration most) {
    return Duration.ofNanos(Math.min(most.toNanos(), (long) (fraction * total.toNanos())));
  }

  /** Does the work on one thread, for so long or for as long as is left. */
  private void step(Duration limit, Consumer<Options> work) {
    long nanos = Math.min(limit.toNanos(), total.toNanos() - (System.nanoTime() - started));
    if (nanos > 0 && !run.stopRequested()) {
      work.accept(run.options().withThreads(1).withTimeLimit(Duration.ofNanos(nanos)));
    }
  }
}
