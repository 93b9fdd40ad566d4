package pcarp.strategy.search.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.lib.graph.DayArcs;

/**
 * An instance as primitive arrays, shared by all threads and never changed.
 *
 * <p>Its arcs are the {@link DayArcs}. Rests count as crossings of one extra edge that is free and
 * never due, so that the inner loop need not tell them apart.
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

  final DayArcs arcs;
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
    arcs = new DayArcs(instance);
    tail = byArc(arcs::tail);
    head = byArc(arcs::head);
    reverse = byArc(arc -> isRest(arc) ? arc : arc ^ 1);
    edge = byArc(arc -> isRest(arc) ? edges : arcs.move(arc));
    cost = Arrays.stream(edge).mapToDouble(e -> e == edges ? 0 : instance.cost(e)).toArray();
    period = new int[edges + 1];
    needed = new int[edges + 1];
    must = new boolean[edges + 1];
    penalty = new double[edges + 1];
    out = IntStream.range(0, nodes).mapToObj(this::leaving).toArray(int[][]::new);
    starts = new int[nodes];
    Arrays.fill(period, days);
    for (int e = 0; e < edges; e++) {
      addEdge(e);
    }
    instance.starts().forEach(name -> starts[instance.nodeIndex(name).orElseThrow()]++);
    usualCost = findUsualCost();
    double[] penalties = Arrays.stream(penalty).filter(each -> each > 0).sorted().toArray();
    usualPenalty = penalties.length == 0 ? usualCost : penalties[penalties.length / 2];
  }

  private int[] byArc(IntUnaryOperator value) {
    return IntStream.range(0, arcs.count()).map(value).toArray();
  }

  private void addEdge(int e) {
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

  /** A loop counts once, so that it is drawn no more often than another edge. */
  private int[] leaving(int node) {
    IntStream crossings = instance.edgesAt(node).stream().mapToInt(e -> arcs.of(node, e));
    return IntStream.concat(crossings, IntStream.of(rest(node))).toArray();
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
