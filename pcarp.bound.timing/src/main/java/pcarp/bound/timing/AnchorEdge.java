package pcarp.bound.timing;

/**
 * Breaks the symmetry of a cycle without closed days. Turning and mirroring it brings any pass of
 * one edge to the first day, forwards. Of the patterns that this gives the edge, only the least is
 * searched.
 */
final class AnchorEdge {
  private final int cycle;
  private final int[] days;
  private final boolean[] forwards;
  private int passes;

  AnchorEdge(int cycle, int mostPasses) {
    this.cycle = cycle;
    days = new int[mostPasses];
    forwards = new boolean[mostPasses];
  }

  /** The first must be on the first day, forwards. */
  void push(int day, boolean forward) {
    days[passes] = day;
    forwards[passes++] = forward;
  }

  void pop() {
    passes--;
  }

  /** Whether no other pass gives a lesser pattern. Ask once all are placed. */
  boolean isLeast() {
    for (int first = 1; first < passes; first++) {
      int along = Long.compare(pattern(first, true), pattern(0, true));
      if (along < 0 || (along == 0 && pattern(first, false) < pattern(0, false))) {
        return false;
      }
    }
    return true;
  }

  /** The days of the passes along or against one of them, once it has been made the first. */
  private long pattern(int first, boolean along) {
    long pattern = 0;
    for (int pass = 0; pass < passes; pass++) {
      if ((forwards[pass] == forwards[first]) == along) {
        int after = days[pass] - days[first];
        pattern |= 1L << Math.floorMod(forwards[first] ? after : -after, cycle);
      }
    }
    return pattern;
  }
}
