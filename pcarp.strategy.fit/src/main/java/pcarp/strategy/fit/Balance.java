package pcarp.strategy.fit;

import java.util.Arrays;

/**
 * For each node and morning, the vehicles that arrive less those that leave. Any difference is a
 * loose end. Each has a weight that grows while it lasts, until a move that mends it is worth the
 * loose ends that it makes elsewhere (the breakout method of Morris, 1993).
 */
final class Balance {
  private static final float RISE = 0.15f;
  private static final float DECAY = 0.07f;

  /** By node and day, what one more move would add to the weighted loose ends by leaving. */
  final float[][] leaving;

  /** By node and day, what one more move would add by arriving, which counts the next morning. */
  final float[][] arriving;

  private final int days;
  private final int[][] surplus;
  private final float[][] strandedWeight;
  private final float[][] awaitedWeight;
  private final int[] looseAt;
  private int looseEnds;

  Balance(int nodes, int days) {
    this.days = days;
    surplus = new int[nodes][days];
    looseAt = new int[nodes];
    leaving = ones(nodes, days);
    arriving = ones(nodes, days);
    strandedWeight = ones(nodes, days);
    awaitedWeight = ones(nodes, days);
  }

  private static float[][] ones(int nodes, int days) {
    float[][] table = new float[nodes][days];
    for (float[] row : table) {
      Arrays.fill(row, 1);
    }
    return table;
  }

  int looseEnds() {
    return looseEnds;
  }

  boolean isLoose(int node) {
    return looseAt[node] > 0;
  }

  /** Whether a move that is there now has a loose end of its own. */
  boolean dangles(int from, int to, int day) {
    return surplus[from][day] < 0 || surplus[to][after(day)] > 0;
  }

  /** What one more move would add to the weighted loose ends. */
  float price(int from, int to, int day) {
    return leaving[from][day] + arriving[to][day];
  }

  /** Adds (1) or takes away (-1) a pass or a rest. */
  void count(int from, int to, int day, int sign) {
    add(from, day, -sign);
    add(to, after(day), sign);
  }

  private int after(int day) {
    return day + 1 == days ? 0 : day + 1;
  }

  private void add(int node, int morning, int vehicles) {
    int before = surplus[node][morning];
    surplus[node][morning] += vehicles;
    int more = Math.abs(before + vehicles) - Math.abs(before);
    looseEnds += more;
    looseAt[node] += more;
    reprice(node, morning);
  }

  /** Raises the weights of the loose ends, and lets the others sink back towards 1. */
  void reweigh() {
    for (int node = 0; node < surplus.length; node++) {
      int[] here = surplus[node];
      float[] stranded = strandedWeight[node];
      float[] awaited = awaitedWeight[node];
      for (int morning = 0; morning < days; morning++) {
        stranded[morning] += here[morning] > 0 ? RISE : DECAY * (1 - stranded[morning]);
        awaited[morning] += here[morning] < 0 ? RISE : DECAY * (1 - awaited[morning]);
        reprice(node, morning);
      }
    }
  }

  private void reprice(int node, int morning) {
    int here = surplus[node][morning];
    float stranded = strandedWeight[node][morning];
    float awaited = awaitedWeight[node][morning];
    leaving[node][morning] = here > 0 ? -stranded : awaited;
    arriving[node][(morning == 0 ? days : morning) - 1] = here < 0 ? -awaited : stranded;
  }
}
