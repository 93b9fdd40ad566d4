package pcarp.tests.replan;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** The truth about programmes, quotas, pins and jobs, date by date. It uses nothing of pcarp's. */
final class RuleLedger {
  /**
   * When some track is due for a programme.
   *
   * @param per the span of the calendar in which it needs its passes; empty for none
   * @param period 0 for none
   */
  record Rule(int passes, String per, int period, int gap) {
    String text() {
      List<String> parts = new ArrayList<>();
      if (!per.isEmpty()) {
        parts.add(passes + " per " + per);
      }
      if (period > 0) {
        parts.add(period + " days");
      }
      return String.join("; ", parts);
    }
  }

  /** One edge for one programme. */
  record Need(String edge, String programme) {}

  record Job(Need need, LocalDate first, LocalDate last) {}

  /**
   * One vehicle's day.
   *
   * @param counted the passes for programmes' own rules
   * @param measured those and the passes for jobs alone
   */
  record Duty(List<String> crossed, Set<Need> counted, Set<Need> measured) {}

  final LedgerCalendar calendar;
  final Map<Need, Rule> rules = new HashMap<>();
  final Map<String, List<String>> equipment = new TreeMap<>();
  final List<Job> jobs = new ArrayList<>();
  private final DayOfWeek weekStart;
  private final Map<Need, NavigableSet<LocalDate>> counted = new HashMap<>();
  private final Map<Need, NavigableSet<LocalDate>> measured = new HashMap<>();
  private final Map<String, NavigableMap<LocalDate, Duty>> duties = new HashMap<>();
  private final Map<String, NavigableSet<LocalDate>> pins = new HashMap<>();

  RuleLedger(LedgerCalendar calendar, DayOfWeek weekStart) {
    this.calendar = calendar;
    this.weekStart = weekStart;
  }

  NavigableSet<LocalDate> log(Need need) {
    return counted.computeIfAbsent(need, any -> new TreeSet<>());
  }

  NavigableSet<LocalDate> measured(Need need) {
    return measured.computeIfAbsent(need, any -> new TreeSet<>());
  }

  NavigableMap<LocalDate, Duty> duties(String vehicle) {
    return duties.computeIfAbsent(vehicle, any -> new TreeMap<>());
  }

  NavigableSet<LocalDate> pins(String vehicle) {
    return pins.computeIfAbsent(vehicle, any -> new TreeSet<>());
  }

  Optional<LocalDate> done(Job job) {
    return Optional.ofNullable(measured(job.need).ceiling(job.first));
  }

  /** Whether a vehicle's shift of a date is barred by the calendar. */
  boolean isBarred(String vehicle, LocalDate date) {
    return duties(vehicle).get(date).crossed.stream()
        .anyMatch(edge -> calendar.isOff(vehicle, date) || calendar.isClosed(edge, date));
  }

  /** The dates of a rule's span that has a date. */
  List<LocalDate> span(Rule rule, LocalDate date) {
    LocalDate first = date;
    while (!beginsSpan(rule, first)) {
      first = first.minusDays(1);
    }
    LocalDate end = date.plusDays(1);
    while (!beginsSpan(rule, end)) {
      end = end.plusDays(1);
    }
    return first.datesUntil(end).toList();
  }

  private boolean beginsSpan(Rule rule, LocalDate date) {
    return switch (rule.per) {
      case "week" -> date.getDayOfWeek() == weekStart;
      case "month" -> date.getDayOfMonth() == 1;
      case "quarter" -> date.getDayOfMonth() == 1 && date.getMonthValue() % 3 == 1;
      default -> date.getDayOfYear() == 1;
    };
  }

  /** Each span of a rule that has a date from one up to the day before another. */
  List<List<LocalDate>> spans(Rule rule, LocalDate first, LocalDate end) {
    List<List<LocalDate>> spans = new ArrayList<>();
    for (LocalDate date = first; !rule.per.isEmpty() && date.isBefore(end); ) {
      List<LocalDate> span = span(rule, date);
      spans.add(span);
      date = span.get(span.size() - 1).plusDays(1);
    }
    return spans;
  }

  /** The passes that a span lacks after those on some dates. */
  static int lacking(Rule rule, List<LocalDate> span, Collection<LocalDate> passes) {
    return Math.max(0, rule.passes - (int) span.stream().filter(passes::contains).count());
  }

  /** The same if it also gets a pass on each date that allows one, from a date on. */
  int lackingAtBest(Need need, List<LocalDate> span, Collection<LocalDate> made, LocalDate from) {
    Rule rule = rules.get(need);
    NavigableSet<LocalDate> passes = new TreeSet<>(made);
    for (LocalDate date : span) {
      boolean atWork =
          equipment.keySet().stream()
              .anyMatch(
                  vehicle ->
                      equipment.get(vehicle).contains(need.programme)
                          && !calendar.isOff(vehicle, date));
      LocalDate before = passes.floor(date);
      if (!date.isBefore(from)
          && calendar.counts(date)
          && atWork
          && !calendar.isClosed(need.edge, date)
          && (before == null || !date.isBefore(calendar.plus(before, rule.gap)))) {
        passes.add(date);
      }
    }
    return lacking(rule, span, passes);
  }
}
