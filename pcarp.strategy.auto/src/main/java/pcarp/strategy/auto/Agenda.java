package pcarp.strategy.auto;

import java.time.Duration;
import pcarp.api.plugin.Run;

/**
 * How {@link Auto} divides its time between fitting, search, lower bounds and the exact model,
 * where a vehicle crosses one edge a day.
 */
final class Agenda {
  // Sizes, in edges times days, up to which a solver may prove a plan best, or that there is none.
  private static final long PROVABLE = 250;
  private static final long REFUTABLE = 2_000;

  /** Likewise, the size up to which the bounds may close any gap, given {@link #LONG_RUN}. */
  private static final long BOUNDABLE = 1_500;

  /** Likewise, the size up to which {@code fit} has a chance. */
  private static final long FITTABLE = 20_000;

  /** Under an iteration limit, {@code fit} gets a step for so many of the search's moves. */
  private static final long MOVES_PER_STEP = 4;

  /** The most steps that it gets then, which take a second or two. */
  private static final long MOST_STEPS = 5_000_000;

  private static final Duration MOMENT = Duration.ofMillis(100);
  private static final Duration OPENING = Duration.ofMillis(300);
  private static final Duration FITTING = Duration.ofSeconds(1);
  private static final Duration TRIAL = Duration.ofSeconds(3);
  private static final Duration LONG_RUN = Duration.ofSeconds(30);

  private final Run run;
  private final long size;
  private final TimeShares time;
  private final Duration total;

  Agenda(Run run, TimeShares time) {
    this.time = time;
    this.run = run;
    size = (long) run.instance().edges().size() * run.instance().days();
    total = time.total();
  }

  /** A first try on all threads to meet the parity bound, which ends most easy runs. */
  void open() {
    fit(run.options().threads(), 0, time.share(0.15, size <= PROVABLE ? MOMENT : OPENING));
  }

  /** The same try where work is counted and not timed, so that the run repeats exactly. */
  void fitWithinIterations() {
    long steps = Math.min(MOST_STEPS, run.options().iterations().orElseThrow() / MOVES_PER_STEP);
    if (steps > 0 && mayFit() && !run.stopRequested()) {
      run.delegate(run.options().withStrategy("fit").withIterations(steps));
    }
  }

  /** One thread's work: a plan to prove, the proof, and then more search. */
  void searchAndProve() {
    boolean tiny = size <= PROVABLE;
    if (!tiny) {
      fit(1, 1, time.share(time.isAlone() ? 0.3 : 0.7, FITTING.plus(total.dividedBy(20))));
    }
    time.searchAlone(1, time.share(0.1, tiny ? MOMENT : Duration.ofSeconds(1)));
    if (tiny) {
      time.step(time.share(0.1, MOMENT), run::tightenBound);
    }
    if (tiny || (size <= REFUTABLE && run.best().isEmpty())) {
      time.solveExactly(time.share(0.25, total));
    }
    tightenIfItPays();
    time.searchAlone(2, total);
  }

  /** Gives the bounds a trial, and much more of the time if they rose to near the plan. */
  private void tightenIfItPays() {
    if (size <= BOUNDABLE && !time.isAlone() && total.compareTo(LONG_RUN) >= 0) {
      // No trial, since a bound can stand still for a long time and then end the run.
      time.step(time.share(0.85, total), run::tightenBound);
      return;
    }
    double before = run.bound();
    Duration trial = time.share(0.1, TRIAL);
    time.step(trial, run::tightenBound);
    // Closing a wide gap is hopeless, and the search needs the time more.
    boolean near = run.best().map(plan -> plan.objective() <= 1.25 * run.bound()).orElse(true);
    if (near && run.bound() > before) {
      time.step(time.share(0.25, total).minus(trial), run::tightenBound);
    }
  }

  private boolean mayFit() {
    return size <= FITTABLE && run.canDelegate(run.options().withStrategy("fit"));
  }

  /** Where it is hopeless, {@code fit} ends long before the limit. */
  private void fit(int threads, int round, Duration limit) {
    if (mayFit()) {
      time.step(
          limit,
          options ->
              run.delegate(
                  options.withStrategy("fit").withThreads(threads).withSeed(time.seed(round))));
    }
  }
}
