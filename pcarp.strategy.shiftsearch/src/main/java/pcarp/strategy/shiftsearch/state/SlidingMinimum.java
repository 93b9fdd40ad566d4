package pcarp.strategy.shiftsearch.state;

/**
 * The least value in a range of positions whose two ends only rise, in constant time on average.
 */
final class SlidingMinimum {
  private final int[] positions;
  private final double[] values;
  private int first;
  private int end;

  SlidingMinimum(int capacity) {
    positions = new int[capacity];
    values = new double[capacity];
  }

  void clear() {
    first = 0;
    end = 0;
  }

  void add(int position, double value) {
    while (first < end && values[end - 1] >= value) {
      end--;
    }
    positions[end] = position;
    values[end++] = value;
  }

  /**
   * Drops what lies before a position, and returns where the least value is; -1 if none is left.
   */
  int leastFrom(int position) {
    while (first < end && positions[first] < position) {
      first++;
    }
    return first < end ? positions[first] : -1;
  }
}
