package pcarp.engine.documents;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.io.InstanceOptions;

/** Tells of the rules of an operating plan that will not do what their author may think. */
final class IdleRules {
  private static final int NOTICES = 5;

  private IdleRules() {}

  static void note(Instance instance, InstanceOptions options, Consumer<String> notices) {
    noteUnknownKinds(instance, notices);
    if (!instance.isOpen()
        && options.openHorizon().isEmpty()
        && instance.edges().stream().anyMatch(edge -> edge.last().isPresent() || edge.next() > 1)) {
      notices.accept(
          "\"last\" and \"next\" are ignored in a cycle. To plan from them, add \"horizon\": \"open\", or give --horizon open.");
    }
    if (instance.changeCost() > 0 && instance.baseline().isEmpty()) {
      notices.accept(
          "there is no baseline, so the change cost is ignored. replan makes one of a saved plan.");
    }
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
