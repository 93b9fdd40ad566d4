package pcarp.strategy.shiftsearch.problem;

/** Geometric cooling, from a first temperature to a last. */
public record CoolingSchedule(double first, double last) {
  /** One that starts at a share of the first temperature, but not below the last. */
  public CoolingSchedule scaled(double share) {
    return new CoolingSchedule(Math.max(last, first * share), last);
  }

  /** The temperature in some unit of cost, at a progress from 0 to 1. */
  public double temperature(double unit, double progress) {
    return unit * first * Math.pow(last / first, progress);
  }
}
