package pcarp.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Dijkstra's algorithm from any number of sources, one node at a time, so that the caller can stop
 * or prune it. With a potential it is A* (Hart, Nilsson and Raphael 1968). A search takes O(m log
 * m) for the m arcs that it meets, and starting again costs nothing. For one thread.
 */
public final class PathSearch {
  /** How time passes on an arc. To set out later must never mean to arrive sooner. */
  @FunctionalInterface
  public interface Clock {
    /** When a vehicle that is ready at a time has crossed the arc; infinity if it never can. */
    double after(int arc, double ready);
  }

  private final MoveGraph graph;
  private final Metric metric;
  private final boolean leaving;
  private final Clock clock;
  private final double[] cost;
  private final double[] time;
  private final int[] arcInto;
  private final int[] source;
  private final int[] reachedIn;
  private final int[] settledIn;
  private int round = 1;
  private BitSet barred = new BitSet();
  private IntToDoubleFunction potential = node -> 0;

  private double[] keys = new double[64];
  private int[] heap = new int[64];
  private int size;

  /** A search in transit with free turns, on the paths that leave its sources or arrive there. */
  public PathSearch(TrackGraph graph, Metric metric, boolean leaving) {
    this(graph.plain, metric, leaving);
  }

  /** The same, with times of the caller's own, which may include waiting (Dreyfus 1969). */
  public PathSearch(TrackGraph graph, Metric metric, boolean leaving, Clock clock) {
    this(graph.plain, metric, leaving, clock);
  }

  /**
   * A search that keeps and pays for a vehicle's turns. It takes {@link TrackGraph#places} for
   * nodes, and is run by {@link #runTo} or {@link #runWithin}.
   */
  public static PathSearch withTurns(TrackGraph graph, int vehicle, Metric metric) {
    return new PathSearch(MoveGraph.of(graph, vehicle), metric, true);
  }

  /**
   * The quickest paths with a vehicle's turns, by the caller's own time for each link. Read it with
   * {@link #timeAt}.
   */
  public static PathSearch withTurns(
      TrackGraph graph, int vehicle, boolean leaving, IntToDoubleFunction timeOfLink) {
    MoveGraph moves = MoveGraph.of(graph, vehicle);
    Clock clock =
        (move, time) ->
            time
                + (moves.isArc(move)
                    ? timeOfLink.applyAsDouble(TrackGraph.link(move))
                    : moves.time[move]);
    return new PathSearch(moves, Metric.TIME, leaving, clock);
  }

  PathSearch(MoveGraph graph, Metric metric, boolean leaving) {
    this(graph, metric, leaving, (move, time) -> time + graph.time[move]);
  }

  private PathSearch(MoveGraph graph, Metric metric, boolean leaving, Clock clock) {
    this.graph = graph;
    this.metric = metric;
    this.leaving = leaving;
    this.clock = clock;
    cost = new double[graph.vertices];
    time = new double[graph.vertices];
    arcInto = new int[graph.vertices];
    source = new int[graph.vertices];
    reachedIn = new int[graph.vertices];
    settledIn = new int[graph.vertices];
  }

  /** Another search in transit with the same turns, which is quicker to make than the first. */
  public PathSearch like(Metric other, boolean leavingSources) {
    return new PathSearch(graph, other, leavingSources);
  }

  /** The node by which this search knows a place that its paths have reached. */
  public int vertex(int place) {
    return leaving ? place : graph.offset + place;
  }

  /** Forgets all, and keeps off some arcs from now on: see {@link TrackGraph#barredArcs}. */
  public void start(BitSet barredArcs) {
    start(barredArcs, node -> 0);
  }

  void start(BitSet barredArcs, IntToDoubleFunction weightToTarget) {
    round++;
    size = 0;
    barred = barredArcs;
    potential = weightToTarget;
  }

  public void addSource(int node) {
    addSource(node, 0);
  }

  public void addSource(int node, double atTime) {
    reach(leaving ? graph.offset + node : node, 0, atTime, TrackGraph.ANY);
  }

  void addVertex(int vertex) {
    reach(vertex, 0, 0, TrackGraph.ANY);
  }

  /** Settles the nearest node that is left, and returns it; -1 if there is none. */
  public int settle() {
    while (size > 0) {
      int node = pop();
      if (!isSettled(node)) {
        settledIn[node] = round;
        return node;
      }
    }
    return -1;
  }

  /** Goes on from a settled node. */
  public void expand(int node) {
    for (int arc : leaving ? graph.leaving[node] : graph.arriving[node]) {
      int next = leaving ? graph.head[arc] : graph.tail[arc];
      if (!isSettled(next) && !barred.get(arc)) {
        double nextCost = cost[node] + graph.cost[arc];
        double nextTime = clock.after(arc, time[node]);
        if (nextTime < Double.POSITIVE_INFINITY
            && (reachedIn[next] != round || metric.weigh(nextCost, nextTime) < weight(next))) {
          reach(next, nextCost, nextTime, arc);
        }
      }
    }
  }

  /** Runs until a node is settled, and says whether it could be. */
  public boolean runTo(int target) {
    for (int node = settle(); node >= 0; node = settle()) {
      if (node == target) {
        return true;
      }
      expand(node);
    }
    return false;
  }

  /** Settles just the nodes whose weight by the metric is within a limit, and ends the search. */
  public void runWithin(double limit) {
    for (int node = settle(); node >= 0; node = settle()) {
      if (weight(node) > limit) {
        settledIn[node] = 0;
        return;
      }
      expand(node);
    }
  }

  boolean isSettled(int node) {
    return settledIn[node] == round;
  }

  /** The cost of the path; infinity unless the node is settled. */
  public double cost(int node) {
    return isSettled(node) ? cost[node] : Double.POSITIVE_INFINITY;
  }

  /** The time at the end of the path; infinity unless the node is settled. */
  public double time(int node) {
    return isSettled(node) ? time[node] : Double.POSITIVE_INFINITY;
  }

  /** The time between the sources and a place, whichever way the search runs. */
  public double timeAt(int place) {
    return time(vertex(place));
  }

  double weight(int node) {
    return metric.weigh(cost[node], time[node]);
  }

  /** The arcs between a settled node and its source, in the order in which they are driven. */
  public List<Integer> arcs(int node) {
    List<Integer> arcs = new ArrayList<>();
    for (int at = node; arcInto[at] != TrackGraph.ANY; at = nearer(at)) {
      if (graph.isArc(arcInto[at])) {
        arcs.add(arcInto[at]);
      }
    }
    if (leaving) {
      Collections.reverse(arcs);
    }
    return arcs;
  }

  /** The source that is nearest to a settled node. */
  public int source(int node) {
    return source[node] - graph.offset;
  }

  private int nearer(int node) {
    return leaving ? graph.tail[arcInto[node]] : graph.head[arcInto[node]];
  }

  private void reach(int node, double newCost, double newTime, int arc) {
    reachedIn[node] = round;
    cost[node] = newCost;
    time[node] = newTime;
    arcInto[node] = arc;
    source[node] = arc == TrackGraph.ANY ? node : source[nearer(node)];
    if (size == heap.length) {
      heap = Arrays.copyOf(heap, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    double key = weight(node) + potential.applyAsDouble(node);
    int at = size++;
    for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
      keys[at] = keys[(at - 1) / 2];
      heap[at] = heap[(at - 1) / 2];
    }
    keys[at] = key;
    heap[at] = node;
  }

  private int pop() {
    int top = heap[0];
    double key = keys[--size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= key) {
        break;
      }
      keys[at] = keys[child];
      heap[at] = heap[child];
      at = child;
    }
    keys[at] = key;
    heap[at] = heap[size];
    return top;
  }
}
