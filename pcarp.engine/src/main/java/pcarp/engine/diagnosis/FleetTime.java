package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/**
 * The time that some passes take, and the time that the vehicles have which may make them.
 *
 * @param vehicles those that are counted
 */
record FleetTime(Instance instance, BitSet vehicles, double needed, double available, long shifts) {
  private static final double TOLERANCE = 1 + 1e-8;

  /** Each set of vehicles takes a pass over all the requirements. */
  private static final int MOST_SETS = 64;

  private static final int NAMED = 4;

  /** What says who may make a requirement's passes. */
  private record Access(List<String> kinds, String programme) {}

  /** The least time of one requirement's passes, which only some vehicles can make. */
  private record Load(int edge, BitSet able, double time) {}

  /** A set of vehicles that is short of time for the passes that only they can make, if any is. */
  static Optional<FleetTime> shortage(PossiblePasses possible, ToIntFunction<Requirement> passes) {
    Instance instance = possible.instance();
    Map<Access, BitSet> sets = new LinkedHashMap<>();
    List<Load> loads = new ArrayList<>();
    for (Requirement due : instance.requirements()) {
      int edge = due.edge();
      BitSet able =
          sets.computeIfAbsent(
              new Access(instance.edges().get(edge).only(), due.programme()),
              any ->
                  vehicles(
                      instance,
                      vehicle ->
                          instance.mayCross(vehicle, edge) && instance.measures(vehicle, due)));
      loads.add(new Load(edge, able, passes.applyAsInt(due) * quickest(possible, able, edge)));
    }
    return Stream.concat(Stream.of(vehicles(instance, vehicle -> true)), sets.values().stream())
        .distinct()
        .limit(MOST_SETS)
        .map(set -> of(possible, set, loads))
        .filter(time -> time.needed > time.available * TOLERANCE)
        .findFirst();
  }

  /** A shortage of time for the passes that every plan makes. */
  static Optional<FleetTime> forMusts(PossiblePasses possible) {
    return shortage(possible, Goal.VALID::passes);
  }

  private static double quickest(PossiblePasses possible, BitSet able, int edge) {
    Instance instance = possible.instance();
    double onTrack = possible.travel().inspecting(edge);
    return instance.features().contains(Feature.VEHICLE_RATES)
        ? Math.max(
            onTrack,
            able.stream().mapToDouble(vehicle -> instance.time(vehicle, edge)).min().orElse(0))
        : onTrack;
  }

  private static FleetTime of(PossiblePasses possible, BitSet set, List<Load> loads) {
    Instance instance = possible.instance();
    BitSet others = vehicles(instance, vehicle -> !set.get(vehicle));
    // One crossing may serve all of an edge's requirements, so only the greatest load counts.
    double[] byEdge = new double[instance.edges().size()];
    for (Load load : loads) {
      if (!load.able.intersects(others)) {
        byEdge[load.edge] = Math.max(byEdge[load.edge], load.time);
      }
    }
    double available = 0;
    long shifts = 0;
    for (int vehicle : set.stream().toArray()) {
      int days = possible.reach(vehicle).workingDays();
      shifts += days;
      available += days * possible.travel().range(vehicle);
    }
    return new FleetTime(instance, set, DoubleStream.of(byEdge).sum(), available, shifts);
  }

  private static BitSet vehicles(Instance instance, IntPredicate wanted) {
    BitSet set = new BitSet();
    IntStream.range(0, instance.vehicles()).filter(wanted).forEach(set::set);
    return set;
  }

  /** The rest of a sentence about the passes. */
  String words() {
    boolean isWholeFleet = vehicles.cardinality() == instance.vehicles();
    return "%s a time of %s, but %s only %s in %s"
        .formatted(
            isWholeFleet ? "take" : whose() + " take",
            Words.cost(needed),
            isWholeFleet ? "the fleet has" : "those vehicles have",
            Words.cost(available),
            Words.count(shifts, "shift"));
  }

  private String whose() {
    return instance.features().contains(Feature.PROGRAMMES)
        ? "by "
            + Words.some(
                vehicles.stream().mapToObj(each -> instance.vehicle(each).name()).toList(), NAMED)
            + " alone"
        : "on track for some kinds of vehicle";
  }
}
