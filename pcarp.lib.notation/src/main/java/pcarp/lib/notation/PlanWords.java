package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.analysis.Standing;
import pcarp.lib.text.Words;

/** What a terminal and a report both say of a plan. */
public final class PlanWords {
  private static final int NAMED = 12;

  private PlanWords() {}

  /** One sentence on the track that {@link Rota#late} gives. */
  public static String lateness(List<Standing> late) {
    if (late.isEmpty()) {
      return "All track is inspected in time.";
    }
    long overdue = edges(late.stream().filter(Standing::isOverdue));
    long others = edges(late.stream()) - overdue;
    List<String> programmes =
        late.stream()
            .flatMap(each -> each.requirement().stream())
            .map(Requirement::programme)
            .distinct()
            .toList();
    String end =
        programmes.equals(List.of(Requirement.INSPECTION))
            ? "."
            : " (" + Words.some(programmes, NAMED) + ").";
    if (overdue == 0) {
      return Words.count(others, "edge") + " will be late" + end;
    }
    return Words.count(overdue, "edge")
        + (overdue == 1 ? " is" : " are")
        + " already overdue on day 1"
        + (others == 0 ? "" : ", and " + Words.cost((double) others) + " more will be late")
        + end;
  }

  private static long edges(Stream<Standing> some) {
    return some.mapToInt(Standing::edge).distinct().count();
  }

  /**
   * A day that is counted from 0, without its date: {@code day 3}, or {@code 4 days before day 1}.
   */
  public static String day(int day) {
    return day < 0 ? Words.count(-day, "day") + " before day 1" : "day " + (day + 1);
  }

  /** {@code Mon}. */
  public static String weekday(DayOfWeek day) {
    return day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH);
  }

  /** {@code Mon, Tue, Wed}; empty where every day counts. */
  public static Optional<String> workdays(Dates dates) {
    return Optional.of(dates.workdays())
        .filter(days -> !days.equals(Dates.NONE.workdays()))
        .map(days -> days.stream().map(PlanWords::weekday).collect(Collectors.joining(", ")));
  }

  /** The rules that an instance has for all vehicles, each under its label, in order. */
  public static Map<String, String> rules(Instance instance) {
    RuleText words = new RuleText(instance);
    Map<String, String> rules = new LinkedHashMap<>();
    if (instance.inShifts()) {
      rules.put(
          "stabling",
          instance.stabling().isEmpty() ? "anywhere" : stations(instance.stabling(), words));
      rules.put("shift cost", Words.cost(instance.shiftCost()));
      words.turns().ifPresent(text -> rules.put("turns", text));
    }
    long closed = instance.edges().stream().filter(edge -> !edge.closedDays().isEmpty()).count();
    if (closed > 0) {
      rules.put("closures", "on " + Words.count(closed, "edge"));
    }
    if (!instance.starts().isEmpty()) {
      rules.put("starts", stations(instance.starts(), words));
    }
    instance
        .maxRest()
        .ifPresent(
            days -> rules.put("rest", "at most " + Words.count(days, "day") + " for each vehicle"));
    if (!instance.daysOff().isEmpty()) {
      rules.put("days off", words.daysOff(instance.daysOff()));
    }
    words.track().ifPresent(text -> rules.put("track", text));
    if (!instance.baseline().isEmpty()) {
      int told = instance.baseline().stream().mapToInt(Route::days).max().orElseThrow();
      rules.put(
          "change cost",
          Words.cost(instance.changeCost())
              + " for each vehicle-day that differs from what the crews were told"
              + (told < instance.days() ? ", up to day " + told : ""));
    }
    if (instance.features().contains(Feature.PINS)) {
      long pinned =
          IntStream.range(0, instance.vehicles())
              .mapToLong(vehicle -> instance.pinned(vehicle).size())
              .sum();
      rules.put("pinned", Words.count(pinned, "vehicle-day") + ", exactly as planned");
    }
    if (instance.features().contains(Feature.TARGETS)) {
      rules.put(
          "target penalty", Words.cost(instance.targetPenalty()) + " for each day beyond a target");
    }
    return rules;
  }

  private static String stations(List<String> ids, RuleText words) {
    return Words.some(ids.stream().map(words::station).toList(), NAMED);
  }

  /** {@code auto, model shifts, solver highs, seed 1}. */
  public static String method(Origin origin) {
    return origin.strategy()
        + ", model "
        + origin.model()
        + origin.solver().map(solver -> ", solver " + solver).orElse("")
        + ", seed "
        + origin.seed();
  }
}
