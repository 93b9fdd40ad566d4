package pcarp.engine.replan;

import java.time.LocalDate;
import java.util.List;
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
              .formatted(
                  says,
                  horizon.name(end - 1),
                  saved.dates().dateOf(end).map(Object::toString).orElse(String.valueOf(end + 1))));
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

  NewHorizon withDays(int count) {
    return new NewHorizon(calendar, timeline, today, count);
  }

  /** The days of an option's text, in which a number is that day once. */
  Days days(String text, String says) {
    Days days = DayList.parse(text, says, calendar);
    return days.withoutNumbers()
        .and(Days.ofDates(days.numbers().stream().map(day -> timeline.date(day - 1))));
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

  String name(LocalDate date) {
    return calendar.firstDay().isPresent() ? date.toString() : name(timeline.onOrAfter(date));
  }
}
