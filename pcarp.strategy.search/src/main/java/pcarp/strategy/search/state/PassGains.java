package pcarp.strategy.search.state;

import java.util.Arrays;

/**
 * What a pass would save on each day of a segment, were the segment's own passes gone. Days are
 * counted from the segment's first, as steps, and must be asked for in ascending order.
 */
public final class PassGains {
  private final ArcNetwork network;
  private final IncrementalCosts costs;
  private final InspectionBits inspections;
  private final BreachCount breaches;

  // By edge: the steps of the other segments' passes on either side of the step last asked for.
  private final int[] earlier;
  private final int[] later;

  /** The steps of all segments are numbered on, so that no interval need ever be cleared. */
  private int origin;

  private int firstDay;

  public PassGains(SearchState state) {
    network = state.network;
    costs = state.costs;
    inspections = costs.inspections;
    breaches = state.breaches;
    earlier = new int[network.edges + 1];
    later = new int[network.edges + 1];
  }

  /** Leaves out the passes of a segment of at most one cycle, until {@link #putBack}. */
  public void takeOut(WalkBuffer segment, int day) {
    firstDay = day;
    origin += 4 * network.days;
    if (origin > Integer.MAX_VALUE / 2) {
      Arrays.fill(later, 0);
      origin = 4 * network.days;
    }
    for (int step = 0; step < segment.length(); step++) {
      inspections.remove(network.edge[segment.arcs[step]], day(step));
    }
  }

  public void putBack(WalkBuffer segment) {
    for (int step = 0; step < segment.length(); step++) {
      inspections.add(network.edge[segment.arcs[step]], day(step));
    }
  }

  private int day(int step) {
    int day = firstDay + step;
    return day < network.days ? day : day - network.days;
  }

  /** What the search charges for an arc on this step. */
  public double price(int arc, int step) {
    return network.restricted && network.isClosed(arc, day(step))
        ? costs.price[arc] + breaches.weight()
        : costs.price[arc];
  }

  /** The weighted shortfall that a walk's first pass of the edge saves. */
  public double first(int edge, int step) {
    int now = origin + step;
    if (later[edge] < now || later[edge] - earlier[edge] == 2 * network.days) {
      earlier[edge] = now - inspections.daysSinceLast(edge, day(step));
      later[edge] = now + inspections.daysToNext(edge, day(step));
    }
    return costs.weight[edge] * costs.measure.saving(edge, now - earlier[edge], later[edge] - now);
  }

  /** After {@link #first} for this step, the same for a walk with passes on earlier steps. */
  public double further(int edge, int step, int firstStep, int lastStep) {
    int now = origin + step;
    return costs.weight[edge]
        * costs.measure.saving(
            edge,
            Math.min(now - earlier[edge], step - lastStep),
            Math.min(later[edge] - now, firstStep + network.days - step));
  }
}
