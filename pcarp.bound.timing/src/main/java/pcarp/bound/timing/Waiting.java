package pcarp.bound.timing;

import pcarp.api.Instance;

/**
 * The days that vehicles must rest at one node, whatever happens elsewhere. Each arrival has to be
 * paired with a later departure, and edges with different periods cannot always be brought into
 * step. A small search finds the least waiting, with the node's edges free at their far ends.
 */
final class Waiting {
  private static final int SLOTS = 1 << 20;

  /** A question that takes more steps than this is answered in the plan's favour. */
  private static final int PATIENCE = 20_000;

  private final Draft draft;
  private final Instance instance;
  private final Effort effort;

  // Earlier answers, under a fingerprint of 64 bits in a slot chosen by 20 independent ones.
  private final long[] fingerprints = new long[SLOTS];
  private final byte[] atLeast = new byte[SLOTS];
  private final byte[] atMost = new byte[SLOTS];

  private long steps;
  private long giveUpAt;

  Waiting(Draft draft, Effort effort) {
    this.effort = effort;
    this.draft = draft;
    instance = draft.instance;
  }

  /** A lower bound on the further rests at a node; it stops counting once past the limit. */
  int least(int node, int limit) {
    giveUpAt = steps + PATIENCE;
    int rests = 0;
    while (rests <= limit && rests < Byte.MAX_VALUE - 1 && !enough(node, rests)) {
      rests++;
    }
    return rests;
  }

  private boolean enough(int node, int rests) {
    int spare = 0;
    int tied = draft.looseEnds[node];
    long print = 0;
    long place = 0;
    for (int edge : draft.stars[node]) {
      Rhythm rhythm = draft.rhythms[edge];
      spare += rhythm.spare;
      tied += rhythm.remaining - rhythm.spare;
      long word = (rhythm.serial << 2) | (instance.from(edge) == instance.to(edge) ? 1 : 0);
      print += scramble(word);
      place += scramble(~word);
    }
    // With a spare pass to meet every other one, nobody waits.
    if (spare >= tied || givesUp()) {
      return true;
    }
    for (long ends = draft.stranded[node] | draft.awaited[node]; ends != 0; ends &= ends - 1) {
      int day = Long.numberOfTrailingZeros(ends);
      long word = ((long) draft.surplus(node, day) << 8) | ((long) day << 2) | 2;
      print += scramble(word);
      place += scramble(word ^ 0x5555555555555555L);
    }
    int slot = (int) place & (SLOTS - 1);
    int low = 0;
    int high = Byte.MAX_VALUE;
    if (fingerprints[slot] == print) {
      low = atLeast[slot];
      high = atMost[slot];
      if (rests < low || rests >= high) {
        return rests >= high;
      }
    }
    boolean enough = draft.looseEnds[node] == 0 ? canOpen(node, rests) : canTie(node, rests);
    fingerprints[slot] = print;
    atLeast[slot] = (byte) (enough ? low : rests + 1);
    atMost[slot] = (byte) (enough ? rests : high);
    return enough;
  }

  private boolean givesUp() {
    return ++steps > giveUpAt || effort.isSpent() || (steps % 1024 == 0 && !effort.lasts());
  }

  /** Continues the first loose end by a pass or a rest. */
  private boolean canTie(int node, int rests) {
    boolean leaving = draft.stranded[node] != 0;
    int day =
        leaving
            ? Long.numberOfTrailingZeros(draft.stranded[node])
            : draft.dayBefore(Long.numberOfTrailingZeros(draft.awaited[node]));
    // Spare passes fit anywhere, so they are kept for last.
    for (int round = 0; round < 2; round++) {
      for (int edge : draft.stars[node]) {
        Rhythm rhythm = draft.rhythms[edge];
        if (rhythm.allows(day)
            && (rhythm.spare == 0) == (round == 0)
            && canCross(node, edge, leaving ? node : instance.otherEnd(edge, node), day, rests)) {
          return true;
        }
      }
    }
    if (rests == 0) {
      return false;
    }
    draft.rest(node, day);
    boolean enough = enough(node, rests - 1);
    draft.unrest(node, day);
    return enough;
  }

  /** Places the pass that has the fewest days to choose from. */
  private boolean canOpen(int node, int rests) {
    int chosen = -1;
    int fewest = Integer.MAX_VALUE;
    boolean timeless = true;
    for (int edge : draft.stars[node]) {
      Rhythm rhythm = draft.rhythms[edge];
      timeless &= rhythm.timeless;
      int choices = Long.bitCount(rhythm.due) + Long.SIZE * rhythm.spare;
      if (rhythm.remaining > rhythm.spare && choices < fewest) {
        chosen = edge;
        fewest = choices;
      }
    }
    if (timeless) {
      // Turning and mirroring the cycle brings any pass to this day and direction.
      return canCross(node, chosen, node, 0, rests);
    }
    for (long due = draft.rhythms[chosen].due; due != 0; due &= due - 1) {
      int day = Long.numberOfTrailingZeros(due);
      if (canCross(node, chosen, node, day, rests)
          || canCross(node, chosen, instance.otherEnd(chosen, node), day, rests)) {
        return true;
      }
    }
    return false;
  }

  private boolean canCross(int node, int edge, int from, int day, int rests) {
    Rhythm before = draft.cross(edge, from, day);
    boolean enough = enough(node, rests);
    draft.uncross(edge, from, day, before);
    return enough;
  }

  /** Stafford's 64-bit finaliser, as in SplitMix64. */
  private static long scramble(long word) {
    long bits = (word ^ (word >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
