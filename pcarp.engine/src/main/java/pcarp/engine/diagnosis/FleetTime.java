package pcarp.engine.diagnosis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.text.Words;

/**
 * The time that some passes take, and the time that the vehicles have which may make them.
 *
 * @param isWholeFleet whether every vehicle is counted
 */
record FleetTime(double needed, double available, long shifts, boolean isWholeFleet) {
  private static final double TOLERANCE = 1 + 1e-8;

  /** Each set of vehicles takes a pass over all the others. */
  private static final int MOST_SETS = 64;

  /**
   * A set of vehicles that is short of time for the edges that only they may cross, if there is
   * one.
   */
  static Optional<FleetTime> shortage(PossiblePasses possible, IntUnaryOperator passes) {
    Instance instance = possible.instance();
    Map<List<String>, BitSet> admitted = new HashMap<>();
    Map<BitSet, Double> work = new LinkedHashMap<>();
    work.put(vehicles(instance, vehicle -> true), 0.0);
    for (int each = 0; each < instance.edges().size(); each++) {
      int edge = each;
      BitSet able =
          admitted.computeIfAbsent(
              instance.edges().get(edge).only(),
              kinds -> vehicles(instance, vehicle -> instance.mayCross(vehicle, edge)));
      work.merge(able, passes.applyAsInt(edge) * possible.travel().inspecting(edge), Double::sum);
    }
    return work.keySet().stream()
        .limit(MOST_SETS)
        .map(set -> of(instance, possible, set, work))
        .filter(time -> time.needed > time.available * TOLERANCE)
        .findFirst();
  }

  /** A shortage of time for the passes that every plan makes. */
  static Optional<FleetTime> forMusts(PossiblePasses possible) {
    Instance instance = possible.instance();
    return shortage(
        possible,
        edge -> instance.requirements(edge).stream().anyMatch(Requirement::isMust) ? 1 : 0);
  }

  private static FleetTime of(
      Instance instance, PossiblePasses possible, BitSet set, Map<BitSet, Double> work) {
    double needed =
        work.entrySet().stream()
            .filter(entry -> entry.getKey().stream().allMatch(set::get))
            .mapToDouble(Map.Entry::getValue)
            .sum();
    double available = 0;
    long shifts = 0;
    for (int vehicle : set.stream().toArray()) {
      int days = possible.reach(vehicle).workingDays();
      shifts += days;
      available += days * possible.travel().range(vehicle);
    }
    return new FleetTime(needed, available, shifts, set.cardinality() == instance.vehicles());
  }

  private static BitSet vehicles(Instance instance, IntPredicate wanted) {
    BitSet set = new BitSet();
    IntStream.range(0, instance.vehicles()).filter(wanted).forEach(set::set);
    return set;
  }

  /** The rest of a sentence about the passes. */
  String words() {
    return "%s a time of %s, but %s only %s in %s"
        .formatted(
            isWholeFleet ? "take" : "on track for some kinds of vehicle take",
            Words.cost(needed),
            isWholeFleet ? "the fleet has" : "those vehicles have",
            Words.cost(available),
            Words.count(shifts, "shift"));
  }
}
