package pcarp.bound.window.count;

import pcarp.api.Instance;
import pcarp.lib.graph.PassCounts;

/**
 * An edge, or a chain of edges with one period that is counted as its least crossed edge.
 *
 * @param time what a pass takes
 * @param leastTime what any crossing takes, since a vehicle may inspect just to be quick
 * @param period 0 for a link that is for travel only
 * @param passes the fewest passes that leave no window late but the closed ones
 * @param closedWindows the windows that are late in every plan
 * @param penalty the price of a day on which any of its edges is late; infinite if none may be
 */
public record Link(
    int from,
    int to,
    double cost,
    double time,
    double leastTime,
    int period,
    int passes,
    int closedWindows,
    double penalty,
    boolean isChain,
    boolean isOneWay) {

  static Link of(Instance instance, PassCounts counts, int edge) {
    boolean mayBeLate = counts.period(edge) > 0 && counts.fewest(edge) == 0;
    return new Link(
        instance.from(edge),
        instance.to(edge),
        instance.cost(edge),
        instance.time(edge),
        Math.min(instance.time(edge), instance.transit(edge)),
        counts.period(edge),
        counts.enough(edge),
        counts.leastLate(edge),
        mayBeLate ? counts.penalty(edge) : Double.POSITIVE_INFINITY,
        false,
        instance.edges().get(edge).isOneWay());
  }

  public boolean canBeLate() {
    return Double.isFinite(penalty);
  }

  public int otherEnd(int node) {
    return from == node ? to : from;
  }

  /** The passes that so many days running hold, unless the link is late. */
  public int passesIn(int window) {
    return period == 0 ? 0 : window / period;
  }

  /** A chain pays one penalty for all its edges, so that must outweigh a trip along it and back. */
  boolean canJoin(Link next) {
    return period == next.period
        && !isOneWay
        && !next.isOneWay
        && closedWindows + next.closedWindows == 0
        && Math.min(penalty, next.penalty) >= 2 * (cost + next.cost);
  }

  Link joined(Link next, int sharedNode) {
    return new Link(
        otherEnd(sharedNode),
        next.otherEnd(sharedNode),
        cost + next.cost,
        time + next.time,
        leastTime + next.leastTime,
        period,
        passes,
        0,
        Math.min(penalty, next.penalty),
        true,
        false);
  }

  Link between(int one, int other) {
    return new Link(
        one,
        other,
        cost,
        time,
        leastTime,
        period,
        passes,
        closedWindows,
        penalty,
        isChain,
        isOneWay);
  }
}
