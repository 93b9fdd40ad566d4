package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.toolkit.Neighbours;
import pcarp.toolkit.PathIndex;
import pcarp.toolkit.Paths;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.TrackGraph;

/** An instance as the search sees it, with all that is worked out beforehand. Threads share it. */
public final class Problem {
  private final Parameters parameters;
  private final TrackGraph edges;
  private final TaskGraph graph;
  private final PathIndex paths;
  private final Neighbours neighbours;
  private final Baseline baseline;
  private final int[] starts;
  private final List<Route> waysHome;
  private final Frequency[] frequencies;
  private final double[] agePrices;
  private final double forcedPenalties;
  private int @Nullable [] postmanOrder;

  /**
   * Contracts and indexes an instance. The checkpoint is run often, and may throw to stop that.
   *
   * @param chainShare the share of the range that a task of several edges may take
   * @param routes a plan that it must be able to express, or none
   */
  public Problem(
      Instance instance,
      Parameters parameters,
      double chainShare,
      List<Route> routes,
      Runnable checkpoint) {
    this.parameters = parameters;
    edges = TrackGraph.of(instance);
    starts = Starts.assign(instance, routes);
    waysHome =
        IntStream.range(0, starts.length)
            .mapToObj(vehicle -> WayHome.of(edges, vehicle, starts[vehicle]))
            .toList();
    List<Route> walks = new ArrayList<>(routes);
    walks.addAll(Baseline.walks(instance));
    waysHome.stream().filter(way -> way.days() > 0).forEach(walks::add);
    Lookahead lookahead = new Lookahead(instance);
    BitSet inBaseline = Baseline.inspectedEdges(instance);
    long inspected = instance.requirements().stream().filter(due -> due.period() > 0).count();
    double share = inspected <= parameters.unmergedEdges ? 0 : chainShare;
    graph =
        new TaskGraph(
            instance, share, walks, due -> lookahead.isRolling() || inBaseline.get(due.edge()));
    paths = new PathIndex(graph, checkpoint);
    neighbours = new Neighbours(graph, checkpoint);
    baseline = new Baseline(graph, edges);
    frequencies = new Frequency[graph.tasks()];
    Arrays.setAll(frequencies, task -> Frequency.of(graph, task));
    agePrices = new double[graph.tasks()];
    Arrays.setAll(agePrices, task -> lookahead.agePrice(graph, task, parameters));
    forcedPenalties =
        unserved().mapToDouble(due -> due.penalty() * due.lateDaysWithoutPasses()).sum();
  }

  private Stream<Requirement> unserved() {
    return graph.instance().requirements().stream().filter(due -> graph.taskOf(due) < 0);
  }

  public Parameters parameters() {
    return parameters;
  }

  /** The track before its edges were merged. */
  public TrackGraph edges() {
    return edges;
  }

  public TaskGraph graph() {
    return graph;
  }

  /** Shortest paths for one thread. */
  public Paths newPaths() {
    return paths.newPaths();
  }

  public Neighbours neighbours() {
    return neighbours;
  }

  public Baseline baseline() {
    return baseline;
  }

  /** The node at which a vehicle must start, or {@link Starts#FREE}. */
  public int start(int vehicle) {
    return starts[vehicle] == Starts.FREE ? Starts.FREE : graph.track().node(starts[vehicle]);
  }

  /** The node of each morning on a vehicle's {@link WayHome}, up to its home; or none. */
  public int[] wayHome(int vehicle) {
    Route way = waysHome.get(vehicle);
    return way.days() == 0
        ? new int[0]
        : Arrays.stream(way.positions(graph.instance())).map(graph.track()::node).toArray();
  }

  public Frequency frequency(int task) {
    return frequencies[task];
  }

  /** The {@link Lookahead}'s price of each day from a task's last pass to the horizon's end. */
  public double agePrice(int task) {
    return agePrices[task];
  }

  /** Whether some edge must be inspected, and no shift can. */
  public boolean hasImpossibleMust() {
    return unserved().anyMatch(Requirement::isMust);
  }

  /** What the edges that no shift can inspect cost in penalties. */
  public double forcedPenalties() {
    return forcedPenalties;
  }

  /** The {@link PostmanOrder}, which the first thread to ask works out for all. */
  public synchronized int[] postmanOrder() {
    if (postmanOrder == null) {
      postmanOrder = PostmanOrder.visits(graph);
    }
    return postmanOrder;
  }

  /** Whether the graph can express routes, and they share out the start stations as this does. */
  public boolean canExpress(List<Route> routes) {
    return graph.canExpress(routes)
        && Arrays.equals(starts, Starts.assign(graph.instance(), routes));
  }
}
