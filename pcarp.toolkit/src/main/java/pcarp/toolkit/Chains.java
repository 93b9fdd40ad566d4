package pcarp.toolkit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;

/** Merges runs of like edges through plain stations into chains, which are crossed as one. */
final class Chains {

  private final Instance instance;
  private final TrackGraph edges;
  final Reach reach;
  private final double longest;

  /** The time that a chain leaves for turning back. */
  private final double reversal;

  private final BitSet plain = new BitSet();
  private final BitSet taken = new BitSet();

  /**
   * Prepares to merge.
   *
   * @param share the share of the least range that a chain of several edges may take
   * @param routes walks whose nights and inspections must not fall inside a chain
   */
  Chains(Instance instance, double share, List<Route> routes) {
    this.instance = instance;
    edges = TrackGraph.of(instance);
    reversal =
        IntStream.range(0, instance.vehicles())
            .mapToDouble(instance.turns()::reverseTime)
            .max()
            .orElse(0);
    longest = share * edges.ranges().min().orElseThrow();
    for (int node = 0; node < edges.nodes(); node++) {
      int[] arcs = edges.arcsFrom(node);
      plain.set(
          node,
          arcs.length == 2
              && runsOn(arcs[0], arcs[1])
              && isPassedFreely(arcs[0], arcs[1])
              && isPassedFreely(arcs[1], arcs[0]));
    }
    Stream<String> ofVehicles = instance.fleet().stream().flatMap(each -> each.stations().stream());
    nodes(Stream.concat(instance.stabling().stream(), ofVehicles)).forEach(plain::clear);
    starts().forEach(plain::clear);
    plain.andNot(stops(instance, routes));
    reach = new Reach(edges, starts().toArray());
  }

  private IntStream nodes(Stream<String> stations) {
    return stations.mapToInt(id -> instance.nodeIndex(id).orElseThrow());
  }

  private IntStream starts() {
    Stream<String> own = instance.fleet().stream().flatMap(each -> each.start().stream());
    return nodes(Stream.concat(instance.starts().stream(), own));
  }

  /** Whether the edges of two arcs from one station are alike, and lead on to each other. */
  private boolean runsOn(int one, int other) {
    int ours = TrackGraph.link(one);
    int theirs = TrackGraph.link(other);
    boolean bothLeave =
        one == TrackGraph.arc(ours, false) && other == TrackGraph.arc(theirs, false);
    boolean bothArrive = one == TrackGraph.arc(ours, true) && other == TrackGraph.arc(theirs, true);
    return ours != theirs
        && instance.areAlike(ours, theirs)
        && (edges.isTwoWay(ours) || !(bothLeave || bothArrive));
  }

  /**
   * Whether a vehicle that comes back along one arc goes on along another at no price. If it may
   * not reverse at that one's far end, it must be able to stop here.
   */
  private boolean isPassedFreely(int back, int onward) {
    if (!edges.hasTurns()) {
      return true;
    }
    int in = TrackGraph.opposite(back);
    int node = edges.head(in);
    return !instance.turns().isReversal(TrackGraph.link(in), node, TrackGraph.link(onward))
        && edges.mayTurn(in, onward)
        && edges.turnCost(in, onward) + edges.turnTime(0, in, onward) == 0
        && (edges.mayTurn(onward, TrackGraph.opposite(onward)) || !edges.mayTurn(in, back));
  }

  /** The stations at which routes spend a night, turn round, or start or stop inspecting. */
  static BitSet stops(Instance instance, List<Route> routes) {
    BitSet stops = new BitSet();
    routes.forEach(route -> addStops(instance, route, stops));
    return stops;
  }

  private static void addStops(Instance instance, Route route, BitSet stops) {
    int at = route.start();
    for (Shift shift : route.shifts()) {
      stops.set(at);
      for (int crossing = 0; crossing < shift.crossings(); crossing++) {
        if (crossing > 0
            && (shift.inspects(crossing) != shift.inspects(crossing - 1)
                || !shift.records(crossing).equals(shift.records(crossing - 1))
                || shift.edge(crossing) == shift.edge(crossing - 1))) {
          stops.set(at);
        }
        at = instance.otherEnd(shift.edge(crossing), at);
      }
    }
    stops.set(at);
  }

  /** Chains that hold every edge once. To be called once. */
  List<Chain> merge() {
    List<Chain> chains = new ArrayList<>();
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      if (!taken.get(edge)) {
        cut(runThrough(edge), chains);
      }
    }
    return chains;
  }

  /** The longest run of edges through plain stations that holds this edge. */
  private Chain runThrough(int edge) {
    Deque<Integer> run = new ArrayDeque<>(List.of(edge));
    taken.set(edge);
    int from = instance.from(edge);
    for (int next = onward(from); next >= 0; next = onward(from)) {
      run.addFirst(next);
      from = instance.otherEnd(next, from);
    }
    int to = instance.to(edge);
    for (int next = onward(to); next >= 0; next = onward(to)) {
      run.addLast(next);
      to = instance.otherEnd(next, to);
    }
    return new Chain(from, to, List.copyOf(run));
  }

  /** Takes the edge that goes on from a plain station, or returns -1. */
  private int onward(int node) {
    if (plain.get(node)) {
      for (int edge : instance.edgesAt(node)) {
        if (!taken.get(edge)) {
          taken.set(edge);
          return edge;
        }
      }
    }
    return -1;
  }

  /** Cuts a run into chains of about equal time, none too long to inspect in one shift. */
  private void cut(Chain run, List<Chain> chains) {
    double total = run.edges().stream().mapToDouble(reach::slowest).sum();
    double share = total <= longest ? longest : total / Math.ceil(total / longest);
    int first = 0;
    int from = run.from();
    int at = from;
    double time = 0;
    for (int i = 0; i < run.edges().size(); i++) {
      int edge = run.edges().get(i);
      int to = instance.otherEnd(edge, at);
      double own = reach.slowest(edge);
      boolean full = longest == 0 || time + own > longest || time + own / 2 > share;
      if (i > first
          && (full
              || !reach.servesAll(
                  new Chain(from, to, run.edges().subList(first, i + 1)), reversal))) {
        chains.add(new Chain(from, at, run.edges().subList(first, i)));
        first = i;
        from = at;
        time = 0;
      }
      time += own;
      at = to;
    }
    chains.add(new Chain(from, at, run.edges().subList(first, run.edges().size())));
  }
}
