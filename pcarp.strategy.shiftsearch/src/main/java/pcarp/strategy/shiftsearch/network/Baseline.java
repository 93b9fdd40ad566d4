package pcarp.strategy.shiftsearch.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;

/** The shifts that the crews have been told, in terms of a task graph. Immutable. */
public final class Baseline {
  /** One vehicle-day of the baseline. */
  public static final class ToldShift {
    public final Shift shift;

    /** The nodes at its two ends; -1 for a rest, or for crossings that make no walk. */
    public final int morning;

    public final int evening;

    /** The arcs that it inspects. Not to be changed. */
    public final int[] visits;

    public final double cost;

    /** Whether it breaks no rule by itself, so that it can be left unchanged. */
    public final boolean drivable;

    private ToldShift(TaskGraph graph, Shift shift, Optional<Integer> start, boolean drivable) {
      Instance instance = graph.instance();
      this.shift = shift;
      this.drivable = drivable;
      morning = start.map(graph::node).orElse(-1);
      evening = start.map(station -> graph.node(shift.end(instance, station))).orElse(-1);
      visits = start.map(station -> graph.visits(station, shift)).orElse(new int[0]);
      cost = shift.travelCost(instance);
    }
  }

  private final TaskGraph graph;
  private final Instance instance;
  private final List<List<ToldShift>> routes = new ArrayList<>();

  Baseline(TaskGraph graph) {
    this.graph = graph;
    instance = graph.instance();
    for (Route route : instance.baseline()) {
      int vehicle = routes.size();
      List<ToldShift> shifts = new ArrayList<>();
      for (Optional<Integer> start : starts(instance, route)) {
        int day = shifts.size();
        Shift shift = route.shift(day);
        boolean drivable =
            shift.isRest() || start.filter(at -> keepsRules(vehicle, day, at, shift)).isPresent();
        shifts.add(new ToldShift(graph, shift, start, drivable));
      }
      routes.add(shifts);
    }
  }

  static boolean isWhole(Instance instance) {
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
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      // The search watches the least gaps of tasks only.
      boolean unwatched =
          shift.inspects(crossing)
              && instance.edges().get(edge).minGap() > 1
              && graph.linkOf(edge) >= graph.tasks();
      if (unwatched
          || instance.isClosed(edge, day)
          || !instance.mayCross(vehicle, edge)
          || (instance.edges().get(edge).isOneWay() && at != instance.from(edge))) {
        return false;
      }
      at = instance.otherEnd(edge, at);
    }
    return !instance.isOff(vehicle, day)
        && instance.isStabling(at)
        && instance.fitsRange(vehicle, shift.time(instance));
  }

  /** What a vehicle was told for a day; null if nothing. */
  public @Nullable ToldShift told(int vehicle, int day) {
    return vehicle < routes.size() && day < routes.get(vehicle).size()
        ? routes.get(vehicle).get(day)
        : null;
  }
}
