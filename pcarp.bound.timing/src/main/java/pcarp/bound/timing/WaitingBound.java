package pcarp.bound.timing;

import pcarp.api.Instance;

/**
 * The days that vehicles must rest at one node, whatever happens elsewhere. Each arrival has to be
 * paired with a later departure, and edges with different periods cannot always be brought into
 * step. A small depth-first search, with iterative deepening and a transposition table, finds the
 * least waiting, with the node's edges free at their far ends.
 */
final class WaitingBound {
  /** The transposition table has 2 to this power of entries, or fewer on a tiny instance. */
  private static final int MOST_SLOT_BITS = 20;

  /** A question that takes more steps than this is answered in the plan's favour. */
  private static final int MOST_STEPS = 20_000;

  private final PartialTimetable timetable;
  private final Instance instance;
  private final SearchSteps budget;

  // Earlier answers, under a fingerprint of 64 bits in a slot chosen by independent ones.
  private final long[] fingerprints;
  private final byte[] atLeast;
  private final byte[] atMost;

  private long steps;
  private long giveUpAt;

  WaitingBound(PartialTimetable timetable, SearchSteps budget) {
    this.budget = budget;
    this.timetable = timetable;
    instance = timetable.instance;
    int slots = 1 << Math.min(MOST_SLOT_BITS, instance.days() + instance.edges().size());
    fingerprints = new long[slots];
    atLeast = new byte[slots];
    atMost = new byte[slots];
  }

  /** A lower bound on the further rests at a node; it stops counting once past the limit. */
  int least(int node, int limit) {
    giveUpAt = steps + MOST_STEPS;
    int rests = 0;
    while (rests <= limit && rests < Byte.MAX_VALUE - 1 && !enough(node, rests)) {
      rests++;
    }
    return rests;
  }

  private boolean enough(int node, int rests) {
    int spare = 0;
    int tied = timetable.imbalance[node];
    long print = 0;
    long place = 0;
    for (int edge : timetable.edgesAt[node]) {
      PeriodState state = timetable.periods[edge];
      spare += state.spare;
      tied += state.remaining - state.spare;
      long word = (state.serial << 2) | (instance.from(edge) == instance.to(edge) ? 1 : 0);
      print += scramble(word);
      place += scramble(~word);
    }
    // With a spare pass to meet every other one, nobody waits.
    if (spare >= tied || givesUp()) {
      return true;
    }
    for (long ends = timetable.excess[node] | timetable.deficit[node];
        ends != 0;
        ends &= ends - 1) {
      int day = Long.numberOfTrailingZeros(ends);
      long word = ((long) timetable.surplus(node, day) << 8) | ((long) day << 2) | 2;
      print += scramble(word);
      place += scramble(word ^ 0x5555555555555555L);
    }
    int slot = (int) place & (fingerprints.length - 1);
    int low = 0;
    int high = Byte.MAX_VALUE;
    if (fingerprints[slot] == print) {
      low = atLeast[slot];
      high = atMost[slot];
      if (rests < low || rests >= high) {
        return rests >= high;
      }
    }
    boolean enough =
        timetable.imbalance[node] == 0 ? canOpen(node, rests) : canBalance(node, rests);
    fingerprints[slot] = print;
    atLeast[slot] = (byte) (enough ? low : rests + 1);
    atMost[slot] = (byte) (enough ? rests : high);
    return enough;
  }

  private boolean givesUp() {
    return ++steps > giveUpAt || budget.isSpent() || (steps % 1024 == 0 && !budget.lasts());
  }

  /** Continues the first imbalance by a pass or a rest. */
  private boolean canBalance(int node, int rests) {
    boolean leaving = timetable.excess[node] != 0;
    int day =
        leaving
            ? Long.numberOfTrailingZeros(timetable.excess[node])
            : timetable.dayBefore(Long.numberOfTrailingZeros(timetable.deficit[node]));
    // Spare passes fit anywhere, so they are kept for last.
    for (int round = 0; round < 2; round++) {
      for (int edge : timetable.edgesAt[node]) {
        PeriodState state = timetable.periods[edge];
        if (state.allows(day)
            && (state.spare == 0) == (round == 0)
            && canCross(node, edge, leaving ? node : instance.otherEnd(edge, node), day, rests)) {
          return true;
        }
      }
    }
    if (rests == 0) {
      return false;
    }
    timetable.rest(node, day);
    boolean enough = enough(node, rests - 1);
    timetable.unrest(node, day);
    return enough;
  }

  /** Places the pass that has the fewest days to choose from. */
  private boolean canOpen(int node, int rests) {
    int chosen = -1;
    int fewest = Integer.MAX_VALUE;
    boolean turnable = true;
    for (int edge : timetable.edgesAt[node]) {
      PeriodState state = timetable.periods[edge];
      turnable &= state.turnable;
      int choices = Long.bitCount(state.due) + Long.SIZE * state.spare;
      if (state.remaining > state.spare && choices < fewest) {
        chosen = edge;
        fewest = choices;
      }
    }
    if (turnable) {
      // Turning and mirroring the cycle brings any pass to this day and direction.
      return canCross(node, chosen, node, 0, rests);
    }
    for (long due = timetable.periods[chosen].due; due != 0; due &= due - 1) {
      int day = Long.numberOfTrailingZeros(due);
      if (canCross(node, chosen, node, day, rests)
          || canCross(node, chosen, instance.otherEnd(chosen, node), day, rests)) {
        return true;
      }
    }
    return false;
  }

  private boolean canCross(int node, int edge, int from, int day, int rests) {
    PeriodState before = timetable.cross(edge, from, day);
    boolean enough = enough(node, rests);
    timetable.uncross(edge, from, day, before);
    return enough;
  }

  /** Stafford's 64-bit finaliser, as in SplitMix64. */
  private static long scramble(long word) {
    long bits = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
