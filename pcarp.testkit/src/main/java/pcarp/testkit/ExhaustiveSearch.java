package pcarp.testkit;

import java.util.List;
import java.util.Optional;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Plan;

/**
 * Finds a best plan by trying them all. The time grows exponentially, so it suits one or two
 * vehicles and a handful of edges and days.
 */
public final class ExhaustiveSearch {
  private ExhaustiveSearch() {}

  /** A cheapest valid plan, in shifts where the instance has a range; empty if there is none. */
  public static Optional<Plan> optimum(Instance instance, Closing closing) {
    if (instance.inShifts()) {
      return ExhaustiveShiftSearch.optimum(instance, closing);
    }
    Instance oneEdgeAShift =
        instance.toBuilder()
            .range(1)
            .shiftCost(0)
            .stabling(List.of())
            .edges(instance.edges().stream().map(edge -> edge.withTime(1).withTransit(1)).toList())
            .build();
    return optimum(oneEdgeAShift, closing).map(plan -> Plan.of(instance, closing, plan.routes()));
  }
}
