package pcarp.bound.timing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;

/**
 * An edge's {@link RemainingPasses}, worked out once. Equal ones share a state, so the searches
 * follow the transitions of a finite automaton that is built on demand.
 */
final class PeriodState {
  /** The passes still to place. */
  final int remaining;

  /** How many of those the period does not ask for. */
  final int spare;

  /** The days that have a pass, unless no further pass is needed. */
  final long placed;

  /** The days on which the next pass may be. */
  final long allowed;

  /** The numbers of days that can lie between one pass and the next; 0 for any. */
  final long gaps;

  /** Days of which at least one must get a pass. */
  final long due;

  /** Whether turning the cycle changes nothing for this edge. */
  final boolean turnable;

  /** Tells this state from every other of its automaton. */
  final long serial;

  private final Automaton automaton;
  private final RemainingPasses needs;
  private final @Nullable PeriodState[] next;
  private final byte[] taken;
  private @Nullable PeriodState tighter;

  /** The states of one instance. */
  static final class Automaton {
    private static final int CAPACITY = 100_000;

    private final Instance instance;
    private final long[] closed;
    private final Map<RemainingPasses, PeriodState> known = new HashMap<>();
    private long serials;

    Automaton(Instance instance) {
      this.instance = instance;
      closed = new long[instance.edges().size()];
      for (int edge = 0; edge < closed.length; edge++) {
        for (int day = 0; day < instance.days(); day++) {
          closed[edge] |= instance.isClosed(edge, day) ? 1L << day : 0;
        }
      }
    }

    /** An edge that gets exactly this many passes, and may be late on this many days. */
    PeriodState atMost(int edge, int passes, int allowance) {
      return of(edge, passes, 0, allowance, false);
    }

    /** Likewise, but it is late on just so many days, if they cost anything. */
    PeriodState exactly(int edge, int passes, int late) {
      return of(edge, passes, LateDayLimit.counts(instance, edge) ? late : 0, late, false);
    }

    /**
     * Likewise, but all edges together may be late on so many more days than their passes force.
     */
    PeriodState sharing(int edge, int passes, int shared) {
      int forced = Math.max(0, instance.days() - passes * instance.period(edge));
      return LateDayLimit.counts(instance, edge)
          ? of(edge, passes, 0, forced + shared, true)
          : atMost(edge, passes, instance.days());
    }

    private PeriodState of(int edge, int passes, int certain, int allowance, boolean shared) {
      int days = instance.days();
      int period = instance.period(edge) == 0 ? days : instance.period(edge);
      return find(
          new RemainingPasses(days, period, certain, allowance, shared, closed[edge], 0, passes));
    }

    private PeriodState find(RemainingPasses needs) {
      if (known.size() == CAPACITY) {
        for (PeriodState state : known.values()) {
          Arrays.fill(state.next, null);
          state.tighter = null;
        }
        known.clear();
      }
      return known.computeIfAbsent(needs.simplified(), key -> new PeriodState(this, key));
    }
  }

  private PeriodState(Automaton automaton, RemainingPasses needs) {
    this.automaton = automaton;
    this.needs = needs;
    remaining = needs.remaining();
    spare = remaining - needs.required();
    placed = needs.placed();
    gaps = needs.gaps();
    allowed = needs.allowed();
    due = needs.due(allowed);
    turnable = needs.placed() == 0 && needs.closed() == 0;
    serial = ++automaton.serials;
    next = new PeriodState[needs.days()];
    taken = new byte[needs.days()];
  }

  boolean allows(int day) {
    return ((allowed >>> day) & 1) != 0;
  }

  /** The state after a pass on a day that it allows. */
  PeriodState after(int day) {
    PeriodState after = next[day];
    if (after == null) {
      after = automaton.find(needs.after(day));
      next[day] = after;
      taken[day] = (byte) (needs.shared() ? needs.after(day).leastLate() - needs.leastLate() : 0);
    }
    return after;
  }

  /** The days of a shared allowance that a pass takes. Ask {@link #after} first. */
  int taken(int day) {
    return taken[day];
  }

  /** The state after another edge has taken a day of the allowance, if this one shares it. */
  PeriodState tighter() {
    PeriodState state = tighter;
    if (state == null) {
      state = needs.shared() ? automaton.find(needs.tighter()) : this;
      tighter = state;
    }
    return state;
  }
}
