package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.TrackGraph;

/** The shifts that the crews already have, in terms of a task graph. Immutable. */
public final class Baseline {
  private final TaskGraph graph;
  private final TrackGraph edges;
  private final Instance instance;
  private final List<List<BaselineShift>> routes = new ArrayList<>();

  Baseline(TaskGraph graph, TrackGraph edges) {
    this.graph = graph;
    this.edges = edges;
    instance = graph.instance();
    for (Route route : instance.baseline()) {
      int vehicle = routes.size();
      List<BaselineShift> shifts = new ArrayList<>();
      for (Optional<Integer> start : starts(instance, route)) {
        int day = shifts.size();
        Shift shift = route.shift(day);
        double cost = shift.travelCost(instance);
        shifts.add(
            start
                .map(station -> walk(vehicle, day, station, shift))
                .orElse(new BaselineShift(shift, -1, new int[0], -1, cost, shift.isRest())));
      }
      routes.add(shifts);
    }
  }

  private BaselineShift walk(int vehicle, int day, int start, Shift shift) {
    return new BaselineShift(
        shift,
        graph.track().node(start),
        graph.visits(start, shift),
        graph.track().node(shift.end(instance, start)),
        shift.travelCost(instance) + instance.turns().cost(shift, start),
        keepsRules(vehicle, day, start, shift));
  }

  static BitSet inspectedEdges(Instance instance) {
    BitSet inspected = new BitSet();
    for (Route route : instance.baseline()) {
      for (Shift shift : route.shifts()) {
        IntStream.range(0, shift.crossings())
            .filter(shift::inspects)
            .map(shift::edge)
            .forEach(inspected::set);
      }
    }
    return inspected;
  }

  /** Whether the baseline has a shift or a rest for every day. */
  public static boolean isWhole(Instance instance) {
    return !instance.baseline().isEmpty()
        && instance.baseline().stream().allMatch(route -> route.days() >= instance.days());
  }

  /** Each of the baseline's walks as a route of its own. */
  static List<Route> walks(Instance instance) {
    List<Route> walks = new ArrayList<>();
    for (Route route : instance.baseline()) {
      List<Optional<Integer>> starts = starts(instance, route);
      for (int day = 0; day < starts.size(); day++) {
        List<Shift> shift = List.of(route.shift(day));
        starts.get(day).ifPresent(station -> walks.add(Route.ofShifts(station, shift)));
      }
    }
    return walks;
  }

  /** Where each shift starts. A baseline need not be a valid plan, and may leap. */
  private static List<Optional<Integer>> starts(Instance instance, Route route) {
    List<Optional<Integer>> starts = new ArrayList<>();
    int at = route.start();
    for (int day = 0; day < Math.min(route.days(), instance.days()); day++) {
      Shift shift = route.shift(day);
      Optional<Integer> start =
          shift.isRest()
              ? Optional.empty()
              : List.of(at, instance.from(shift.edge(0)), instance.to(shift.edge(0))).stream()
                  .filter(station -> isWalk(instance, station, shift))
                  .findFirst();
      starts.add(start);
      at = start.isPresent() ? shift.end(instance, start.get()) : at;
    }
    return starts;
  }

  private static boolean isWalk(Instance instance, int start, Shift shift) {
    int at = start;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      if (at != instance.from(edge) && at != instance.to(edge)) {
        return false;
      }
      at = instance.otherEnd(edge, at);
    }
    return true;
  }

  private boolean keepsRules(int vehicle, int day, int start, Shift shift) {
    int at = start;
    for (int crossing = 0, before = TrackGraph.ANY; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      int arc = TrackGraph.arc(edge, at != instance.from(edge));
      // The search watches the least gaps of tasks only.
      boolean unwatched =
          shift.inspects(crossing)
              && instance.requirements(edge).stream()
                  .anyMatch(due -> due.restrictsPasses() && graph.taskOf(due) < 0);
      if (unwatched || !edges.mayTake(vehicle, before, arc, day)) {
        return false;
      }
      before = arc;
      at = edges.head(arc);
    }
    return !instance.isOff(vehicle, day)
        && instance.isStabling(at)
        && instance.fitsRange(
            vehicle, shift.time(instance) + instance.turns().time(vehicle, shift, start));
  }

  /** What it has for a vehicle and a day; null if nothing. */
  public @Nullable BaselineShift shift(int vehicle, int day) {
    return vehicle < routes.size() && day < routes.get(vehicle).size()
        ? routes.get(vehicle).get(day)
        : null;
  }
}
