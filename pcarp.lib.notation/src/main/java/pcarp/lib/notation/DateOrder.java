package pcarp.lib.notation;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a column writes {@code 03/04/2027} with the day first, as its other dates show. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  UNKNOWN;

  public static DateOrder of(Stream<String> column) {
    Set<DateOrder> shown =
        column
            .flatMap(text -> DateSpellings.in(text).stream())
            .map(DateSpellings.Spelled::order)
            .filter(order -> order != UNKNOWN)
            .collect(Collectors.toSet());
    return shown.size() == 1 ? shown.iterator().next() : UNKNOWN;
  }

  /** The text with the year first in each such date, where the order is known. */
  public String settle(String text) {
    return this == UNKNOWN
        ? text
        : DateSpellings.replace(text, date -> date.isDoubtful() ? date.iso(this) : date.text());
  }
}
