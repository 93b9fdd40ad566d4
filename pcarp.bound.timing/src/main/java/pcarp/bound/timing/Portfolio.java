package pcarp.bound.timing;

import pcarp.api.Instance;
import pcarp.api.plugin.Run;

/**
 * Lets the two exact searches take turns on one thread. The {@link DestructiveBound} is the quicker
 * where few count vectors are left, and the {@link LateDayBound} where one part of the network
 * refutes many of them for the same reason.
 */
final class Portfolio {
  /** The searches recurse once for each edge, or each day of a vehicle. */
  private static final int MOST_DEPTH = 1000;

  private static final long TURN_NANOS = 50_000_000;
  private static final int CONFLICTS_AT_A_TIME = 50;

  /** Clause learning gets every other turn until it has had so long. */
  private static final long TRIAL_NANOS = 1_500_000_000;

  /** Each time that it raises the bound, its trial lasts up to so many times its time so far. */
  private static final int EXTENSION = 12;

  /** After the trial, it gets one turn for so many of the other's. */
  private static final int TURNS_TO_WAIT = 30;

  private final Run run;
  private final FrontierOrder order;
  private final LateDayBound lateDays;
  private long nextTurn = System.nanoTime() + TURN_NANOS;
  private long learning;
  private long trial = TRIAL_NANOS;
  private boolean overtaken;

  private Portfolio(Run run) {
    this.run = run;
    order = FrontierOrder.of(run.instance());
    lateDays = new LateDayBound(run, order, new SearchSteps(run));
  }

  /** Returns at once where the instance is too large. */
  static void raise(Run run) {
    Instance instance = run.instance();
    if (instance.days() <= RemainingPasses.MAX_DAYS
        && instance.days() * instance.vehicles() <= MOST_DEPTH
        && instance.edges().size() <= MOST_DEPTH
        && !run.stopRequested()) {
      new Portfolio(run).raise();
    }
  }

  private void raise() {
    if (CompletionBounds.fit(order)) {
      do {
        overtaken = false;
        new DestructiveBound(run, order, new SearchSteps(run, this::takeTurn)).raise();
      } while (overtaken);
    }
  }

  /** False if the bound has risen past the count vector in hand. */
  private boolean takeTurn() {
    long began = System.nanoTime();
    if (began - nextTurn >= 0) {
      double before = run.bound();
      boolean more = true;
      while (more && System.nanoTime() - began < TURN_NANOS) {
        more = lateDays.advance(CONFLICTS_AT_A_TIME);
      }
      long ended = System.nanoTime();
      learning += ended - began;
      overtaken = run.bound() > before;
      trial = Math.max(trial, overtaken ? EXTENSION * learning : 0);
      nextTurn =
          ended + Math.max(TURN_NANOS, ended - began) * (learning < trial ? 1 : TURNS_TO_WAIT);
    }
    return !overtaken;
  }
}
