package pcarp.strategy.search.state;

import java.util.Arrays;
import pcarp.lib.graph.PassCounts;

/**
 * Charges for passes that are left out, so that only deadheading decides the price of the routes.
 *
 * <p>A pass that an edge needs is paid for in full. At a low temperature the search would otherwise
 * save travel by dropping its dearest passes. An edge whose lateness is cheap is exempt.
 *
 * <p>A pass of a minimum T-join is paid for in part. The deadheading of a plan sets early, and only
 * a whole cycle of edges can change it, so this draws it towards the least there can be.
 */
final class DeadheadingCharges {
  /** The most by which an edge's cost is multiplied at random, so that near ties take turns. */
  private static final double JOIN_NOISE = 1.1;

  /** On more edges than this, a T-join for each run takes too long. */
  private static final int MOST_JOINED_EDGES = 1_000;

  /** The toll on each pass, in usual crossings, that stands for prices which are all alike. */
  private static final double FLAT_TOLL = 20;

  private final ArcNetwork network;
  private final double[] neededPrice;
  private final double[] joinPrice;

  /** By edge, its passes with those of the T-join. */
  private final int[] joined;

  /** Charges nothing at first. */
  DeadheadingCharges(ArcNetwork network) {
    this.network = network;
    neededPrice = new double[network.edges + 1];
    joinPrice = new double[network.edges + 1];
    joined = new int[network.edges + 1];
  }

  /**
   * The prices are by arc, and have been flattened by the given share.
   *
   * @param joinShare the share of its price that a pass of the T-join costs if it is left out
   */
  void set(double[] price, double flatness, double joinShare, CongruentialRandom random) {
    int[] counts = network.edges <= MOST_JOINED_EDGES ? drawJoin(flatness, random) : network.needed;
    for (int edge = 0; edge < network.edges; edge++) {
      boolean exempt = network.penalty[edge] > 0 && !network.isLatenessDear(edge);
      neededPrice[edge] = exempt ? 0 : price[2 * edge];
      joinPrice[edge] = joinShare * neededPrice[edge];
      joined[edge] = Math.max(network.needed[edge], counts[edge]);
    }
  }

  private int[] drawJoin(double flatness, CongruentialRandom random) {
    double[] factors = new double[network.edges];
    Arrays.setAll(factors, edge -> 1 + (JOIN_NOISE - 1) * random.fraction());
    double toll = network.usualCost * Math.min(FLAT_TOLL, flatness / (1 - flatness));
    return new PassCounts(network.instance).bestEven(toll, edge -> factors[edge]);
  }

  void clear() {
    Arrays.fill(neededPrice, 0);
    Arrays.fill(joinPrice, 0);
  }

  /** The charge for an edge with so many passes. */
  double of(int edge, int passes) {
    int needed = network.needed[edge];
    return neededPrice[edge] * Math.max(0, needed - passes)
        + joinPrice[edge] * Math.max(0, joined[edge] - Math.max(needed, passes));
  }

  /** How that changes with so many more passes. */
  double change(int edge, int passes, int more) {
    return of(edge, passes + more) - of(edge, passes);
  }
}
