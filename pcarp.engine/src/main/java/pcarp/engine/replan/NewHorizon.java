package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Dates;
import pcarp.api.Instance;
import pcarp.api.Limits;
import pcarp.api.PcarpException;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.railway.Days;
import pcarp.api.railway.Timeline;
import pcarp.engine.railway.StandingPlan;
import pcarp.lib.notation.DayList;
import pcarp.lib.notation.DayNumbers;
import pcarp.lib.notation.DayText;

/**
 * The days to plan, among those of the saved plan, which are counted from 0 and run on past its
 * end. It reads the days that options name.
 *
 * @param calendar the saved plan's own, which may have no dates
 */
record NewHorizon(Dates calendar, Timeline timeline, int today, int days) {
  static NewHorizon of(
      Instance saved, Timeline timeline, StandingPlan standing, ReplanOptions options) {
    String says = "--today is \"" + options.today() + "\"";
    int today = DayNumbers.day(options.today(), says, saved.dates()) - 1;
    int days = options.days().orElse(saved.days());
    NewHorizon horizon = new NewHorizon(saved.dates(), timeline, today, days);
    if (today < 0) {
      throw PcarpException.badInput(says + ", but the plan begins on " + horizon.name(0) + ".");
    }
    if (today >= Limits.maxSpan()) {
      throw PcarpException.badInput(says + ", more than a century after the plan begins.");
    }
    if (today > 0 && !standing.covers(today - 1) && options.done().isEmpty()) {
      int end = standing.endOfAllPasses(0);
      throw PcarpException.badInput(
          "%s, but the plan does not repeat, and ends on %s. Give the morning after, --today %s, or say with --done what was inspected since."
              .formatted(says, horizon.name(end - 1), DayText.of(List.of(end + 1), saved.dates())));
    }
    if (days < 1 || days > Limits.maxDays()) {
      throw PcarpException.badInput(
          "--days is " + days + ". It must be from 1 to " + Limits.maxDays() + ".");
    }
    return horizon;
  }

  /** The day after the last. */
  int end() {
    return today + days;
  }

  LocalDate firstDay() {
    return timeline.date(today);
  }

  /** The days of an option's text, in which a number is that day once. */
  Days days(String text, String says) {
    Days days = DayList.parse(text, says, calendar);
    return days.withoutNumbers()
        .and(Days.ofDates(days.numbers().stream().map(day -> timeline.date(day - 1))));
  }

  /** Whether no workday lies between the dates of some days. */
  boolean isOneRun(Days some) {
    List<Days.Span> spans = some.spans();
    return !spans.isEmpty()
        && IntStream.range(1, spans.size())
            .allMatch(
                at ->
                    timeline.onOrAfter(spans.get(at).first())
                        <= timeline.onOrBefore(spans.get(at - 1).last()) + 1);
  }

  /** The dates of some days, counted from today as 0. */
  Days dates(BitSet fromToday) {
    return Days.ofDates(fromToday.stream().mapToObj(day -> timeline.date(today + day)));
  }

  /** Some days as they were stated, or without dates, by their numbers in the saved plan. */
  String inWords(Days some) {
    return calendar.firstDay().isPresent() || !some.numbers().isEmpty()
        ? DayText.of(some)
        : DayText.inSentence(
                some.dates().map(date -> timeline.onOrAfter(date) + 1).toList(), calendar)
            + " of the saved plan";
  }

  String inWords(BitSet fromToday) {
    return inWords(dates(fromToday));
  }

  /** The date of {@code --last}, whose days count back from today. */
  LocalDate lastInspection(String text) {
    Dates fromToday = new Dates(calendar.dateOf(today), calendar.workdays());
    return timeline.date(today - DayNumbers.last(text, "--last is \"" + text + "\"", fromToday));
  }

  /** Refuses an inspection of an edge on a date that is yet to come. */
  void requirePast(String edge, LocalDate date, String place) {
    if (!date.isBefore(firstDay())) {
      throw PcarpException.badInput(
              "%s is inspected on %s, which is not before today, %s. Drop the row, or give a later --today."
                  .formatted(edge, name(date), name(today)))
          .at(place);
    }
  }

  /** The dates of a text, all of which must lie between the saved plan's first day and today. */
  List<LocalDate> pastDates(String text, String says) {
    Days days = days(text, says);
    if (!days.weekdays().isEmpty() || !days.patterns().isEmpty()) {
      throw PcarpException.badInput(says + ". Give its day or its date, not a day of the week.");
    }
    for (Days.Span span : days.spans()) {
      if (span.first().isBefore(timeline.date(0))) {
        throw PcarpException.badInput(
            "%s, but %s is before the plan, which begins on %s. Give what came before it with --done."
                .formatted(says, span.first(), name(0)));
      }
      if (!span.last().isBefore(firstDay())) {
        throw PcarpException.badInput(
            "%s, but %s is not before today, %s. For a shift that will not be driven, give --off."
                .formatted(says, name(span.last()), name(today)));
      }
    }
    return days.dates().toList();
  }

  /** {@code day 12}, or {@code 2027-03-12 (day 12)}. */
  String name(int day) {
    return calendar
        .dateOf(day)
        .map(date -> date + " (day " + (day + 1) + ")")
        .orElse("day " + (day + 1));
  }

  /** By its date, or without dates by its number in the saved plan. */
  String nameFromToday(int day) {
    return name(timeline.date(today + day));
  }

  String name(LocalDate date) {
    return calendar.firstDay().isPresent() ? date.toString() : name(timeline.onOrAfter(date));
  }
}
