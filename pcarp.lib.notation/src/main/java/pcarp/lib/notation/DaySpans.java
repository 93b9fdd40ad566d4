package pcarp.lib.notation;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.PcarpException;

/**
 * Reads a length of time in days: {@code 28}, {@code 28 days} or {@code 4 weeks}. Only workdays are
 * counted, so a week has as many days as it has of those.
 */
public final class DaySpans {
  private static final Set<String> DAYS =
      Set.of("", "d", "day", "days", "dia", "dias", "tag", "tage", "night", "nights");
  private static final Set<String> WEEKS =
      Set.of("w", "wk", "wks", "week", "weeks", "semana", "semanas", "woche", "wochen");
  private static final Set<String> MONTHS = Set.of("month", "months", "mes", "meses");
  private static final Pattern SPAN =
      Pattern.compile("(?:every )?\\+?(\\d{1,10}(?:[.,]\\d{1,2})?) ?(\\p{L}*)\\.?(?: ago)?");

  private DaySpans() {}

  /**
   * The days of a span, from 1 up.
   *
   * @param says how a complaint starts, such as {@code --period is "x"}
   */
  public static int days(String text, String says, Dates calendar) {
    return parse(text, calendar)
        .orElseThrow(
            () ->
                PcarpException.badInput(
                    says
                        + parts(text)
                            .flatMap(span -> months(count(span), span.group(2), calendar))
                            .orElse(
                                ", not a whole number of days from 1 up. Write it like 14, or 2 weeks.")));
  }

  /** Empty for a text that is no span of a whole number of days from 1 up. */
  public static OptionalInt parse(String text, Dates calendar) {
    return parts(text)
        .map(span -> of(count(span), span.group(2), calendar))
        .orElse(OptionalInt.empty());
  }

  /** As {@link #parse}, of a number and its unit in lower case. */
  public static OptionalInt of(double count, String unit, Dates calendar) {
    double days =
        DAYS.contains(unit) ? count : isWeeks(unit) ? count * calendar.workdays().size() : 0;
    return days >= 1 && days <= Integer.MAX_VALUE && days == Math.rint(days)
        ? OptionalInt.of((int) days)
        : OptionalInt.empty();
  }

  /** The number of weeks, where the text is a whole number of those. */
  public static OptionalInt weeks(String text) {
    return parts(text)
        .filter(span -> isWeeks(span.group(2)))
        .map(span -> of(count(span), "", Dates.NONE))
        .orElse(OptionalInt.empty());
  }

  public static boolean isWeeks(String unit) {
    return WEEKS.contains(unit);
  }

  /** The complaint about a span in months, which have no one length. Empty for any other. */
  public static Optional<String> months(double count, String unit, Dates calendar) {
    long days = Math.round(count * 30 * calendar.workdays().size() / 7);
    return MONTHS.contains(unit) && days >= 1
        ? Optional.of(", not a number of days or weeks. Try " + days + ".")
        : Optional.empty();
  }

  private static Optional<Matcher> parts(String text) {
    return Optional.of(SPAN.matcher(text.strip().toLowerCase(Locale.ROOT)))
        .filter(Matcher::matches);
  }

  private static double count(Matcher span) {
    return Double.parseDouble(span.group(1).replace(',', '.'));
  }
}
