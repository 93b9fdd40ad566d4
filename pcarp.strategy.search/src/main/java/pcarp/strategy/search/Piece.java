package pcarp.strategy.search;

/** A reusable buffer for a short walk: the node where it starts, and an arc for each day. */
final class Piece {
  static final int CAPACITY = 256;

  final int[] arcs = new int[CAPACITY];
  private final Network network;
  int from;
  int length;

  Piece(Network network) {
    this.network = network;
  }

  void startAt(int node) {
    from = node;
    length = 0;
  }

  void add(int arc) {
    arcs[length++] = arc;
  }

  /** The node that the walk has reached after so many days. */
  int nodeAfter(int days) {
    return days == 0 ? from : network.head[arcs[days - 1]];
  }

  int end() {
    return nodeAfter(length);
  }

  /** Becomes a copy of {@code days} slots, and returns the slot that follows them. */
  int read(Timetable table, int first, int days) {
    from = table.node(first);
    length = days;
    int slot = first;
    for (int i = 0; i < days; i++) {
      arcs[i] = table.arc[slot];
      slot = table.next[slot];
    }
    return slot;
  }

  /**
   * Becomes the shortest loop from a slot that has {@code least} to {@code most} days, and returns
   * the slot that follows it; or -1 if there is none.
   */
  int readLoop(Timetable table, int first, int least, int most) {
    startAt(table.node(first));
    int slot = first;
    do {
      add(table.arc[slot]);
      slot = table.next[slot];
      if (length >= least && table.node(slot) == from) {
        return slot;
      }
    } while (length < most && slot != first);
    return -1;
  }

  boolean crosses(int edge) {
    for (int i = 0; i < length; i++) {
      if (network.edge[arcs[i]] == edge) {
        return true;
      }
    }
    return false;
  }

  void reverse() {
    from = end();
    for (int i = 0, j = length - 1; i <= j; i++, j--) {
      int arc = arcs[i];
      arcs[i] = network.reverse[arcs[j]];
      arcs[j] = network.reverse[arc];
    }
  }

  /** Drops rests until the walk takes no more than {@code days}, or has none left. */
  void hurry(int days) {
    int excess = length - days;
    int kept = 0;
    for (int i = 0; i < length; i++) {
      if (excess > 0 && network.isRest(arcs[i])) {
        excess--;
      } else {
        arcs[kept++] = arcs[i];
      }
    }
    length = kept;
  }
}
