package pcarp.bound.window.count;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import pcarp.lib.graph.UnionFind;

/**
 * Chooses the links that the program starts with. That is all of a railway, but few of a clique.
 */
final class LikelyLinks {
  private static final int NEIGHBOURS = 6;

  private LikelyLinks() {}

  /** A minimum spanning forest, each node's cheapest links, and all that are due. */
  static BitSet of(ContractedNetwork network) {
    BitSet likely = new BitSet();
    UnionFind forest = new UnionFind(network.nodes());
    int[] seen = new int[network.nodes()];
    Integer[] byCost = IntStream.range(0, network.links()).boxed().toArray(Integer[]::new);
    Arrays.sort(byCost, Comparator.comparingDouble(index -> network.link(index).cost()));
    for (int index : byCost) {
      Link link = network.link(index);
      boolean spans = forest.join(link.from(), link.to());
      int rank = Math.min(seen[link.from()]++, seen[link.to()]++);
      likely.set(index, spans || rank < NEIGHBOURS || link.passes() > 0);
    }
    return likely;
  }
}
