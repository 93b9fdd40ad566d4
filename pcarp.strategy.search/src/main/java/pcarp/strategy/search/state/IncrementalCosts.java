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

  /** By edge, the charge for each pass that it has too few, whatever the days of the others. */
  final double[] lackPrice;

  double travel;
  double penalties;

  /** All that is charged for shortfalls and for passes that are lacking. */
  double weighted;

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
    lackPrice = new double[size];
    lateList = new int[size];
    lateIndex = new int[size];
  }

  /**
   * Moves every crossing's price this share of the way to the usual cost. An outlier stays dear. It
   * ends {@link #chargeOnlyDeadheading}.
   */
  public void flattenPrices(double share) {
    double usual = network.usualCost;
    for (int arc = 0; arc < 2 * network.edges; arc++) {
      price[arc] =
          network.cost[arc]
              + share * (usual - Math.min(network.cost[arc], ArcNetwork.OUTLIER * usual));
    }
    Arrays.fill(lackPrice, 0);
    addUp();
  }

  /**
   * Makes an edge pay for the passes that it needs even if they are left out. At a low temperature
   * the search would otherwise save travel by dropping its dearest passes. An edge whose lateness
   * is cheap may well be dropped, so it is exempt.
   */
  public void chargeOnlyDeadheading() {
    for (int edge = 0; edge < network.edges; edge++) {
      lackPrice[edge] = network.must[edge] || network.isLatenessDear(edge) ? price[2 * edge] : 0;
    }
    addUp();
  }

  /** What an edge with so many passes is charged for those that it lacks. */
  double lackCharge(int edge, int count) {
    return lackPrice[edge] * Math.max(0, network.needed[edge] - count);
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
    for (int edge = 0; edge < network.edges; edge++) {
      travel += passes[edge] * network.cost[2 * edge];
      penalties += late[edge] * network.penalty[edge];
      weighted += shortfall[edge] * weight[edge] + lackCharge(edge, passes[edge]);
    }
  }

  /** Adds (1) or takes away (-1) a pass that lies so many days from those on either side. */
  void count(int edge, int before, int after, int sign) {
    double change = -sign * measure.saving(edge, before, after);
    weighted += lackCharge(edge, passes[edge] + sign) - lackCharge(edge, passes[edge]);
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
