package pcarp.api.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/** Tells a crew its way: a shift as runs of edges. */
final class Itineraries {
  /** A run of more crossings names only the stations at which its way is decided. */
  private static final int MOST_NAMED_IN_FULL = 6;

  private static final Work NO_WORK = new Work(0, 0, 0, 0);

  private final Instance instance;
  private final boolean hasTurns;
  private final boolean hasProgrammes;
  private final BitSet parallel = new BitSet();

  /** Edges on a line whose two ends another line joins as well, or on a ring. */
  private final BitSet onTwinLine = new BitSet();

  Itineraries(Instance instance) {
    this.instance = instance;
    hasTurns = instance.inShifts() && instance.turns().areStated();
    hasProgrammes = instance.features().contains(Feature.PROGRAMMES);
    Map<List<Integer>, Integer> firstEdge = new HashMap<>();
    Map<List<Integer>, List<Integer>> firstLine = new HashMap<>();
    BitSet seen = new BitSet();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      markIfParallel(edge, List.of(instance.from(edge), instance.to(edge)), firstEdge);
      if (!instance.edges().get(edge).isOneWay()) {
        markIfParallel(edge, List.of(instance.to(edge), instance.from(edge)), firstEdge);
      }
      if (!seen.get(edge)) {
        seen.set(edge);
        List<Integer> line = new ArrayList<>(List.of(edge));
        int start = follow(edge, instance.from(edge), line, seen);
        int end = follow(edge, instance.to(edge), line, seen);
        List<Integer> other = firstLine.putIfAbsent(pair(start, end), line);
        if (other != null || start == end) {
          line.forEach(onTwinLine::set);
        }
        if (other != null) {
          other.forEach(onTwinLine::set);
        }
      }
    }
  }

  /** By direction, since the two edges of double track leave no doubt about which is meant. */
  private void markIfParallel(int edge, List<Integer> way, Map<List<Integer>, Integer> firstEdge) {
    Integer twin = firstEdge.putIfAbsent(way, edge);
    if (twin != null && twin != edge) {
      parallel.set(twin);
      parallel.set(edge);
    }
  }

  private static List<Integer> pair(int a, int b) {
    return List.of(Math.min(a, b), Math.max(a, b));
  }

  /** Adds the edges as far as the next junction or end of the line, and returns that station. */
  private int follow(int edge, int node, List<Integer> line, BitSet seen) {
    int last = edge;
    int at = node;
    while (instance.edgesAt(at).size() == 2) {
      List<Integer> both = instance.edgesAt(at);
      last = both.get(both.get(0) == last ? 1 : 0);
      if (seen.get(last)) {
        break;
      }
      seen.set(last);
      line.add(last);
      at = instance.otherEnd(last, at);
    }
    return at;
  }

  /** Where a crossing starts. No rule makes a baseline a walk, so that need not be where it was. */
  private int departure(int edge, int node) {
    return instance.to(edge) == node ? node : instance.from(edge);
  }

  /** Where a shift sets out. One that is out of its vehicle's reach heads for its second edge. */
  int start(Shift shift, int morning) {
    if (shift.isRest() || touches(shift.edge(0), morning)) {
      return morning;
    }
    int first = shift.edge(0);
    boolean backwards = shift.crossings() > 1 && !touches(shift.edge(1), instance.to(first));
    return backwards ? instance.to(first) : instance.from(first);
  }

  private boolean touches(int edge, int node) {
    return instance.from(edge) == node || instance.to(edge) == node;
  }

  int end(Shift shift, int morning) {
    int at = start(shift, morning);
    for (int order = 0; order < shift.crossings(); order++) {
      at = instance.otherEnd(shift.edge(order), departure(shift.edge(order), at));
    }
    return at;
  }

  List<Crossing> crossings(int vehicle, Shift shift, int morning, Predicate<Requirement> counts) {
    List<Crossing> crossings = new ArrayList<>(shift.crossings());
    int at = start(shift, morning);
    for (int order = 0; order < shift.crossings(); order++) {
      int edge = shift.edge(order);
      int from = departure(edge, at);
      boolean turns = hasTurns && order > 0 && from == at;
      int before = turns ? shift.edge(order - 1) : edge;
      Work turn = turns ? turn(vehicle, before, from, edge) : NO_WORK;
      boolean reverses = turns && instance.turns().isReversal(before, from, edge);
      Work straight = reverses ? NO_WORK : turn;
      at = instance.otherEnd(edge, from);
      // Without a range a route calls every move an inspection, even over track for travel only.
      boolean inspects =
          shift.inspects(order) && (instance.inShifts() || instance.period(edge) > 0);
      double time =
          shift.inspects(order) ? instance.time(vehicle, edge) : instance.transit(vehicle, edge);
      crossings.add(
          new Crossing(
              order,
              instance.edges().get(edge),
              edge,
              at,
              instance.label(from),
              instance.label(at),
              parallel.get(edge),
              inspects,
              instance.recorded(vehicle, shift, order).stream().filter(counts).toList(),
              new Work(
                  instance.cost(edge) + straight.travel(),
                  inspects ? instance.cost(edge) : 0,
                  time + straight.time(),
                  cost(vehicle, edge) + straight.cost()),
              reverses ? Optional.of(turn) : Optional.empty()));
    }
    return List.copyOf(crossings);
  }

  private double cost(int vehicle, int edge) {
    double factor = instance.costFactor(vehicle);
    return factor == 1 ? instance.cost(edge) : Work.rounded(factor * instance.cost(edge));
  }

  private Work turn(int vehicle, int before, int node, int after) {
    double cost = instance.turns().cost(before, node, after);
    return new Work(cost, 0, instance.turns().time(vehicle, before, node, after), cost);
  }

  /** Joins some or all of a shift's crossings. */
  List<EdgeRun> runs(List<Crossing> crossings) {
    List<EdgeRun> runs = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= crossings.size(); end++) {
      if (end == crossings.size() || !goesOn(crossings.get(end - 1), crossings.get(end))) {
        List<Crossing> run = crossings.subList(first, end);
        runs.add(new EdgeRun(run, via(run), records(run.get(0))));
        first = end;
      }
    }
    return List.copyOf(runs);
  }

  private List<String> records(Crossing crossing) {
    return hasProgrammes
        ? crossing.recorded().stream().map(Requirement::name).sorted().toList()
        : List.of();
  }

  private boolean goesOn(Crossing last, Crossing next) {
    return next.order() == last.order() + 1
        && next.from().equals(last.to())
        && next.inspects() == last.inspects()
        && next.index() != last.index()
        && next.reversal().isEmpty()
        && records(next).equals(records(last));
  }

  private List<String> via(List<Crossing> run) {
    List<String> via = new ArrayList<>();
    int last = run.size() - 1;
    IntStream.range(0, last)
        .filter(at -> run.size() <= MOST_NAMED_IN_FULL || decidesTheWay(run, at))
        .forEach(at -> via.add(run.get(at).destination()));
    if (run.get(last).parallel()) {
      via.add("edge " + run.get(last).edge().id());
    }
    return List.copyOf(via);
  }

  /** A junction does, and so does the first station on one of two lines to the same place. */
  private boolean decidesTheWay(List<Crossing> run, int at) {
    Crossing crossing = run.get(at);
    return isJunction(crossing.arrival())
        || crossing.parallel()
        || (onTwinLine.get(crossing.index()) && (at == 0 || isJunction(run.get(at - 1).arrival())));
  }

  private boolean isJunction(int node) {
    return instance.edgesAt(node).size() > 2;
  }
}
