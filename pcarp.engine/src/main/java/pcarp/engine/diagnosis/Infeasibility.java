package pcarp.engine.diagnosis;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Rule;
import pcarp.engine.clash.TrackRestrictions;
import pcarp.lib.graph.PossiblePasses;
import pcarp.lib.graph.VehicleReach;
import pcarp.lib.notation.DueText;
import pcarp.lib.text.Words;

/** The proofs that an instance has no plan. Each method gives the first that holds. */
record Infeasibility(PossiblePasses possible) {
  /** Those that take about linear time, and that hold for every smaller fleet too. */
  Optional<Obstacle> quickly() {
    return ofOneVehicle()
        .or(this::ofOneEdge)
        .or(() -> Workload.shortage(possible.travel(), Goal.VALID, false))
        .or(this::ofTime);
  }

  Optional<Obstacle> thoroughly(Closing closing) {
    return ofOneVehicle()
        .or(this::ofOneEdge)
        .or(() -> Workload.shortage(possible.travel(), Goal.VALID, true))
        .or(() -> ofOddCycle(closing))
        .or(() -> ClosureClash.find(possible.travel(), closing, Goal.VALID))
        .or(this::ofTime);
  }

  private Instance instance() {
    return possible.instance();
  }

  private Optional<Obstacle> ofOneVehicle() {
    Instance instance = instance();
    Stream.Builder<Obstacle> suspects = Stream.builder();
    for (int each = 0; each < Math.max(1, instance.fleet().size()); each++) {
      int vehicle = each;
      String who =
          instance.fleet().isEmpty()
              ? "No vehicle can"
              : instance.fleet().get(vehicle).name() + " cannot";
      suspects.add(
          Obstacle.ofFleet(
              who + " keep all its rules", eased -> eased.reach(vehicle).isStranded()));
      suspects.add(
          Obstacle.ofFleet(
              who + " drive on enough days", eased -> restsTooOften(eased, eased.reach(vehicle))));
    }
    for (String station : new LinkedHashSet<>(instance.starts())) {
      int node = instance.nodeIndex(station).orElseThrow();
      suspects.add(
          Obstacle.ofFleet(
              "The start station " + instance.label(node) + " cannot hold its vehicles",
              eased -> holdsTooFew(eased, station, node)));
      if (instance.fleet().isEmpty() && instance.rules().contains(Rule.REST_CAP)) {
        suspects.add(
            Obstacle.ofFleet(
                "A vehicle that starts at " + instance.label(node) + " cannot drive on enough days",
                eased ->
                    eased.instance().starts().contains(station)
                        && restsTooOften(eased, eased.reachFrom(node))));
      }
    }
    return suspects.build().filter(suspect -> suspect.holds().test(possible)).findFirst();
  }

  private static boolean restsTooOften(PossiblePasses eased, VehicleReach reach) {
    int days = eased.instance().days();
    return days - reach.workingDays() > eased.instance().maxRest().orElse(days);
  }

  private static boolean holdsTooFew(PossiblePasses eased, String station, int node) {
    return IntStream.range(0, eased.instance().vehicles())
            .filter(vehicle -> eased.reach(vehicle).canBeAt(node, 0))
            .count()
        < Collections.frequency(eased.instance().starts(), station);
  }

  Optional<Obstacle> ofOneEdge() {
    List<Requirement> unmet =
        instance().requirements().stream()
            .filter(requirement -> requirement.isMust() && !hasADay(possible, requirement))
            .sorted(
                Comparator.comparingDouble(
                    requirement -> -possible.travel().shortestShift(requirement.edge())))
            .toList();
    if (unmet.isEmpty()) {
      return Optional.empty();
    }
    Requirement first = unmet.get(0);
    String others =
        unmet.size() == 1
            ? ""
            : " The same holds for "
                + TrackRestrictions.name(instance(), unmet.get(1))
                + (unmet.size() == 2
                    ? ""
                    : " and "
                        + Words.count(unmet.size() - 2, "other " + new DueText(instance()).noun()))
                + ".";
    return Optional.of(
        new Obstacle(
            "No vehicle can inspect "
                + TrackRestrictions.name(instance(), first)
                + ", which must be inspected in every cycle",
            first.edge(),
            eased -> !hasADay(eased, first.in(eased.instance())),
            others));
  }

  private static boolean hasADay(PossiblePasses eased, Requirement requirement) {
    return IntStream.range(0, eased.instance().days())
        .anyMatch(day -> eased.canPass(requirement, day));
  }

  private Optional<Obstacle> ofTime() {
    return FleetTime.forMusts(possible)
        .map(
            time ->
                Obstacle.ofFleet(
                    "The passes that must be made " + time.words(),
                    eased -> FleetTime.forMusts(eased).isPresent()));
  }

  private Optional<Obstacle> ofOddCycle(Closing closing) {
    Predicate<PossiblePasses> cannotClose =
        eased ->
            eased.instance().maxRest().orElse(1) == 0
                && !new ConnectedParts(eased.instance(), eased.travel()::isEverOpen).hasOddRing();
    boolean isOdd =
        instance().days() % 2 == 1
            && (closing == Closing.VEHICLE || instance().vehicles() % 2 == 1);
    return instance().inShifts() || !isOdd || !cannotClose.test(possible)
        ? Optional.empty()
        : Optional.of(
            Obstacle.ofFleet(
                "Every round trip on this network takes an even number of days, so a cycle of "
                    + Words.count(instance().days(), "day")
                    + " cannot close without a rest",
                cannotClose));
  }
}
