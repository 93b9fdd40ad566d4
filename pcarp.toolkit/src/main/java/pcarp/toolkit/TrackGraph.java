package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;
import pcarp.api.Turn;
import pcarp.api.Turns;

/**
 * The track as a graph, which alone knows who may drive where and when. A <em>link</em> is an edge,
 * or a chain of like edges, between two <em>nodes</em>. It has an <em>arc</em> in each direction.
 * Days are counted from 0, and a vehicle's days off are no matter of the track.
 *
 * <p>Paths run between <em>places</em>. Each node is one, where a shift may set out or end in any
 * direction. Where turns matter, so is each end of each link: {@link #before} an arc a vehicle is
 * about to take it, and {@link #after} an arc it has yet to turn. Immutable.
 */
public final class TrackGraph {
  /** For a vehicle: of whatever kind. For a day: on some day. For an arc before: after a night. */
  public static final int ANY = -1;

  private final Instance instance;
  private final List<Chain> links;
  private final int[] nodeOfStation;
  private final int[] stationOfNode;
  private final int[] linkOfEdge;
  private final int[] tail;
  private final int[][] arcsFrom;
  final Rates stated;
  private final Rates[] rates;
  private final int thriftiest;
  private final boolean[] stabling;
  private final BitSet wrongWay = new BitSet();

  /** The links that some rule bars to some vehicle on some day. */
  private final int[] restricted;

  private final boolean hasTurns;
  private final boolean directed;
  final MoveGraph plain;

  /** The graph whose links are the instance's edges and whose nodes its stations, by number. */
  public static TrackGraph of(Instance instance) {
    return new TrackGraph(
        instance,
        IntStream.range(0, instance.edges().size())
            .mapToObj(edge -> new Chain(instance.from(edge), instance.to(edge), List.of(edge)))
            .toList());
  }

  TrackGraph(Instance instance, List<Chain> links) {
    this.instance = instance;
    this.links = links;
    int[] ends =
        links.stream().flatMapToInt(link -> IntStream.of(link.from(), link.to())).toArray();
    stationOfNode = Arrays.stream(ends).distinct().toArray();
    nodeOfStation = new int[instance.nodes().size()];
    Arrays.fill(nodeOfStation, -1);
    stabling = new boolean[nodes()];
    for (int node = 0; node < nodes(); node++) {
      nodeOfStation[station(node)] = node;
      stabling[node] = instance.isStabling(station(node));
    }
    tail = Arrays.stream(ends).map(this::node).toArray();
    arcsFrom = MoveGraph.byVertex(tail, nodes());
    linkOfEdge = new int[instance.edges().size()];
    for (int link = 0; link < links(); link++) {
      for (int edge : edges(link)) {
        linkOfEdge[edge] = link;
      }
      wrongWay.set(arc(link, true), edge(link).isOneWay());
    }
    stated = Rates.ofTrack(this);
    rates = Rates.ofVehicles(this, stated);
    thriftiest =
        IntStream.range(0, rates.length)
            .boxed()
            .min(
                Comparator.comparingDouble(instance::costFactor)
                    .thenComparingDouble(this::timeOfAllTrack)
                    .thenComparingDouble(instance.turns()::reverseTime)
                    .thenComparingDouble(instance::shiftCost))
            .orElseThrow();
    restricted =
        IntStream.range(0, links())
            .filter(link -> !edge(link).closedDays().isEmpty() || !edge(link).only().isEmpty())
            .toArray();
    hasTurns = instance.features().contains(Feature.TURNS);
    directed =
        !wrongWay.isEmpty()
            || (hasTurns && !instance.turns().entries().stream().allMatch(this::isAlikeBothWays));
    plain = MoveGraph.plain(this, stated);
  }

  private double timeOfAllTrack(int vehicle) {
    return rates[vehicle] == stated ? 0 : Arrays.stream(rates[vehicle].time).sum();
  }

  private boolean isAlikeBothWays(Turn turn) {
    Turns turns = instance.turns();
    int at = instance.nodeIndex(turn.at()).orElseThrow();
    int one = instance.edgeIndex(turn.from()).orElseThrow();
    int other = instance.edgeIndex(turn.to()).orElseThrow();
    return turns.isReversal(one, at, other) == turns.isReversal(other, at, one)
        && turns.isForbidden(one, at, other) == turns.isForbidden(other, at, one)
        && turns.cost(one, at, other) == turns.cost(other, at, one)
        && turns.time(0, one, at, other) == turns.time(0, other, at, one);
  }

  /** For each link, the sum over its edges. */
  double[] sums(IntToDoubleFunction ofEdge) {
    double[] sums = new double[links()];
    for (int edge = 0; edge < linkOfEdge.length; edge++) {
      sums[linkOfEdge[edge]] += ofEdge.applyAsDouble(edge);
    }
    return sums;
  }

  /** One edge speaks for its link, since all have the same rules. */
  private Edge edge(int link) {
    return instance.edges().get(edges(link).get(0));
  }

  /** Whether a vehicle may take an arc right after another, on a day. See {@link #ANY}. */
  public boolean mayTake(int vehicle, int before, int arc, int day) {
    return (before == ANY || (head(before) == tail(arc) && mayTurn(before, arc)))
        && !wrongWay.get(arc)
        && admits(link(arc), vehicle)
        && isOpen(link(arc), day);
  }

  /** Whether some turn is forbidden, or takes time or money. */
  public boolean hasTurns() {
    return hasTurns;
  }

  boolean mayTurn(int before, int arc) {
    return !hasTurns
        || !instance.turns().isForbidden(lastEdge(before), station(tail(arc)), firstEdge(arc));
  }

  /** The price of the turn from one arc onto the next. */
  public double turnCost(int before, int arc) {
    return instance.turns().cost(lastEdge(before), station(tail(arc)), firstEdge(arc));
  }

  /** What that turn uses of a vehicle's range. */
  public double turnTime(int vehicle, int before, int arc) {
    return instance.turns().time(vehicle, lastEdge(before), station(tail(arc)), firstEdge(arc));
  }

  int firstEdge(int arc) {
    return edgeAlong(arc, 0);
  }

  private int edgeAlong(int arc, int position) {
    List<Integer> edges = edges(link(arc));
    return edges.get(arc == arc(link(arc), false) ? position : edges.size() - 1 - position);
  }

  private int lastEdge(int arc) {
    return firstEdge(opposite(arc));
  }

  /** The number of places. The nodes come first, under their own numbers. */
  public int places() {
    return nodes() + (hasTurns ? tail.length : 0);
  }

  /** The place from which an arc is taken with no further turn. */
  public int before(int arc) {
    return hasTurns ? nodes() + arc : tail(arc);
  }

  /** The place at the end of an arc. It is that before its opposite, so a walk can be mirrored. */
  public int after(int arc) {
    return before(opposite(arc));
  }

  /** The node at which a place lies. */
  public int nodeOf(int place) {
    return place < nodes() ? place : tail(place - nodes());
  }

  private boolean admits(int link, int vehicle) {
    return vehicle == ANY || instance.mayCross(vehicle, edges(link).get(0));
  }

  private boolean isOpen(int link, int day) {
    return day == ANY
        ? edge(link).closedDays().size() < instance.days()
        : !instance.isClosed(edges(link).get(0), day);
  }

  /** A new set of the arcs that a vehicle may not take on a day. See {@link #ANY}. */
  public BitSet barredArcs(int vehicle, int day) {
    return barredUnless(link -> admits(link, vehicle) && isOpen(link, day));
  }

  /** A new set of the arcs that a vehicle could not take even if nothing were closed. */
  public BitSet barredArcs(int vehicle) {
    return barredUnless(link -> admits(link, vehicle));
  }

  private BitSet barredUnless(IntPredicate allowed) {
    BitSet arcs = (BitSet) wrongWay.clone();
    for (int link : restricted) {
      if (!allowed.test(link)) {
        arcs.set(arc(link, false));
        arcs.set(arc(link, true));
      }
    }
    return arcs;
  }

  /** Whether a link can be driven in both directions. */
  public boolean isTwoWay(int link) {
    return !wrongWay.get(arc(link, true));
  }

  /** Whether a path and the path back may differ. */
  public boolean isDirected() {
    return directed;
  }

  /** The arc along a link in the order of its {@link #edges}, or against that. */
  public static int arc(int link, boolean backwards) {
    return 2 * link + (backwards ? 1 : 0);
  }

  public static int link(int arc) {
    return arc >> 1;
  }

  /** The other arc of the same link. */
  public static int opposite(int arc) {
    return arc ^ 1;
  }

  public int tail(int arc) {
    return tail[arc];
  }

  public int head(int arc) {
    return tail[opposite(arc)];
  }

  /** The arcs whose tail is a node, whether or not they may be taken. Not to be changed. */
  public int[] arcsFrom(int node) {
    return arcsFrom[node];
  }

  public Instance instance() {
    return instance;
  }

  DoubleStream ranges() {
    return IntStream.range(0, instance.vehicles()).mapToDouble(instance::range);
  }

  public int nodes() {
    return stationOfNode.length;
  }

  public int links() {
    return links.size();
  }

  /** The node at a station of the instance; -1 if the station lies inside a link. */
  public int node(int station) {
    return nodeOfStation[station];
  }

  public int station(int node) {
    return stationOfNode[node];
  }

  public boolean isStabling(int node) {
    return stabling[node];
  }

  public int linkOf(int edge) {
    return linkOfEdge[edge];
  }

  /** The instance's edges along a link. */
  public List<Integer> edges(int link) {
    return links.get(link).edges();
  }

  /** The cost that its edges state. */
  public double cost(int link) {
    return stated.cost[link];
  }

  /** What a crossing costs a vehicle. See {@link #thriftiest}. */
  public double cost(int vehicle, int link) {
    return rates(vehicle).cost[link];
  }

  /** The time that a vehicle takes to inspect a link. */
  public double time(int vehicle, int link) {
    return rates(vehicle).time[link];
  }

  /** The time of a crossing that need not inspect, with no vehicle's limit of speed. */
  public double transit(int link) {
    return stated.transit[link];
  }

  /** The time of a vehicle's crossing that need not inspect. */
  public double transit(int vehicle, int link) {
    return rates(vehicle).transit[link];
  }

  /**
   * The vehicle whose crossings cost least, and of those the quickest. Its costs, speeds and turns
   * are those of {@link #ANY}.
   */
  public int thriftiest() {
    return thriftiest;
  }

  Rates rates(int vehicle) {
    return rates[vehicle == ANY ? thriftiest : vehicle];
  }

  /** Adds a vehicle's crossings of an arc in transit. Where inspecting is quicker, they inspect. */
  public void drive(int vehicle, int arc, Shift.Builder shift) {
    for (int i = 0; i < edges(link(arc)).size(); i++) {
      int edge = edgeAlong(arc, i);
      if (rates(vehicle).quickerInspected.get(edge)) {
        cross(edge, records(vehicle, edge, due -> false), shift);
      } else {
        shift.transit(edge);
      }
    }
  }

  /**
   * Adds a vehicle's crossings of an arc that inspect. They record all that it measures, but a
   * requirement with a least gap only if that is wanted. The link's first edge speaks for all. With
   * nothing to record, they are in transit.
   */
  public void inspect(int vehicle, int arc, Predicate<Requirement> wanted, Shift.Builder shift) {
    Optional<List<String>> records = records(vehicle, edges(link(arc)).get(0), wanted);
    if (records.filter(List::isEmpty).isPresent()) {
      drive(vehicle, arc, shift);
      return;
    }
    for (int i = 0; i < edges(link(arc)).size(); i++) {
      cross(edgeAlong(arc, i), records, shift);
    }
  }

  /** Empty where nothing that the vehicle measures is left out. */
  private Optional<List<String>> records(int vehicle, int edge, Predicate<Requirement> wanted) {
    List<String> names = new ArrayList<>();
    boolean all = true;
    for (Requirement due : instance.requirements(edge)) {
      if (instance.measures(vehicle, due)) {
        if (due.restrictsPasses() && !wanted.test(due)) {
          all = false;
        } else {
          names.add(due.name());
        }
      }
    }
    return all ? Optional.empty() : Optional.of(names);
  }

  private static void cross(int edge, Optional<List<String>> records, Shift.Builder shift) {
    records.ifPresentOrElse(names -> shift.inspect(edge, names), () -> shift.inspect(edge));
  }

  /** The least time in which any plan crosses a link. It may inspect just to be quicker. */
  public double leastTime(int link) {
    double time = 0;
    for (int edge : edges(link)) {
      time += Math.min(instance.time(edge), instance.transit(edge));
    }
    return time;
  }

  /**
   * The paths from some nodes, or back to them, by {@link #leastTime} and with free turns: no plan
   * is quicker.
   *
   * @param limit the time beyond which a node counts as out of reach
   */
  public PathSearch quickest(IntStream sources, BitSet barredArcs, boolean leaving, double limit) {
    PathSearch search =
        new PathSearch(this, Metric.TIME, leaving, (arc, time) -> time + leastTime(link(arc)));
    search.start(barredArcs);
    sources.forEach(search::addSource);
    search.runWithin(limit);
    return search;
  }
}
