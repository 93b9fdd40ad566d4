package pcarp.api.railway;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import pcarp.api.Dates;

/**
 * Turns days, which are counted from 0 and are all workdays, into dates and back. Where a plan has
 * no dates, stand-ins from the year 1000 serve, so that every railway is kept in the same way.
 */
public record Timeline(Dates dates) {
  private static final Dates STAND_IN =
      new Dates(Optional.of(LocalDate.of(1000, 1, 1)), Dates.NONE.workdays());

  public Timeline {
    dates = dates.firstDay().isPresent() ? dates : STAND_IN;
  }

  public LocalDate date(int day) {
    return dates.dateOf(day).orElseThrow();
  }

  /** The day of a date, or else of the next workday. */
  public int onOrAfter(LocalDate date) {
    LocalDate first = dates.firstDay().orElseThrow();
    long weeks = Math.floorDiv(ChronoUnit.DAYS.between(first, date), 7);
    int day = Math.toIntExact(weeks * dates.workdays().size());
    for (LocalDate at = first.plusWeeks(weeks); at.isBefore(date); at = at.plusDays(1)) {
      day += dates.workdays().contains(at.getDayOfWeek()) ? 1 : 0;
    }
    return day;
  }

  /** The day of a date, or else of the workday before. */
  public int onOrBefore(LocalDate date) {
    return onOrAfter(date.plusDays(1)) - 1;
  }

  /** The date so many workdays after another. Whole weeks are weeks from any date. */
  public LocalDate after(LocalDate date, int days) {
    int week = dates.workdays().size();
    return days % week == 0 ? date.plusWeeks(days / week) : date(onOrBefore(date) + days);
  }

  /** The timeline whose first day is one of these days. */
  public Timeline from(int day) {
    return new Timeline(new Dates(dates.dateOf(day), dates.workdays()));
  }
}
