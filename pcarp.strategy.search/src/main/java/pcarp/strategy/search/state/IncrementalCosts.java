package pcarp.strategy.search.state;

import java.util.Arrays;

/**
 * What the routes cost, kept up to date by each {@link RouteEdit}: their travel, and for each edge
 * its passes, its late days and its shortfall.
 */
public final class IncrementalCosts {
  final InspectionBits inspections;
  final int[] passes;
  final int[] late;
  final double[] shortfall;
  ShortfallMeasure measure;

  /** What the search charges for a unit of each edge's shortfall, in place of the penalty. */
  public final double[] weight;

  /** By arc, what the search charges for it, in place of its cost. */
  public final double[] price;

  final DeadheadingCharges charges;

  double travel;
  double penalties;

  double weighted;
  double charged;

  int uncovered;
  int lateEdges;

  private final ArcNetwork network;
  private final int[] lateList;
  private final int[] lateIndex;

  IncrementalCosts(ArcNetwork network) {
    this.network = network;
    inspections = new InspectionBits(network);
    price = network.cost.clone();
    int size = network.edges + 1;
    passes = new int[size];
    late = new int[size];
    measure = ShortfallMeasure.lateDays(network);
    shortfall = new double[size];
    weight = new double[size];
    charges = new DeadheadingCharges(network);
    lateList = new int[size];
    lateIndex = new int[size];
  }

  /**
   * Moves every crossing's price this share of the way to the usual cost. An outlier stays dear.
   * Nothing is charged for passes that are left out.
   */
  public void flattenPrices(double share) {
    double usual = network.usualCost;
    for (int arc = 0; arc < 2 * network.edges; arc++) {
      price[arc] =
          network.cost[arc]
              + share * (usual - Math.min(network.cost[arc], ArcNetwork.OUTLIER * usual));
    }
    charges.clear();
    addUp();
  }

  /** As {@link #flattenPrices}, but with the {@link DeadheadingCharges}. */
  public void priceDeadheading(double flatness, double joinShare, CongruentialRandom random) {
    flattenPrices(flatness);
    charges.set(price, flatness, joinShare, random);
    addUp();
  }

  void load(LinkedRoutes routes) {
    inspections.clear();
    Arrays.fill(passes, 0);
    Arrays.fill(late, 0);
    lateEdges = 0;
    uncovered = 0;
    for (int edge = 0; edge < network.edges; edge++) {
      shortfall[edge] = measure.least(edge, 0);
      addLateDays(edge, network.days);
    }
    for (int slot = 0; slot < routes.slots; slot++) {
      int edge = network.edge[routes.arc[slot]];
      int day = routes.day[slot];
      count(edge, inspections.daysSinceLast(edge, day), inspections.daysToNext(edge, day), 1);
      inspections.add(edge, day);
    }
    addUp();
  }

  /** Sums afresh, after the weights have changed and before rounding errors can gather. */
  public void addUp() {
    travel = 0;
    penalties = 0;
    weighted = 0;
    charged = 0;
    for (int edge = 0; edge < network.edges; edge++) {
      travel += passes[edge] * network.cost[2 * edge];
      penalties += late[edge] * network.penalty[edge];
      weighted += shortfall[edge] * weight[edge];
      charged += charges.of(edge, passes[edge]);
    }
  }

  /** Adds (1) or takes away (-1) a pass that lies so many days from those on either side. */
  void count(int edge, int before, int after, int sign) {
    double change = -sign * measure.saving(edge, before, after);
    charged += charges.change(edge, passes[edge], sign);
    passes[edge] += sign;
    shortfall[edge] += change;
    weighted += change * weight[edge];
    addLateDays(edge, -sign * inspections.saving(edge, before, after));
  }

  private void addLateDays(int edge, int change) {
    if (change == 0 || network.needed[edge] == 0) {
      return;
    }
    int must = network.must[edge] ? 1 : 0;
    if (late[edge] == 0) {
      lateIndex[edge] = lateEdges;
      lateList[lateEdges++] = edge;
      uncovered += must;
    }
    late[edge] += change;
    penalties += change * network.penalty[edge];
    if (late[edge] == 0) {
      shortfall[edge] = 0;
      int last = lateList[--lateEdges];
      lateList[lateIndex[edge]] = last;
      lateIndex[last] = lateIndex[edge];
      uncovered -= must;
    }
  }

  public double travel() {
    return travel;
  }

  /** The late days at their true penalties. */
  public double penalties() {
    return penalties;
  }

  public int lateEdges() {
    return lateEdges;
  }

  public double shortfall(int edge) {
    return shortfall[edge];
  }

  public int lateDays(int edge) {
    return late[edge];
  }

  /** The late days that one more crossing on this day would save. */
  public int saving(int edge, int day) {
    return inspections.saving(edge, day);
  }

  public int anyLateEdge(CongruentialRandom random) {
    return lateList[random.below(lateEdges)];
  }
}
