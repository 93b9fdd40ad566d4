package pcarp.lib.notation;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether a column writes {@code 03/04/2027} with the day first, as its other dates show. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST,
  UNKNOWN;

  private static final Pattern DATE = Pattern.compile("(\\d\\d?)([-/])(\\d\\d?)\\2(\\d{4})( .*)?");
  private static final int MONTHS = 12;

  public static DateOrder of(Stream<String> column) {
    Set<DateOrder> shown =
        column
            .map(DATE::matcher)
            .filter(Matcher::matches)
            .map(
                date ->
                    Integer.parseInt(date.group(1)) > MONTHS
                        ? DAY_FIRST
                        : Integer.parseInt(date.group(3)) > MONTHS ? MONTH_FIRST : UNKNOWN)
            .filter(order -> order != UNKNOWN)
            .collect(Collectors.toSet());
    return shown.size() == 1 ? shown.iterator().next() : UNKNOWN;
  }

  /** The text with the year first, where it is such a date and the order is known. */
  public String settle(String text) {
    Matcher date = DATE.matcher(text);
    return this == UNKNOWN || !date.matches()
        ? text
        : date.replaceFirst(this == DAY_FIRST ? "$4-$3-$1" : "$4-$1-$3");
  }
}
