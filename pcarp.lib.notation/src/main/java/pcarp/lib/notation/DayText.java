package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.railway.Days;

/** Writes days, which are counted from 1 and in order, as {@link DayList} reads them. */
public final class DayText {
  private DayText() {}

  /** {@code 3, 10-12}, or with dates {@code 2027-03-01..2027-03-07}. */
  public static String of(List<Integer> days, Dates calendar) {
    return calendar.firstDay().isEmpty()
        ? of(days, String::valueOf, "-")
        : of(days, day -> calendar.dateOf(day - 1).orElseThrow().toString(), "..");
  }

  /** With three or more in a row as their first and last. */
  public static String of(List<Integer> days, IntFunction<String> word, String through) {
    StringJoiner text = new StringJoiner(", ");
    int first = 0;
    while (first < days.size()) {
      int last = first;
      while (last + 1 < days.size() && days.get(last + 1) - days.get(last) == 1) {
        last++;
      }
      last = last - first < 2 ? first : last;
      text.add(
          word.apply(days.get(first)) + (last > first ? through + word.apply(days.get(last)) : ""));
      first = last + 1;
    }
    return text.toString();
  }

  /** Days as they were stated: {@code 3, 2027-03-01..2027-03-07, sat, sun}. */
  public static String of(Days days) {
    return Stream.of(
            Stream.of(of(days.numbers(), Dates.NONE)).filter(text -> !text.isEmpty()),
            days.spans().stream()
                .map(
                    span ->
                        span.first()
                            + (span.last().equals(span.first()) ? "" : ".." + span.last())),
            days.weekdays().stream().map(day -> name(day).substring(0, 3).toLowerCase(Locale.ROOT)),
            days.patterns().stream().map(DayText::of))
        .flatMap(Function.identity())
        .collect(Collectors.joining(", "));
  }

  static String of(Days.Pattern pattern) {
    return pattern.on() + " on " + pattern.off() + " off from " + pattern.from();
  }

  static String name(DayOfWeek day) {
    return day.getDisplayName(TextStyle.FULL, Locale.ENGLISH);
  }

  /** Inside a sentence: {@code day 3}, {@code days 3, 10-12}, or dates. */
  public static String inSentence(List<Integer> days, Dates calendar) {
    return (calendar.firstDay().isPresent() ? "" : days.size() == 1 ? "day " : "days ")
        + of(days, calendar);
  }
}
