package pcarp.model.shifts;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.api.mip.Variable.Kind;
import pcarp.toolkit.TrackGraph;

/**
 * The choices of a vehicle on a day: crossings x, inspections i, rests f, departures a, and the
 * {@link KeptShift}s. A rest or a departure bears the price of a change, where it is one, and a pin
 * rules that out.
 */
final class ShiftVariables {
  private final VehicleScope scope;
  private final TrackGraph graph;
  private final int day;
  private final int[] crossings;
  private final int[] inspections;
  private final int[] rests;
  private final int[] departures;
  private final List<KeptShift> kept;

  ShiftVariables(MipBuilder mip, VehicleScope scope, int day) {
    this.scope = scope;
    this.day = day;
    graph = scope.graph;
    Instance instance = scope.instance;
    crossings = new int[2 * graph.links()];
    inspections = new int[instance.edges().size()];
    rests = new int[instance.nodes().size()];
    departures = new int[rests.length];
    for (int arc = 0; arc < crossings.length; arc++) {
      int edge = TrackGraph.link(arc);
      Variable meaning = meaning(Kind.MOVE, graph.tail(arc), edge);
      double cost = instance.costFactor(scope.vehicle) * instance.cost(edge);
      crossings[arc] = mip.integer(meaning, 0, scope.mostCrossings(arc, day), cost);
    }
    Arrays.fill(inspections, NONE);
    for (int edge : scope.watchedEdges) {
      int most = scope.mayTake(TrackGraph.arc(edge, false), day, scope.track.time(edge)) ? 1 : 0;
      inspections[edge] = mip.integer(meaning(Kind.MOVE, NONE, edge), 0, most, 0);
    }
    boolean hasBaseline =
        !instance.baseline().isEmpty() && day < instance.baseline().get(scope.vehicle).days();
    boolean pinned = instance.isPinned(scope.vehicle, day);
    boolean restIsChange = instance.isChanged(scope.vehicle, day, Shift.REST);
    double rest = restIsChange ? instance.changeCost() : 0;
    double departure =
        instance.shiftCost(scope.vehicle) + (hasBaseline ? instance.changeCost() : 0);
    int mostRests = pinned && restIsChange ? 0 : 1;
    int mostDepartures = pinned || instance.isOff(scope.vehicle, day) ? 0 : 1;
    for (int node : scope.stations) {
      rests[node] = mip.integer(meaning(Kind.REST, node, NONE), 0, mostRests, rest);
      departures[node] = mip.integer(meaning(Kind.FLEET, node, NONE), 0, mostDepartures, departure);
    }
    kept = KeptShift.of(mip, scope, day);
  }

  /** A variable of this vehicle and day. */
  Variable meaning(Kind kind, int node, int edge) {
    return new Variable(kind, day, node, edge, scope.vehicle);
  }

  int[] stations() {
    return scope.stations;
  }

  int crossing(int arc) {
    return crossings[arc];
  }

  int[] watchedEdges() {
    return scope.watchedEdges;
  }

  /** Whether an edge is one of those. */
  boolean mayInspect(int edge) {
    return inspections[edge] != NONE;
  }

  /** For a watched edge. */
  int inspection(int edge) {
    return inspections[edge];
  }

  /** For one of the vehicle's stations. */
  int rest(int node) {
    return rests[node];
  }

  /** Adds whether a new shift sets out from a node, which it can only where that is a station. */
  MipBuilder.Row addDeparture(MipBuilder.Row row, int node, double weight) {
    return scope.isStation(node) ? row.add(departures[node], weight) : row;
  }

  /** Adds whether the vehicle drives a new shift at all. */
  MipBuilder.Row addDepartures(MipBuilder.Row row, double weight) {
    for (int node : scope.stations) {
      row.add(departures[node], weight);
    }
    return row;
  }

  /** Adds whether it drives a shift, new or kept. */
  MipBuilder.Row addShift(MipBuilder.Row row) {
    return addKept(addDepartures(row, 1), choice -> 1);
  }

  /** Adds whether the vehicle is at a node in the morning. */
  MipBuilder.Row addMorning(MipBuilder.Row row, int node, double weight) {
    return addKept(
        addRestOrDeparture(row, node, weight), choice -> choice.start() == node ? weight : 0);
  }

  /** Adds whether it is at a node in the morning, and does not keep its shift. */
  MipBuilder.Row addRestOrDeparture(MipBuilder.Row row, int node, double weight) {
    return scope.isStation(node) ? row.add(rests[node], weight).add(departures[node], weight) : row;
  }

  /** Adds whether a kept shift ends at a node. */
  MipBuilder.Row addKeptArrival(MipBuilder.Row row, int node, double weight) {
    return addKept(row, choice -> choice.end() == node ? weight : 0);
  }

  /** Adds whether a new shift could record a requirement, or a kept shift does. */
  void addInspections(MipBuilder.Row row, Requirement requirement, double weight) {
    keptRecording(requirement).forEach(variable -> row.add(variable, weight));
    if (mayInspect(requirement.edge()) && scope.instance.measures(scope.vehicle, requirement)) {
      row.add(inspections[requirement.edge()], weight);
    }
  }

  /** The variables of the kept shifts that record a requirement. */
  List<Integer> keptRecording(Requirement requirement) {
    return kept.stream()
        .filter(choice -> choice.records(scope.track, requirement))
        .map(KeptShift::variable)
        .toList();
  }

  /** Adds the crossings of an edge, in a new or a kept shift. */
  MipBuilder.Row addAllCrossings(MipBuilder.Row row, int edge) {
    return addKept(addCrossings(row, edge, 1), choice -> (double) choice.crossingsOf(edge).count());
  }

  private MipBuilder.Row addKept(MipBuilder.Row row, ToDoubleFunction<KeptShift> weight) {
    for (KeptShift choice : kept) {
      double coefficient = weight.applyAsDouble(choice);
      if (coefficient != 0) {
        row.add(choice.variable(), coefficient);
      }
    }
    return row;
  }

  /** Adds a new shift's crossings of an edge, in both directions. */
  MipBuilder.Row addCrossings(MipBuilder.Row row, int edge, double weight) {
    return row.add(crossings[TrackGraph.arc(edge, false)], weight)
        .add(crossings[TrackGraph.arc(edge, true)], weight);
  }

  /** Writes a shift into a solution as a kept one, if it is that. */
  boolean writeIfKept(int start, Shift shift, double[] values) {
    Optional<KeptShift> same =
        kept.stream()
            .filter(
                choice ->
                    choice.start() == start && !scope.instance.isChanged(scope.vehicle, day, shift))
            .findFirst();
    same.ifPresent(choice -> values[choice.variable()] = 1);
    return same.isPresent();
  }

  void write(ArcWalk walk, double[] values) {
    values[walk.crossed().isEmpty() ? rests[walk.start()] : departures[walk.start()]] = 1;
    walk.crossed().forEach(arc -> values[crossings[arc]]++);
    walk.inspected().stream().forEach(edge -> values[inspections[edge]] = 1);
  }

  /** The day in a solution, as a route of its own; empty if that has the vehicle nowhere. */
  Optional<Route> read(double[] values, Function<ArcWalk, Shift> asShift) {
    for (KeptShift choice : kept) {
      if (values[choice.variable()] > 0.5) {
        return Optional.of(Route.ofShifts(choice.start(), List.of(choice.shift())));
      }
    }
    for (int node : scope.stations) {
      if (values[rests[node]] > 0.5) {
        return Optional.of(Route.ofShifts(node, List.of(Shift.REST)));
      }
      if (values[departures[node]] > 0.5) {
        return Optional.of(Route.ofShifts(node, List.of(asShift.apply(walk(node, values)))));
      }
    }
    return Optional.empty();
  }

  private ArcWalk walk(int start, double[] values) {
    List<Integer> crossed = new ArrayList<>();
    BitSet inspected = new BitSet();
    for (int arc = 0; arc < crossings.length; arc++) {
      int edge = TrackGraph.link(arc);
      crossed.addAll(Collections.nCopies((int) Math.round(values[crossings[arc]]), arc));
      inspected.set(edge, mayInspect(edge) && values[inspections[edge]] > 0.5);
    }
    return new ArcWalk(start, crossed, inspected);
  }
}
