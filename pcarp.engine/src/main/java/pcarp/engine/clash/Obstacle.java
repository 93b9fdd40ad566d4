package pcarp.engine.clash;

import java.util.Collections;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.graph.PossiblePasses;

/**
 * What a {@link PossiblePasses} shows to be in the way of every plan.
 *
 * @param words a sentence without its full stop
 * @param edge the edge that it is about, or {@link Restriction#NO_EDGE}
 * @param holds whether it is there in the same instance with fewer rules, given that one's possible
 *     passes
 */
record Obstacle(String words, int edge, BiPredicate<Instance, PossiblePasses> holds) {
  /** The first that rules out every plan, if there is one. */
  static Optional<Obstacle> toAnyPlan(Instance instance, PossiblePasses possible) {
    for (int each = 0; each < Math.max(1, instance.fleet().size()); each++) {
      int vehicle = each;
      String who =
          instance.fleet().isEmpty()
              ? "No vehicle can"
              : instance.fleet().get(vehicle).name() + " cannot";
      if (possible.reach(vehicle).isStranded()) {
        return ofFleet(
            who + " keep all its rules", (eased, days) -> days.reach(vehicle).isStranded());
      }
      if (restsTooOften(instance, possible, vehicle)) {
        return ofFleet(
            who + " drive on enough days", (eased, days) -> restsTooOften(eased, days, vehicle));
      }
    }
    if (leavesAStartEmpty(instance, possible)) {
      return ofFleet("A start station cannot hold its vehicles", Obstacle::leavesAStartEmpty);
    }
    for (int each = 0; each < instance.edges().size(); each++) {
      int edge = each;
      if (instance.mustCross(edge) && !hasADay(instance, possible, edge)) {
        String words =
            "No vehicle can inspect "
                + TrackRestrictions.name(instance, edge)
                + ", which must be inspected in every cycle";
        return Optional.of(new Obstacle(words, edge, (eased, days) -> !hasADay(eased, days, edge)));
      }
    }
    return timeForMusts(instance, possible)
        .flatMap(
            time ->
                ofFleet(
                    "The passes that must be made " + time.words(),
                    (eased, days) -> timeForMusts(eased, days).isPresent()));
  }

  private static Optional<Obstacle> ofFleet(
      String words, BiPredicate<Instance, PossiblePasses> holds) {
    return Optional.of(new Obstacle(words, Restriction.NO_EDGE, holds));
  }

  private static boolean restsTooOften(Instance instance, PossiblePasses possible, int vehicle) {
    int working = possible.reach(vehicle).workingDays();
    return instance.days() - working > instance.maxRest().orElse(instance.days());
  }

  private static boolean leavesAStartEmpty(Instance instance, PossiblePasses possible) {
    return instance.starts().stream()
        .distinct()
        .anyMatch(
            station -> {
              int node = instance.nodeIndex(station).orElseThrow();
              return IntStream.range(0, instance.vehicles())
                      .filter(vehicle -> possible.reach(vehicle).canBeAt(node, 0))
                      .count()
                  < Collections.frequency(instance.starts(), station);
            });
  }

  private static boolean hasADay(Instance instance, PossiblePasses possible, int edge) {
    return IntStream.range(0, instance.days()).anyMatch(day -> possible.canPass(edge, day));
  }

  private static Optional<FleetTime> timeForMusts(Instance instance, PossiblePasses possible) {
    return instance.isOpen()
        ? Optional.empty()
        : FleetTime.shortage(instance, possible, edge -> instance.mustCross(edge) ? 1 : 0);
  }
}
