package pcarp.model.shifts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;
import pcarp.api.mip.MipBuilder;
import pcarp.api.mip.Variable;

/**
 * The choice k to drive the baseline's shift as it stands, from one station. It takes the place of
 * the day's crossings, which have no order and so could not tell an unchanged shift from another.
 */
record KeptShift(Shift shift, int start, int end, int variable) {
  /** Adds a choice for each end of the first edge from which the shift still keeps the rules. */
  static List<KeptShift> of(MipBuilder mip, VehicleScope scope, int day) {
    Instance instance = scope.instance;
    if (!instance.isChanged(scope.vehicle, day, Shift.REST)) {
      return List.of();
    }
    Shift shift = inEffect(scope.track, instance.baseline().get(scope.vehicle).shift(day));
    if (instance.isChanged(scope.vehicle, day, shift)) {
      return List.of();
    }
    int first = shift.edge(0);
    List<KeptShift> choices = new ArrayList<>();
    for (int start : shift.starts(instance).toArray()) {
      if (scope.isStation(start)
          && instance.maySetOut(scope.vehicle, day, start)
          && canDrive(scope, day, shift, start)) {
        Variable meaning = new Variable(Variable.Kind.MOVE, day, start, first, scope.vehicle);
        int variable =
            mip.integer(
                meaning,
                0,
                1,
                shift.travelCost(instance, scope.vehicle)
                    + instance.turns().cost(shift, start)
                    + instance.shiftCost(scope.vehicle));
        choices.add(new KeptShift(shift, start, shift.end(instance, start), variable));
      }
    }
    return choices;
  }

  /** The baseline may name what the edge no longer has, or the vehicle no longer measures. */
  private static Shift inEffect(VehicleTrack track, Shift planned) {
    Shift.Builder shift = Shift.builder();
    for (int crossing = 0; crossing < planned.crossings(); crossing++) {
      int edge = planned.edge(crossing);
      List<Requirement> records = track.instance().recorded(track.vehicle(), planned, crossing);
      if (records.isEmpty()) {
        shift.cross(edge, planned.inspects(crossing));
      } else {
        track.inspect(shift, edge, records);
      }
    }
    return shift.build();
  }

  private static boolean canDrive(VehicleScope scope, int day, Shift shift, int start) {
    double time =
        shift.time(scope.instance, scope.vehicle)
            + scope.instance.turns().time(scope.vehicle, shift, start);
    int at = start;
    for (int crossing = 0; crossing < shift.crossings(); crossing++) {
      int arc = ArcWalk.arcFrom(scope.instance, at, shift.edge(crossing));
      if (!scope.mayTake(arc, day, time)) {
        return false;
      }
      at = scope.graph.head(arc);
    }
    return scope.instance.isStabling(at);
  }

  boolean records(VehicleTrack track, Requirement requirement) {
    return crossingsOf(requirement.edge())
        .anyMatch(
            crossing ->
                track.instance().recorded(track.vehicle(), shift, crossing).contains(requirement));
  }

  IntStream crossingsOf(int edge) {
    return IntStream.range(0, shift.crossings()).filter(crossing -> shift.edge(crossing) == edge);
  }
}
