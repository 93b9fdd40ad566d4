package pcarp.strategy.search.walk;

import pcarp.strategy.search.state.WalkBuffer;

/**
 * The partial walks of a {@link BeamSearch}, as a tree. Each label is a day's arc after the label
 * of the day before. Of one day's labels with the same last crossing, only the cheapest is kept.
 */
final class BeamLabels {
  final int[] parent;
  final int[] arc;
  final double[] cost;

  /** The last arc that was no rest, or the rest at the start. */
  final int[] lastCrossing;

  /** The edges that have earned the walk a gain, each as the bit of its number modulo 64. */
  final long[] gained;

  private final int width;
  private final int[] byLastCrossing;
  private final double[] ranking;
  private int firstOfDay;
  private int size;

  BeamLabels(int arcs, int width) {
    this.width = width;
    int capacity = arcs + width * WalkBuffer.CAPACITY;
    parent = new int[capacity];
    arc = new int[capacity];
    cost = new double[capacity];
    lastCrossing = new int[capacity];
    gained = new long[capacity];
    byLastCrossing = new int[arcs];
    ranking = new double[arcs];
  }

  /** Leaves only label 0, the empty walk at the node of this rest. */
  void startAt(int rest) {
    set(0, 0, rest, rest, 0, 0);
    size = 1;
    firstOfDay = 1;
  }

  int size() {
    return size;
  }

  /** Whether a label of this day at such a cost would be kept for now. */
  boolean admits(int crossing, double total) {
    int rival = rival(crossing);
    return rival < 0 || total < cost[rival];
  }

  /** Adds a label that {@link #admits} allows. */
  void add(int from, int next, int crossing, double total, long edges) {
    int rival = rival(crossing);
    byLastCrossing[crossing] = rival < 0 ? size++ : rival;
    set(byLastCrossing[crossing], from, next, crossing, total, edges);
  }

  private int rival(int crossing) {
    int label = byLastCrossing[crossing];
    return label >= firstOfDay && label < size && lastCrossing[label] == crossing ? label : -1;
  }

  private void set(int label, int from, int next, int crossing, double total, long edges) {
    parent[label] = from;
    arc[label] = next;
    lastCrossing[label] = crossing;
    cost[label] = total;
    gained[label] = edges;
  }

  /** Keeps the day's cheapest labels, as many as the beam is wide, and begins the next day. */
  void endDay() {
    if (size - firstOfDay > width) {
      System.arraycopy(cost, firstOfDay, ranking, 0, size - firstOfDay);
      double limit = select(size - firstOfDay, width - 1);
      int kept = firstOfDay;
      for (int i = firstOfDay; i < size && kept < firstOfDay + width; i++) {
        if (cost[i] <= limit) {
          set(kept++, parent[i], arc[i], lastCrossing[i], cost[i], gained[i]);
        }
      }
      size = kept;
    }
    firstOfDay = size;
  }

  /** The value of this rank among the first so many of the ranking, by Hoare's quickselect. */
  private double select(int count, int rank) {
    for (int low = 0, high = count - 1; low < high; ) {
      double pivot = ranking[rank];
      int i = low;
      int j = high;
      while (i <= j) {
        if (ranking[i] < pivot) {
          i++;
        } else if (ranking[j] > pivot) {
          j--;
        } else {
          double value = ranking[i];
          ranking[i++] = ranking[j];
          ranking[j--] = value;
        }
      }
      low = j < rank ? i : low;
      high = rank < i ? j : high;
    }
    return ranking[rank];
  }
}
