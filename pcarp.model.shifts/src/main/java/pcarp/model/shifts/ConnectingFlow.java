package pcarp.model.shifts;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Set;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.toolkit.TrackGraph;

/**
 * Keeps one shift in one piece. Its start supplies a flow g, which runs only along the arcs that it
 * crosses, and each inspection takes some.
 */
final class ConnectingFlow {
  /**
   * What each inspection takes from the flow, and the most that a shift can take. Demands follow
   * the inspection times, so that a relaxation pays for the way to its work by the shift.
   */
  record Demands(int[] ofEdge, int supply) {
    private static final int PARTS_OF_THE_RANGE = 200;

    static Demands of(VehicleScope scope) {
      double range = scope.instance.range(scope.vehicle);
      int[] ofEdge = new int[scope.instance.edges().size()];
      int roundedUp = 0;
      for (int edge : scope.watchedEdges) {
        int parts = (int) (PARTS_OF_THE_RANGE * Math.min(1, scope.track.time(edge) / range));
        ofEdge[edge] = Math.max(1, parts);
        roundedUp += ofEdge[edge] - parts;
      }
      return new Demands(
          ofEdge, Math.min(IntStream.of(ofEdge).sum(), PARTS_OF_THE_RANGE + roundedUp));
    }
  }

  private final Instance instance;
  private final TrackGraph graph;
  private final Demands demands;
  private final ShiftVariables shift;
  private final int[] flows;

  /** Adds the flows. They are whole numbers, which CP-SAT needs and a tree of paths has. */
  ConnectingFlow(
      MipBuilder mip, Instance instance, TrackGraph graph, Demands demands, ShiftVariables shift) {
    this.instance = instance;
    this.graph = graph;
    this.demands = demands;
    this.shift = shift;
    flows = new int[2 * graph.links()];
    for (int arc : arcsBetweenNodes(IntStream.range(0, flows.length))) {
      Variable meaning =
          shift.meaning(Variable.Kind.DERIVED, graph.tail(arc), TrackGraph.link(arc));
      flows[arc] = mip.integer(meaning, 0, demands.supply(), 0);
    }
  }

  void addTo(MipBuilder mip) {
    for (int arc : arcsBetweenNodes(IntStream.range(0, flows.length))) {
      mip.row("carry").add(flows[arc], 1).add(shift.crossing(arc), -demands.supply()).atMost(0);
    }
    for (int node = 0; node < instance.nodes().size(); node++) {
      MipBuilder.Row row = shift.addDeparture(mip.row("reach"), node, demands.supply());
      for (int arc : arcsBetweenNodes(IntStream.of(graph.arcsFrom(node)))) {
        row.add(flows[TrackGraph.opposite(arc)], 1).add(flows[arc], -1);
      }
      for (int edge : instance.edgesAt(node)) {
        if (shift.mayInspect(edge) && instance.from(edge) == node) {
          row.add(shift.inspection(edge), -demands.ofEdge()[edge]);
        }
      }
      row.atLeast(0);
    }
  }

  /** Writes a flow into a solution, along a breadth-first tree of the walk. */
  void write(ArcWalk walk, double[] values) {
    int[] reachedBy = new int[instance.nodes().size()];
    Arrays.fill(reachedBy, Variable.NONE);
    Set<Integer> crossed = Set.copyOf(walk.crossed());
    Deque<Integer> waiting = new ArrayDeque<>();
    waiting.add(walk.start());
    while (!waiting.isEmpty()) {
      for (int arc : graph.arcsFrom(waiting.remove())) {
        int head = graph.head(arc);
        if (crossed.contains(arc) && head != walk.start() && reachedBy[head] == Variable.NONE) {
          reachedBy[head] = arc;
          waiting.add(head);
        }
      }
    }
    for (int edge : walk.inspected().stream().toArray()) {
      for (int at = instance.from(edge); at != walk.start(); at = graph.tail(reachedBy[at])) {
        values[flows[reachedBy[at]]] += demands.ofEdge()[edge];
      }
    }
  }

  private int[] arcsBetweenNodes(IntStream some) {
    return some.filter(arc -> graph.tail(arc) != graph.head(arc)).toArray();
  }
}
