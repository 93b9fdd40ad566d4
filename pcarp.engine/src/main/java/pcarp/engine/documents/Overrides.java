package pcarp.engine.documents;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** Lays the user's options over what a reader found. */
public final class Overrides {
  private Overrides() {}

  public static Instance apply(
      InstanceOptions options, InstanceBuilder draft, String source, Consumer<String> notices) {
    boolean sized = draft.hasVehicles() || options.vehicles().isPresent();
    if (!draft.hasVehicles()) {
      options.fallbackVehicles().ifPresent(draft::vehicles);
    }
    options.vehicles().ifPresent(draft::vehicles);
    options.days().ifPresent(draft::days);
    options.penalty().ifPresent(draft::penalty);
    options.maxRest().ifPresent(draft::maxRest);
    draft.dates(Horizon.calendar(draft.dates(), options));
    Consumer<String> placed = text -> notices.accept(source + ": " + text);
    try {
      StationLookup stations = new StationLookup(draft);
      if (!options.starts().isEmpty()) {
        draft.starts(stations.ids("start station", options.starts()));
      }
      ShiftOverrides.apply(
          options.withStabling(stations.ids("stabling station", options.stabling())), draft);
      options.part().ifPresent(part -> new NetworkParts(draft, stations).keep(part, placed));
      if (draft.range().isPresent()) {
        new OperatingOverrides(options, draft, placed).apply(sized);
      }
      Instance instance = draft.build();
      IdleRules.note(instance, options, placed);
      noteLongPeriods(instance, notices);
      return instance;
    } catch (PcarpException e) {
      throw e.at(source);
    }
  }

  private static void noteLongPeriods(Instance instance, Consumer<String> notices) {
    List<Integer> longer =
        IntStream.range(0, instance.edges().size())
            .filter(edge -> instance.edges().get(edge).period().orElse(0) > instance.days())
            .boxed()
            .toList();
    if (!longer.isEmpty() && !instance.isOpen()) {
      notices.accept(
          instance.edgeLabel(longer.get(0))
              + (longer.size() == 1
                  ? " has"
                  : " and " + Words.count(longer.size() - 1, "other edge") + " have")
              + " a period longer than the cycle of "
              + Words.count(instance.days(), "day")
              + ", and must still be "
              + (instance.inShifts() ? "inspected" : "crossed")
              + " once in every cycle.");
    }
  }
}
