package pcarp.strategy.shiftsearch.problem;

import pcarp.api.Instance;
import pcarp.toolkit.TaskGraph;

/**
 * What the days after a rolling horizon will pay for track that it leaves long uninspected: a
 * linear salvage value, against the end effects that Grinold (1983) describes. A pass that comes
 * early is free within the horizon, but brings the next pass forward.
 */
final class Lookahead {
  private final boolean rolling;
  private final double shiftCostPerTime;

  Lookahead(Instance instance) {

    rolling =
        instance.isOpen()
            && !instance.baseline().isEmpty()
            && !Baseline.isWhole(instance)
            && instance.fleet().stream().allMatch(vehicle -> vehicle.end().isEmpty());
    shiftCostPerTime = instance.shiftCost() / Range.longest(instance);
  }

  /** Whether the instance continues an earlier plan, and no rota is kept for after it. */
  boolean isRolling() {
    return rolling;
  }

  /** The price of each day from a task's last pass to the horizon's end. */
  double agePrice(TaskGraph graph, int task, Parameters parameters) {
    double pass = graph.cost(task) + shiftCostPerTime * graph.time(task);
    return rolling ? parameters.agePrice * pass / graph.period(task) : 0;
  }
}
