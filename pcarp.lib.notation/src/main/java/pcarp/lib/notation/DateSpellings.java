package pcarp.lib.notation;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import pcarp.api.PcarpException;

/** Finds the dates in a text, in the spellings that leave no doubt, and writes them as ISO 8601. */
final class DateSpellings {
  /** The name of a day of the week, whole or cut short. */
  static final String WEEKDAY =
      "(?:mo(?:n(?:days?)?)?|tu(?:e(?:s(?:days?)?)?)?|we(?:d(?:nesdays?)?)?|th(?:u(?:rs?|rsdays?)?)?"
          + "|fr(?:i(?:days?)?)?|sa(?:t(?:urdays?)?)?|su(?:n(?:days?)?)?)(?![a-z])";

  private static final String MONTH =
      "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
  private static final String MONTHS = "janfebmaraprmayjunjulaugsepoctnovdec";
  private static final Pattern YEAR_FIRST = date("(\\d{4})([-/.])(\\d\\d?)\\2(\\d\\d?)");
  private static final Pattern YEAR_LAST = date("(?<![-/])(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})");
  private static final Pattern RANGE_END = date("(?<=\\d{4}-)(\\d\\d?)([/.])(\\d\\d?)\\2(\\d{4})");
  private static final Pattern DAY_AND_MONTH =
      date("(\\d\\d?)(?:st|nd|rd|th|\\.)?[ -]?" + MONTH + ",?[ -]?(\\d{4})");
  private static final Pattern MONTH_AND_DAY =
      date(MONTH + " (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})");

  private static final Pattern YEAR = Pattern.compile("\\d{4}");

  /** The day of the week that is only part of a date's spelling: {@code Mon 2027-01-04}. */
  private static final Pattern WEEKDAY_OF_DATE =
      Pattern.compile(
          "(?<![a-z])"
              + WEEKDAY
              + "(?:\\.? (?=\\d+[-/.]\\d+[-/.]\\d)|\\.?,? (?=(?:\\d\\d?\\S{0,2} )?"
              + MONTH
              + "))");

  private DateSpellings() {}

  /** Programs that export a date often add midnight to it. */
  private static Pattern date(String spelling) {
    return Pattern.compile("(?<!\\d)" + spelling + "(?!\\d)(?:[t ]0?0:00(?::00(?:\\.0+)?)?z?)?");
  }

  /**
   * The text in lower case, with each date as {@code 2027-01-05}. One whose day and month could be
   * either way round is refused.
   */
  static String toIso(String typed, String says) {
    String lower = typed.strip().toLowerCase(Locale.ROOT);
    if (!YEAR.matcher(lower).find()) {
      return lower;
    }
    String text = WEEKDAY_OF_DATE.matcher(lower).replaceAll("");
    String iso =
        YEAR_FIRST
            .matcher(text)
            .replaceAll(date -> iso(date.group(1), Integer.parseInt(date.group(3)), date.group(4)));
    iso =
        DAY_AND_MONTH
            .matcher(iso)
            .replaceAll(date -> iso(date.group(3), month(date.group(2)), date.group(1)));
    iso =
        MONTH_AND_DAY
            .matcher(iso)
            .replaceAll(date -> iso(date.group(3), month(date.group(1)), date.group(2)));
    for (Pattern yearLast : List.of(RANGE_END, YEAR_LAST)) {
      iso = yearLast.matcher(iso).replaceAll(date -> yearLast(date, says));
    }
    return iso;
  }

  /** With dots the day always comes first. With slashes or hyphens that depends on the country. */
  private static String yearLast(MatchResult date, String says) {
    int first = Integer.parseInt(date.group(1));
    int second = Integer.parseInt(date.group(3));
    String dayFirst = iso(date.group(4), second, date.group(1));
    String monthFirst = iso(date.group(4), first, date.group(3));
    if (date.group(2).equals(".") || first > 12 || first == second) {
      return dayFirst;
    }
    if (second > 12) {
      return monthFirst;
    }
    throw PcarpException.badInput(
        says
            + ", where %s could be %s or %s. Write it as one of those."
                .formatted(date.group(), dayFirst, monthFirst));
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

  private static int month(String name) {
    return MONTHS.indexOf(name) / 3 + 1;
  }

  private static String iso(String year, int month, String day) {
    return String.format(Locale.ROOT, "%s-%02d-%02d", year, month, Integer.parseInt(day));
  }
}
