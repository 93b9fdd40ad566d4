package pcarp.toolkit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** What lies near what along the track, whatever its rules. Immutable. */
public final class Neighbours {
  private static final int NEAR_TASKS = 64;
  private static final int NEAR_STABLING = 5;

  private final TrackGraph graph;
  private final int[] stabling;
  private final int[][] nearTasks;
  private final int[][] nearStabling;

  /** Searches a graph. The checkpoint is run often, and may throw to stop the work. */
  public Neighbours(TaskGraph tasks, Runnable checkpoint) {
    graph = tasks.track();
    List<Metric> metrics = Metric.of(graph.plain);
    stabling = IntStream.range(0, graph.nodes()).filter(graph::isStabling).toArray();
    nearTasks = findNearTasks(tasks, new PathSearch(graph, metrics.get(0), true), checkpoint);
    nearStabling = findNearStabling(metrics.get(metrics.size() - 1), checkpoint);
  }

  private int[][] findNearTasks(TaskGraph tasks, PathSearch search, Runnable checkpoint) {
    int[][] near = new int[tasks.tasks()][];
    int[][] tasksAt = new int[graph.nodes()][];
    Arrays.setAll(
        tasksAt,
        node ->
            Arrays.stream(graph.arcsFrom(node))
                .flatMap(arc -> tasks.on(TrackGraph.link(arc)))
                .toArray());
    int[] listedFor = new int[near.length];
    Arrays.fill(listedFor, -1);
    int[] found = new int[Math.min(NEAR_TASKS, near.length)];
    for (int task = 0; task < near.length; task++) {
      checkpoint.run();
      int count = 0;
      found[count++] = task;
      listedFor[task] = task;
      search.start(new BitSet());
      search.addSource(graph.tail(tasks.arc(Visits.forwards(task))));
      search.addSource(graph.head(tasks.arc(Visits.forwards(task))));
      for (int node = search.settle(); node >= 0 && count < found.length; node = search.settle()) {
        for (int other : tasksAt[node]) {
          if (listedFor[other] != task && count < found.length) {
            listedFor[other] = task;
            found[count++] = other;
          }
        }
        if (count < found.length) {
          search.expand(node);
        }
      }
      near[task] = Arrays.copyOf(found, count);
    }
    return near;
  }

  /** One search from all stabling stations at once, in which a node is settled several times. */
  private int[][] findNearStabling(Metric metric, Runnable checkpoint) {
    record Arrival(int node, int source, double weight) {}
    PriorityQueue<Arrival> queue = new PriorityQueue<>(Comparator.comparingDouble(Arrival::weight));
    Arrays.stream(stabling).forEach(node -> queue.add(new Arrival(node, node, 0)));
    int[][] near = new int[graph.nodes()][0];
    while (!queue.isEmpty()) {
      Arrival arrival = queue.remove();
      int node = arrival.node();
      if (wants(near[node], arrival.source())) {
        checkpoint.run();
        near[node] = Arrays.copyOf(near[node], near[node].length + 1);
        near[node][near[node].length - 1] = arrival.source();
        for (int arc : graph.arcsFrom(node)) {
          if (wants(near[graph.head(arc)], arrival.source())) {
            int link = TrackGraph.link(arc);
            double step = metric.weigh(graph.cost(link), graph.transit(link));
            queue.add(new Arrival(graph.head(arc), arrival.source(), arrival.weight() + step));
          }
        }
      }
    }
    return near;
  }

  private static boolean wants(int[] near, int source) {
    for (int known : near) {
      if (known == source) {
        return false;
      }
    }
    return near.length < NEAR_STABLING;
  }

  /** The nodes at which a night may be spent. Like the other arrays, not to be changed. */
  public int[] stabling() {
    return stabling;
  }

  /** The task itself, and then the nearest others. */
  public int[] nearTasks(int task) {
    return nearTasks[task];
  }

  /**
   * The stabling nodes that are quickest to reach from a place, in order. A task's ends have at
   * least one.
   */
  public int[] nearStabling(int place) {
    return nearStabling[graph.nodeOf(place)];
  }
}
