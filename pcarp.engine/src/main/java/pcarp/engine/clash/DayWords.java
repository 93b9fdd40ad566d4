package pcarp.engine.clash;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pcarp.api.Instance;
import pcarp.lib.text.Words;

/** Days as sentences hold them. */
public final class DayWords {
  private static final int MOST_RUNS = 8;

  private DayWords() {}

  /**
   * {@code on day 2}, {@code on days 1 to 3 or 7}, or the same with dates.
   *
   * @param days counted from 0
   * @param many what stands before their number, where they are too many to list
   */
  public static String on(Instance instance, BitSet days, String conjunction, String many) {
    List<String> runs = new ArrayList<>();
    for (int first = days.nextSetBit(0);
        first >= 0;
        first = days.nextSetBit(days.nextClearBit(first))) {
      int last = days.nextClearBit(first) - 1;
      runs.add(day(instance, first, "") + (last > first ? " to " + day(instance, last, "") : ""));
    }
    String noun =
        instance.dates().firstDay().isPresent() ? "" : days.cardinality() == 1 ? "day " : "days ";
    return runs.size() > MOST_RUNS
        ? many + Words.count(days.cardinality(), "day")
        : "on " + noun + Words.list(runs, conjunction);
  }

  /** On all of some days, which are counted from 1. */
  static String onAll(Instance instance, List<Integer> days) {
    BitSet set = new BitSet();
    days.forEach(day -> set.set(day - 1));
    return on(instance, set, "and", "on ");
  }

  /** A date, or else a number after a noun. */
  public static String day(Instance instance, int day, String noun) {
    return instance.dates().dateOf(day).map(LocalDate::toString).orElse(noun + (day + 1));
  }
}
