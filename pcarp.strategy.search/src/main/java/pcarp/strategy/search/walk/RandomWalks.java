package pcarp.strategy.search.walk;

import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.WalkBuffer;

/** Draws random walks that arrive at a given node in time. */
public final class RandomWalks {
  private final ArcNetwork network;
  final HopDistances hops;
  private final CongruentialRandom random;

  public RandomWalks(ArcNetwork network, CongruentialRandom random) {
    this.network = network;
    this.hops = new HopDistances(network);
    this.random = random;
  }

  public int distance(int from, int to) {
    return hops.to(to)[from];
  }

  /** Extends the walk to the target by one of the quickest ways, if that takes at most so long. */
  public boolean extendQuickly(WalkBuffer walk, int target, int maxDays) {
    int distance = distance(walk.end(), target);
    return distance <= maxDays && extendRandomly(walk, target, distance);
  }

  /** As {@link #extendQuickly}, over a given arc, for a walk of at most so many days in all. */
  public boolean extendVia(WalkBuffer walk, int arc, int target, int maxDays) {
    if (!extendQuickly(walk, network.tail[arc], maxDays - 1 - walk.length())) {
      return false;
    }
    walk.add(arc);
    return extendQuickly(walk, target, maxDays - walk.length());
  }

  /** Extends the walk to the target in exactly so many days, which may include rests. */
  public boolean extendRandomly(WalkBuffer walk, int target, int days) {
    byte[] distance = hops.to(target);
    int node = walk.end();
    if (distance[node] > days || days >= HopDistances.FAR) {
      return false;
    }
    for (int left = days - 1; left >= 0; left--) {
      int[] out = network.out[node];
      int i = random.below(out.length);
      while (distance[network.head[out[i]]] > left) {
        i = i + 1 == out.length ? 0 : i + 1;
      }
      walk.add(out[i]);
      node = network.head[out[i]];
    }
    return true;
  }

  /** Where so many random steps from the node lead. */
  public int near(int node, int steps) {
    int reached = node;
    for (int i = 0; i < steps; i++) {
      reached = network.head[anyArc(reached)];
    }
    return reached;
  }

  /** An arc that leaves the node, or the rest there. */
  public int anyArc(int node) {
    int[] out = network.out[node];
    return out[random.below(out.length)];
  }
}
