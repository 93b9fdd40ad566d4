package pcarp.engine.clash;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Finds a few items that are enough for a test that all of them pass, by QuickXplain (Junker 2004).
 * It prefers early items, and takes about 2k·log(n/k) tests to keep k of n.
 */
public final class MinimalSubset {
  private MinimalSubset() {}

  /**
   * The items that are kept, in their order. They are enough if more items never make the test
   * fail. None is needless, unless the test has failed for want of time.
   */
  public static <T> List<T> of(List<T> items, Predicate<List<T>> isEnough) {
    return items.isEmpty() ? items : beyond(List.of(), true, items, isEnough);
  }

  private static <T> List<T> beyond(
      List<T> given, boolean untested, List<T> items, Predicate<List<T>> isEnough) {
    if (untested && isEnough.test(given)) {
      return List.of();
    }
    if (items.size() == 1) {
      return items;
    }
    List<T> early = items.subList(0, items.size() / 2);
    List<T> late =
        beyond(joined(given, early), true, items.subList(early.size(), items.size()), isEnough);
    return joined(beyond(joined(given, late), !late.isEmpty(), early, isEnough), late);
  }

  private static <T> List<T> joined(List<T> one, List<T> other) {
    List<T> both = new ArrayList<>(one);
    both.addAll(other);
    return both;
  }
}
