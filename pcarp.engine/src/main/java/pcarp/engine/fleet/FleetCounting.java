package pcarp.engine.fleet;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.lib.graph.TravelTimes;

/** What counting a fleet's days and time proves about plans that are never late. */
final class FleetCounting {
  /** At one edge a day, up to so many crossings of the dearest edge may be paid as a penalty. */
  private static final double CHEAP = 10;

  private static final double HIGHEST_PENALTY = 1e12;
  private static final double TOLERANCE = 1e-6;

  private final Instance instance;
  private final ToDoubleFunction<Instance> lowerBound;
  private final TravelTimes travel;
  private final double range;
  private final double dearestDay;

  /**
   * Counts for one instance.
   *
   * @param lowerBound gives a bound on the cost of any instance
   */
  FleetCounting(Instance instance, ToDoubleFunction<Instance> lowerBound) {
    this.instance = instance;
    this.lowerBound = lowerBound;
    travel = new TravelTimes(instance);
    range = travel.range(0);
    double turn = instance.turns().highestCost();
    double costPerTime =
        edges()
            .filter(edge -> instance.cost(edge) + turn > 0)
            .mapToDouble(edge -> (instance.cost(edge) + turn) / travel.crossing(edge))
            .max()
            .orElse(0);
    // A walk that crosses an edge three times can drop two of them, and is then no slower.
    // With one-way track or turns, each inspection may take a lap of its own.
    int laps =
        travel.graph().isDirected() || instance.features().contains(Feature.TURNS)
            ? instance.edges().size() + 1
            : 1;
    double longestWalk = 2.0 * laps * edges().mapToDouble(edge -> instance.cost(edge) + turn).sum();
    dearestDay =
        (instance.inShifts() ? instance.shiftCost() : 0)
            + Math.min(range * costPerTime, longestWalk);
  }

  /**
   * No smaller fleet is never late. Where each edge costs its quickest crossing, a bound on cost is
   * one on time. That is taken for a cycle in shifts, with a fleet that has room to spare, and then
   * holds for every smaller one.
   */
  int leastFleet() {
    int counted = Diagnosis.leastPunctualFleet(instance);
    if (counted >= Limits.maxVehicles()
        || !instance.inShifts()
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
                    edge ->
                        instance.passes(edge) * (travel.inspecting(edge) - travel.crossing(edge)))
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
          Edge.of(
                  track.id(),
                  track.from(),
                  track.to(),
                  Math.min(HIGHEST_PENALTY, travel.crossing(edge)))
              .withTime(instance.time(edge))
              .withTransit(instance.transit(edge))
              .withClosedDays(track.closedDays());
      draft.edge(instance.period(edge) > 0 ? priced.withPeriod(instance.period(edge)) : priced);
    }
    return draft.build();
  }

  /** If a fleet has any plan that is never late, it has one that costs no more than this. */
  double dearestPunctualPlan(int vehicles) {
    // At one edge a day, each pass takes a day of its own at a known cost.
    double cheaper =
        instance.inShifts()
            ? 0
            : edges().mapToDouble(e -> instance.passes(e) * (dearestDay - instance.cost(e))).sum();
    long targetDays =
        instance.requirements().stream()
            .filter(due -> due.target() > 0)
            .mapToLong(due -> instance.days() + due.next() - 1L)
            .sum();
    return dearestDay * vehicles * instance.days()
        - cheaper
        + targetDays * instance.targetPenalty();
  }

  /** A vehicle-day need never cost more than this. */
  double dearestDay() {
    return dearestDay;
  }

  /** Up to this penalty, the cheapest plan of a fleet may be late by choice. */
  double cheapPenalty(int vehicles) {
    return instance.inShifts() ? dearestPunctualPlan(vehicles) : CHEAP * dearestDay;
  }

  private IntStream edges() {
    return IntStream.range(0, instance.edges().size());
  }
}
