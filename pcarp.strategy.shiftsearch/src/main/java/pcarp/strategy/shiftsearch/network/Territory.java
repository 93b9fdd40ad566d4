package pcarp.strategy.shiftsearch.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * A task graph with what lies near what, and its shortest paths. All threads share it. Immutable.
 */
public final class Territory {
  private static final int NEAR_TASKS = 64;
  private static final int NEAR_STABLING = 5;

  /** The tables of all classes of vehicles take no more memory than so many of full size. */
  private static final double TABULATED_CLASSES = 3;

  /**
   * With up to so many classes times patterns of closures, each pattern has an index of its own.
   */
  private static final int FEW_INDEXES = 4;

  private final TaskGraph graph;
  private final ClosedLinks closures;

  /** By class of vehicles, by pattern of closures (all, or only the open one), and by pace. */
  private final PathIndex[][][] indexes;

  private final Baseline baseline;
  private final int[] stabling;
  private final int[][] nearTasks;
  private final int[][] nearStabling;

  /** Indexes a graph. The checkpoint is run often, and may throw to stop the work. */
  public Territory(TaskGraph graph, Runnable checkpoint) {
    this(
        graph,
        graph.nodes() * Math.sqrt(Math.max(1.0, graph.access().classes() / TABULATED_CLASSES))
            <= PathIndex.MOST_TABULATED,
        checkpoint);
  }

  Territory(TaskGraph graph, boolean tabulate, Runnable checkpoint) {
    this.graph = graph;
    closures = new ClosedLinks(graph);
    List<Metric> metrics = Metric.of(graph);
    int classes = graph.access().classes();
    int patterns = classes * closures.patterns() <= FEW_INDEXES ? closures.patterns() : 1;
    indexes = new PathIndex[classes][patterns][];
    for (int each = 0; each < classes; each++) {
      for (int pattern = 0; pattern < patterns; pattern++) {
        BitSet barred = (BitSet) closures.links(pattern).clone();
        graph.access().barredEdges(each).stream().map(graph::linkOf).forEach(barred::set);
        indexes[each][pattern] =
            metrics.stream()
                .map(metric -> new PathIndex(graph, metric, barred, tabulate, checkpoint))
                .toArray(PathIndex[]::new);
      }
    }
    baseline = new Baseline(graph);
    stabling = IntStream.range(0, graph.nodes()).filter(graph::isStabling).toArray();
    nearTasks = findNearTasks(new Dijkstra(graph, metrics.get(0)), checkpoint);
    nearStabling = findNearStabling(metrics.get(metrics.size() - 1), checkpoint);
  }

  private int[][] findNearTasks(Dijkstra search, Runnable checkpoint) {
    int[][] near = new int[graph.tasks()][];
    int[] listedFor = new int[graph.tasks()];
    Arrays.fill(listedFor, -1);
    int[] found = new int[Math.min(NEAR_TASKS, graph.tasks())];
    for (int task = 0; task < near.length; task++) {
      checkpoint.run();
      int count = 0;
      found[count++] = task;
      listedFor[task] = task;
      search.start(graph.tail(2 * task));
      search.addSource(graph.head(2 * task));
      for (int node = search.settle(); node >= 0 && count < found.length; node = search.settle()) {
        for (int arc : graph.arcsFrom(node)) {
          if (arc / 2 < near.length && listedFor[arc / 2] != task && count < found.length) {
            listedFor[arc / 2] = task;
            found[count++] = arc / 2;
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
            double step = metric.weigh(graph.cost(arc / 2), graph.transit(arc / 2));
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

  public TaskGraph graph() {
    return graph;
  }

  public Baseline baseline() {
    return baseline;
  }

  /** Shortest paths for one thread. */
  public Paths newPaths() {
    return new Paths(graph, closures, indexes);
  }

  /** The nodes at which a night may be spent. */
  public int[] stabling() {
    return stabling;
  }

  /** The task itself, and then the nearest others. */
  public int[] nearTasks(int task) {
    return nearTasks[task];
  }

  /** The stabling nodes that are quickest to reach, in order. A task's ends have at least one. */
  public int[] nearStabling(int node) {
    return nearStabling[node];
  }
}
