package pcarp.strategy.search.state;

import java.util.Arrays;

/**
 * A proposed change to the routes. It is priced by delta evaluation: on the slots that it touches.
 */
public final class RouteEdit {
  private final ArcNetwork network;
  private final LinkedRoutes routes;
  private final IncrementalCosts costs;
  private final BreachCount breaches;
  private final PassCountFilter filter;

  private final int[] slots;
  private final int[] arcs;

  // For each new pass and then each old one, the days since the pass before and to the next.
  private final int[] before;
  private final int[] after;

  /** By edge, the passes that it has gained so far while an edit is priced. */
  private final int[] extra;

  private final int[] writtenIn;
  private int serial;
  private int size;
  private boolean overlaps;
  private int linkA = -1;
  private int linkB;
  private double travel;
  private double allowance;

  public RouteEdit(SearchState state) {
    network = state.network;
    routes = state.routes;
    costs = state.costs;
    breaches = state.breaches;
    filter = new PassCountFilter(network, costs);
    slots = new int[routes.slots];
    arcs = new int[routes.slots];
    before = new int[2 * routes.slots];
    after = new int[2 * routes.slots];
    extra = new int[network.edges + 1];
    writtenIn = new int[routes.slots];
  }

  /** Starts a change that is to be kept if it adds no more than {@code tolerance} to the cost. */
  public void begin(double tolerance) {
    if (++serial == Integer.MAX_VALUE) {
      Arrays.fill(writtenIn, 0);
      serial = 1;
    }
    size = 0;
    overlaps = false;
    linkA = -1;
    travel = 0;
    allowance = tolerance + breaches.charge();
  }

  /** Whether a walk in place of an old one is worth writing and pricing. */
  public boolean isPromising(WalkBuffer old, WalkBuffer walk) {
    filter.swap(old, walk);
    return filter.passes(allowance);
  }

  /** The same for two walks that replace two others together. */
  public boolean isPromising(
      WalkBuffer old, WalkBuffer walk, WalkBuffer otherOld, WalkBuffer otherWalk) {
    filter.swap(otherOld, otherWalk);
    return isPromising(old, walk);
  }

  /** Writes an arc, and returns the next slot. An edit that writes a slot twice is void. */
  public int put(int slot, int arc) {
    if (writtenIn[slot] == serial) {
      overlaps = true;
    } else if (arc != routes.arc[slot]) {
      slots[size] = slot;
      arcs[size++] = arc;
      travel += costs.price[arc] - costs.price[routes.arc[slot]];
    }
    writtenIn[slot] = serial;
    return routes.next[slot];
  }

  public int put(int first, WalkBuffer walk) {
    return put(first, walk, 0, walk.length());
  }

  /** Writes the walk's days from {@code from} up to {@code to}. */
  public int put(int first, WalkBuffer walk, int from, int to) {
    int slot = first;
    for (int i = from; i < to; i++) {
      slot = put(slot, walk.arcs[i]);
    }
    return slot;
  }

  /** Writes the same days as {@link #put(int, WalkBuffer, int, int)}, walked the other way. */
  public int putReversed(int first, WalkBuffer walk, int from, int to) {
    int slot = first;
    for (int i = to - 1; i >= from; i--) {
      slot = put(slot, network.reverse[walk.arcs[i]]);
    }
    return slot;
  }

  /** Writes what so many slots from {@code source} on hold now. */
  public int copy(int first, int source, int days) {
    int slot = first;
    for (int i = 0, from = source; i < days; i++, from = routes.next[from]) {
      slot = put(slot, routes.arc[from]);
    }
    return slot;
  }

  /** Lets two slots of one day trade their pasts, at once; at most once in an edit. */
  public void relink(int a, int b) {
    linkA = a;
    linkB = b;
    routes.relink(a, b);
  }

  public void discard() {
    if (linkA >= 0) {
      routes.relink(linkA, linkB);
    }
  }

  /** Makes the change if it is cheap enough, and discards it otherwise. */
  public boolean commit() {
    if (overlaps
        || (size == 0 && linkA < 0)
        || travel - costs.weighted - costs.charged > allowance) {
      discard();
      return false;
    }
    // With the new crossings in first, each removal can only add cost, so pricing may stop early.
    double change = travel + addCrossings();
    InspectionBits inspections = costs.inspections;
    int removed = 0;
    for (; removed < size && change <= allowance; removed++) {
      int edge = network.edge[routes.arc[slots[removed]]];
      int day = routes.day[slots[removed]];
      inspections.remove(edge, day);
      change += worth(size + removed, edge, day) + countPass(edge, -1);
    }
    for (int i = 0; i < size; i++) {
      extra[network.edge[arcs[i]]] = 0;
      extra[network.edge[routes.arc[slots[i]]]] = 0;
    }
    if (change > allowance) {
      discard();
    } else if (applyWithinRules(allowance - change)) {
      updateCosts();
      return true;
    }
    restoreCrossings(removed);
    return false;
  }

  private double addCrossings() {
    InspectionBits inspections = costs.inspections;
    double change = 0;
    for (int i = 0; i < size; i++) {
      int edge = network.edge[arcs[i]];
      int day = routes.day[slots[i]];
      change += countPass(edge, 1) - worth(i, edge, day);
      inspections.add(edge, day);
    }
    return change;
  }

  /** Counts a pass more (1) or less (-1), and returns the change in the deadheading charges. */
  private double countPass(int edge, int sign) {
    double change = costs.charges.change(edge, costs.passes[edge] + extra[edge], sign);
    extra[edge] += sign;
    return change;
  }

  /** The weighted shortfall that a pass which is not there would save. */
  private double worth(int index, int edge, int day) {
    int since = costs.inspections.daysSinceLast(edge, day);
    int until = costs.inspections.daysToNext(edge, day);
    before[index] = since;
    after[index] = until;
    return costs.measure.saving(edge, since, until) * costs.weight[edge];
  }

  private void restoreCrossings(int removed) {
    for (int i = 0; i < removed; i++) {
      costs.inspections.add(network.edge[routes.arc[slots[i]]], routes.day[slots[i]]);
    }
    for (int i = 0; i < size; i++) {
      costs.inspections.remove(network.edge[arcs[i]], routes.day[slots[i]]);
    }
  }

  private boolean applyWithinRules(double left) {
    exchangeArcs();
    if (breaches.charge() <= left) {
      return true;
    }
    discard();
    exchangeArcs();
    return false;
  }

  /** Puts the edit's arcs in the routes, and keeps the old ones in their place. */
  private void exchangeArcs() {
    for (int i = 0; i < size; i++) {
      int old = routes.arc[slots[i]];
      if (network.restricted) {
        breaches.count(slots[i], -1);
        routes.set(slots[i], arcs[i]);
        breaches.count(slots[i], 1);
      } else {
        routes.set(slots[i], arcs[i]);
      }
      arcs[i] = old;
    }
    if (linkA >= 0) {
      breaches.relinked(linkA);
      breaches.relinked(linkB);
    }
  }

  private void updateCosts() {
    for (int i = 0; i < size; i++) {
      costs.travel += network.cost[routes.arc[slots[i]]] - network.cost[arcs[i]];
      costs.count(network.edge[routes.arc[slots[i]]], before[i], after[i], 1);
    }
    for (int i = 0; i < size; i++) {
      costs.count(network.edge[arcs[i]], before[size + i], after[size + i], -1);
    }
  }
}
