package pcarp.bound.window.cut;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.Link;

/**
 * A division of the nodes into two sides, at fractional counts. Making one takes time only for the
 * smaller side, the inner one. What the outer side holds is the rest of the whole.
 */
final class NodeCut {
  /** One of the two sets of nodes. A link across the cut is within neither. */
  enum Side {
    INNER,
    OUTER;

    Side other() {
      return this == INNER ? OUTER : INNER;
    }
  }

  private final ContractedNetwork network;
  private final Workloads workloads;
  private final BitSet inner;
  private final int[] across;
  private final int[] within;
  private final double[] innerWork;
  private final double[] outerWork;
  private double crossings;
  private double innerEnds;
  private double innerNights;
  private int innerFixedEnds;
  private int innerStabling;

  NodeCut(ContractedNetwork network, Workloads workloads, FractionalCounts at, BitSet inner) {
    this.network = network;
    this.workloads = workloads;
    this.inner = inner;
    IntStream.Builder acrossLinks = IntStream.builder();
    IntStream.Builder innerLinks = IntStream.builder();
    innerWork = new double[workloads.measures()];
    outerWork = workloads.total();
    for (int node = inner.nextSetBit(0); node >= 0; node = inner.nextSetBit(node + 1)) {
      innerNights += at.nights(node);
      innerEnds += at.ends(node);
      innerFixedEnds += network.fixedEnds(node);
      innerStabling += network.isStabling(node) ? 1 : 0;
      for (int index : network.linksAt(node)) {
        Link link = network.link(index);
        if (!inner.get(link.otherEnd(node))) {
          acrossLinks.add(index);
          crossings += at.crossings(index);
          if (link.isChain()) {
            workloads.add(outerWork, index, -1);
          } else {
            workloads.add(innerWork, index, 1);
          }
        } else if (link.from() == node) {
          innerLinks.add(index);
          workloads.add(innerWork, index, 1);
          workloads.add(outerWork, index, -1);
        }
      }
    }
    across = acrossLinks.build().toArray();
    within = innerLinks.build().toArray();
  }

  /** The links from one side to the other. Not copied. */
  int[] across() {
    return across;
  }

  /** The vehicles' stays on a side, each between two crossings or ends. Whole in any plan. */
  double visits(Side side) {
    return (crossings + (side == Side.INNER ? innerEnds : network.ends() - innerEnds)) / 2;
  }

  int fixedEnds(Side side) {
    return side == Side.INNER
        ? innerFixedEnds
        : network.ends() - network.freeEnds() - innerFixedEnds;
  }

  double nights(Side side) {
    return side == Side.INNER ? innerNights : network.nights() - innerNights;
  }

  boolean hasStabling(Side side) {
    return side == Side.INNER ? innerStabling > 0 : innerStabling < network.stablingNodes();
  }

  boolean holds(Side side, int node) {
    return inner.get(node) == (side == Side.INNER);
  }

  IntStream innerNodes() {
    return inner.stream();
  }

  /** The links with an end on the inner side. */
  IntStream innerLinks() {
    return IntStream.concat(Arrays.stream(across), Arrays.stream(within));
  }

  boolean touches(Side side, int link) {
    return holds(side, network.link(link).from()) || holds(side, network.link(link).to());
  }

  /**
   * The links that take a vehicle to a side all the time that it is on them. A chain across the cut
   * is not one, since either end of it may be reached without crossing.
   */
  void forEachLinkOf(Side side, IntConsumer action) {
    (side == Side.INNER ? innerLinks() : IntStream.range(0, network.links()))
        .filter(
            link ->
                touches(side, link)
                    && !(network.link(link).isChain() && touches(side.other(), link)))
        .forEach(action);
  }

  /** One of the {@link Workloads} of those links, less a margin for rounding. */
  double work(Side side, int measure) {
    return (side == Side.INNER ? innerWork : outerWork)[measure] - workloads.margin(measure);
  }
}
