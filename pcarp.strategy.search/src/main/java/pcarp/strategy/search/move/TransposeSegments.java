package pcarp.strategy.search.move;

/**
 * Exchanges two nearby segments of one tour that join the same nodes. What lies between them moves
 * in time.
 */
final class TransposeSegments extends MoveOperator {
  /** The fewest days of the loop that the first segment starts. */
  private static final int SHORTEST = 2;

  /** One time in so many, a second segment that fits is passed over for a longer one. */
  private static final int SKIP_ODDS = 4;

  TransposeSegments(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int slot = readAnyLoop(first, SHORTEST);
    if (slot < 0) {
      return false;
    }
    int loop = old.length();
    int lead = 1 + random.below(loop);
    int node = old.nodeAfter(lead);
    // The second segment either ends the loop, running the other way, or follows it.
    for (int back = lead + 1; back < loop; back++) {
      if (old.nodeAfter(back) == node && random.coin()) {
        int middle = edit.putReversed(first, old, back, loop);
        edit.putReversed(edit.put(middle, old, lead, back), old, 0, lead);
        return true;
      }
    }
    int longest = longestLoop();
    while (old.length() < longest && slot != first) {
      old.add(routes.arc[slot]);
      slot = routes.next[slot];
      if (routes.node(slot) == node && random.below(SKIP_ODDS) > 0) {
        int middle = edit.put(first, old, loop, old.length());
        edit.put(edit.put(middle, old, lead, loop), old, 0, lead);
        return true;
      }
    }
    return false;
  }
}
