package pcarp.strategy.search;

/** Draws random walks that arrive at a given node in time. */
final class Walker {
  private final Network network;
  private final Hops hops;
  private final Dice dice;

  Walker(Network network, Dice dice) {
    this.network = network;
    this.hops = new Hops(network);
    this.dice = dice;
  }

  int distance(int from, int to) {
    return hops.to(to)[from];
  }

  /** Extends the piece to the target by one of the quickest ways, if that takes at most so long. */
  boolean hasten(Piece piece, int target, int maxDays) {
    int distance = distance(piece.end(), target);
    return distance <= maxDays && wander(piece, target, distance);
  }

  /** As {@link #hasten}, over a given arc, for a piece of at most so many days in all. */
  boolean via(Piece piece, int arc, int target, int maxDays) {
    if (!hasten(piece, network.tail[arc], maxDays - 1 - piece.length)) {
      return false;
    }
    piece.add(arc);
    return hasten(piece, target, maxDays - piece.length);
  }

  /** Extends the piece to the target in exactly so many days, which may include rests. */
  boolean wander(Piece piece, int target, int days) {
    byte[] distance = hops.to(target);
    int node = piece.end();
    if (distance[node] > days || days >= Hops.FAR) {
      return false;
    }
    for (int left = days - 1; left >= 0; left--) {
      int[] out = network.out[node];
      int i = dice.below(out.length);
      while (distance[network.head[out[i]]] > left) {
        i = i + 1 == out.length ? 0 : i + 1;
      }
      piece.add(out[i]);
      node = network.head[out[i]];
    }
    return true;
  }

  /** Where so many random steps from the node lead. */
  int near(int node, int steps) {
    int reached = node;
    for (int i = 0; i < steps; i++) {
      reached = network.head[anyArc(reached)];
    }
    return reached;
  }

  /** An arc that leaves the node, or the rest there. */
  int anyArc(int node) {
    int[] out = network.out[node];
    return out[dice.below(out.length)];
  }
}
