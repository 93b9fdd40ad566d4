package pcarp.strategy.enhanced.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.lib.graph.DayArcs;

/**
 * A plan as one arc in each slot, which is a vehicle's day, numbered by day and then by vehicle. It
 * may miss a must-cross edge, and keeps all other rules. Mutable.
 */
final class Timetable {
  private final Instance instance;
  private final Closing closing;
  private final DayArcs arcs;
  private final boolean capsRests;
  private final boolean pooled;
  private final int days;
  private final int vehicles;
  private final int[] arcAt;
  private final BitSet[] passes;
  private final int[] lateDays;

  Timetable(Instance instance, Closing closing, DayArcs arcs, List<Route> routes) {
    this.instance = instance;
    this.closing = closing;
    this.arcs = arcs;
    capsRests = instance.rules().contains(Rule.REST_CAP);
    pooled = closing == Closing.FLEET && !capsRests;
    days = instance.days();
    vehicles = instance.vehicles();
    arcAt = new int[days * vehicles];
    for (int vehicle = 0; vehicle < vehicles; vehicle++) {
      Route route = routes.get(vehicle);
      int[] at = route.positions(instance);
      for (int day = 0; day < days; day++) {
        arcAt[slot(day, vehicle)] = arcs.of(at[day], route.move(day));
      }
    }
    passes = new BitSet[instance.edges().size()];
    Arrays.setAll(passes, edge -> new BitSet());
    lateDays = new int[passes.length];
    recount();
  }

  Instance instance() {
    return instance;
  }

  DayArcs arcs() {
    return arcs;
  }

  /** Whether no rule tells vehicles apart, so that any slot of a day may hold any of its arcs. */
  boolean isPooled() {
    return pooled;
  }

  boolean capsRests() {
    return capsRests;
  }

  int slots() {
    return arcAt.length;
  }

  int slot(int day, int vehicle) {
    return Math.floorMod(day, days) * vehicles + vehicle;
  }

  int day(int slot) {
    return slot / vehicles;
  }

  int vehicle(int slot) {
    return slot % vehicles;
  }

  int arc(int slot) {
    return arcAt[slot];
  }

  /** Whether a route may go on from one slot to another, which is of the day after. */
  boolean leadsTo(int slot, int next) {
    return arcs.head(arcAt[slot]) == arcs.tail(arcAt[next])
        && (pooled
            || vehicle(slot) == vehicle(next)
            || (closing == Closing.FLEET && day(next) == 0));
  }

  /** Puts an arc into each of these slots. */
  void write(int[] slots, int[] newArcs) {
    for (int index = 0; index < slots.length; index++) {
      arcAt[slots[index]] = newArcs[index];
    }
    recount();
  }

  private void recount() {
    Arrays.stream(passes).forEach(BitSet::clear);
    for (int slot = 0; slot < arcAt.length; slot++) {
      if (!arcs.isRest(arcAt[slot])) {
        passes[arcs.move(arcAt[slot])].set(day(slot));
      }
    }
    Arrays.setAll(lateDays, this::countLateDays);
  }

  private int countLateDays(int edge) {
    int period = instance.period(edge);
    if (period == 0) {
      return 0;
    }
    if (passes[edge].isEmpty()) {
      return instance.mustCross(edge) ? 1 : days;
    }
    int late = 0;
    int last = passes[edge].length() - 1 - days;
    for (int day = passes[edge].nextSetBit(0); day >= 0; day = passes[edge].nextSetBit(day + 1)) {
      late += Math.max(0, day - last - period);
      last = day;
    }
    return late;
  }

  /** The edge's windows without a pass. A must-cross edge has one window, the cycle. */
  int lateDays(int edge) {
    return lateDays[edge];
  }

  /** The days on which a slot that is not free crosses an edge. */
  BitSet heldPasses(int edge, BitSet free) {
    BitSet held = new BitSet();
    for (int day = passes[edge].nextSetBit(0); day >= 0; day = passes[edge].nextSetBit(day + 1)) {
      for (int slot = day * vehicles; slot < (day + 1) * vehicles; slot++) {
        if (!free.get(slot) && arcs.move(arcAt[slot]) == edge) {
          held.set(day);
        }
      }
    }
    return held;
  }

  int heldRests(int vehicle, BitSet free) {
    return (int)
        IntStream.range(0, days)
            .map(day -> slot(day, vehicle))
            .filter(slot -> !free.get(slot) && arcs.isRest(arcAt[slot]))
            .count();
  }

  /** The price of all late days, which is infinite while a must-cross edge is missed. */
  double penalties() {
    double sum = 0;
    for (int edge = 0; edge < lateDays.length; edge++) {
      if (lateDays[edge] > 0) {
        sum +=
            instance.mustCross(edge)
                ? Double.POSITIVE_INFINITY
                : lateDays[edge] * instance.penalty(edge);
      }
    }
    return sum;
  }

  double cost() {
    double sum = penalties();
    for (int arc : arcAt) {
      sum += arcs.isRest(arc) ? 0 : instance.cost(arcs.move(arc));
    }
    return sum;
  }

  List<Route> routes() {
    BitSet taken = new BitSet();
    List<Route> routes = new ArrayList<>();
    for (int first = 0; first < vehicles; first++) {
      int[] moves = new int[days];
      int slot = first;
      for (int day = 0; day < days; day++) {
        slot = day == 0 ? first : successor(slot, taken);
        taken.set(slot);
        moves[day] = arcs.move(arcAt[slot]);
      }
      routes.add(Route.of(arcs.tail(arcAt[first]), moves));
    }
    return routes;
  }

  /** Flow is conserved, so any slot that is left will do. */
  private int successor(int slot, BitSet taken) {
    int next = slot(day(slot) + 1, 0);
    while (taken.get(next) || !leadsTo(slot, next)) {
      next++;
    }
    return next;
  }
}
