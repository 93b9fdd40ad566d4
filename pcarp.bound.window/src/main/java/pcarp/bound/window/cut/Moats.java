package pcarp.bound.window.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.Link;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.lp.LinearSum;
import pcarp.lib.graph.UnionFind;

/**
 * The capacity cuts at every distance from stabling at once. What lies beyond a distance falls into
 * parts, and each takes two crossings for every shift that its must-cross links fill. A moat is one
 * such cut, as wide as the distances at which its part stays the same. No link is cheaper than the
 * moats that it crosses are wide, so they add up to the trips from and to stabling.
 */
public final class Moats {
  /** How many rows they are summed in. One for each would make the program dense. */
  private static final int BANDS = 16;

  private static final int NONE = -1;
  private static final double TOLERANCE = 1e-3;

  /** Every plan's crossings pay at least so much, at these tolls by link. */
  @SuppressWarnings("ArrayRecordComponent") // read only, and never compared
  public record Tolls(double[] byLink, double least) {}

  private final ContractedNetwork network;

  /**
   * The nodes that stabling reaches, the farthest first. Each stands for the part that it joins.
   */
  private final int[] order;

  // By node: the next node to join its part, and the crossings that the part needs.
  private final int[] next;
  private final double[] needed;

  public Moats(ContractedNetwork network) {
    this.network = network;
    order =
        IntStream.range(0, network.nodes())
            .filter(node -> Double.isFinite(network.costFromStabling(node)))
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -network.costFromStabling(node)))
            .mapToInt(Integer::intValue)
            .toArray();
    next = new int[network.nodes()];
    Arrays.fill(next, NONE);
    joinParts();
    double[] musts = sums(link -> isMust(link) ? 1 : 0, link -> 0);
    // Either end of a chain may be reached without crossing it.
    double[] work =
        sums(
            link -> network.link(link).isChain() ? 0 : work(link),
            link -> network.link(link).isChain() ? work(link) : 0);
    needed = new double[next.length];
    Arrays.setAll(
        needed,
        node -> 2 * Math.max(Math.min(1, musts[node]), Math.ceil(work[node] / network.range())));
  }

  private void joinParts() {
    UnionFind parts = new UnionFind(next.length);
    int[] latest = new int[next.length];
    Arrays.fill(latest, NONE);
    for (int node : order) {
      for (int link : network.linksAt(node)) {
        int other = network.link(link).otherEnd(node);
        int before = latest[parts.find(other)];
        if (before != NONE && parts.join(node, other)) {
          next[before] = node;
          latest[parts.find(node)] = node;
        }
      }
      latest[parts.find(node)] = node;
    }
  }

  private boolean isMust(int link) {
    return network.link(link).demand().isMust();
  }

  private double work(int link) {
    return isMust(link) ? network.link(link).time() : 0;
  }

  /** By node, what its part has gained as each link's first end, and then its second, joined it. */
  private double[] sums(IntToDoubleFunction byFirstEnd, IntToDoubleFunction bySecondEnd) {
    double[] sums = new double[next.length];
    boolean[] joined = new boolean[next.length];
    for (int node : order) {
      for (int link : network.linksAt(node)) {
        int other = network.link(link).otherEnd(node);
        sums[node] += joined[other] ? 0 : byFirstEnd.applyAsDouble(link);
        sums[node] += joined[other] || other == node ? bySecondEnd.applyAsDouble(link) : 0;
      }
      joined[node] = true;
      if (next[node] != NONE) {
        sums[next[node]] += sums[node];
      }
    }
    return sums;
  }

  /** Those of all moats that need more than these crossings, by link. */
  public Tolls tolls(IntToDoubleFunction crossings) {
    return tolls(broken(crossings));
  }

  /** The same as rows, each for a band of distances. */
  public List<LinearSum> rows(PlanCounts counts, IntToDoubleFunction crossings) {
    int[] broken = broken(crossings);
    List<LinearSum> rows = new ArrayList<>();
    int size = 1 + broken.length / BANDS;
    for (int first = 0; first < broken.length; first += size) {
      int[] band = Arrays.copyOfRange(broken, first, Math.min(broken.length, first + size));
      Tolls tolls = tolls(band);
      double width = IntStream.of(band).mapToDouble(this::width).sum();
      LinearSum row = new LinearSum().plus(-tolls.least() / width);
      for (int link = 0; link < network.links(); link++) {
        counts.addCrossings(row, link, tolls.byLink()[link] / width);
      }
      rows.add(row);
    }
    return rows;
  }

  private int[] broken(IntToDoubleFunction crossings) {
    double[] across = sums(crossings, link -> -crossings.applyAsDouble(link));
    return IntStream.of(order)
        .filter(node -> width(node) > 0 && needed[node] > across[node] + TOLERANCE)
        .toArray();
  }

  private double width(int node) {
    return next[node] == NONE
        ? 0
        : network.costFromStabling(node) - network.costFromStabling(next[node]);
  }

  private Tolls tolls(int[] moats) {
    // By node, the width of the moats between it and stabling.
    double[] behind = new double[next.length];
    double least = 0;
    for (int node : moats) {
      behind[node] = width(node);
      least += width(node) * needed[node];
    }
    for (int place = order.length - 1; place >= 0; place--) {
      int node = order[place];
      behind[node] += next[node] == NONE ? 0 : behind[next[node]];
    }
    double[] byLink = new double[network.links()];
    Arrays.setAll(byLink, link -> toll(network.link(link), behind));
    return new Tolls(byLink, least * (1 - 1e-10));
  }

  private static double toll(Link link, double[] behind) {
    return Math.abs(behind[link.from()] - behind[link.to()]);
  }
}
