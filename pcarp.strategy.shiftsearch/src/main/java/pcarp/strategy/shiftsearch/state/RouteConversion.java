package pcarp.strategy.shiftsearch.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.strategy.shiftsearch.problem.Baseline;
import pcarp.strategy.shiftsearch.problem.Need;
import pcarp.strategy.shiftsearch.problem.Starts;
import pcarp.toolkit.TaskGraph;

/** The way between a solution and the routes of a plan. */
public final class RouteConversion {
  private RouteConversion() {}

  /** The routes of a valid solution, with every path in transit spelled out. */
  public static List<Route> routes(Solution solution) {
    Instance instance = solution.graph().instance();
    Map<Requirement, int[]> recorded = recordedWithLeastGap(solution);
    List<Route> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      List<Shift> shifts = new ArrayList<>();
      for (int day = 0; day < instance.days(); day++) {
        shifts.add(shift(solution, solution.at(vehicle, day), recorded));
      }
      solution.idleTrips().fill(vehicle, shifts);
      routes.add(
          Route.ofShifts(
              solution.graph().track().station(solution.first(vehicle).morning), shifts));
    }
    return routes;
  }

  /** The vehicle-days of the passes, for the requirements that not every visit may record. */
  private static Map<Requirement, int[]> recordedWithLeastGap(Solution solution) {
    Map<Requirement, int[]> recorded = new HashMap<>();
    for (int task = 0; task < solution.graph().tasks(); task++) {
      for (Need need : solution.problem().demand(task).needs()) {
        if (need.due().minGap() > 1) {
          recorded.put(need.requirements().get(0), solution.calendar().recorded(task, need));
        }
      }
    }
    return recorded;
  }

  private static Shift shift(
      Solution solution, ScheduledDay day, Map<Requirement, int[]> recorded) {
    if (day.followsBaseline() && day.baseline != null) {
      return day.baseline.shift();
    }
    return solution
        .paths()
        .shift(
            day.vehicle,
            day.day,
            day.morning,
            day.visits(),
            day.evening(),
            day.metrics(),
            due -> Arrays.binarySearch(recorded.getOrDefault(due, new int[0]), day.index) >= 0);
  }

  /** Gives a solution the nights and inspections of valid routes, for which its graph was made. */
  public static void load(List<Route> valid, Solution solution) {
    TaskGraph graph = solution.graph();
    Instance instance = graph.instance();
    List<Route> routes = Starts.areAlike(instance) ? givenStartsFirst(instance, valid) : valid;

    for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
      Route route = routes.get(vehicle);
      int[] nights = route.positions(instance);
      for (int day = 0; day < instance.days(); day++) {
        solution.setMorning(solution.at(vehicle, day), graph.track().node(nights[day]));
        solution.setVisits(
            solution.at(vehicle, day), graph.visits(vehicle, nights[day], route.shift(day)));
      }
      if (instance.isOpen()) {
        solution.setMorning(solution.last(vehicle), graph.track().node(nights[instance.days()]));
      }
    }
    linkSuccessors(routes, solution);
    for (int index = 0; index < instance.vehicles() * instance.days(); index++) {
      ScheduledDay day = solution.at(index);
      solution.setRerecording(day, recordsOtherwise(day, routes.get(day.vehicle).shift(day.day)));
    }
    solution.recount();
  }

  private static boolean recordsOtherwise(ScheduledDay day, Shift shift) {
    return day.baseline != null
        && day.matchesBaseline()
        && !day.baseline
            .omitted()
            .equals(Baseline.omitted(day.graph, day.vehicle, day.visits(), shift));
  }

  /** Under the fleet's closing rule, lets each vehicle go on as one that starts where it ends. */
  public static void linkSuccessors(List<Route> routes, Solution solution) {
    List<Integer> unclaimed = new ArrayList<>();
    routes.forEach(route -> unclaimed.add(route.start()));
    for (int vehicle = 0;
        solution.closing() == Closing.FLEET && vehicle < routes.size();
        vehicle++) {
      Route route = routes.get(vehicle);
      int end = route.positions(solution.graph().instance())[route.days()];
      int successor = unclaimed.get(vehicle) == end ? vehicle : unclaimed.indexOf(end);
      if (successor >= 0) {
        unclaimed.set(successor, -1);
        solution.setSuccessor(vehicle, successor);
      }
    }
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
