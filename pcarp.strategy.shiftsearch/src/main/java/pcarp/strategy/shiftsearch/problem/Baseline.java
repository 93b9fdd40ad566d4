package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.TrackGraph;
import pcarp.toolkit.Visits;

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
      for (List<Integer> starts : starts(instance, vehicle)) {
        int day = shifts.size();
        Shift shift = route.shift(day);
        double cost = shift.travelCost(instance, vehicle);
        shifts.add(
            starts.stream()
                .map(station -> walk(vehicle, day, station, shift))
                .min(Comparator.comparing(way -> !way.drivable()))
                .orElse(
                    new BaselineShift(shift, -1, new int[0], Set.of(), -1, cost, shift.isRest())));
      }
      routes.add(shifts);
    }
  }

  private BaselineShift walk(int vehicle, int day, int start, Shift shift) {
    int[] visits = graph.visits(vehicle, start, shift);
    return new BaselineShift(
        shift,
        graph.track().node(start),
        visits,
        omitted(graph, vehicle, visits, shift),
        graph.track().node(shift.end(instance, start)),
        shift.travelCost(instance, vehicle) + instance.turns().cost(shift, start),
        keepsRules(vehicle, day, start, shift));
  }

  /** The requirements of a shift's tasks that its vehicle measures, and that it does not record. */
  public static Set<Requirement> omitted(TaskGraph graph, int vehicle, int[] visits, Shift shift) {
    Instance instance = graph.instance();
    Set<Requirement> omitted = new HashSet<>();
    for (int visit : visits) {
      graph.requirements(Visits.task(visit)).stream()
          .filter(due -> instance.measures(vehicle, due))
          .forEach(omitted::add);
    }
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      instance.recorded(vehicle, shift, crossing).forEach(omitted::remove);
    }
    return Set.copyOf(omitted);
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
    for (int vehicle = 0; vehicle < instance.baseline().size(); vehicle++) {
      Route route = instance.baseline().get(vehicle);
      List<List<Integer>> starts = starts(instance, vehicle);
      for (int day = 0; day < starts.size(); day++) {
        List<Shift> shift = List.of(route.shift(day));
        starts.get(day).forEach(station -> walks.add(Route.ofShifts(station, shift)));
      }
    }
    return walks;
  }

  /**
   * Where each shift can start, the likeliest station first. A baseline need not be a valid plan,
   * and may leap.
   */
  private static List<List<Integer>> starts(Instance instance, int vehicle) {
    Route route = instance.baseline().get(vehicle);
    List<List<Integer>> starts = new ArrayList<>();
    int at =
        instance
            .vehicle(vehicle)
            .start()
            .map(id -> instance.nodeIndex(id).orElseThrow())
            .orElse(route.start());
    for (int day = 0; day < Math.min(route.days(), instance.days()); day++) {
      Shift shift = route.shift(day);
      List<Integer> stations = new ArrayList<>();
      for (int station : shift.starts(instance).toArray()) {
        if (instance.maySetOut(vehicle, day, station)) {
          stations.add(station == at ? 0 : stations.size(), station);
        }
      }
      starts.add(stations);
      at = stations.isEmpty() ? at : shift.end(instance, stations.get(0));
    }
    return starts;
  }

  private boolean keepsRules(int vehicle, int day, int start, Shift shift) {
    int at = start;
    for (int crossing = 0, before = TrackGraph.ANY; crossing < shift.crossings(); crossing++) {
      int edge = shift.edge(crossing);
      int arc = TrackGraph.arc(edge, at != instance.from(edge));
      // The search watches the least gaps of tasks only.
      List<Requirement> recorded = instance.recorded(vehicle, shift, crossing);
      boolean unwatched =
          recorded.stream().anyMatch(due -> due.restrictsPasses() && graph.taskOf(due) < 0);
      boolean unequipped =
          shift.records(crossing).filter(names -> names.size() > recorded.size()).isPresent();
      if (unwatched || unequipped || !edges.mayTake(vehicle, before, arc, day)) {
        return false;
      }
      before = arc;
      at = edges.head(arc);
    }
    return !instance.isOff(vehicle, day)
        && instance.isStabling(at)
        && instance.fitsRange(
            vehicle, shift.time(instance, vehicle) + instance.turns().time(vehicle, shift, start));
  }

  /** What it has for a vehicle and a day; null if nothing. */
  public @Nullable BaselineShift shift(int vehicle, int day) {
    return vehicle < routes.size() && day < routes.get(vehicle).size()
        ? routes.get(vehicle).get(day)
        : null;
  }
}
