package pcarp.bench.grid;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/** The values of an axis, from lists with commas and ranges: {@code gdb1..gdb5,val4}. */
final class GridAxis {
  static final int MOST_RUNS = 1_000_000;

  /** The end of a range may repeat the text before the number, or leave it out. */
  private static final Pattern RANGE =
      Pattern.compile("(|.*?\\D)(\\d{1,18})(\\D*)\\.\\.(?:\\1)?(\\d{1,18})\\3");

  private GridAxis() {}

  /** The values in order, each once. */
  static List<String> values(String option, List<String> lists) {
    return values(option, lists, text -> false);
  }

  /**
   * The values in order, each once.
   *
   * @param literal tells text to take as it is, such as the name of a file with a comma in it
   */
  static List<String> values(String option, List<String> lists, Predicate<String> literal) {
    Set<String> values = new LinkedHashSet<>();
    for (String list : lists) {
      for (String item : literal.test(list) ? List.of(list) : List.of(list.split(",", -1))) {
        if (item.isBlank()) {
          throw PcarpException.badInput(
              option + " \"" + list + "\" has an empty value. Put no space after a comma.");
        }
        values.addAll(literal.test(item) ? List.of(item) : expand(option, item.strip()));
      }
    }
    return List.copyOf(values);
  }

  private static List<String> expand(String option, String item) {
    Matcher range = RANGE.matcher(item);
    if (!range.matches()) {
      return List.of(item);
    }
    long first = Long.parseLong(range.group(2));
    long last = Long.parseLong(range.group(4));
    if (last < first) {
      throw PcarpException.badInput(
          option + " " + item + " runs backwards. Put the smaller number first.");
    }
    if (last - first >= MOST_RUNS) {
      throw tooMany(option + " " + item + " has " + Words.count(last - first + 1, "value"));
    }
    String digits = "%0" + range.group(2).length() + "d";
    return LongStream.rangeClosed(first, last)
        .mapToObj(n -> range.group(1) + String.format(Locale.ROOT, digits, n) + range.group(3))
        .toList();
  }

  static List<Long> seeds(List<String> lists) {
    return values("--seeds", lists).stream().map(GridAxis::seed).distinct().toList();
  }

  private static long seed(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw PcarpException.badInput(
          "The seed \"" + text + "\" is not a whole number. Try --seeds 1..3.", e);
    }
  }

  static PcarpException tooMany(String fact) {
    return PcarpException.badInput(
        fact + ", but a campaign has " + Words.count(MOST_RUNS, "run") + " at most. Split it.");
  }
}
