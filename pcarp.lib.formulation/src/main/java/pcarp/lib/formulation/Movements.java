package pcarp.lib.formulation;

import static pcarp.api.mip.Variable.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/**
 * The moves x and rests f of a model: a layer of them for each vehicle, or one for the whole fleet.
 */
final class Movements {
  private final Instance instance;
  private final boolean byVehicle;
  private final int layers;

  /**
   * A day's variables are its arcs: each edge in each direction (a loop has one), then the rests.
   */
  private final int[] firstArc;

  private final int firstRest;
  private final int arcs;

  /** Adds the variables, which must be the first of the MIP. */
  Movements(MipBuilder mip, Instance instance, boolean byVehicle) {
    this.instance = instance;
    this.byVehicle = byVehicle;
    layers = byVehicle ? instance.vehicles() : 1;
    int edges = instance.edges().size();
    firstArc = new int[edges + 1];
    for (int edge = 0; edge < edges; edge++) {
      firstArc[edge + 1] = firstArc[edge] + (instance.from(edge) == instance.to(edge) ? 1 : 2);
    }
    firstRest = firstArc[edges];
    arcs = firstRest + instance.nodes().size();
    for (int layer = 0; layer < layers; layer++) {
      for (int day = 0; day < instance.days(); day++) {
        addDay(mip, byVehicle ? layer : NONE, day);
      }
    }
  }

  private void addDay(MipBuilder mip, int vehicle, int day) {
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      int most = instance.isClosed(edge, day) ? 0 : vehiclesInLayer();
      for (int arc = firstArc[edge]; arc < firstArc[edge + 1]; arc++) {
        int node = arc == firstArc[edge] ? instance.from(edge) : instance.to(edge);
        Variable move = new Variable(Variable.Kind.MOVE, day, node, edge, vehicle);
        mip.integer(move, 0, most, instance.cost(edge));
      }
    }
    for (int node = 0; node < instance.nodes().size(); node++) {
      Variable rest = new Variable(Variable.Kind.REST, day, node, NONE, vehicle);
      mip.integer(rest, 0, vehiclesInLayer(), 0);
    }
  }

  int layers() {
    return layers;
  }

  int vehiclesInLayer() {
    return byVehicle ? 1 : instance.vehicles();
  }

  int rest(int layer, int node, int day) {
    return variable(layer, day, firstRest + node);
  }

  private int move(int layer, int edge, int leaving, int day) {
    return variable(layer, day, firstArc[edge] + (leaving == instance.from(edge) ? 0 : 1));
  }

  private int variable(int layer, int day, int arc) {
    return (layer * instance.days() + day) * arcs + arc;
  }

  /** Adds a layer's vehicles that are at a node on the morning of a day. */
  void addMorning(MipBuilder.Row row, int layer, int node, int day, double weight) {
    row.add(rest(layer, node, day), weight);
    for (int edge : instance.edgesAt(node)) {
      row.add(move(layer, edge, node, day), weight);
    }
  }

  /** Adds a layer's vehicles that are at a node on the evening of a day. */
  void addEvening(MipBuilder.Row row, int layer, int node, int day, double weight) {
    row.add(rest(layer, node, day), weight);
    for (int edge : instance.edgesAt(node)) {
      row.add(move(layer, edge, instance.otherEnd(edge, node), day), weight);
    }
  }

  /** Adds all crossings of an edge on so many days from the first, round the end of the cycle. */
  void addCrossings(MipBuilder.Row row, int edge, int first, int days, double weight) {
    for (int layer = 0; layer < layers; layer++) {
      for (int day = first; day < first + days; day++) {
        for (int arc = firstArc[edge]; arc < firstArc[edge + 1]; arc++) {
          row.add(variable(layer, day % instance.days(), arc), weight);
        }
      }
    }
  }

  /** Counts the moves and rests of routes into a solution. */
  void write(List<Route> routes, double[] values) {
    for (int vehicle = 0; vehicle < routes.size(); vehicle++) {
      Route route = routes.get(vehicle);
      int layer = byVehicle ? vehicle : 0;
      int[] at = route.positions(instance);
      for (int day = 0; day < instance.days(); day++) {
        values[action(layer, route.move(day), at[day], day)]++;
      }
    }
  }

  /** Splits a solution into routes. Flow is conserved, so any move that is left will do. */
  List<Route> routes(double[] values) {
    int[] left = Arrays.stream(values).mapToInt(value -> (int) Math.round(value)).toArray();
    List<Route> routes = new ArrayList<>();
    for (int vehicle = 0; vehicle < instance.vehicles(); vehicle++) {
      int layer = byVehicle ? vehicle : 0;
      int start =
          IntStream.range(0, instance.nodes().size())
              .filter(node -> moveLeft(left, layer, node, 0).isPresent())
              .findFirst()
              .orElseThrow(Movements::noRoutes);
      int[] moves = new int[instance.days()];
      int at = start;
      for (int day = 0; day < moves.length; day++) {
        moves[day] = moveLeft(left, layer, at, day).orElseThrow(Movements::noRoutes);
        left[action(layer, moves[day], at, day)]--;
        at = moves[day] == Route.REST ? at : instance.otherEnd(moves[day], at);
      }
      routes.add(Route.of(start, moves));
    }
    return routes;
  }

  private OptionalInt moveLeft(int[] left, int layer, int node, int day) {
    for (int edge : instance.edgesAt(node)) {
      if (left[move(layer, edge, node, day)] > 0) {
        return OptionalInt.of(edge);
      }
    }
    return left[rest(layer, node, day)] > 0 ? OptionalInt.of(Route.REST) : OptionalInt.empty();
  }

  private int action(int layer, int move, int node, int day) {
    return move == Route.REST ? rest(layer, node, day) : move(layer, move, node, day);
  }

  private static IllegalArgumentException noRoutes() {
    return new IllegalArgumentException("The solution's moves do not join up into routes");
  }
}
