package pcarp.strategy.shiftsearch.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Vehicle;

/** Merges runs of like edges through plain stations into chains, which are crossed as one. */
final class Chains {
  /** Edges in their order from one station of the instance to another. */
  record Chain(int from, int to, List<Integer> edges) {}

  private final Instance instance;
  private final Reach reach;
  private final double longest;
  private final BitSet plain = new BitSet();
  private final BitSet taken = new BitSet();

  private Chains(Instance instance, Reach reach, double longest) {
    this.instance = instance;
    this.reach = reach;
    this.longest = longest;
  }

  /**
   * Chains that hold every edge once.
   *
   * @param longest the most time that a chain of several edges may take
   * @param routes a plan whose nights and inspections must not fall inside a chain
   */
  static List<Chain> of(Instance instance, Reach reach, double longest, List<Route> routes) {
    Chains chains = new Chains(instance, reach, longest);
    chains.findPlainStations();
    chains.plain.andNot(stops(instance, routes));
    return chains.merge();
  }

  private void findPlainStations() {
    for (int node = 0; node < instance.nodes().size(); node++) {
      List<Integer> edges = instance.edgesAt(node);
      plain.set(node, edges.size() == 2 && runsOn(edges.get(0), edges.get(1)));
    }
    List<String> named = new ArrayList<>(instance.stabling());
    for (Vehicle vehicle : instance.fleet()) {
      vehicle.end().ifPresent(named::add);
      vehicle.home().ifPresent(home -> named.add(home.station()));
    }
    named.forEach(id -> plain.clear(instance.nodeIndex(id).orElseThrow()));
    plain.andNot(Starts.stations(instance));
  }

  /** Whether two edges that meet are alike, and if they are one way, lead on to each other. */
  private boolean runsOn(int one, int other) {
    Edge ours = instance.edges().get(one);
    Edge theirs = instance.edges().get(other);
    return instance.from(one) != instance.to(one)
        && instance.from(other) != instance.to(other)
        && Frequency.of(instance, List.of(one)).equals(Frequency.of(instance, List.of(other)))
        && ours.closedDays().equals(theirs.closedDays())
        && ours.only().equals(theirs.only())
        && ours.isOneWay() == theirs.isOneWay()
        && (!ours.isOneWay()
            || (instance.from(one) != instance.from(other)
                && instance.to(one) != instance.to(other)));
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
                || shift.edge(crossing) == shift.edge(crossing - 1))) {
          stops.set(at);
        }
        at = instance.otherEnd(shift.edge(crossing), at);
      }
    }
    stops.set(at);
  }

  private List<Chain> merge() {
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
    Deque<Integer> edges = new ArrayDeque<>(List.of(edge));
    taken.set(edge);
    int from = instance.from(edge);
    for (int next = onward(from); next >= 0; next = onward(from)) {
      edges.addFirst(next);
      from = instance.otherEnd(next, from);
    }
    int to = instance.to(edge);
    for (int next = onward(to); next >= 0; next = onward(to)) {
      edges.addLast(next);
      to = instance.otherEnd(next, to);
    }
    return new Chain(from, to, List.copyOf(edges));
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
    double total = run.edges().stream().mapToDouble(this::slowest).sum();
    double share = total <= longest ? longest : total / Math.ceil(total / longest);
    int first = 0;
    int from = run.from();
    int at = from;
    double time = 0;
    for (int i = 0; i < run.edges().size(); i++) {
      int edge = run.edges().get(i);
      int to = instance.otherEnd(edge, at);
      double with = time + slowest(edge);
      boolean full = longest == 0 || with > longest || time + slowest(edge) / 2 > share;
      if (i > first && (full || !reach.allows(edge, from, to, with))) {
        chains.add(new Chain(from, at, run.edges().subList(first, i)));
        first = i;
        from = at;
        time = 0;
      }
      time += slowest(edge);
      at = to;
    }
    chains.add(new Chain(from, at, run.edges().subList(first, run.edges().size())));
  }

  private double slowest(int edge) {
    return Math.max(instance.time(edge), instance.transit(edge));
  }
}
