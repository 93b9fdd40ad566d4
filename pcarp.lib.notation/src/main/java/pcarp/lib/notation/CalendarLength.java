package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.Quota;

/**
 * A length of time as a standard states it, such as {@code 8 weeks} or {@code three months}, in
 * workdays. Months and years have no one length.
 *
 * @param fewest what it has at least, and so a limit that must not be passed
 * @param most what it has at most, and so a gap that must be left
 */
public record CalendarLength(int fewest, int most) {
  private static final List<String> NUMBERS =
      List.of(
          "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
          "twelve");

  /** A count in digits or as a word. */
  static final String COUNT = "\\d{1,5}(?:[.,]\\d{1,2})?|" + String.join("|", NUMBERS);

  private static final Pattern LENGTH =
      Pattern.compile("(?:every |an? )?(" + COUNT + ")?[ -]?(?:calendar )?(\\p{L}*)\\.?");
  private static final Map<String, Integer> MONTHS =
      Map.of(
          "m|mo|mths?|months?|monthly|mes|meses|monate?", 1,
          "quarters?|quarterly", 3,
          "y|yrs?|years?|yearly|annual|annually|anos?|jahre?", 12);

  /** Four years hold every sequence of months' lengths. */
  private static final int LEAP_CYCLE = 48;

  /** Empty for a text that is no such length, or is over a century. */
  public static Optional<CalendarLength> parse(String text, Dates calendar) {
    Matcher length =
        LENGTH.matcher(
            text.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("half[ -](an? )?(?=year)|semi-?(?=annual)", "0.5 ")
                .replaceFirst("^(every |a )?fortnight(ly)?$", "2 weeks"));
    if (!length.matches()
        || (length.group(1) == null && length.group(2).length() < "day".length())) {
      return Optional.empty();
    }
    double count = length.group(1) == null ? 1 : count(length.group(1));
    String unit = length.group(2).replace("daily", "day").replace("weekly", "week");
    OptionalInt days = DaySpans.of(count, unit, calendar);
    return (days.isPresent()
            ? Optional.of(new CalendarLength(days.getAsInt(), days.getAsInt()))
            : MONTHS.entrySet().stream()
                .filter(units -> unit.matches(units.getKey()))
                .map(units -> count * units.getValue())
                .filter(months -> months >= 1 && months == Math.rint(months))
                .map(months -> ofMonths(months.intValue(), calendar))
                .findFirst())
        .filter(found -> found.most <= Limits.maxSpan());
  }

  /** As {@link #parse}. {@code says} is how a complaint starts. */
  public static CalendarLength of(String text, String says, Dates calendar) {
    return parse(text, calendar)
        .orElseThrow(
            () ->
                PcarpException.badInput(
                    says
                        + ", which is no length of time. Write it like 30 days, 6 weeks or 3 months."));
  }

  /** The length of a span of the calendar. */
  static CalendarLength of(Quota.Span span, Dates calendar) {
    return parse(span.name(), calendar).orElseThrow();
  }

  static double count(String count) {
    return NUMBERS.contains(count)
        ? NUMBERS.indexOf(count) + 1
        : Double.parseDouble(count.replace(',', '.'));
  }

  private static CalendarLength ofMonths(int months, Dates calendar) {
    LongSummaryStatistics days =
        IntStream.range(0, LEAP_CYCLE)
            .mapToObj(LocalDate.of(2000, 1, 1)::plusMonths)
            .mapToLong(start -> ChronoUnit.DAYS.between(start, start.plusMonths(months)))
            .summaryStatistics();
    return new CalendarLength(
        workdays(days.getMin(), calendar).getMin(), workdays(days.getMax(), calendar).getMax());
  }

  /** Among so many days running, from each day of the week. */
  private static IntSummaryStatistics workdays(long days, Dates calendar) {
    return Stream.of(DayOfWeek.values())
        .mapToLong(
            first ->
                days / 7 * calendar.workdays().size()
                    + LongStream.range(0, days % 7)
                        .mapToObj(first::plus)
                        .filter(calendar.workdays()::contains)
                        .count())
        .mapToInt(Math::toIntExact)
        .summaryStatistics();
  }

  public boolean varies() {
    return fewest < most;
  }
}
