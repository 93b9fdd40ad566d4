package pcarp.strategy.enhanced.segments;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A walk from the start of a segment, as a label: its last arc, and the walk before.
 *
 * @param node where it ends
 * @param score its cost, less what the windows that it covers are thought to be worth
 * @param covered the open windows that it covers, as bits
 * @param signature a hash of all but its node that matters to the rows of a sub-MIP
 */
record Walk(
    @Nullable Walk before,
    int arc,
    int length,
    int node,
    double cost,
    double score,
    long[] covered,
    long signature) {
  /** The walk of no days. */
  Walk(int node, int windows) {
    this(null, 0, 0, node, 0, 0, new long[windows / Long.SIZE + 1], 0);
  }

  int[] arcs() {
    int[] arcs = new int[length];
    for (Walk walk = this; walk.before != null; walk = walk.before) {
      arcs[walk.length - 1] = walk.arc;
    }
    return arcs;
  }

  boolean covers(int window) {
    return (covered[window / Long.SIZE] & (1L << window)) != 0;
  }

  BitSet windows() {
    return BitSet.valueOf(covered);
  }

  boolean coversAllOf(Walk other) {
    for (int word = 0; word < covered.length; word++) {
      if ((other.covered[word] & ~covered[word]) != 0) {
        return false;
      }
    }
    return true;
  }
}
