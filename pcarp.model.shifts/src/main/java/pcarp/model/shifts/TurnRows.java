package pcarp.model.shifts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.toolkit.TrackGraph;

/**
 * Gives one shift an order, where turns matter. Each crossing is the shift's first, or follows
 * another by a turn u. The flow that keeps the shift in one piece runs along those turns, in place
 * of the {@link ConnectingFlow}: two walks that meet at a station may have no turn to join them.
 */
final class TurnRows {
  /** The variables of a turn: how often it is made, and its flow. */
  private record Made(ArcTurn turn, int count, int flow) {}

  private final VehicleScope scope;
  private final TrackGraph graph;
  private final ShiftVariables shift;
  private final ConnectingFlow.Demands demands;
  private final List<Made> turns = new ArrayList<>();

  /** By arc, the turns onto it and off it. */
  private final Map<Integer, List<Made>> onto;

  private final Map<Integer, List<Made>> off;

  /** By arc from one of the vehicle's stations, whether the shift begins with it. */
  private final Map<Integer, Integer> first = new LinkedHashMap<>();

  TurnRows(
      MipBuilder mip,
      VehicleScope scope,
      int day,
      ConnectingFlow.Demands demands,
      ShiftVariables shift) {
    this.scope = scope;
    this.shift = shift;
    this.demands = demands;
    graph = scope.graph;
    for (int station : scope.stations) {
      for (int arc : graph.arcsFrom(station)) {
        first.put(arc, mip.integer(meaning(arc), 0, 1, 0));
      }
    }
    for (ArcTurn turn : scope.turns) {
      double most =
          Math.min(scope.mostCrossings(turn.from(), day), scope.mostCrossings(turn.to(), day));
      if (most > 0) {
        int count = mip.integer(meaning(turn.to()), 0, most, turn.cost());
        turns.add(
            new Made(turn, count, mip.integer(meaning(turn.to()), 0, most * demands.supply(), 0)));
      }
    }
    onto = turns.stream().collect(Collectors.groupingBy(made -> made.turn.to()));
    off = turns.stream().collect(Collectors.groupingBy(made -> made.turn.from()));
  }

  private Variable meaning(int arc) {
    return shift.meaning(Variable.Kind.DERIVED, graph.tail(arc), TrackGraph.link(arc));
  }

  private static List<Made> at(Map<Integer, List<Made>> byArc, int arc) {
    return byArc.getOrDefault(arc, List.of());
  }

  /** By the variable that counts it, the units of time of each turn that takes any. */
  Map<Integer, Long> times() {
    Map<Integer, Long> times = new LinkedHashMap<>();
    turns.stream()
        .filter(made -> made.turn.time() > 0)
        .forEach(made -> times.put(made.count, scope.units.count(made.turn.time())));
    return times;
  }

  void addTo(MipBuilder mip) {
    for (int station : scope.stations) {
      MipBuilder.Row row = shift.addDeparture(mip.row("first"), station, -1);
      IntStream.of(graph.arcsFrom(station)).forEach(arc -> addFirst(row, arc, 1));
      row.equalTo(0);
    }
    for (int arc = 0; arc < 2 * graph.links(); arc++) {
      MipBuilder.Row before = addFirst(mip.row("onto"), arc, 1).add(shift.crossing(arc), -1);
      at(onto, arc).forEach(made -> before.add(made.count, 1));
      before.equalTo(0);
      MipBuilder.Row after = mip.row("off").add(shift.crossing(arc), -1);
      at(off, arc).forEach(made -> after.add(made.count, 1));
      after.atMost(0);
      addFlowTaken(mip.row("keep"), arc).atLeast(0);
    }
    for (Made made : turns) {
      mip.row("carry").add(made.flow, 1).add(made.count, -demands.supply()).atMost(0);
    }
    for (int edge : scope.watchedEdges) {
      MipBuilder.Row row = mip.row("reach").add(shift.inspection(edge), -demands.ofEdge()[edge]);
      addFlowTaken(row, TrackGraph.arc(edge, false));
      addFlowTaken(row, TrackGraph.arc(edge, true)).atLeast(0);
    }
  }

  private MipBuilder.Row addFirst(MipBuilder.Row row, int arc, double weight) {
    Integer variable = first.get(arc);
    return variable == null ? row : row.add(variable, weight);
  }

  private MipBuilder.Row addFlowTaken(MipBuilder.Row row, int arc) {
    at(onto, arc).forEach(made -> row.add(made.flow, 1));
    at(off, arc).forEach(made -> row.add(made.flow, -1));
    return addFirst(row, arc, demands.supply());
  }

  /**
   * Writes a walk whose arcs are in order. Its flow runs along it, to each edge's first crossing.
   */
  void write(ArcWalk walk, double[] values) {
    List<Integer> arcs = walk.crossed();
    BitSet ahead = (BitSet) walk.inspected().clone();
    for (int index = 0; index < arcs.size(); index++) {
      int arc = arcs.get(index);
      if (index == 0) {
        values[requireNonNull(first.get(arc))] = 1;
      } else {
        Made made =
            at(off, arcs.get(index - 1)).stream()
                .filter(each -> each.turn.to() == arc)
                .findFirst()
                .orElseThrow();
        values[made.count]++;
        values[made.flow] += ahead.stream().map(edge -> demands.ofEdge()[edge]).sum();
      }
      ahead.clear(TrackGraph.link(arc));
    }
  }

  /**
   * A solution's arcs in order, by Hierholzer's algorithm on its turns. Circuits that the first arc
   * does not lead to are left out: the model lets them inspect nothing.
   */
  List<Integer> trail(double[] values) {
    Map<Made, Integer> used = new HashMap<>();
    Deque<Integer> path = new ArrayDeque<>();
    first.keySet().stream()
        .filter(arc -> values[requireNonNull(first.get(arc))] > 0.5)
        .forEach(path::add);
    Deque<Integer> trail = new ArrayDeque<>();
    while (!path.isEmpty()) {
      Optional<Made> next =
          at(off, path.getLast()).stream()
              .filter(made -> values[made.count] > used.getOrDefault(made, 0) + 0.5)
              .findFirst();
      if (next.isPresent()) {
        used.merge(next.get(), 1, Integer::sum);
        path.addLast(next.get().turn.to());
      } else {
        trail.addFirst(path.removeLast());
      }
    }
    return List.copyOf(trail);
  }
}
