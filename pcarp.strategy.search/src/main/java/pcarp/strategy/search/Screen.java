package pcarp.strategy.search;

/**
 * Turns down most bad moves before they are written out, from the passes that they gain and lose,
 * whatever their days.
 */
final class Screen {
  private final Network network;
  private final Ledger ledger;
  private final int[] extra;
  private final int[] touched = new int[4 * Piece.CAPACITY];
  private int size;
  private double travel;

  Screen(Network network, Ledger ledger) {
    this.network = network;
    this.ledger = ledger;
    extra = new int[network.edges + 1];
  }

  void swap(Piece old, Piece replacement) {
    count(old, -1);
    count(replacement, 1);
  }

  private void count(Piece piece, int sign) {
    for (int i = 0; i < piece.length; i++) {
      int edge = network.edge[piece.arcs[i]];
      touched[size++] = edge;
      extra[edge] += sign;
      travel += sign * ledger.price[piece.arcs[i]];
    }
  }

  /** Whether the swaps since the last call might add no more than the allowance to the cost. */
  boolean passes(double allowance) {
    double change = travel;
    for (int i = 0; i < size; i++) {
      int edge = touched[i];
      long covered = (long) (ledger.passes[edge] + extra[edge]) * network.period[edge];
      long more = Math.max(0, network.days - covered) - ledger.late[edge];
      change += Math.min(1, Math.abs(extra[edge])) * more * ledger.weight[edge];
      extra[edge] = 0;
    }
    size = 0;
    travel = 0;
    // Crossings that only move in time may well put one late edge right.
    return change <= allowance + ledger.weighted / Math.max(1, ledger.lateEdges);
  }
}
