package pcarp.strategy.search.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Route;

/**
 * An instance as primitive arrays, shared by all threads and never changed.
 *
 * <p>An arc is what a vehicle does in a day: {@code 2e} and {@code 2e + 1} cross edge {@code e}
 * forwards and backwards, and the arcs after those rest at each node. Rests count as crossings of
 * one extra edge that is free and never due, so that the inner loop need not tell them apart.
 */
public final class ArcNetwork {
  /** An edge is an outlier if it costs more than so many times the median. */
  static final double OUTLIER = 6;

  /** Lateness is dear where a late day costs more than so many usual crossings. */
  public static final double DEAR_LATE_DAY = 5;

  /** Where all travel is free, the least penalty is worth so many usual crossings. */
  private static final double CROSSINGS_PER_PENALTY = 10;

  public final Instance instance;
  public final int nodes;
  public final int edges;
  public final int days;
  public final int vehicles;
  final int maxRest;

  /** Whether vehicles may end the cycle in each other's places. */
  public final boolean mayTradePlaces;

  /** Whether there are closed days, start stations or a rest cap. */
  final boolean restricted;

  /** What a crossing usually costs, whatever a few outliers do; never 0. */
  public final double usualCost;

  /** The median penalty of the edges that have one; the usual cost if none has. */
  public final double usualPenalty;

  // By arc.
  public final int[] tail;
  public final int[] head;
  public final int[] reverse;
  public final int[] edge;
  public final double[] cost;

  // By edge.
  final int[] period;
  final int[] needed;
  public final boolean[] must;
  public final double[] penalty;

  // By node.
  public final int[][] out;
  public final int[] starts;

  private final BitSet closed = new BitSet();

  public ArcNetwork(Instance instance, Closing closing) {
    this.instance = instance;
    nodes = instance.nodes().size();
    edges = instance.edges().size();
    days = instance.days();
    vehicles = instance.vehicles();
    maxRest = instance.maxRest().orElse(days);
    mayTradePlaces = closing == Closing.FLEET;
    restricted = !instance.rules().isEmpty();
    int arcs = 2 * edges + nodes;
    tail = new int[arcs];
    head = new int[arcs];
    reverse = new int[arcs];
    edge = new int[arcs];
    cost = new double[arcs];
    period = new int[edges + 1];
    needed = new int[edges + 1];
    must = new boolean[edges + 1];
    penalty = new double[edges + 1];
    out = new int[nodes][];
    starts = new int[nodes];
    Arrays.fill(period, days);
    for (int e = 0; e < edges; e++) {
      addEdge(instance, e);
    }
    for (int node = 0; node < nodes; node++) {
      addNode(instance, node);
    }
    instance.starts().forEach(name -> starts[instance.nodeIndex(name).orElseThrow()]++);
    usualCost = findUsualCost();
    double[] penalties = Arrays.stream(penalty).filter(each -> each > 0).sorted().toArray();
    usualPenalty = penalties.length == 0 ? usualCost : penalties[penalties.length / 2];
  }

  private void addEdge(Instance instance, int e) {
    for (int arc = 2 * e; arc <= 2 * e + 1; arc++) {
      tail[arc] = arc == 2 * e ? instance.from(e) : instance.to(e);
      head[arc] = instance.otherEnd(e, tail[arc]);
      reverse[arc] = arc ^ 1;
      edge[arc] = e;
      cost[arc] = instance.cost(e);
    }
    must[e] = instance.mustCross(e);
    if (must[e]) {
      needed[e] = 1;
    } else if (instance.period(e) > 0 && instance.penalty(e) > 0) {
      needed[e] = instance.passes(e);
      period[e] = instance.period(e);
      penalty[e] = instance.penalty(e);
    }
    instance.edges().get(e).closedDays().stream()
        .filter(day -> day <= days)
        .forEach(day -> closed.set(e * days + day - 1));
  }

  private void addNode(Instance instance, int node) {
    int rest = rest(node);
    tail[rest] = node;
    head[rest] = node;
    reverse[rest] = rest;
    edge[rest] = edges;
    IntStream crossings = instance.edgesAt(node).stream().mapToInt(e -> arc(node, e));
    out[node] = IntStream.concat(crossings, IntStream.of(rest)).toArray();
  }

  /** The arc for a route's move at a node. */
  int arc(int node, int move) {
    if (move == Route.REST) {
      return rest(node);
    }
    return tail[2 * move] == node ? 2 * move : 2 * move + 1;
  }

  public int rest(int node) {
    return 2 * edges + node;
  }

  public boolean isRest(int arc) {
    return arc >= 2 * edges;
  }

  /** Whether a single late day of the edge is worth a long way round. */
  boolean isLatenessDear(int e) {
    return penalty[e] > DEAR_LATE_DAY * usualCost;
  }

  boolean isClosed(int arc, int day) {
    return closed.get(edge[arc] * days + day);
  }

  private double findUsualCost() {
    double[] costs = Arrays.stream(cost).filter(each -> each > 0).sorted().toArray();
    if (costs.length == 0) {
      return Arrays.stream(penalty).filter(each -> each > 0).min().orElse(CROSSINGS_PER_PENALTY)
          / CROSSINGS_PER_PENALTY;
    }
    double outlier = OUTLIER * costs[costs.length / 2];
    return Arrays.stream(costs).map(each -> Math.min(each, outlier)).sum() / costs.length;
  }
}
