package pcarp.lib.notation;

import java.time.LocalDate;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pcarp.api.Dates;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.railway.Timeline;

/**
 * Reads one day, given by its number or its date. The first day is day 1, the workday before it day
 * 0. Each {@code says} is how a complaint starts, such as {@code --today is "x"}.
 */
public final class DayNumbers {
  private static final Pattern NUMBER = Pattern.compile("(?:day )?(-?\\d{1,9})(?:[.,]0)?");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4}-\\d\\d-\\d\\d)(?:(?:t|,? )\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[ap]m|z|[+-]\\d\\d:?\\d\\d)?)?");

  private DayNumbers() {}

  /** The number of a day. A date must be that of a workday, and may lie before the first day. */
  public static int day(String text, String says, Dates calendar) {
    OptionalInt number = number(text);
    if (number.isPresent()) {
      return number.getAsInt();
    }
    LocalDate date = date(text, says, calendar, "a day such as 12");
    if (!calendar.workdays().contains(date.getDayOfWeek())) {
      throw PcarpException.badInput(
          "%s, which is no workday. The next is %s."
              .formatted(says, new Timeline(calendar).date(onOrAfter(date, calendar) - 1)));
    }
    return onOrAfter(date, calendar);
  }

  /**
   * Any date, or that of a day's number, on a railway's timeline.
   *
   * @param calendar the plan's own, which may have no dates
   */
  public static LocalDate date(String text, String says, Dates calendar, Timeline timeline) {
    OptionalInt number = number(text);
    if (number.isEmpty()) {
      LocalDate date = date(text, says, calendar, "a day such as 12");
      near(Math.abs(timeline.onOrAfter(date)), says);
      return date;
    }
    near(Math.abs(number.getAsInt()), says);
    return timeline.date(number.getAsInt() - 1);
  }

  /** An edge's last inspection as days before day 1: that number, a span, or a date. */
  public static int last(String text, String says, Dates calendar) {
    OptionalInt span = DaySpans.parse(text, calendar);
    if (span.isPresent()) {
      return near(span.getAsInt(), says);
    }
    LocalDate date = date(text, says, calendar, "the days since then, where 1 is yesterday");
    LocalDate first = calendar.firstDay().orElseThrow();
    if (!date.isBefore(first)) {
      throw PcarpException.badInput(
              "%s, which is not before the first day, %s. Correct it, or give a later --first-day."
                  .formatted(says, first))
          .withChoices(Choices.FIRST_DAY);
    }
    return near(1 - onOrBefore(date, calendar), says);
  }

  /** An edge's next inspection as a day after the horizon: that number, a span, or a date. */
  public static int next(String text, String says, Dates calendar, int horizon) {
    OptionalInt span = DaySpans.parse(text, calendar);
    if (span.isPresent()) {
      return near(span.getAsInt(), says);
    }
    LocalDate date = date(text, says, calendar, "the day after the horizon, from 1");
    int after = onOrAfter(date, calendar) - horizon;
    if (after < 1) {
      throw PcarpException.badInput(
          "%s, which is not after the horizon's last day, %s. Give a later date, or leave it out."
              .formatted(says, calendar.dateOf(horizon - 1).orElseThrow()));
    }
    return near(after, says);
  }

  /** Whether two texts are the same but for the spelling of a date. */
  public static boolean alike(String one, String other) {
    try {
      return DateSpellings.toIso(one, "").equals(DateSpellings.toIso(other, ""));
    } catch (PcarpException doubt) {
      return one.equals(other);
    }
  }

  private static int near(int days, String says) {
    if (days > Limits.maxSpan()) {
      throw PcarpException.badInput(
          says + ", which is over a century away. Write a date like 2027-01-04.");
    }
    return days;
  }

  private static int onOrAfter(LocalDate date, Dates calendar) {
    return new Timeline(calendar).onOrAfter(date) + 1;
  }

  private static int onOrBefore(LocalDate date, Dates calendar) {
    return new Timeline(calendar).onOrBefore(date) + 1;
  }

  private static OptionalInt number(String text) {
    Matcher number = NUMBER.matcher(text.strip().toLowerCase(Locale.ROOT));
    return number.matches()
        ? OptionalInt.of(Integer.parseInt(number.group(1)))
        : OptionalInt.empty();
  }

  private static LocalDate date(String text, String says, Dates calendar, String otherWay) {
    Matcher iso = DATE.matcher(DateSpellings.toIso(text, says));
    if (!iso.matches()) {
      throw PcarpException.badInput(
          "%s, not a day or a date. Give a date like 2027-01-04, or %s.".formatted(says, otherWay));
    }
    LocalDate date = DateSpellings.fromIso(iso.group(1), says);
    if (calendar.firstDay().isEmpty()) {
      throw undated(says);
    }
    return date;
  }

  static PcarpException undated(String says) {
    return PcarpException.badInput(
            says
                + ", but the cycle has no dates. Give that of its first day with --first-day DATE.")
        .withChoices(Choices.FIRST_DAY);
  }
}
