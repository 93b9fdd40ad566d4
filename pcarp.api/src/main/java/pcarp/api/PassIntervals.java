package pcarp.api;

import java.util.BitSet;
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

  /** The days that are late by its period, and those of each window that lacks a pass. */
  IntStream overdue() {
    BitSet overdue = new BitSet();
    if (daysBeyond(latePeriod()) > 0) {
      int last = instance.isOpen() ? -requirement.last() : passes.length() - 1 - instance.days();
      for (int day = 0; day < instance.days() + requirement.next() - 1; day++) {
        last = passes.get(day) ? day : last;
        overdue.set(day, day - last >= latePeriod());
      }
    }
    requirement.windows().stream()
        .filter(window -> missing(window) > 0)
        .forEach(window -> overdue.set(window.start(), window.end()));
    return overdue.stream();
  }

  /** The days on which no pass lies within the period, and those that its windows count. */
  long lateDays() {
    long late = daysBeyond(latePeriod());
    for (Window window : requirement.windows()) {
      late += (long) missing(window) * window.days();
    }
    return late;
  }

  int missing(Window window) {
    return Math.max(0, window.passes() - passes.get(window.start(), window.end()).cardinality());
  }

  /** A must is never late: without a pass, the plan is invalid. */
  private int latePeriod() {
    return requirement.isMust() ? 0 : requirement.period();
  }

  /**
   * The days on which no pass lies within a period, if there is one. Those before day 1 do not
   * count.
   */
  int daysBeyond(int period) {
    if (period == 0) {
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
