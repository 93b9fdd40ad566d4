package pcarp.strategy.shiftsearch.state;

import java.util.ArrayList;
import java.util.List;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.strategy.shiftsearch.problem.Starts;
import pcarp.toolkit.TaskGraph;

/** The way between a solution and the routes of a plan. */
public final class RouteConversion {
  private RouteConversion() {}

  /** The routes of a valid solution, with every path in transit spelled out. */
  public static List<Route> routes(Solution solution) {
    Instance instance = solution.graph().instance();
    List<Route> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      List<Shift> shifts = new ArrayList<>();
      for (int day = 0; day < instance.days(); day++) {
        shifts.add(shift(solution, solution.at(vehicle, day)));
      }
      solution.idleTrips().fill(vehicle, shifts);
      routes.add(
          Route.ofShifts(
              solution.graph().track().station(solution.first(vehicle).morning), shifts));
    }
    return routes;
  }

  private static Shift shift(Solution solution, ScheduledDay day) {
    if (day.followsBaseline() && day.baseline != null) {
      return day.baseline.shift();
    }
    return solution
        .paths()
        .shift(day.vehicle, day.day, day.morning, day.visits(), day.evening(), day.metrics());
  }

  /** Gives a solution the nights and inspections of valid routes, for which its graph was made. */
  public static void load(List<Route> valid, Solution solution) {
    TaskGraph graph = solution.graph();
    Instance instance = graph.instance();
    List<Route> routes = Starts.areAlike(instance) ? givenStartsFirst(instance, valid) : valid;
    List<Integer> unclaimed = new ArrayList<>();
    routes.forEach(route -> unclaimed.add(route.start()));
    for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
      Route route = routes.get(vehicle);
      int[] nights = route.positions(instance);
      for (int day = 0; day < instance.days(); day++) {
        solution.setMorning(solution.at(vehicle, day), graph.track().node(nights[day]));
        solution.setVisits(solution.at(vehicle, day), graph.visits(nights[day], route.shift(day)));
      }
      if (instance.isOpen()) {
        solution.setMorning(solution.last(vehicle), graph.track().node(nights[instance.days()]));
      }
      if (solution.closing() == Closing.FLEET) {
        int end = nights[instance.days()];
        int successor = unclaimed.get(vehicle) == end ? vehicle : unclaimed.indexOf(end);
        unclaimed.set(successor, -1);
        solution.setSuccessor(vehicle, successor);
      }
    }
    solution.recount();
  }

  private static List<Route> givenStartsFirst(Instance instance, List<Route> routes) {
    List<Route> left = new ArrayList<>(routes);
    List<Route> ordered = new ArrayList<>();
    for (String start : instance.starts()) {
      int station = instance.nodeIndex(start).orElseThrow();
      Route route = left.stream().filter(each -> each.start() == station).findFirst().orElseThrow();
      left.remove(route);
      ordered.add(route);
    }
    ordered.addAll(left);
    return ordered;
  }
}
