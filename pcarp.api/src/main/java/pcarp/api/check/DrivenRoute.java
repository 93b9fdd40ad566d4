package pcarp.api.check;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;

/** One vehicle's route, as far as it can be followed over the network. */
final class DrivenRoute {
  interface CrossingVisitor {
    void visit(int day, Shift shift, int crossing);
  }

  /** From one edge onto another, at a node. */
  record DrivenTurn(int day, int before, int node, int after) {}

  final int vehicle;
  final Route route;
  final boolean startExists;

  /** The days that were driven to their end. */
  final List<Shift> shifts = new ArrayList<>();

  /** Where each of those days ended. */
  final int[] nights;

  /** The turns that were made, in order; none where turns do not matter. */
  final List<DrivenTurn> turns = new ArrayList<>();

  private final boolean notesTurns;
  private int at;
  private int crossingsOfBrokenDay;
  private boolean complete;

  DrivenRoute(Instance instance, int vehicle, Route route) {
    notesTurns = instance.features().contains(Feature.TURNS);
    this.vehicle = vehicle;
    this.route = route;
    at = route.start();
    startExists = at >= 0 && at < instance.nodes().size();
    nights = new int[Math.min(route.days(), instance.days())];
    complete = startExists;
    for (int day = 0; complete && day < nights.length; day++) {
      complete = drive(instance, route.shift(day));
      nights[day] = at;
    }
  }

  private boolean drive(Instance instance, Shift shift) {
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      if (edge < 0
          || edge >= instance.edges().size()
          || (instance.from(edge) != at && instance.to(edge) != at)) {
        crossingsOfBrokenDay = crossing;
        return false;
      }
      if (notesTurns && crossing > 0) {
        turns.add(new DrivenTurn(shifts.size(), shift.edge(crossing - 1), at, edge));
      }
      at = instance.otherEnd(edge, at);
    }
    shifts.add(shift);
    return true;
  }

  /** Whether every crossing could be made. */
  boolean isComplete() {
    return complete;
  }

  /** Where the vehicle ends, or is stuck. */
  int end() {
    return at;
  }

  /** The edge that a stuck vehicle could not cross. */
  int unreachedEdge() {
    return route.shift(shifts.size()).edge(crossingsOfBrokenDay);
  }

  int rests() {
    return (int) shifts.stream().filter(Shift::isRest).count();
  }

  void forEachCrossing(CrossingVisitor visitor) {
    for (int day = 0; day < shifts.size(); day++) {
      visit(visitor, day, shifts.get(day), shifts.get(day).crossings());
    }
    if (crossingsOfBrokenDay > 0) {
      visit(visitor, shifts.size(), route.shift(shifts.size()), crossingsOfBrokenDay);
    }
  }

  private static void visit(CrossingVisitor visitor, int day, Shift shift, int crossings) {
    for (int crossing = 0; crossing < crossings; crossing++) {
      visitor.visit(day, shift, crossing);
    }
  }
}
