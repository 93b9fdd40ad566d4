package pcarp.strategy.shiftsearch.problem;

import pcarp.toolkit.TaskGraph;

/** What one vehicle can inspect, how quickly, and at what cost. Immutable. */
public final class VehicleProfile {
  private final Range range;
  private final double shiftCost;
  private final boolean[] measures;
  private final double[] cost;
  private final double[] time;

  VehicleProfile(TaskGraph graph, int vehicle, Parameters parameters) {
    range = new Range(graph.instance().range(vehicle), parameters);
    shiftCost = graph.instance().shiftCost(vehicle);
    measures = new boolean[graph.tasks()];
    cost = new double[graph.tasks()];
    time = new double[graph.tasks()];
    for (int task = 0; task < graph.tasks(); task++) {
      measures[task] = graph.measures(vehicle, task);
      cost[task] = graph.track().cost(vehicle, graph.link(task));
      time[task] = graph.track().time(vehicle, graph.link(task));
    }
  }

  public Range range() {
    return range;
  }

  public double shiftCost() {
    return shiftCost;
  }

  /** Whether it measures some requirement of a task. */
  public boolean measures(int task) {
    return measures[task];
  }

  public double cost(int task) {
    return cost[task];
  }

  public double time(int task) {
    return time[task];
  }
}
