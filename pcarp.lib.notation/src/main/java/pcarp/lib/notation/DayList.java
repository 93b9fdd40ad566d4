package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/**
 * Some days as a user lists them: numbers from 1, dates, days of the week, and ranges of each, as
 * in {@code 3, 10-12}, {@code 2027-03-01..2027-03-07} or {@code sat,sun}.
 */
public final class DayList {
  private static final String UNTIL = " ?(?:[-‐–—−]|\\.\\.|to|ate|a) ?";
  private static final String NEXT = "(?:$| ?[,;|] ?| and | e | )";
  private static final String ISO = "(\\d{4}-\\d\\d-\\d\\d)";
  private static final Pattern NUMBERS =
      Pattern.compile("(?:days? |dias? )?(\\d{1,9})(?:\\.0)?(?:" + UNTIL + "(\\d{1,9}))?" + NEXT);
  private static final Pattern DATES =
      Pattern.compile(ISO + "(?:(?:" + UNTIL + "|/| bis )" + ISO + ")?" + NEXT);
  private static final Pattern WEEKDAYS =
      Pattern.compile(
          "(?:weekends?|(%s)(?:%s(%s))?)(?: ?[/+&] ?|%s)"
              .formatted(DateSpellings.WEEKDAY, UNTIL, DateSpellings.WEEKDAY, NEXT));

  /** Boxed once, since a large network has millions of closed days. */
  private static final List<Integer> BOXED =
      IntStream.rangeClosed(0, Limits.maxDays()).boxed().toList();

  private record DateRange(LocalDate first, LocalDate last) {}

  private final String says;
  private final BitSet numbers = new BitSet();
  private final List<DateRange> ranges = new ArrayList<>();
  private final Set<DayOfWeek> weekdays = EnumSet.noneOf(DayOfWeek.class);

  private DayList(String says) {
    this.says = says;
  }

  /**
   * Reads a list. An empty text has no days.
   *
   * @param says how each complaint starts, such as {@code --off is "12-14"}
   */
  public static DayList parse(String typed, String says) {
    DayList list = new DayList(says);
    String text = DateSpellings.toIso(typed, says);
    Matcher dates = DATES.matcher(text);
    Matcher numbers = NUMBERS.matcher(text);
    Matcher weekdays = WEEKDAYS.matcher(text);
    for (int at = 0; at < text.length(); ) {
      if (dates.region(at, text.length()).lookingAt()) {
        list.addDates(dates.group(1), lastOf(dates));
        at = dates.end();
      } else if (numbers.region(at, text.length()).lookingAt()) {
        list.addNumbers(Integer.parseInt(numbers.group(1)), Integer.parseInt(lastOf(numbers)));
        at = numbers.end();
      } else if (weekdays.region(at, text.length()).lookingAt()) {
        boolean weekend = weekdays.group(1) == null;
        list.addWeekdays(weekend ? "sat" : weekdays.group(1), weekend ? "sun" : lastOf(weekdays));
        at = weekdays.end();
      } else {
        throw list.unreadable();
      }
    }
    return list;
  }

  /** The days in a set, none of which is past the longest cycle. */
  public static List<Integer> boxed(BitSet days) {
    return days.stream().mapToObj(BOXED::get).toList();
  }

  private static String lastOf(Matcher range) {
    return range.group(range.group(2) == null ? 1 : 2);
  }

  private void addNumbers(int first, int last) {
    if (first < 1 || last < first || last > Limits.maxDays()) {
      throw unreadable();
    }
    numbers.set(first, last + 1);
  }

  private void addDates(String first, String last) {
    DateRange range =
        new DateRange(DateSpellings.fromIso(first, says), DateSpellings.fromIso(last, says));
    if (range.last().isBefore(range.first())) {
      throw error(", which ends before it begins. Put the earlier date first.");
    }
    ranges.add(range);
  }

  private void addWeekdays(String first, String last) {
    DayOfWeek end = DateSpellings.weekday(last);
    for (DayOfWeek day = DateSpellings.weekday(first); day != end; day = day.plus(1)) {
      weekdays.add(day);
    }
    weekdays.add(end);
  }

  /** Whether it names days of the week, which recur for as long as the horizon lasts. */
  public boolean isWeekly() {
    return !weekdays.isEmpty();
  }

  /** The earliest date that it names. */
  public Optional<LocalDate> firstDate() {
    return ranges.stream().map(DateRange::first).min(LocalDate::compareTo);
  }

  /**
   * The days, counted from 1 and in order. Days of the week recur up to the horizon's last day,
   * while numbers and dates may lie beyond it.
   */
  public List<Integer> days(Dates calendar, int horizon) {
    if (calendar.firstDay().isEmpty() && (isWeekly() || !ranges.isEmpty())) {
      throw DayNumbers.undated(says);
    }
    BitSet days = (BitSet) numbers.clone();
    ranges.forEach(range -> mark(range, calendar, days));
    for (int day = 0; isWeekly() && day < Math.min(horizon, Limits.maxDays()); day++) {
      if (weekdays.contains(calendar.dateOf(day).orElseThrow().getDayOfWeek())) {
        days.set(day + 1);
      }
    }
    return boxed(days);
  }

  /** As {@link #days}, and refuses what lies beyond the horizon. */
  public List<Integer> within(Dates calendar, int horizon) {
    List<Integer> days = days(calendar, horizon);
    int last = days.isEmpty() ? 0 : days.get(days.size() - 1);
    if (last > horizon) {
      throw error(
          ", but %s is past the last day, %s. Drop that day, or try --days %d."
              .formatted(describe(last, calendar), describe(horizon, calendar), last));
    }
    return days;
  }

  private static String describe(int day, Dates calendar) {
    return calendar.dateOf(day - 1).map(date -> date + " (day " + day + ")").orElse("day " + day);
  }

  /** The first date or day of the week that changes nothing, as it is no workday. */
  public Optional<String> firstIdle(Dates calendar) {
    return Stream.concat(
            ranges.stream()
                .filter(range -> firstDay(range, calendar) > lastDay(range, calendar))
                .map(range -> range.first().toString()),
            weekdays.stream()
                .filter(day -> !calendar.workdays().contains(day))
                .map(
                    day -> day.name().charAt(0) + day.name().substring(1).toLowerCase(Locale.ROOT)))
        .findFirst();
  }

  private void mark(DateRange range, Dates calendar, BitSet days) {
    LocalDate start = calendar.firstDay().orElseThrow();
    if (range.first().isBefore(start)) {
      throw error(
          ", but %s is before the cycle, which begins on %s. Drop that day, or give an earlier --first-day."
              .formatted(range.first(), start));
    }
    long last = lastDay(range, calendar);
    if (last > Limits.maxDays()) {
      throw error(
          ", but %s is past the longest cycle, of %s from %s. Drop that day."
              .formatted(range.last(), Words.count(Limits.maxDays(), "day"), start));
    }
    days.set((int) firstDay(range, calendar), (int) last + 1);
  }

  private static long firstDay(DateRange range, Dates calendar) {
    return DayNumbers.onOrAfter(range.first(), calendar);
  }

  private static long lastDay(DateRange range, Dates calendar) {
    return DayNumbers.onOrBefore(range.last(), calendar);
  }

  private PcarpException unreadable() {
    return error(
        ", not days of the cycle. Count them from 1, and write them like \"3, 10-12\"; or give dates like 2027-03-01..2027-03-07.");
  }

  private PcarpException error(String complaint) {
    return PcarpException.badInput(says + complaint);
  }
}
