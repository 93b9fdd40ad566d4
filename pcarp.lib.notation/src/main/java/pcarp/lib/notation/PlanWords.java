package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Origin;
import pcarp.api.analysis.Standing;
import pcarp.lib.text.Words;

/** What a terminal and a report both say of a plan. */
public final class PlanWords {
  private static final int STATIONS_NAMED = 12;

  private PlanWords() {}

  /** One sentence on the track that {@link Rota#late} gives. */
  public static String lateness(List<Standing> late) {
    long overdue = late.stream().filter(Standing::isOverdue).count();
    long others = late.size() - overdue;
    if (overdue == 0) {
      return others == 0
          ? "All track is inspected in time."
          : Words.count(others, "edge") + " will be late.";
    }
    return Words.count(overdue, "edge")
        + (overdue == 1 ? " is" : " are")
        + " already overdue on day 1"
        + (others == 0 ? "." : ", and " + Words.cost((double) others) + " more will be late.");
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

  /** The names of the first stations with these ids, and how many more there are. */
  public static String stations(Instance instance, List<String> ids) {
    return Words.some(
        ids.stream().map(new RuleText(instance)::station).toList(), STATIONS_NAMED, ", ");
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
