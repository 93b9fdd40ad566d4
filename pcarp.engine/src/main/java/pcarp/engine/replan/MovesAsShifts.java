package pcarp.engine.replan;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;

/**
 * Only shifts have an open horizon. So a plan of one edge a day, as every plan of version 1 is, is
 * replanned in shifts that have room for one crossing.
 */
final class MovesAsShifts {
  private MovesAsShifts() {}

  /** With {@code newRange}, the edges keep their own times, in which the user's range is given. */
  static Plan of(Plan plan, boolean newRange, Consumer<String> notices) {
    Instance moves = plan.instance();
    if (moves.inShifts()) {
      return plan;
    }
    InstanceBuilder shifts = moves.toBuilder();
    if (newRange) {
      shifts.range(
          IntStream.range(0, moves.edges().size()).mapToDouble(moves::time).reduce(1, Math::max));
    } else {
      notices.accept(
          "In the saved plan a vehicle crosses one edge a day. The new one keeps to that, with a range of 1 and a time of 1 for each edge. For longer shifts, give --range.");
      shifts
          .range(1)
          .shiftCost(0)
          .stabling(List.of())
          .edges(
              moves.edges().stream().map(edge -> edge.withTime(1).without(Edge.TRANSIT)).toList());
    }
    return Plan.of(shifts.build(), plan.closing(), plan.routes());
  }
}
