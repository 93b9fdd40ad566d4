package pcarp.engine.fleet;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.toolkit.TrackGraph;

/** Counts the time that shifts have against the time that the passes take. */
final class ShiftCounting implements FleetCounting {
  private static final double HIGHEST_PENALTY = 1e12;
  private static final double TOLERANCE = 1e-6;

  private final Instance instance;
  private final ToDoubleFunction<Instance> lowerBound;
  private final TrackGraph graph;
  private final double range;
  private final double dearestDay;

  /**
   * Counts for one instance.
   *
   * @param lowerBound gives a bound on the cost of any instance
   */
  ShiftCounting(Instance instance, ToDoubleFunction<Instance> lowerBound) {
    this.instance = instance;
    this.lowerBound = lowerBound;
    range = instance.range().orElseThrow();
    graph = TrackGraph.of(instance);
    double costPerTime =
        edges()
            .filter(edge -> instance.cost(edge) > 0)
            .mapToDouble(edge -> instance.cost(edge) / graph.leastTime(edge))
            .max()
            .orElse(0);
    // A walk that crosses an edge three times can drop two of them, and is then no slower.
    // With one-way track, each inspection may take a lap of its own.
    int laps = graph.isDirected() ? instance.edges().size() + 1 : 1;
    double longestWalk = 2.0 * laps * edges().mapToDouble(instance::cost).sum();
    dearestDay = instance.shiftCost() + Math.min(range * costPerTime, longestWalk);
  }

  /**
   * Where each edge costs its quickest crossing, a bound on cost is one on time. It is taken for a
   * fleet with room to spare, and then holds for every smaller one. That is done only for a cycle.
   */
  @Override
  public int leastFleet() {
    int counted = Diagnosis.leastPunctualFleet(instance);
    if (counted >= Limits.maxVehicles()
        || instance.isOpen()
        || instance.daysOff().size() == instance.days()) {
      return counted;
    }
    int ample = Math.min(Limits.maxVehicles(), counted + counted / 2 + 1);
    double timeOfAVehicle = range * (instance.days() - instance.daysOff().size());
    double time =
        lowerBound.applyAsDouble(
                pricedByTime(ample, Math.min(HIGHEST_PENALTY, 2 * ample * timeOfAVehicle)))
            + edges()
                .mapToDouble(
                    edge -> instance.passes(edge) * (instance.time(edge) - graph.leastTime(edge)))
                .sum();
    return Math.max(
        counted, (int) Math.min(ample + 1, Math.ceil(time / timeOfAVehicle * (1 - TOLERANCE))));
  }

  /** Without the rest cap, so that spare vehicles may rest. */
  private Instance pricedByTime(int vehicles, double penalty) {
    InstanceBuilder draft =
        Instance.named(instance.name())
            .days(instance.days())
            .vehicles(vehicles)
            .range(range)
            .stabling(instance.stabling())
            .penalty(penalty);
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      Edge track = instance.edges().get(edge);
      Edge priced =
          Edge.of(track.id(), track.from(), track.to(), graph.leastTime(edge))
              .withTime(instance.time(edge))
              .withTransit(instance.transit(edge))
              .withClosedDays(track.closedDays());
      draft.edge(instance.period(edge) > 0 ? priced.withPeriod(instance.period(edge)) : priced);
    }
    return draft.build();
  }

  @Override
  public double dearestPunctualPlan(int vehicles) {
    return dearestDay * vehicles * instance.days();
  }

  @Override
  public double dearestDay() {
    return dearestDay;
  }

  @Override
  public double cheapPenalty(int vehicles) {
    return dearestPunctualPlan(vehicles);
  }

  private IntStream edges() {
    return IntStream.range(0, instance.edges().size());
  }
}
