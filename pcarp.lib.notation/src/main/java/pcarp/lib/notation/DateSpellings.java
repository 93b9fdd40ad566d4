package pcarp.lib.notation;

import static java.time.temporal.ChronoField.DAY_OF_MONTH;
import static java.time.temporal.ChronoField.MONTH_OF_YEAR;
import static java.time.temporal.ChronoField.YEAR;

import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.PcarpException;

/** Finds the dates in a text, in the spellings that leave no doubt, and writes them as ISO 8601. */
public final class DateSpellings {
  /** The name of a day of the week, whole or cut short. */
  static final String WEEKDAY =
      "(?:mo(?:n(?:days?)?)?|tu(?:e(?:s(?:days?)?)?)?|we(?:d(?:nesdays?)?)?|th(?:u(?:rs?|rsdays?)?)?"
          + "|fr(?:i(?:days?)?)?|sa(?:t(?:urdays?)?)?|su(?:n(?:days?)?)?)(?![a-z])";

  /** With slashes or hyphens, which of these comes first depends on the country. */
  private static final List<DateTimeFormatter> BY_COUNTRY = formats("d/M/uuuu", "d-M-uuuu");

  private static final List<DateTimeFormatter> BY_NAME =
      formats(
          "d['st']['nd']['rd']['th'][.][ ][-][MMMM][MMM]['t'][.][,][ ][-]uuuu",
          "[MMMM][MMM]['t'][.] d['st']['nd']['rd']['th'][,] uuuu");
  private static final List<DateTimeFormatter> ALL =
      Stream.of(formats("uuuu-M-d", "uuuu/M/d", "uuuu.M.d", "d.M.uuuu"), BY_COUNTRY, BY_NAME)
          .flatMap(List::stream)
          .toList();

  /** Programs that export a date often add midnight to it. */
  private static final DateTimeFormatter MIDNIGHT =
      formats("['t'][ ]'0'['0']:'00'[:'00'][.'0']['00']['000']['z']").get(0);

  /** A day of the week that is only part of a date's spelling, as in {@code Mon 2027-01-04}. */
  private static final Pattern DAY_OF_DATE = Pattern.compile("(?<![a-z])" + WEEKDAY + "\\.?(,?) $");

  private static final int MONTHS = 12;

  /**
   * A date in a text, which the calendar may lack.
   *
   * @param text how it is written, from the index {@code start}
   */
  record Spelled(
      int start, String text, DateTimeFormatter format, long year, long month, long day) {
    /** The order that it can only have; unknown too where it is written the same everywhere. */
    DateOrder order() {
      if (!BY_COUNTRY.contains(format) || (day <= MONTHS && month <= MONTHS)) {
        return DateOrder.UNKNOWN;
      }
      return day > MONTHS ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    boolean isDoubtful() {
      return BY_COUNTRY.contains(format) && order() == DateOrder.UNKNOWN && day != month;
    }

    String iso(DateOrder order) {
      return order == DateOrder.MONTH_FIRST
          ? year + "-" + twoDigits(day) + "-" + twoDigits(month)
          : year + "-" + twoDigits(month) + "-" + twoDigits(day);
    }

    private static String twoDigits(long number) {
      return (number < 10 ? "0" : "") + number;
    }
  }

  private DateSpellings() {}

  private static List<DateTimeFormatter> formats(String... patterns) {
    return Stream.of(patterns)
        .map(
            pattern ->
                new DateTimeFormatterBuilder()
                    .parseCaseInsensitive()
                    .appendPattern(pattern)
                    .toFormatter(Locale.US))
        .toList();
  }

  /**
   * The text in lower case, with each date as {@code 2027-01-05}. One whose day and month could be
   * either way round is refused.
   */
  public static String toIso(String typed, String says) {
    return replace(
        typed.strip().toLowerCase(Locale.ROOT),
        date -> {
          if (date.isDoubtful()) {
            throw PcarpException.badInput(
                "%s, where %s could be %s or %s. Write it as one of those."
                    .formatted(
                        says,
                        date.text(),
                        date.iso(DateOrder.DAY_FIRST),
                        date.iso(DateOrder.MONTH_FIRST)));
          }
          return date.iso(date.order());
        });
  }

  /** Respells each date, and drops the day of the week before it and the midnight after it. */
  static String replace(String text, Function<Spelled, String> spelling) {
    StringBuilder replaced = new StringBuilder();
    int done = 0;
    for (Spelled date : in(text)) {
      String before = text.substring(Math.min(done, date.start()), date.start());
      Matcher day = DAY_OF_DATE.matcher(before);
      // Before a date in figures, a comma parts the items of a list.
      boolean dropped = day.find() && (day.group(1).isEmpty() || BY_NAME.contains(date.format()));
      replaced
          .append(before, 0, dropped ? day.start() : before.length())
          .append(spelling.apply(date));
      ParsePosition end = new ParsePosition(date.start() + date.text().length());
      done = end.getIndex();
      done = MIDNIGHT.parseUnresolved(text, end) == null ? done : end.getIndex();
    }
    return replaced.append(text, done, text.length()).toString();
  }

  static List<Spelled> in(String text) {
    List<Spelled> dates = new ArrayList<>();
    for (int at = 0; at + "1.1.2027".length() <= text.length(); at++) {
      if (Character.isLetterOrDigit(text.charAt(at))
          && (at == 0 || !Character.isDigit(text.charAt(at - 1)))) {
        Optional<Spelled> date = at(text, at);
        date.ifPresent(dates::add);
        at += date.map(found -> found.text().length() - 1).orElse(0);
      }
    }
    return dates;
  }

  private static Optional<Spelled> at(String text, int start) {
    for (DateTimeFormatter format : ALL) {
      ParsePosition end = new ParsePosition(start);
      TemporalAccessor parsed = format.parseUnresolved(text, end);
      if (parsed != null && parsed.isSupported(MONTH_OF_YEAR)) {
        long year = parsed.getLong(YEAR);
        long month = parsed.getLong(MONTH_OF_YEAR);
        long day = parsed.getLong(DAY_OF_MONTH);
        if (year > 0 && Math.min(day, month) >= 0 && Math.max(day, month) < 100) {
          return Optional.of(
              new Spelled(start, text.substring(start, end.getIndex()), format, year, month, day));
        }
      }
    }
    return Optional.empty();
  }

  static LocalDate fromIso(String iso, String says) {
    try {
      return LocalDate.parse(iso);
    } catch (DateTimeException e) {
      throw PcarpException.badInput(says + ", but the calendar has no " + iso + ". Correct it.");
    }
  }

  /** The day that a {@link #WEEKDAY} names. */
  static DayOfWeek weekday(String name) {
    return Arrays.stream(DayOfWeek.values())
        .filter(day -> day.name().regionMatches(true, 0, name, 0, 2))
        .findFirst()
        .orElseThrow();
  }
}
