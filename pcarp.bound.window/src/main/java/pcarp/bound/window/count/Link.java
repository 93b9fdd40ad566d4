package pcarp.bound.window.count;

import pcarp.api.Instance;
import pcarp.lib.graph.Demand;

/**
 * An edge, or a chain of edges that are due alike, which is counted as its least crossed edge.
 *
 * @param time what a pass takes
 * @param leastTime what any crossing takes
 * @param demand of a chain, that of the edge whose late days are cheapest
 */
public record Link(
    int from,
    int to,
    double cost,
    double time,
    double leastTime,
    Demand demand,
    boolean isChain,
    boolean isOneWay) {

  static Link of(Subfleet fleet, int edge) {
    Instance instance = fleet.instance();
    return new Link(
        instance.from(edge),
        instance.to(edge),
        fleet.cost(edge),
        fleet.time(edge),
        fleet.leastTime(edge),
        fleet.demands().get(edge),
        false,
        instance.edges().get(edge).isOneWay());
  }

  /** The fewest passes that leave no day late but the forced ones. */
  public int passes() {
    return demand.passes();
  }

  public boolean canBeLate() {
    return passes() > 0 && !demand.isMust();
  }

  public int otherEnd(int node) {
    return from == node ? to : from;
  }

  /** The passes that so many days running hold, unless the link is late. */
  public int passesIn(int window) {
    return demand.recurs() ? window / demand.period() : 0;
  }

  /** A chain pays one penalty for all its edges, so that must outweigh a trip along it and back. */
  boolean canJoin(Link next) {
    Demand other = next.demand;
    double penalty = Math.min(demand.penalty(), other.penalty());
    return demand.period() == other.period()
        && demand.recurs() == other.recurs()
        && demand.isMust() == other.isMust()
        && demand.firstDay() == other.firstDay()
        && demand.days() == other.days()
        && demand.forced() + other.forced() == 0
        && !isOneWay
        && !next.isOneWay
        && (!canBeLate() || penalty >= 2 * (cost + next.cost));
  }

  Link joined(Link next, int sharedNode) {
    return new Link(
        otherEnd(sharedNode),
        next.otherEnd(sharedNode),
        cost + next.cost,
        time + next.time,
        leastTime + next.leastTime,
        demand.penalty() <= next.demand.penalty() ? demand : next.demand,
        true,
        false);
  }

  Link between(int one, int other) {
    return new Link(one, other, cost, time, leastTime, demand, isChain, isOneWay);
  }
}
