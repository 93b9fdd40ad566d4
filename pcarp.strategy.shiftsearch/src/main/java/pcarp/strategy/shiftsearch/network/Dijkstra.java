package pcarp.strategy.shiftsearch.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * Dijkstra's algorithm, one node at a time, so that the caller can stop or prune it. With a
 * potential it is A* (Hart, Nilsson and Raphael 1968). Starting again costs nothing.
 */
final class Dijkstra {
  private static final BitSet ALL_OPEN = new BitSet();

  private final TaskGraph graph;
  private final Metric metric;

  /** The arcs that the search never takes. */
  private final BitSet barred;

  private final double[] cost;
  private final double[] time;
  private final int[] arcInto;
  private final int[] reachedIn;
  private final int[] settledIn;
  private int round;
  private BitSet closed = ALL_OPEN;
  private IntToDoubleFunction potential = node -> 0;
  private double[] keys = new double[64];
  private int[] heap = new int[64];
  private int size;

  /** A search over all track in both directions, to find what lies near. */
  Dijkstra(TaskGraph graph, Metric metric) {
    this(graph, metric, new BitSet());
  }

  /** A search along the paths that leave its source, or that arrive there. */
  static Dijkstra driving(TaskGraph graph, Metric metric, BitSet barredLinks, boolean leaving) {
    BitSet arcs = new BitSet();
    for (int link = 0; link < graph.links(); link++) {
      if (barredLinks.get(link)) {
        arcs.set(2 * link, 2 * link + 2);
      } else if (graph.isOneWay(link)) {
        arcs.set(leaving ? 2 * link + 1 : 2 * link);
      }
    }
    return new Dijkstra(graph, metric, arcs);
  }

  private Dijkstra(TaskGraph graph, Metric metric, BitSet barred) {
    this.barred = barred;
    this.graph = graph;
    this.metric = metric;
    cost = new double[graph.nodes()];
    time = new double[graph.nodes()];
    arcInto = new int[graph.nodes()];
    reachedIn = new int[graph.nodes()];
    settledIn = new int[graph.nodes()];
  }

  void start(int source) {
    start(source, ALL_OPEN, node -> 0);
  }

  void start(int source, BitSet closedLinks, IntToDoubleFunction weightToTarget) {
    round++;
    size = 0;
    closed = closedLinks;
    potential = weightToTarget;
    addSource(source);
  }

  void addSource(int source) {
    reach(source, 0, 0, -1);
  }

  /** Settles the nearest node that is left, and returns it; -1 if there is none. */
  int settle() {
    while (size > 0) {
      int node = pop();
      if (settledIn[node] != round) {
        settledIn[node] = round;
        return node;
      }
    }
    return -1;
  }

  /** Goes on from a settled node. */
  void expand(int node) {
    for (int arc : graph.arcsFrom(node)) {
      int next = graph.head(arc);
      if (settledIn[next] != round && !closed.get(arc >> 1) && !barred.get(arc)) {
        double nextCost = cost[node] + graph.cost(arc >> 1);
        double nextTime = time[node] + graph.transit(arc >> 1);
        if (reachedIn[next] != round || metric.weigh(nextCost, nextTime) < weight(next)) {
          reach(next, nextCost, nextTime, arc);
        }
      }
    }
  }

  /** Runs until the target is settled, and says whether it could be. */
  boolean runTo(int target) {
    for (int node = settle(); node >= 0; node = settle()) {
      if (node == target) {
        return true;
      }
      expand(node);
    }
    return false;
  }

  double cost(int node) {
    return cost[node];
  }

  double time(int node) {
    return time[node];
  }

  double weight(int node) {
    return metric.weigh(cost[node], time[node]);
  }

  /** The last arc of the path to a node; -1 at a source. */
  int arcInto(int node) {
    return arcInto[node];
  }

  private void reach(int node, double newCost, double newTime, int arc) {
    reachedIn[node] = round;
    cost[node] = newCost;
    time[node] = newTime;
    arcInto[node] = arc;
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
