package pcarp.bound.window.count;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Chooses the lengths of window whose cuts are sought. */
final class WindowLengths {
  /** Each length has cuts of its own to be found, so only the weightiest are used. */
  private static final int MOST = 8;

  /** How much longer than a period its window may be, to hold more passes of a shorter one. */
  private static final double STRETCH = 1.15;

  /** By period, the cost of the passes that are due. */
  private final Map<Integer, Double> travel = new TreeMap<>();

  private final int days;

  private WindowLengths(List<Link> links, int days) {
    this.days = days;
    links.stream()
        .filter(link -> link.canBeLate() && link.passesIn(days - 1) > 0)
        .forEach(
            link -> travel.merge(link.demand().period(), link.cost() * link.passes(), Double::sum));
  }

  /** Rising. The last is the whole plan. */
  static List<Integer> of(List<Link> links, int days) {
    WindowLengths lengths = new WindowLengths(links, days);
    Stream<Integer> shorter =
        lengths.travel.entrySet().stream()
            .sorted(Map.Entry.<Integer, Double>comparingByValue().reversed())
            .limit(MOST - 1)
            .map(entry -> lengths.near(entry.getKey()));
    return Stream.concat(shorter.distinct().sorted(), Stream.of(days)).toList();
  }

  /**
   * With periods of 31 and 61 days, a window of 62 holds three passes where one of 61 holds two.
   */
  private int near(int period) {
    return travel.keySet().stream()
        .filter(other -> other <= period)
        .map(other -> -Math.floorDiv(-period, other) * other)
        .filter(length -> length <= STRETCH * period && length < days)
        .max(Comparator.comparingDouble(this::travelHeld))
        .orElse(period);
  }

  private double travelHeld(int length) {
    return travel.entrySet().stream()
        .mapToDouble(each -> each.getValue() * (length - length % each.getKey()) / length)
        .sum();
  }
}
