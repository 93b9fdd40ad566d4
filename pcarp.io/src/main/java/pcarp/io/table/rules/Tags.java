package pcarp.io.table.rules;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pcarp.io.Folding;
import pcarp.io.Source;
import pcarp.io.table.header.Column;
import pcarp.io.table.value.Table;

/** How a cell of the track and a cell of a rule are compared: as {@code class=A}. */
public final class Tags {
  /** That of track which no rule concerns, as it is for travel only. */
  public static final List<String> TRAVEL_ONLY = List.of("required=no");

  /** Some exports write the class 2 as 2.0. */
  private static final Pattern WHOLE_NUMBER = Pattern.compile("(\\d+)[.,]00?");

  private Tags() {}

  /** What a column is known by, however its header is spelled. */
  public static String key(String header) {
    return Folding.withoutPunctuation(header).replace("=", "");
  }

  /** A cell as it is matched with another. */
  public static String value(String cell) {
    Matcher whole = WHOLE_NUMBER.matcher(cell);
    return whole.matches() ? whole.group(1) : cell;
  }

  /** Those of a row's cells that say something, in columns whose words are their keys. */
  public static List<String> of(Table.Row row, List<Column> columns) {
    return columns.stream()
        .map(row::get)
        .filter(cell -> !cell.isNone())
        .map(cell -> cell.column().word() + "=" + value(cell.name()))
        .toList();
  }

  public static Set<String> keys(Stream<String> tags) {
    return tags.map(Tags::keyOf).collect(Collectors.toCollection(LinkedHashSet::new));
  }

  static String keyOf(String tag) {
    return tag.split("=", 2)[0];
  }

  static List<String> inAnyCase(List<String> tags) {
    return tags.stream().map(tag -> tag.toLowerCase(Locale.ROOT)).toList();
  }

  /** {@code the class "A" and the traffic "freight"}. */
  static String inWords(List<String> tags) {
    return tags.stream()
        .map(tag -> "the " + keyOf(tag) + " " + Source.quote(tag.substring(tag.indexOf('=') + 1)))
        .collect(Collectors.joining(" and "));
  }
}
