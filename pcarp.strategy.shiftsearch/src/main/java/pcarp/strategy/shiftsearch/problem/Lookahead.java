package pcarp.strategy.shiftsearch.problem;

import pcarp.api.Instance;

/**
 * What the days after a rolling horizon will pay for track that it leaves long uninspected: a
 * linear salvage value, against the end effects that Grinold (1983) describes. A pass that comes
 * early is free within the horizon, but brings the next pass forward.
 */
final class Lookahead {
  private final boolean rolling;

  Lookahead(Instance instance) {

    rolling =
        instance.isOpen()
            && !instance.baseline().isEmpty()
            && !Baseline.isWhole(instance)
            && instance.fleet().stream().allMatch(vehicle -> vehicle.end().isEmpty());
  }

  /** Whether the instance continues an earlier plan, and no rota is kept for after it. */
  boolean isRolling() {
    return rolling;
  }

  /** The price of each day from a task's last pass to the horizon's end. */
  double agePrice(double passPrice, Frequency due, Parameters parameters) {
    return rolling && due.aim() < Frequency.NO_PERIOD
        ? parameters.agePrice * passPrice / due.aim()
        : 0;
  }
}
