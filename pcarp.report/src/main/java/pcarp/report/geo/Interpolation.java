package pcarp.report.geo;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import pcarp.api.Instance;

/**
 * Places the stations that lie on a way between two placed ones, each at the mean of its neighbours
 * weighted by nearness (Tutte 1963, <i>How to draw a graph</i>). They start on the straight line
 * between their two nearest placed stations, which on plain line is already the answer.
 */
final class Interpolation {
  private static final int SWEEPS = 50;

  private record Reach(int node, int source, double distance) {}

  private final Instance instance;
  private final Georeference placement;
  private final BitSet open = new BitSet();

  Interpolation(Instance instance, Georeference placement) {
    this.instance = instance;
    this.placement = placement;
    open.set(0, instance.nodes().size());
    open.andNot(placement.placed);
  }

  void run() {
    leaveOutDeadEnds();
    startBetweenNearestTwo();
    open.and(placement.placed);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      open.stream().forEach(this::moveToMean);
    }
  }

  /** The mean would draw a whole branch line on top of its junction. */
  private void leaveOutDeadEnds() {
    int[] degree = new int[placement.x.length];
    Arrays.setAll(degree, node -> (int) placement.neighbours(node).count());
    Queue<Integer> ends = new ArrayDeque<>();
    open.stream().filter(node -> degree[node] <= 1).forEach(ends::add);
    while (!ends.isEmpty()) {
      int end = ends.remove();
      open.clear(end);
      for (int other : placement.neighbours(end).toArray()) {
        if (--degree[other] == 1 && open.get(other)) {
          ends.add(other);
        }
      }
    }
  }

  /** Dijkstra's algorithm from all placed stations, in which a node is settled by two of them. */
  private void startBetweenNearestTwo() {
    int[] nearest = new int[placement.x.length];
    Arrays.fill(nearest, -1);
    double[] distance = new double[nearest.length];
    Queue<Reach> queue = new PriorityQueue<>(Comparator.comparingDouble(Reach::distance));
    placement.placed.stream().forEach(node -> spread(new Reach(node, node, 0), queue));
    while (!queue.isEmpty()) {
      Reach reach = queue.remove();
      int node = reach.node();
      int first = nearest[node];
      if (first < 0) {
        nearest[node] = reach.source();
        distance[node] = reach.distance();
        spread(reach, queue);
      } else if (first != reach.source() && !placement.placed.get(node)) {
        double share = distance[node] / (distance[node] + reach.distance());
        placement.put(
            node,
            placement.x[first] + share * (placement.x[reach.source()] - placement.x[first]),
            placement.y[first] + share * (placement.y[reach.source()] - placement.y[first]));
        spread(reach, queue);
      }
    }
  }

  private void spread(Reach reach, Queue<Reach> queue) {
    for (int edge : instance.edgesAt(reach.node())) {
      int other = instance.otherEnd(edge, reach.node());
      if (open.get(other)) {
        queue.add(new Reach(other, reach.source(), reach.distance() + placement.length(edge)));
      }
    }
  }

  private void moveToMean(int node) {
    double x = 0;
    double y = 0;
    double weights = 0;
    for (int edge : instance.edgesAt(node)) {
      int other = instance.otherEnd(edge, node);
      if (other != node && placement.placed.get(other)) {
        double weight = 1 / placement.length(edge);
        x += weight * placement.x[other];
        y += weight * placement.y[other];
        weights += weight;
      }
    }
    placement.put(node, x / weights, y / weights);
  }
}
