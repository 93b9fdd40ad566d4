package pcarp.engine.replan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.analysis.Handover;

/**
 * A valid plan as it is driven, on days counted from its first as 0. A cycle repeats, with its
 * vehicles handing their routes over; an open plan ends.
 */
final class SavedRota {
  private final Plan plan;
  private final Instance instance;
  private final Handover handover;
  private final List<int[]> positions;
  private final TreeMap<Integer, int[]> routesByCycle = new TreeMap<>();

  SavedRota(Plan plan) {
    this.plan = plan;
    instance = plan.instance();
    handover = new Handover(plan);
    positions = plan.routes().stream().map(route -> route.positions(instance)).toList();
    routesByCycle.put(0, handover.routesIn(1));
  }

  Instance instance() {
    return instance;
  }

  /** Whether the plan says what happens on a day. A cycle has run before, and runs on. */
  boolean covers(int day) {
    return !instance.isOpen() || (day >= 0 && day < instance.days());
  }

  /** The day of the plan whose shifts and rules hold on a day that it covers. */
  int dayOfPlan(int day) {
    return Math.floorMod(day, instance.days());
  }

  /** The index of the route that a vehicle drives on a covered day from 0 on. */
  int route(int vehicle, int day) {
    int cycle = day / instance.days();
    Map.Entry<Integer, int[]> known = routesByCycle.floorEntry(cycle);
    int[] routes = known.getValue();
    for (int before = known.getKey(); before < cycle; before++) {
      routes = handover.next(routes);
    }
    routesByCycle.put(cycle, routes);
    return routes[vehicle];
  }

  Shift shift(int vehicle, int day) {
    return plan.routes().get(route(vehicle, day)).shift(dayOfPlan(day));
  }

  /** Where a vehicle is on the morning of day 0, or of the day after a covered one. */
  int position(int vehicle, int day) {
    return day == 0
        ? positions.get(vehicle)[0]
        : positions.get(route(vehicle, day - 1))[dayOfPlan(day - 1) + 1];
  }

  /** A vehicle's route over a horizon, as far as the plan covers it. */
  Route routeOver(int vehicle, NewHorizon horizon) {
    List<Shift> shifts = new ArrayList<>();
    for (int day = horizon.today(); day < horizon.end() && covers(day); day++) {
      shifts.add(shift(vehicle, day));
    }
    return Route.ofShifts(position(vehicle, horizon.today()), shifts);
  }

  /** Shows each edge that a route inspects on a covered day. */
  void forEachPass(int route, int day, IntConsumer edges) {
    Shift shift = plan.routes().get(route).shift(dayOfPlan(day));
    IntStream.range(0, shift.crossings()).filter(shift::inspects).map(shift::edge).forEach(edges);
  }

  /**
   * For each edge, which day after so many is its next inspection, from 1. It is 1 too where the
   * plan has none, since that asks for the least.
   */
  int[] nextInspections(int end) {
    int[] next = new int[instance.edges().size()];
    Arrays.setAll(
        next,
        edge -> instance.isOpen() ? instance.days() - end + instance.edges().get(edge).next() : 1);
    for (int day = instance.days() + (instance.isOpen() ? 0 : end) - 1; day >= end; day--) {
      int after = day - end + 1;
      for (int route = 0; route < instance.vehicles(); route++) {
        forEachPass(route, day, edge -> next[edge] = after);
      }
    }
    return next;
  }
}
