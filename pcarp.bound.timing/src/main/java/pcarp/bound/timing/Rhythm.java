package pcarp.bound.timing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;

/**
 * An edge's {@link Needs}, worked out once. Equal needs share a rhythm, so the searches follow them
 * like the states of an automaton.
 */
final class Rhythm {
  /** The passes still to place. */
  final int remaining;

  /** How many of those the period does not ask for. */
  final int spare;

  /** Days of which at least one must get a pass. */
  final long due;

  /** Whether turning the cycle changes nothing for this edge. */
  final boolean timeless;

  /** Tells this rhythm from every other of its catalogue. */
  final long serial;

  private final long allowed;
  private final Catalogue catalogue;
  private final Needs needs;
  private final @Nullable Rhythm[] next;

  /** The rhythms of one instance. */
  static final class Catalogue {
    private static final int CAPACITY = 100_000;

    private final Instance instance;
    private final long[] closed;
    private final Map<Needs, Rhythm> known = new HashMap<>();
    private long serials;

    Catalogue(Instance instance) {
      this.instance = instance;
      closed = new long[instance.edges().size()];
      for (int edge = 0; edge < closed.length; edge++) {
        for (int day = 0; day < instance.days(); day++) {
          closed[edge] |= instance.isClosed(edge, day) ? 1L << day : 0;
        }
      }
    }

    /** An edge that gets exactly this many passes, and may be late on this many days. */
    Rhythm of(int edge, int passes, int allowance) {
      int days = instance.days();
      int period = instance.period(edge) == 0 ? days : instance.period(edge);
      return find(new Needs(days, period, allowance, closed[edge], 0, passes));
    }

    private Rhythm find(Needs needs) {
      if (known.size() == CAPACITY) {
        known.values().forEach(rhythm -> Arrays.fill(rhythm.next, null));
        known.clear();
      }
      return known.computeIfAbsent(needs.simplified(), key -> new Rhythm(this, key));
    }
  }

  private Rhythm(Catalogue catalogue, Needs needs) {
    this.catalogue = catalogue;
    this.needs = needs;
    remaining = needs.remaining();
    spare = remaining - needs.required();
    allowed = needs.allowed();
    due = needs.due(allowed);
    timeless = needs.placed() == 0 && needs.closed() == 0;
    serial = ++catalogue.serials;
    next = new Rhythm[needs.days()];
  }

  boolean allows(int day) {
    return ((allowed >>> day) & 1) != 0;
  }

  /** The rhythm after a pass on a day that it allows. */
  Rhythm after(int day) {
    Rhythm after = next[day];
    if (after == null) {
      after = catalogue.find(needs.after(day));
      next[day] = after;
    }
    return after;
  }
}
