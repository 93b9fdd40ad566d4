package pcarp.api.railway;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Some days, as a user has stated them. Each list is kept in order and without repeats.
 *
 * @param spans dates, which come once
 * @param weekdays days of the week, for ever
 * @param patterns a crew's rhythm, for ever
 * @param numbers days of each cycle, counted from 1. Where nothing repeats, they come once
 */
public record Days(
    List<Span> spans, List<DayOfWeek> weekdays, List<Pattern> patterns, List<Integer> numbers) {
  public static final Days NONE = new Days(List.of(), List.of(), List.of(), List.of());

  /** The dates from one to another, both included. */
  public record Span(LocalDate first, LocalDate last) {}

  /** The days off of a crew that works so many days from a date, rests so many, and so on. */
  public record Pattern(int on, int off, LocalDate from) {
    /** Whether a date is a day off, if the rhythm is taken to run back before its start too. */
    public boolean has(LocalDate date) {
      return Math.floorMod(ChronoUnit.DAYS.between(from, date), on + off) >= on;
    }
  }

  public Days {
    spans = joined(spans);
    weekdays = weekdays.stream().distinct().sorted().toList();
    patterns = patterns.stream().distinct().toList();
    numbers = numbers.stream().distinct().sorted().toList();
  }

  private static List<Span> joined(List<Span> spans) {
    List<Span> joined = new ArrayList<>();
    for (Span span : spans.stream().sorted(Comparator.comparing(Span::first)).toList()) {
      int top = joined.size() - 1;
      if (top < 0 || span.first.isAfter(joined.get(top).last.plusDays(1))) {
        joined.add(span);
      } else if (span.last.isAfter(joined.get(top).last)) {
        joined.set(top, new Span(joined.get(top).first, span.last));
      }
    }
    return List.copyOf(joined);
  }

  public static Days between(LocalDate first, LocalDate last) {
    return ofSpans(Stream.of(new Span(first, last)));
  }

  public static Days ofDates(Stream<LocalDate> dates) {
    return ofSpans(dates.map(date -> new Span(date, date)));
  }

  private static Days ofSpans(Stream<Span> spans) {
    return new Days(spans.toList(), List.of(), List.of(), List.of());
  }

  public static Days ofNumbers(Collection<Integer> numbers) {
    return new Days(List.of(), List.of(), List.of(), List.copyOf(numbers));
  }

  public boolean isEmpty() {
    return equals(NONE);
  }

  /** 0 if it has no numbers. */
  public int highestNumber() {
    return numbers.isEmpty() ? 0 : numbers.get(numbers.size() - 1);
  }

  /** Each date of its spans. */
  public Stream<LocalDate> dates() {
    return spans.stream().flatMap(span -> span.first.datesUntil(span.last.plusDays(1)));
  }

  /** The days that are in either. */
  public Days and(Days other) {
    return new Days(
        both(spans, other.spans),
        both(weekdays, other.weekdays),
        both(patterns, other.patterns),
        both(numbers, other.numbers));
  }

  private static <T> List<T> both(List<T> some, List<T> others) {
    return Stream.concat(some.stream(), others.stream()).toList();
  }

  /** Those that mean nothing without dates. */
  public Days withoutNumbers() {
    return new Days(spans, weekdays, patterns, List.of());
  }

  /** Those that come once. */
  public Days onlyDates() {
    return ofSpans(spans.stream());
  }

  Days moved(UnaryOperator<LocalDate> move) {
    return new Days(
        spans.stream()
            .map(span -> new Span(move.apply(span.first), move.apply(span.last)))
            .toList(),
        weekdays,
        patterns,
        numbers);
  }
}
