package pcarp.bound.timing;

import java.util.Arrays;
import pcarp.lib.graph.DayArcs;

/**
 * For each of the {@link DayArcs}, the days on which a {@link PartialTimetable} can still get a
 * move there, as bits. Constraint propagation removes a day if no vehicle is free for it, if the
 * vehicle could not have come or could not go on, or if the edge's next or last pass would have no
 * day.
 */
final class MoveDomains {
  /** Further rounds of propagation cost more than they remove. */
  private static final int ROUNDS = 3;

  /** So does spacing the passes of an edge that has a wider choice of gaps. */
  private static final int MOST_GAPS = 8;

  private final PartialTimetable timetable;
  private final DayArcs arcs;
  private final int days;
  private final int vehicles;
  private final long allDays;

  /** By the number of moves made, and then by arc. */
  private final long[][] domains;

  private int depth;

  /** By morning, the vehicles whose node is known. */
  private final int[] located;

  /** The mornings on which that is all of them. */
  private long full;

  /** The days on which a further move at a node would meet a vehicle, as of the last round. */
  private final Support usable;

  /** The days on which the domains have a move at a node, as this round finds. */
  private final Support offered;

  /** By node, days for leaving and entering it: in any way, and in more ways than one. */
  private record Support(long[] out, long[] outTwice, long[] in, long[] inTwice) {
    Support(int nodes) {
      this(new long[nodes], new long[nodes], new long[nodes], new long[nodes]);
    }

    void add(int node, long leaving, long entering) {
      outTwice[node] |= out[node] & leaving;
      out[node] |= leaving;
      inTwice[node] |= in[node] & entering;
      in[node] |= entering;
    }
  }

  MoveDomains(PartialTimetable timetable, DayArcs arcs) {
    this.timetable = timetable;
    this.arcs = arcs;
    days = timetable.instance.days();
    vehicles = timetable.instance.vehicles();
    allDays = -1L >>> (Long.SIZE - days);
    domains = new long[days * vehicles + 2][arcs.count()];
    located = new int[days];

    usable = new Support(timetable.edgesAt.length);
    offered = new Support(timetable.edgesAt.length);
  }

  /** Starts on an empty timetable. A loop is only ever crossed forwards. */
  void reset() {
    Arrays.fill(domains[0], allDays);
    for (int edge = 0; edge < timetable.periods.length; edge++) {
      domains[0][2 * edge + 1] = arcs.tail(2 * edge) == arcs.head(2 * edge) ? 0 : allDays;
    }
  }

  long of(int arc) {
    return domains[depth][arc];
  }

  void remove(int arc, long removed) {
    domains[depth][arc] &= ~removed;
  }

  /** Call it before the timetable gets the move. */
  void push(int arc, int day) {
    locate(arc, day, 1);
    System.arraycopy(domains[depth], 0, domains[depth + 1], 0, arcs.count());
    depth++;
  }

  /** Call it after the timetable has lost the move. */
  void pop(int arc, int day) {
    locate(arc, day, -1);
    depth--;
  }

  /** False if the timetable cannot be completed, which it adds to the failures of the nodes. */
  boolean propagate(double[] failures) {
    long[] domain = domains[depth];
    for (int node = 0; node < failures.length; node++) {
      usable.out[node] = usable.outTwice[node] = (timetable.excess[node] | ~full) & allDays;
      usable.in[node] =
          usable.inTwice[node] = earlier((timetable.deficit[node] | ~full) & allDays, 1);
    }
    for (int round = 0; round < ROUNDS; round++) {
      for (int node = 0; node < failures.length; node++) {
        domain[arcs.rest(node)] &= usable.out[node] & usable.in[node];
        offered.out[node] = offered.in[node] = domain[arcs.rest(node)];
        offered.outTwice[node] = offered.inTwice[node] = 0;
      }
      for (int edge = 0; edge < timetable.periods.length; edge++) {
        if (!narrow(domain, edge)) {
          failures[arcs.tail(2 * edge)] += 0.5;
          failures[arcs.head(2 * edge)] += 0.5;
          return false;
        }
      }
      for (int node = 0; node < failures.length; node++) {
        if (!balance(node)) {
          failures[node]++;
          return false;
        }
      }
    }
    return true;
  }

  private boolean narrow(long[] domain, int edge) {
    PeriodState state = timetable.periods[edge];
    if (state.remaining == 0) {
      domain[2 * edge] = domain[2 * edge + 1] = 0;
      return true;
    }
    int from = arcs.tail(2 * edge);
    int to = arcs.head(2 * edge);
    long forwards = domain[2 * edge];
    long backwards = domain[2 * edge + 1];
    long there = forwards & state.allowed & usable.out[from] & usable.in[to];
    long back = backwards & state.allowed & usable.out[to] & usable.in[from];
    if (state.remaining == 1 || (state.gaps != 0 && (state.gaps & 2) == 0)) {
      // A vehicle cannot turn straight back, so it needs another edge at each end.
      there &=
          (usable.outTwice[from] | ~later(backwards, 1))
              & (usable.inTwice[to] | ~earlier(backwards, 1));
      back &=
          (usable.outTwice[to] | ~later(forwards, 1))
              & (usable.inTwice[from] | ~earlier(forwards, 1));
    }
    if (state.remaining > 1 && state.gaps != 0 && Long.bitCount(state.gaps) <= MOST_GAPS) {
      long spaced = spaced(there | back, state.placed, state.gaps);
      there &= spaced;
      back &= spaced;
    }
    domain[2 * edge] = there;
    domain[2 * edge + 1] = back;
    offered.add(from, there, back);
    offered.add(to, back, there);
    return ((there | back) & state.due) != 0;
  }

  /**
   * The days with a pass possible a gap before and a gap after; none if a placed one lacks that.
   */
  private long spaced(long open, long placed, long lengths) {
    long follows = 0;
    long precedes = 0;
    for (long left = lengths; left != 0; left &= left - 1) {
      int gap = Long.numberOfTrailingZeros(left);
      follows |= later(open | placed, gap);
      precedes |= earlier(open | placed, gap);
    }
    return (placed & ~(follows & precedes)) == 0 ? follows & precedes : 0;
  }

  /** A departure needs an arrival, and the reverse. False if an imbalance can get none. */
  private boolean balance(int node) {
    long waiting = timetable.excess[node];
    long awaited = earlier(timetable.deficit[node], 1);
    usable.out[node] = offered.out[node] & (waiting | later(offered.in[node], 1));
    usable.in[node] = offered.in[node] & (awaited | earlier(offered.out[node], 1));
    usable.outTwice[node] = waiting | later(offered.inTwice[node], 1);
    usable.inTwice[node] = awaited | earlier(offered.outTwice[node], 1);
    return (waiting & ~usable.out[node]) == 0 && (awaited & ~usable.in[node]) == 0;
  }

  /** A move places a vehicle on each of its two mornings, unless it meets an imbalance there. */
  private void locate(int arc, int day, int change) {
    int morning = timetable.dayAfter(day);
    if (((timetable.excess[arcs.tail(arc)] >>> day) & 1) == 0) {
      locate(day, change);
    }
    if (((timetable.deficit[arcs.head(arc)] >>> morning) & 1) == 0) {
      locate(morning, change);
    }
  }

  private void locate(int morning, int change) {
    located[morning] += change;
    full = located[morning] >= vehicles ? full | (1L << morning) : full & ~(1L << morning);
  }

  private long later(long set, int by) {
    return ((set << by) | (set >>> (days - by))) & allDays;
  }

  private long earlier(long set, int by) {
    return ((set >>> by) | (set << (days - by))) & allDays;
  }
}
