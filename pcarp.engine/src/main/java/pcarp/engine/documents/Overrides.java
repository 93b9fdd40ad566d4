package pcarp.engine.documents;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.io.InstanceOptions;
import pcarp.api.railway.Railway;
import pcarp.api.railway.RailwayCalendar;
import pcarp.lib.notation.Choices;
import pcarp.lib.notation.Horizon;
import pcarp.lib.notation.StationLookup;
import pcarp.lib.text.Words;

/** Lays the user's options over what a reader found. */
public final class Overrides {
  private Overrides() {}

  /** The instance, which is the first window on its railway. */
  public static Instance apply(
      InstanceOptions options, InstanceBuilder draft, String source, Consumer<String> notices) {
    layOver(options, draft, source, notices);
    Consumer<String> placed = text -> notices.accept(source + ": " + text);
    try {
      boolean defaultPenalty = !draft.hasPenalty();
      InstanceOptions read =
          (draft.isInMinutes() ? options.withRangeInMinutes(draft.range().orElseThrow()) : options)
              .withWorkdays(draft.dates().workdays())
              .orSpeeds(draft.speed(), draft.transitSpeed());
      int wanted = Horizon.of(draft, options).days();
      checkCycle(options, draft);
      Instance instance =
          draft
              .beginRailway(
                  read.reading(draft.isNumbered(), defaultPenalty).withRuleBook(draft.ruleBook()),
                  Railway.nextRevision(0, Instant.now()))
              .build();
      if (instance.days() != wanted) {
        placed.accept(
            "the cycle has %s, and not the longest period's %d, so that its days off and closures keep their places each time round."
                .formatted(Words.count(instance.days(), "day"), wanted));
      }
      if (instance.isOpen()
          && instance.fleet().stream()
              .anyMatch(vehicle -> vehicle.away() > 0 && vehicle.homeBy().isEmpty())) {
        instance = HomeDeadlines.applyTo(instance, placed);
      }
      IdleRules.note(instance, options, placed);
      noteLongPeriods(instance, notices);
      return defaultPenalty ? DefaultPenalty.applyTo(instance) : instance;
    } catch (PcarpException e) {
      throw e.at(source);
    }
  }

  /** Only changes the draft. */
  public static void layOver(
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
      ShiftOverrides.apply(options.orSpeeds(draft.speed(), draft.transitSpeed()), draft);
      options.part().ifPresent(part -> new NetworkParts(draft, stations).keep(part, placed));
      if (draft.range().isPresent()) {
        new OperatingOverrides(options, draft, placed).apply(sized);
      }
    } catch (PcarpException e) {
      throw e.at(source);
    }
  }

  /** Refuses a length of the user's after which a weekend or a crew's pattern would have moved. */
  private static void checkCycle(InstanceOptions options, InstanceBuilder draft) {
    if (options.days().isEmpty() || draft.isOpen()) {
      return;
    }
    int days = options.days().getAsInt();
    int repeat = RailwayCalendar.repeat(RailwayCalendar.allStatedBy(draft), draft.dates());
    if (days % repeat != 0) {
      int shorter =
          Math.min(Math.max(1, days / repeat), Math.max(1, Limits.maxDays() / repeat - 1)) * repeat;
      throw PcarpException.badInput(
              "--days is %d, but the days off and closures come again every %s, so they would move each time round. Give --days %d or --days %d."
                  .formatted(days, Words.count(repeat, "day"), shorter, shorter + repeat))
          .withChoices(Choices.days(shorter), Choices.days(shorter + repeat));
    }
  }

  private static void noteLongPeriods(Instance instance, Consumer<String> notices) {
    List<Integer> longer =
        IntStream.range(0, instance.edges().size())
            .filter(
                edge ->
                    instance.edges().get(edge).dues().stream()
                        .anyMatch(due -> due.period().orElse(0) > instance.days()))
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
