package pcarp.strategy.shiftsearch.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Feature;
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
  private final Demand[] demands;
  private final Frequency[] frequencies;
  private final BitSet shared = new BitSet();
  private final VehicleProfile[] profiles;
  private final double[] agePrices;
  private final double longestRange;
  private final boolean hasTargets;
  private final double forcedPenalties;
  private final double forcedTargetCost;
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
    longestRange = Range.longest(instance);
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
    long inspected =
        instance.requirements().stream()
            .filter(Requirement::asksForPasses)
            .mapToInt(Requirement::edge)
            .distinct()
            .count();
    double share = inspected <= parameters.unmergedEdges ? 0 : chainShare;
    graph =
        new TaskGraph(
            instance,
            share,
            walks,
            due -> (lookahead.isRolling() && due.period() > 0) || inBaseline.get(due.edge()));
    paths = new PathIndex(graph, checkpoint);
    neighbours = new Neighbours(graph, checkpoint);
    baseline = new Baseline(graph, edges);
    demands =
        IntStream.range(0, graph.tasks()).mapToObj(new Demands(graph)::of).toArray(Demand[]::new);
    frequencies = Arrays.stream(demands).map(Demand::strictest).toArray(Frequency[]::new);
    IntStream.range(0, graph.tasks()).filter(task -> demands[task].isShared()).forEach(shared::set);
    hasTargets = instance.features().contains(Feature.TARGETS);
    profiles = new VehicleProfile[Math.max(1, instance.fleet().size())];
    Arrays.setAll(profiles, vehicle -> new VehicleProfile(graph, vehicle, parameters));
    agePrices = new double[graph.tasks()];
    Arrays.setAll(
        agePrices, task -> lookahead.agePrice(passPrice(task), frequencies[task], parameters));
    Check unvisited = Check.of(instance, Closing.VEHICLE, List.of());
    forcedPenalties = unserved().mapToDouble(due -> due.penalty() * unvisited.lateDays(due)).sum();
    forcedTargetCost = instance.targetPenalty() * unserved().mapToLong(unvisited::targetDays).sum();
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

  public VehicleProfile profile(int vehicle) {
    return profiles[Math.min(vehicle, profiles.length - 1)];
  }

  /** That of the vehicle by whose costs and speeds a master tour is measured. */
  public double shiftCost() {
    return graph.instance().shiftCost(graph.track().thriftiest());
  }

  /** What a visit costs by itself, with its share of a full shift's cost. */
  private double passPrice(int task) {
    return graph.cost(task) + shiftCost() / longestRange * graph.time(task);
  }

  public Demand demand(int task) {
    return demands[task];
  }

  /** Whether a task has several requirements. */
  public boolean isShared(int task) {
    return shared.get(task);
  }

  public boolean hasSharedTasks() {
    return !shared.isEmpty();
  }

  /** Whether the horizon is open, and most tasks have several passes in it. */
  public boolean isLongHorizon() {
    return graph.instance().isOpen() && 2 * graph.passes() > 3L * graph.tasks();
  }

  public boolean hasTargets() {
    return hasTargets;
  }

  /** The frequency that suits all of a task's requirements. */
  public Frequency frequency(int task) {
    return frequencies[task];
  }

  /**
   * The days from one visit to the next: a task's target, if the further visits cost less than it.
   */
  public int interval(int task) {
    Frequency due = frequencies[task];
    return passPrice(task) < due.targetPenalty() * due.aim()
        ? Math.min(due.aim(), graph.period(task))
        : graph.period(task);
  }

  /** The {@link Lookahead}'s price of each day from a task's last pass to the horizon's end. */
  public double agePrice(int task) {
    return agePrices[task];
  }

  /** Whether some edge must be inspected, and no shift can. */
  public boolean hasImpossibleMust() {
    return unserved().anyMatch(Requirement::isMust);
  }

  /** Whether some pinned shift breaks a rule by itself. */
  public boolean hasImpossiblePin() {
    Instance instance = graph.instance();
    for (int vehicle = 0; vehicle < instance.baseline().size(); vehicle++) {
      for (int day = 0; day < instance.days(); day++) {
        BaselineShift shift = baseline.shift(vehicle, day);
        if (shift != null && !shift.drivable() && instance.isPinned(vehicle, day)) {
          return true;
        }
      }
    }
    return false;
  }

  /** What the requirements that no shift can serve cost in late days. */
  public double forcedPenalties() {
    return forcedPenalties;
  }

  /** What they cost in days beyond their targets. */
  public double forcedTargetCost() {
    return forcedTargetCost;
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
