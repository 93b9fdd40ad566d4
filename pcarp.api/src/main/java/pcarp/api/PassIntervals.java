package pcarp.api;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The days from each pass of an edge to the next. */
final class PassIntervals {
  private PassIntervals() {}

  /**
   * In a cycle the last interval runs round its end. In an open horizon the first begins with the
   * last inspection, and the last ends with the next.
   */
  static IntStream of(Instance instance, int edge, BitSet passes) {
    Edge track = instance.edges().get(edge);
    int end =
        instance.isOpen()
            ? instance.days() + track.next() - 1
            : passes.nextSetBit(0) + instance.days();
    IntStream before =
        instance.isOpen() ? track.last().stream().map(last -> -last) : IntStream.empty();
    return IntStream.concat(before, passes.stream())
        .map(
            day -> {
              int next = passes.nextSetBit(Math.max(0, day + 1));
              return (next < 0 ? end : next) - day;
            });
  }

  /** The days that {@link #lateDays} counts, for an edge that has any. */
  static List<Integer> overdue(Instance instance, int edge, BitSet passes) {
    Edge track = instance.edges().get(edge);
    int end = instance.days() + (instance.isOpen() ? track.next() - 1 : 0);
    int last = instance.isOpen() ? -track.last().orElse(0) : passes.length() - 1 - instance.days();
    List<Integer> overdue = new ArrayList<>();
    for (int day = 0; day < end; day++) {
      last = passes.get(day) ? day : last;
      if (day - last >= instance.period(edge)) {
        overdue.add(day);
      }
    }
    return List.copyOf(overdue);
  }

  /** The days on which no pass lies within the edge's period. Days before day 1 do not count. */
  static int lateDays(Instance instance, int edge, BitSet passes) {
    int period = instance.period(edge);
    if (period == 0 || instance.mustCross(edge)) {
      return 0;
    }
    if (!instance.isOpen() && passes.isEmpty()) {
      return instance.days();
    }
    int past = instance.isOpen() ? instance.edges().get(edge).last().orElse(0) : 0;
    return of(instance, edge, passes).map(interval -> Math.max(0, interval - period)).sum()
        - Math.max(0, past - period);
  }
}
