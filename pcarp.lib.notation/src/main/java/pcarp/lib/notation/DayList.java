package pcarp.lib.notation;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.Dates;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.railway.CalendarWindow;
import pcarp.api.railway.Days;
import pcarp.api.railway.Timeline;

/**
 * Reads days as a user lists them: numbers from 1, dates, days of the week, ranges of each, and a
 * crew's pattern, as in {@code 3, 10-12}, {@code 2027-03-01..2027-03-07}, {@code sat,sun} or {@code
 * 4 on 3 off from 2027-01-04}. Each {@code says} is how a complaint starts, such as {@code --off is
 * "12-14"}.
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
  private static final Pattern RHYTHM =
      Pattern.compile(
          "(\\d{1,3})(?: days?)? ?on[ ,/-]{0,3}(\\d{1,3})(?: days?)? ?off"
              + "(?:,? (?:from|since|starting) %s)?%s".formatted(ISO, NEXT));

  private final String says;
  private final BitSet numbers = new BitSet();
  private final List<Days.Span> spans = new ArrayList<>();
  private final List<DayOfWeek> weekdays = new ArrayList<>();
  private final List<Days.Pattern> patterns = new ArrayList<>();

  private DayList(String says) {
    this.says = says;
  }

  /** The days of a text, of which an empty one has none. */
  public static Days parse(String typed, String says) {
    return new DayList(says).read(DateSpellings.toIso(typed, says));
  }

  /** The same for a plan, which needs a first day for anything but numbers. */
  public static Days parse(String typed, String says, Dates calendar) {
    Days days = parse(typed, says);
    if (calendar.firstDay().isEmpty() && !days.withoutNumbers().isEmpty()) {
      throw DayNumbers.undated(says);
    }
    return days;
  }

  /** The same for a horizon, past whose end dates may lie, but no numbers. */
  public static Days parse(String typed, String says, Horizon horizon) {
    Days days = parse(typed, says, horizon.calendar());
    int last = days.highestNumber();
    if (last > horizon.days()) {
      throw PcarpException.badInput(
              "%s, but day %d is past the last day, day %d. Drop that day, or try --days %d."
                  .formatted(says, last, horizon.days(), last))
          .withChoices(Choices.days(last));
    }
    return days;
  }

  private Days read(String text) {
    Matcher rhythm = RHYTHM.matcher(text);
    Matcher dates = DATES.matcher(text);
    Matcher counted = NUMBERS.matcher(text);
    Matcher named = WEEKDAYS.matcher(text);
    for (int at = 0; at < text.length(); ) {
      if (rhythm.region(at, text.length()).lookingAt()) {
        addPattern(rhythm);
        at = rhythm.end();
      } else if (dates.region(at, text.length()).lookingAt()) {
        addDates(dates.group(1), lastOf(dates));
        at = dates.end();
      } else if (counted.region(at, text.length()).lookingAt()) {
        addNumbers(Integer.parseInt(counted.group(1)), Integer.parseInt(lastOf(counted)));
        at = counted.end();
      } else if (named.region(at, text.length()).lookingAt()) {
        boolean weekend = named.group(1) == null;
        addWeekdays(weekend ? "sat" : named.group(1), weekend ? "sun" : lastOf(named));
        at = named.end();
      } else {
        throw unreadable();
      }
    }
    return new Days(spans, weekdays, patterns, CalendarWindow.numbers(numbers));
  }

  private static String lastOf(Matcher range) {
    return range.group(range.group(2) == null ? 1 : 2);
  }

  private void addPattern(Matcher rhythm) {
    int on = Integer.parseInt(rhythm.group(1));
    int off = Integer.parseInt(rhythm.group(2));
    if (on == 0 || off == 0 || rhythm.group(3) == null) {
      throw error(
          ". A pattern needs days on, days off and its first day on. Write it like \"4 on 3 off from 2027-01-04\".");
    }
    patterns.add(new Days.Pattern(on, off, DateSpellings.fromIso(rhythm.group(3), says)));
  }

  private void addNumbers(int first, int last) {
    if (first < 1 || last < first || last > Limits.maxDays()) {
      throw unreadable();
    }
    numbers.set(first - 1, last);
  }

  private void addDates(String first, String last) {
    LocalDate begins = DateSpellings.fromIso(first, says);
    LocalDate ends = DateSpellings.fromIso(last, says);
    if (ends.isBefore(begins)) {
      throw error(", which ends before it begins. Put the earlier date first.");
    }
    spans.add(new Days.Span(begins, ends));
  }

  private void addWeekdays(String first, String last) {
    DayOfWeek end = DateSpellings.weekday(last);
    for (DayOfWeek day = DateSpellings.weekday(first); day != end; day = day.plus(1)) {
      weekdays.add(day);
    }
    weekdays.add(end);
  }

  /** The first date or day of the week that changes nothing, as it is no workday. */
  public static Optional<String> firstIdle(Days days, Dates calendar) {
    Timeline timeline = new Timeline(calendar);
    return Stream.concat(
            days.spans().stream()
                .filter(span -> timeline.onOrAfter(span.first()) > timeline.onOrBefore(span.last()))
                .map(span -> span.first().toString()),
            days.weekdays().stream()
                .filter(day -> !calendar.workdays().contains(day))
                .map(DayText::name))
        .findFirst();
  }

  private PcarpException unreadable() {
    return error(
        ", not days of the cycle. Count them from 1, and write them like \"3, 10-12\"; or give dates like 2027-03-01..2027-03-07.");
  }

  private PcarpException error(String complaint) {
    return PcarpException.badInput(says + complaint);
  }
}
