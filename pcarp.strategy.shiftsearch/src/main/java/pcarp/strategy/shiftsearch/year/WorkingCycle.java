package pcarp.strategy.shiftsearch.year;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.TrackGraph;
import pcarp.toolkit.Visits;

/**
 * An open horizon as a cycle of its working days, with all track open. A plan for that cycle,
 * driven round and round, keeps every period from each task's first pass on.
 */
public final class WorkingCycle {
  /** What it costs, in passes, if a task falls due before its first turn. */
  private static final double EXTRA_PASS = 3;

  private final Solution solution;
  private final TaskGraph graph;
  private final Instance horizon;

  /** For each day, the days before it on which some vehicle works. */
  private final int[] before;

  private final Map<Integer, Integer> shortened = new HashMap<>();

  public WorkingCycle(Solution solution) {
    this.solution = solution;
    graph = solution.graph();
    horizon = graph.instance();
    before = new int[horizon.days() + 1];
    for (int day = 0; day < horizon.days(); day++) {
      before[day + 1] = before[day] + (isWorked(day) ? 1 : 0);
    }
  }

  private boolean isWorked(int day) {
    return IntStream.range(0, horizon.vehicles()).anyMatch(vehicle -> !horizon.isOff(vehicle, day));
  }

  /** The fewest working days among so many days in a row, and at least one. */
  private int workingDaysIn(int days) {
    int span = Math.min(days, horizon.days());
    return shortened.computeIfAbsent(
        span,
        any ->
            Math.max(
                1,
                IntStream.rangeClosed(span, horizon.days())
                    .map(end -> before[end] - before[end - span])
                    .min()
                    .orElseThrow()));
  }

  public Instance instance() {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : horizon.edges()) {
      List<Due> dues =
          horizon.requirements(edges.size()).stream()
              .filter(due -> graph.taskOf(due) >= 0)
              .map(this::inCycle)
              .toList();
      edges.add(edge.without(Edge.CLOSED).withDues(dues));
    }
    return horizon.toBuilder()
        .open(false)
        .days(length())
        .maxRest(horizon.days())
        .daysOff(List.of())
        .starts(List.of())
        .fleet(horizon.fleet().stream().map(this::inCycle).toList())
        .edges(edges)
        .build();
  }

  private Due inCycle(Requirement due) {
    int task = graph.taskOf(due);
    int interval =
        solution.problem().isShared(task) && due.period() > 0
            ? due.period()
            : solution.problem().interval(task);
    return Due.of(due.programme())
        .withName(due.name())
        .withPeriod(workingDaysIn(interval))
        .withPenalty(due.penalty());
  }

  private Vehicle inCycle(Vehicle vehicle) {
    Vehicle free = vehicle.without(Vehicle.START).without(Vehicle.END).without(Vehicle.OFF);
    return vehicle
        .home()
        .map(home -> free.withHome(home.station(), workingDaysIn(home.every())))
        .orElse(free);
  }

  /** That which wastes the fewest passes, of those that are nearly the longest period. */
  private int length() {
    Map<Integer, Double> costByPeriod = new HashMap<>();
    for (int task = 0; task < graph.tasks(); task++) {
      costByPeriod.merge(
          workingDaysIn(solution.problem().interval(task)), graph.cost(task), Double::sum);
    }
    int longest = costByPeriod.keySet().stream().reduce(1, Math::max);
    int best = longest;
    double least = Double.POSITIVE_INFINITY;
    for (int days = longest; 2 * days > longest; days--) {
      double cost = 0;
      for (Map.Entry<Integer, Double> each : costByPeriod.entrySet()) {
        cost += each.getValue() * Math.ceil((double) days / each.getKey()) / days;
      }
      if (cost < least) {
        least = cost;
        best = days;
      }
    }
    return best;
  }

  /**
   * Gives the solution the shifts of the cycle's routes, from the day of the cycle that suits the
   * last inspections best. It does not commit, and may break any rule that the cycle does not know.
   */
  public void unroll(List<Route> routes) {
    int length = routes.get(0).days();
    int[][][] visits = new int[routes.size()][length][];
    int[][] nights = new int[routes.size()][];
    BitSet[] turns = new BitSet[graph.tasks()];
    Arrays.setAll(turns, task -> new BitSet());
    for (int vehicle = 0; vehicle < visits.length; vehicle++) {
      nights[vehicle] = routes.get(vehicle).positions(horizon);
      for (int day = 0; day < length; day++) {
        visits[vehicle][day] =
            graph.visits(vehicle, nights[vehicle][day], routes.get(vehicle).shift(day));
        for (int visit : visits[vehicle][day]) {
          turns[Visits.task(visit)].set(day);
          turns[Visits.task(visit)].set(day + length);
        }
      }
    }
    int first = bestFirstDay(turns, length);
    for (int vehicle = 0; vehicle < visits.length; vehicle++) {
      solution.setMorning(solution.first(vehicle), stabling(nights[vehicle][first]));
      for (ScheduledDay day = solution.first(vehicle); !day.isAfterHorizon(); day = day.next()) {
        int inCycle = (first + before[day.day()]) % length;
        solution.setVisits(day, visits[vehicle][inCycle]);
        solution.setMorning(day.next(), stabling(nights[vehicle][inCycle + 1]));
      }
    }
  }

  /** Where nights may be spent anywhere, the cycle's may lie inside one of the horizon's links. */
  private int stabling(int station) {
    int node = graph.track().node(station);
    return node >= 0
        ? node
        : graph
            .track()
            .tail(TrackGraph.arc(graph.track().linkOf(horizon.edgesAt(station).get(0)), false));
  }

  private int bestFirstDay(BitSet[] turns, int length) {
    double[] prices = new double[length];
    for (int task = 0; task < turns.length; task++) {
      Frequency due = solution.problem().frequency(task);
      int interval = solution.problem().interval(task);
      int deadline = Math.min(horizon.days(), Math.max(0, due.lastDay() + interval + 1));
      int room = Math.min(length, before[deadline]);
      for (int first = 0; first < length; first++) {
        int turn = turns[task].previousSetBit(first + room - 1);
        double passes =
            turn < first ? EXTRA_PASS : (first + room - 1.0 - turn) / workingDaysIn(interval);
        prices[first] += passes * graph.cost(task);
      }
    }
    return IntStream.range(0, length)
        .reduce((one, other) -> prices[other] < prices[one] ? other : one)
        .orElseThrow();
  }
}
