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

  /** Days of which at least one must get a pass. */
  final long due;

  /** Whether turning the cycle changes nothing for this edge. */
  final boolean turnable;

  /** Tells this state from every other of its automaton. */
  final long serial;

  private final Automaton automaton;
  private final RemainingPasses needs;
  private final @Nullable PeriodState[] next;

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
      return of(edge, passes, 0, allowance);
    }

    /** Likewise, but it is late on just so many days, if they cost anything. */
    PeriodState exactly(int edge, int passes, int late) {
      return of(edge, passes, LateDayLimit.counts(instance, edge) ? late : 0, late);
    }

    private PeriodState of(int edge, int passes, int certain, int allowance) {
      int days = instance.days();
      int period = instance.period(edge) == 0 ? days : instance.period(edge);
      return find(new RemainingPasses(days, period, certain, allowance, closed[edge], 0, passes));
    }

    private PeriodState find(RemainingPasses needs) {
      if (known.size() == CAPACITY) {
        known.values().forEach(state -> Arrays.fill(state.next, null));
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
    allowed = needs.allowed();
    due = needs.due(allowed);
    turnable = needs.placed() == 0 && needs.closed() == 0;
    serial = ++automaton.serials;
    next = new PeriodState[needs.days()];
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
    }
    return after;
  }
}
