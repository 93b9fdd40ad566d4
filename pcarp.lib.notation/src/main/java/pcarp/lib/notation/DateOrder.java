package pcarp.lib.notation;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a column writes {@code 03/04/2027} with the day first, as its other dates show. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  UNKNOWN;

  /** The hyphen of a range may stand before it, but no other part of a date. */
  private static final Pattern DATE =
      Pattern.compile("(?:(?<![\\d/-])|(?<=/\\d{4}-))(\\d\\d?)([-/])(\\d\\d?)\\2(\\d{4})(?!\\d)");

  private static final int MONTHS = 12;

  public static DateOrder of(Stream<String> column) {
    Set<DateOrder> shown =
        column
            .flatMap(text -> DATE.matcher(text).results())
            .map(
                date ->
                    Integer.parseInt(date.group(1)) > MONTHS
                        ? DAY_FIRST
                        : Integer.parseInt(date.group(3)) > MONTHS ? MONTH_FIRST : UNKNOWN)
            .filter(order -> order != UNKNOWN)
            .collect(Collectors.toSet());
    return shown.size() == 1 ? shown.iterator().next() : UNKNOWN;
  }

  /** The text with the year first in each such date, where the order is known. */
  public String settle(String text) {
    return this == UNKNOWN
        ? text
        : DATE.matcher(text).replaceAll(this == DAY_FIRST ? "$4-$3-$1" : "$4-$1-$3");
  }
}
