package pcarp.strategy.shiftsearch.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.lib.graph.UnionFind;
import pcarp.strategy.shiftsearch.network.Chains.Chain;

/**
 * The network as the search sees it. Each link is a chain of edges, and the links that need
 * inspection, the tasks, come first. Arc {@code 2 * link} crosses a link forwards, and arc {@code 2
 * * link + 1} backwards. Immutable.
 */
public final class TaskGraph {
  private final Instance instance;
  private final List<Chain> links = new ArrayList<>();
  private final int tasks;
  private final int[] nodeOfStation;
  private final int[] stationOfNode;
  private final int[] linkOfEdge;
  private final int[] tail;
  private final int[][] arcsFrom;
  private final double[] cost;
  private final double[] time;
  private final double[] transit;
  private final boolean[] oneWay;
  private final boolean[] stabling;
  private final boolean directed;
  private final Frequency[] frequency;
  private final double[] agePrice;
  private final Access access;
  private final int[] starts;
  private final long passes;
  private final double forcedPenalties;

  /**
   * Contracts an instance.
   *
   * @param chainShare the share of the range that a link of several edges may take
   * @param routes a plan that the graph must be able to express, or none
   */
  public TaskGraph(Instance instance, double chainShare, List<Route> routes) {
    this.instance = instance;
    access = new Access(instance);
    starts = Starts.assign(instance, routes);
    Reach reach = new Reach(instance, access);
    List<Route> walks = new ArrayList<>(routes);
    walks.addAll(Baseline.walks(instance));
    Lookahead lookahead = new Lookahead(instance);
    BitSet told = inspectedEdges(instance.baseline());
    List<Chain> travelOnly = new ArrayList<>();
    double longest = chainShare * ranges().min().orElseThrow();
    for (Chain chain : Chains.of(instance, reach, longest, walks)) {
      (isTask(chain, reach, edge -> lookahead.isRolling() || told.get(edge)) ? links : travelOnly)
          .add(chain);
    }
    tasks = links.size();
    links.addAll(travelOnly);
    nodeOfStation = new int[instance.nodes().size()];
    Arrays.fill(nodeOfStation, -1);
    linkOfEdge = new int[instance.edges().size()];
    tail = new int[2 * links.size()];
    int[] stations = new int[nodeOfStation.length];
    int nodes = 0;
    for (int arc = 0; arc < tail.length; arc++) {
      Chain chain = links.get(arc / 2);
      int station = arc % 2 == 0 ? chain.from() : chain.to();
      if (nodeOfStation[station] < 0) {
        stations[nodes] = station;
        nodeOfStation[station] = nodes++;
      }
      tail[arc] = nodeOfStation[station];
      for (int edge : chain.edges()) {
        linkOfEdge[edge] = arc / 2;
      }
    }
    stationOfNode = Arrays.copyOf(stations, nodes);
    arcsFrom = adjacency();
    cost = sums(instance::cost);
    time = sums(instance::time);
    transit = sums(edge -> inspectsInTransit(edge) ? instance.time(edge) : instance.transit(edge));
    oneWay = new boolean[links.size()];
    for (int edge = 0; edge < linkOfEdge.length; edge++) {
      oneWay[linkOfEdge[edge]] = instance.edges().get(edge).isOneWay();
    }
    directed = instance.features().contains(Feature.ONE_WAY);
    stabling = new boolean[nodes];
    for (int node = 0; node < nodes; node++) {
      stabling[node] = instance.isStabling(stationOfNode[node]);
    }
    frequency =
        links.stream().map(link -> Frequency.of(instance, link.edges())).toArray(Frequency[]::new);
    agePrice =
        IntStream.range(0, tasks).mapToDouble(task -> lookahead.agePrice(edges(task))).toArray();
    forcedPenalties =
        Arrays.stream(frequency, tasks, frequency.length)
            .filter(each -> each.period() > 0)
            .mapToDouble(each -> each.penalty() * lateDaysWithoutPass(each))
            .sum();
    passes = IntStream.range(0, tasks).mapToLong(task -> instance.passes(edges(task).get(0))).sum();
  }

  private static BitSet inspectedEdges(List<Route> routes) {
    BitSet edges = new BitSet();
    for (Shift shift : routes.stream().flatMap(route -> route.shifts().stream()).toList()) {
      IntStream.range(0, shift.crossings())
          .filter(shift::inspects)
          .forEach(crossing -> edges.set(shift.edge(crossing)));
    }
    return edges;
  }

  /**
   * An edge that no shift can inspect is no task: it is late in every plan. Nor is one that does
   * not fall due in an open horizon, unless it is wanted: by the baseline, or for the days after.
   */
  private boolean isTask(Chain chain, Reach reach, IntPredicate wanted) {
    int edge = chain.edges().get(0);
    Edge track = instance.edges().get(edge);
    double inspecting = chain.edges().stream().mapToDouble(instance::time).sum();
    return instance.period(edge) > 0
        && (instance.passes(edge) > 0 || wanted.test(edge))
        && track.closedDays().size() < instance.days()
        && (instance.isOpen() || track.minGap() <= instance.days())
        && reach.allows(edge, chain.from(), chain.to(), inspecting);
  }

  /** Where inspecting is the quicker way over an edge and breaks no least gap, transit does so. */
  public boolean inspectsInTransit(int edge) {
    return instance.time(edge) < instance.transit(edge) && instance.edges().get(edge).minGap() == 1;
  }

  public int lateDaysWithoutPass(Frequency due) {
    return instance.isOpen() ? due.lateBetween(due.lastDay(), due.nextDay()) : instance.days();
  }

  private int[][] adjacency() {
    int[] degree = new int[nodes()];
    Arrays.stream(tail).forEach(node -> degree[node]++);
    int[][] arcs = new int[nodes()][];
    Arrays.setAll(arcs, node -> new int[degree[node]]);
    for (int arc = tail.length - 1; arc >= 0; arc--) {
      arcs[tail[arc]][--degree[tail[arc]]] = arc;
    }
    return arcs;
  }

  private double[] sums(IntToDoubleFunction ofEdge) {
    double[] sums = new double[links.size()];
    for (int edge = 0; edge < linkOfEdge.length; edge++) {
      sums[linkOfEdge[edge]] += ofEdge.applyAsDouble(edge);
    }
    return sums;
  }

  public Instance instance() {
    return instance;
  }

  /** The ranges of the vehicles. */
  public DoubleStream ranges() {
    return IntStream.range(0, instance.vehicles()).mapToDouble(instance::range);
  }

  /** Whether the baseline has a shift or a rest for every day. */
  public boolean hasWholeBaseline() {
    return Baseline.isWhole(instance);
  }

  Access access() {
    return access;
  }

  /** The node at which a vehicle must start, or {@link Starts#FREE}. */
  public int start(int vehicle) {
    return starts[vehicle] == Starts.FREE ? Starts.FREE : node(starts[vehicle]);
  }

  /**
   * Whether routes inspect only whole links, spend no night inside one, and share out the start
   * stations as this graph does.
   */
  public boolean canExpress(List<Route> routes) {
    return Chains.stops(instance, routes).stream().allMatch(station -> nodeOfStation[station] >= 0)
        && Arrays.equals(starts, Starts.assign(instance, routes));
  }

  /** The arcs of the tasks that a shift inspects, each once. The graph must express the shift. */
  public int[] visits(int startStation, Shift shift) {
    IntStream.Builder visits = IntStream.builder();
    Set<Integer> seen = new HashSet<>();
    int at = startStation;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int link = linkOf(shift.edge(crossing));
      if (shift.inspects(crossing) && link < tasks && seen.add(link)) {
        visits.add(permitted(tail(2 * link) == node(at) ? 2 * link : 2 * link + 1));
      }
      at = instance.otherEnd(shift.edge(crossing), at);
    }
    return visits.build().toArray();
  }

  public int nodes() {
    return stationOfNode.length;
  }

  public int links() {
    return cost.length;
  }

  public int tasks() {
    return tasks;
  }

  /** The node at a station of the instance; -1 if the station lies inside a link. */
  public int node(int station) {
    return nodeOfStation[station];
  }

  public int station(int node) {
    return stationOfNode[node];
  }

  /** For each node, a number that it shares with the nodes to which some links join it. */
  public int[] parts(IntPredicate joining) {
    UnionFind parts = new UnionFind(nodes());
    IntStream.range(0, links())
        .filter(joining)
        .forEach(link -> parts.join(tail(2 * link), head(2 * link)));
    return IntStream.range(0, nodes()).map(parts::find).toArray();
  }

  public int linkOf(int edge) {
    return linkOfEdge[edge];
  }

  /** The instance's edges along a link, forwards. */
  public List<Integer> edges(int link) {
    return links.get(link).edges();
  }

  public int tail(int arc) {
    return tail[arc];
  }

  public int head(int arc) {
    return tail[arc ^ 1];
  }

  /** The arcs that leave a node, those against one-way track included. */
  int[] arcsFrom(int node) {
    return arcsFrom[node];
  }

  public double cost(int link) {
    return cost[link];
  }

  public double time(int link) {
    return time[link];
  }

  public double transit(int link) {
    return transit[link];
  }

  /** Whether some link is one way, so that a path and the path back may differ. */
  public boolean isDirected() {
    return directed;
  }

  /** Whether a link may be crossed only forwards. */
  public boolean isOneWay(int link) {
    return oneWay[link];
  }

  /** The arc itself, or the other arc of its link if it runs against one-way track. */
  public int permitted(int arc) {
    return oneWay[arc >> 1] ? arc & ~1 : arc;
  }

  public boolean isStabling(int node) {
    return stabling[node];
  }

  public Frequency frequency(int link) {
    return frequency[link];
  }

  /** The {@link Lookahead}'s price of each day from a task's last pass to the horizon's end. */
  public double agePrice(int task) {
    return agePrice[task];
  }

  public int period(int link) {
    return frequency[link].period();
  }

  /** The fewest passes of all tasks together that leave none late. */
  public long passes() {
    return passes;
  }

  /** Whether some edge must be inspected, and no shift can. */
  public boolean hasImpossibleMust() {
    return Arrays.stream(frequency, tasks, frequency.length).anyMatch(Frequency::must);
  }

  /** What the edges that no shift can inspect cost in penalties. */
  public double forcedPenalties() {
    return forcedPenalties;
  }
}
