package pcarp.engine.documents;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Vehicle;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.text.Words;

/** Tells of the rules of an operating plan that will not do what their author may think. */
final class IdleRules {
  private static final int NOTICES = 5;

  private IdleRules() {}

  static void note(Instance instance, InstanceOptions options, Consumer<String> notices) {
    noteUnknownKinds(instance, notices);
    if (!instance.isOpen()
        && options.openHorizon().isEmpty()
        && instance.requirements().stream()
            .map(Requirement::stated)
            .anyMatch(due -> due.last().isPresent() || due.next() > 1)) {
      notices.accept(
          "\"last\" and \"next\" are ignored in a cycle. To plan from them, add \"horizon\": \"open\", or give --horizon open.");
    }
    noteUnknownProgrammes(instance, notices);
    boolean hasTargets = instance.features().contains(Feature.TARGETS);
    if (!hasTargets && options.targetPenalty().isPresent()) {
      notices.accept(
          "nothing has a target, so --target-penalty is ignored. --margin 10% gives targets.");
    }
    if (options.margin().isPresent()
        && instance.requirements().stream()
            .map(Requirement::stated)
            .anyMatch(due -> due.period().isEmpty() && !due.quotas().isEmpty())) {
      notices.accept(
          "--margin shortens periods, so it leaves a rule such as \"2 per year\" as it is.");
    }
    if (instance.changeCost() > 0 && instance.baseline().isEmpty()) {
      notices.accept(
          "there is no baseline, so the change cost is ignored. replan makes one of a saved plan.");
    }
  }

  private static void noteUnknownProgrammes(Instance instance, Consumer<String> notices) {
    instance.fleet().stream()
        .flatMap(
            vehicle ->
                vehicle.get(Vehicle.MEASURES).orElse(List.of()).stream()
                    .filter(programme -> !instance.programmes().contains(programme))
                    .map(
                        programme ->
                            "%s measures \"%s\", but no track needs that. The programmes are %s."
                                .formatted(
                                    vehicle.name(),
                                    programme,
                                    Words.some(instance.programmes(), NOTICES))))
        .limit(NOTICES)
        .forEach(notices);
  }

  /** Such a kind may be right: the track's table need not change with the vehicles at hand. */
  private static void noteUnknownKinds(Instance instance, Consumer<String> notices) {
    List<String> kinds =
        instance.fleet().stream().flatMap(vehicle -> vehicle.kind().stream()).distinct().toList();
    Set<String> seen = new HashSet<>(kinds);
    for (int edge = 0; edge < instance.edges().size(); edge++) {
      for (String kind : instance.edges().get(edge).only()) {
        if (seen.add(kind) && seen.size() <= kinds.size() + NOTICES) {
          notices.accept(
              "%s admits the kind \"%s\", but no vehicle is of it. %s"
                  .formatted(
                      instance.edgeLabel(edge),
                      kind,
                      kinds.isEmpty()
                          ? "Give the vehicles kinds, as in a table for --fleet."
                          : "The fleet's kinds are " + String.join(", ", kinds) + "."));
        }
      }
    }
  }
}
