package pcarp.model.shifts;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.mip.MipBuilder;

/** All variables of one vehicle on one day. */
final class VehicleDay {
  private final ShiftVariables shift;
  private final Optional<TurnRows> turns;
  private final RangeRows range;
  private final Optional<ConnectingFlow> flow;

  /** Adds them. Turns bring a flow of their own, whether or not one is asked for. */
  VehicleDay(
      MipBuilder mip,
      VehicleScope scope,
      int day,
      ConnectingFlow.Demands demands,
      boolean withFlow) {
    shift = new ShiftVariables(mip, scope, day);
    turns =
        ArcWalk.isOrdered(scope.instance)
            ? Optional.of(new TurnRows(mip, scope, day, demands, shift))
            : Optional.empty();
    range = new RangeRows(mip, scope, shift, turns.map(TurnRows::times).orElse(Map.of()));
    flow =
        withFlow && turns.isEmpty()
            ? Optional.of(new ConnectingFlow(mip, scope.instance, scope.graph, demands, shift))
            : Optional.empty();
  }

  ShiftVariables shift() {
    return shift;
  }

  RangeRows range() {
    return range;
  }

  void keepInOnePiece(MipBuilder mip) {
    flow.ifPresent(rows -> rows.addTo(mip));
    turns.ifPresent(rows -> rows.addTo(mip));
  }

  void write(ArcWalk walk, double[] values) {
    shift.write(walk, values);
    turns.ifPresent(rows -> rows.write(walk, values));
    range.write(walk, values);
    flow.ifPresent(rows -> rows.write(walk, values));
  }

  /** The day in a solution, as a route of its own; empty if that has the vehicle nowhere. */
  Optional<Route> read(double[] values, Function<ArcWalk, Shift> asShift) {
    return shift.read(
        values,
        walk ->
            asShift.apply(
                turns
                    .map(rows -> new ArcWalk(walk.start(), rows.trail(values), walk.inspected()))
                    .orElse(walk)));
  }
}
