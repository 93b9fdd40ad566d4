package pcarp.tests.replan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The ledger's closures and days off: what was said, in order, asked about one date at a time. */
final class LedgerCalendar {
  /** The target of days off that are for everybody. */
  static final String EVERYBODY = "everybody";

  /** Some days, as they are typed and as they are meant. */
  record Days(String text, Predicate<LocalDate> holds, boolean recurs) {
    static final Days NONE = new Days("", date -> false, false);

    static Days range(LocalDate first, LocalDate last) {
      return new Days(
          first.equals(last) ? first.toString() : first + ".." + last,
          date -> !date.isBefore(first) && !date.isAfter(last),
          false);
    }

    static Days weekly(DayOfWeek... days) {
      List<String> names = List.of(days).stream().map(day -> day.name().substring(0, 3)).toList();
      return new Days(
          String.join(",", names), date -> List.of(days).contains(date.getDayOfWeek()), true);
    }

    static Days pattern(int on, int off, LocalDate from) {
      return new Days(
          on + " on " + off + " off from " + from,
          date ->
              !date.isBefore(from) && (date.toEpochDay() - from.toEpochDay()) % (on + off) >= on,
          true);
    }
  }

  /** Edges are closed, or vehicles off, on some days; or that is taken back. */
  record Saying(Set<String> targets, Days days, boolean barred) {
    boolean repeats(Saying other) {
      return targets.equals(other.targets) && days.text().equals(other.days.text());
    }
  }

  private record Entry(String source, Saying saying, LocalDate since) {}

  private final List<Entry> entries = new ArrayList<>();
  private final Set<DayOfWeek> workdays;

  LedgerCalendar(Set<DayOfWeek> workdays) {
    this.workdays = workdays;
  }

  /** A rule that recurs does not reach back past the day on which it is given. */
  void say(String source, Saying saying, LocalDate today) {
    entries.add(new Entry(source, saying, saying.days().recurs() ? today : LocalDate.MIN));
  }

  /** Rows that a table had before keep their place, so what took them back still does. */
  void replace(String table, Collection<Saying> rows, LocalDate today) {
    entries.removeIf(
        entry -> entry.source().equals(table) && rows.stream().noneMatch(entry.saying()::repeats));
    for (Saying row : rows) {
      if (entries.stream()
          .noneMatch(old -> old.source().equals(table) && old.saying().repeats(row))) {
        say(table, row, today);
      }
    }
  }

  boolean isClosed(String edge, LocalDate date) {
    return isBarred(date, edge, edge);
  }

  boolean isOff(String vehicle, LocalDate date) {
    return isBarred(date, vehicle, EVERYBODY);
  }

  /** What is taken back from everybody leaves a vehicle's own days off alone. */
  private boolean isBarred(LocalDate date, String target, String group) {
    boolean own = false;
    boolean shared = false;
    for (Entry entry : entries) {
      Saying saying = entry.saying();
      if (date.isBefore(entry.since()) || !saying.days().holds().test(date)) {
        continue;
      }
      if (saying.targets().contains(target)) {
        own = saying.barred();
        shared &= own;
      } else if (saying.targets().contains(group)) {
        shared = saying.barred();
      }
    }
    return own || shared;
  }

  boolean counts(LocalDate date) {
    return workdays.contains(date.getDayOfWeek());
  }

  int week() {
    return workdays.size();
  }

  /** The date so many workdays later, or earlier. */
  LocalDate plus(LocalDate start, int days) {
    LocalDate date = start;
    int left = Math.abs(days);
    while (left > 0) {
      date = date.plusDays(Integer.signum(days));
      left -= counts(date) ? 1 : 0;
    }
    return date;
  }

  /** The workdays from one date up to the day before another. */
  List<LocalDate> between(LocalDate first, LocalDate end) {
    return first.isAfter(end) ? List.of() : first.datesUntil(end).filter(this::counts).toList();
  }
}
