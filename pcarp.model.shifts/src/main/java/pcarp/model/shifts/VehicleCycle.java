package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;
import pcarp.toolkit.TrackGraph;

/** All variables of one vehicle: those of each day, and its station on the last night. */
final class VehicleCycle {
  private final VehicleScope scope;
  private final Instance instance;
  private final TrackGraph graph;
  private final List<VehicleDay> days = new ArrayList<>();
  private final int[] lastNight;

  VehicleCycle(MipBuilder mip, VehicleScope scope, boolean withFlow) {
    this.scope = scope;
    instance = scope.instance;
    graph = scope.graph;
    ConnectingFlow.Demands demands = ConnectingFlow.Demands.of(scope);
    for (int day = 0; day < instance.days(); day++) {
      days.add(new VehicleDay(mip, scope, day, demands, withFlow));
    }
    lastNight = new int[instance.nodes().size()];
    for (int node = 0; node < lastNight.length; node++) {
      if (scope.isStation(node)) {
        // Not of the kind FLEET, which a driver would fix on the first day.
        Variable meaning =
            new Variable(Variable.Kind.DERIVED, Variable.NONE, node, Variable.NONE, scope.vehicle);
        lastNight[node] = mip.integer(meaning, 0, 1, 0);
      }
    }
  }

  VehicleScope scope() {
    return scope;
  }

  List<VehicleDay> days() {
    return days;
  }

  ShiftVariables on(int day) {
    return days.get(day).shift();
  }

  /** Adds whether the vehicle is at a node on the night after a day. */
  MipBuilder.Row addNight(MipBuilder.Row row, int node, int day, double weight) {
    if (day + 1 < days.size()) {
      return on(day + 1).addMorning(row, node, weight);
    }
    return scope.isStation(node) ? row.add(lastNight[node], weight) : row;
  }

  /**
   * Writes a valid route into a solution, and returns it as the model holds it.
   *
   * @param passes by requirement, the days of its passes in the whole plan
   * @param inspected for each day, what no further new shift is to inspect; it adds its own
   */
  Route write(
      Route route, BitSet[] passes, List<Set<List<Requirement>>> inspected, double[] values) {
    int[] at = route.positions(instance);
    for (int day = 0; day < days.size(); day++) {
      if (on(day).writeIfKept(at[day], route.shift(day), values)) {
        continue;
      }
      ArcWalk walk = ArcWalk.of(scope.track, graph, at[day], route.shift(day));
      Set<List<Requirement>> own = new HashSet<>();
      for (int edge : walk.inspected().stream().toArray()) {
        if (scope.track.isQuickOnlyInAPass(edge)) {
          continue;
        }
        if (inspected.get(day).contains(scope.track.measured(edge))) {
          walk.inspected().clear(edge);
        } else {
          own.add(scope.track.measured(edge));
        }
      }
      // What is left of a changed shift may be the baseline's after all.
      if (!on(day).writeIfKept(at[day], shift(walk, day, passes), values)) {
        inspected.get(day).addAll(own);
        days.get(day).write(walk, values);
      }
    }
    values[lastNight[at[days.size()]]] = 1;
    return read(values, passes);
  }

  /** Its route in a solution, whose requirements with a least gap have passes on these days. */
  Route read(double[] values, BitSet[] passes) {
    List<Route> each =
        IntStream.range(0, days.size())
            .mapToObj(day -> days.get(day).read(values, walk -> shift(walk, day, passes)))
            .map(day -> day.orElseThrow(VehicleCycle::noRoute))
            .toList();
    return Route.ofShifts(each.get(0).start(), each.stream().map(day -> day.shift(0)).toList());
  }

  private Shift shift(ArcWalk walk, int day, BitSet[] passes) {
    return walk.toShift(scope.track, graph, requirement -> passes[requirement.index()].get(day));
  }

  private static IllegalArgumentException noRoute() {
    return new IllegalArgumentException("The solution leaves a vehicle without a station");
  }
}
