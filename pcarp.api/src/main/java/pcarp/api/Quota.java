package pcarp.api;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.IsoFields;
import java.time.temporal.TemporalAdjusters;
import java.util.Locale;

/**
 * So many passes in each span of the calendar, such as 2 per year. It has no effect on a plan by
 * itself: a railway makes a {@link Window} of it for each span.
 *
 * @param weekStart Monday, unless the span is a week
 */
public record Quota(int passes, Span span, DayOfWeek weekStart) {
  /** No span has more days. */
  public static final int LONGEST_SPAN = 366;

  /** A span of the calendar. */
  public enum Span {
    WEEK(7),
    MONTH(28),
    QUARTER(91),
    YEAR(365);

    private final int days;

    Span(int days) {
      this.days = days;
    }

    /** The length of a plan that stands for one such span. */
    public int workdays(Dates dates) {
      return days * dates.workdays().size() / 7;
    }
  }

  public Quota {
    Limits.count("passes of a quota", passes, 1, Limits.maxDays());
    weekStart = span == Span.WEEK ? weekStart : DayOfWeek.MONDAY;
  }

  /** The first day of the span that has a date. */
  public LocalDate startOfSpan(LocalDate date) {
    return switch (span) {
      case WEEK -> date.with(TemporalAdjusters.previousOrSame(weekStart));
      case MONTH -> date.withDayOfMonth(1);
      case QUARTER -> date.with(IsoFields.DAY_OF_QUARTER, 1);
      case YEAR -> date.withDayOfYear(1);
    };
  }

  /** The first day of the span after the one that has a date. */
  public LocalDate startOfNextSpan(LocalDate date) {
    LocalDate start = startOfSpan(date);
    return switch (span) {
      case WEEK -> start.plusWeeks(1);
      case MONTH -> start.plusMonths(1);
      case QUARTER -> start.plusMonths(3);
      case YEAR -> start.plusYears(1);
    };
  }

  @Override
  public String toString() {
    return passes + " per " + span.name().toLowerCase(Locale.ROOT);
  }
}
