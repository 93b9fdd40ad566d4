package pcarp.strategy.fit;

import java.util.Arrays;

/**
 * For each node and morning, the vehicles that arrive less those that leave. Any difference is an
 * imbalance: an excess or a deficit. Each has a weight that grows while it lasts, until a move that
 * mends it is worth the imbalance that it makes elsewhere. That is P. Morris, <i>The breakout
 * method for escaping from local minima</i> (1993). A vehicle that a start station lacks on the
 * first morning is an imbalance too.
 */
final class FlowBalance {
  /** What each sweep adds to the weight of an imbalance. */
  private static final float RISE = 0.15f;

  /** The share of its way back to 1 that any other weight goes in a sweep. */
  private static final float DECAY = 0.07f;

  /** That share for a start station, which no other morning can stand in for. */
  private static final float LACK_DECAY = 0.005f;

  /** By node and day, what one more move would add to the weighted imbalance by leaving. */
  private final float[][] leaving;

  /** By node and day, what one more move would add by arriving, which counts the next morning. */
  private final float[][] arriving;

  private final int days;
  private final int[][] surplus;
  private final float[][] excessWeight;
  private final float[][] deficitWeight;
  private final int[] imbalanceAt;
  private int imbalance;

  /** By node, the vehicles that must start there less those that do. */
  private final int[] lacking;

  private final float[] lackWeight;

  /** The starts are the vehicles that each node must have on the first morning. */
  FlowBalance(int[] starts, int days) {
    int nodes = starts.length;
    this.days = days;
    surplus = new int[nodes][days];
    lacking = starts.clone();
    lackWeight = ones(1, nodes)[0];
    imbalanceAt = starts.clone();
    imbalance = Arrays.stream(starts).sum();
    leaving = ones(nodes, days);
    arriving = ones(nodes, days);
    excessWeight = ones(nodes, days);
    deficitWeight = ones(nodes, days);
    for (int node = 0; node < nodes; node++) {
      reprice(node, 0);
    }
  }

  private static float[][] ones(int nodes, int days) {
    float[][] table = new float[nodes][days];
    for (float[] row : table) {
      Arrays.fill(row, 1);
    }
    return table;
  }

  int imbalance() {
    return imbalance;
  }

  boolean isUnbalanced(int node) {
    return imbalanceAt[node] > 0;
  }

  /** Whether a move that is there now leaves from a deficit or arrives at an excess. */
  boolean meetsImbalance(int from, int to, int day) {
    return surplus[from][day] < 0 || surplus[to][after(day)] > 0;
  }

  /** What one more move would add to the weighted imbalance. */
  float price(int from, int to, int day) {
    return leaving[from][day] + arriving[to][day];
  }

  /** Adds (1) or takes away (-1) a pass or a rest. */
  void count(int from, int to, int day, int sign) {
    if (day == 0) {
      int more = Math.max(0, lacking[from] - sign) - Math.max(0, lacking[from]);
      lacking[from] -= sign;
      imbalance += more;
      imbalanceAt[from] += more;
    }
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
    imbalance += more;
    imbalanceAt[node] += more;
    reprice(node, morning);
  }

  /** Raises the weights of the imbalances, and lets the others sink back towards 1. */
  void reweigh() {
    for (int node = 0; node < surplus.length; node++) {
      int[] here = surplus[node];
      float[] excess = excessWeight[node];
      float[] deficit = deficitWeight[node];
      lackWeight[node] += lacking[node] > 0 ? RISE : LACK_DECAY * (1 - lackWeight[node]);
      for (int morning = 0; morning < days; morning++) {
        excess[morning] += here[morning] > 0 ? RISE : DECAY * (1 - excess[morning]);
        deficit[morning] += here[morning] < 0 ? RISE : DECAY * (1 - deficit[morning]);
        reprice(node, morning);
      }
    }
  }

  private void reprice(int node, int morning) {
    int here = surplus[node][morning];
    float excess = excessWeight[node][morning];
    float deficit = deficitWeight[node][morning];
    float lack = morning == 0 && lacking[node] > 0 ? lackWeight[node] : 0;
    leaving[node][morning] = (here > 0 ? -excess : deficit) - lack;
    arriving[node][(morning == 0 ? days : morning) - 1] = here < 0 ? -deficit : excess;
  }
}
