package pcarp.strategy.search.state;

/**
 * Turns down most bad moves before they are written out, from the passes that they gain and lose,
 * whatever their days.
 */
final class PassCountFilter {
  private final ArcNetwork network;
  private final IncrementalCosts costs;
  private final int[] extra;
  private final int[] touched = new int[4 * WalkBuffer.CAPACITY];
  private int size;
  private double travel;

  PassCountFilter(ArcNetwork network, IncrementalCosts costs) {
    this.network = network;
    this.costs = costs;
    extra = new int[network.edges + 1];
  }

  void swap(WalkBuffer old, WalkBuffer replacement) {
    count(old, -1);
    count(replacement, 1);
  }

  private void count(WalkBuffer walk, int sign) {
    for (int i = 0; i < walk.length(); i++) {
      int edge = network.edge[walk.arcs[i]];
      touched[size++] = edge;
      extra[edge] += sign;
      travel += sign * costs.price[walk.arcs[i]];
    }
  }

  /** Whether the swaps since the last call might add no more than the allowance to the cost. */
  boolean passes(double allowance) {
    double change = travel;
    for (int i = 0; i < size; i++) {
      int edge = touched[i];
      if (extra[edge] != 0) {
        int passes = costs.passes[edge];
        double more = costs.measure.least(edge, passes + extra[edge]) - costs.shortfall[edge];
        change += more * costs.weight[edge] + costs.charges.change(edge, passes, extra[edge]);
        extra[edge] = 0;
      }
    }
    size = 0;
    travel = 0;
    // Crossings that only move in time may well put one late edge right.
    return change <= allowance + costs.weighted / Math.max(1, costs.lateEdges);
  }
}
