package pcarp.api;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/**
 * Puts dates on the days of a cycle. Only workdays are days of the cycle.
 *
 * @param firstDay the date of the cycle's first day, if there is one
 * @param workdays the days of the week that count
 */
public record Dates(Optional<LocalDate> firstDay, Set<DayOfWeek> workdays) {
  /** No dates, and every day counts. */
  public static final Dates NONE = new Dates(Optional.empty(), EnumSet.allOf(DayOfWeek.class));

  public Dates {
    if (workdays.isEmpty()) {
      throw PcarpException.badInput("There are no workdays. Try --workdays mon-fri.");
    }
    workdays = Collections.unmodifiableSet(EnumSet.copyOf(workdays));
    if (firstDay.isPresent() && !workdays.contains(firstDay.get().getDayOfWeek())) {
      LocalDate next = onOrAfter(firstDay.get(), workdays);
      throw PcarpException.badInput(
          "The first day, "
              + firstDay.get()
              + ", is not one of the workdays. Try --first-day "
              + next
              + ".");
    }
  }

  /** The date of a day, counted from 0 and back from there; empty without a first day. */
  public Optional<LocalDate> dateOf(int day) {
    return firstDay.map(
        first -> {
          LocalDate date = first.plusWeeks(Math.floorDiv(day, workdays.size()));
          for (int left = Math.floorMod(day, workdays.size()); left > 0; left--) {
            date = onOrAfter(date.plusDays(1), workdays);
          }
          return date;
        });
  }

  private static LocalDate onOrAfter(LocalDate from, Set<DayOfWeek> workdays) {
    LocalDate date = from;
    while (!workdays.contains(date.getDayOfWeek())) {
      date = date.plusDays(1);
    }
    return date;
  }
}
