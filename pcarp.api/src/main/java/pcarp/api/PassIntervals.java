package pcarp.api;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The days from each pass of a requirement to the next. */
record PassIntervals(Instance instance, Requirement requirement, BitSet passes) {
  /**
   * In a cycle the last interval runs round its end. In an open horizon the first begins with the
   * last inspection, and the last ends with the next.
   */
  static IntStream between(Instance instance, BitSet passes, IntStream lastDaysAgo, int next) {
    int end = instance.days() + (instance.isOpen() ? next - 1 : passes.nextSetBit(0));
    IntStream before = instance.isOpen() ? lastDaysAgo.map(last -> -last) : IntStream.empty();
    return IntStream.concat(before, passes.stream())
        .map(
            day -> {
              int following = passes.nextSetBit(Math.max(0, day + 1));
              return (following < 0 ? end : following) - day;
            });
  }

  /** The days that {@link #lateDays} counts, for a requirement that has any. */
  List<Integer> overdue() {
    int last = instance.isOpen() ? -requirement.last() : passes.length() - 1 - instance.days();
    List<Integer> overdue = new ArrayList<>();
    for (int day = 0; day < instance.days() + requirement.next() - 1; day++) {
      last = passes.get(day) ? day : last;
      if (day - last >= requirement.period()) {
        overdue.add(day);
      }
    }
    return List.copyOf(overdue);
  }

  /** The days on which no pass lies within the period. Days before day 1 do not count. */
  int lateDays() {
    int period = requirement.period();
    if (period == 0 || requirement.isMust()) {
      return 0;
    }
    if (!instance.isOpen() && passes.isEmpty()) {
      return instance.days();
    }
    return between(instance, passes, IntStream.of(requirement.last()), requirement.next())
            .map(interval -> Math.max(0, interval - period))
            .sum()
        - Math.max(0, requirement.last() - period);
  }
}
