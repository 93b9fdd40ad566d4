package pcarp.strategy.search.state;

import java.util.Arrays;

/** The days on which each edge is crossed, as bits, and what one crossing more or less changes. */
final class InspectionBits {
  private final int days;
  private final int words;
  private final long cycle;
  private final int[] period;
  private final long[] bits;
  private final char[] crossings;

  InspectionBits(ArcNetwork network) {
    days = network.days;
    words = (days + 63) / 64;
    cycle = -1L >>> (64 - days);
    period = network.period;
    bits = new long[period.length * words];
    crossings = new char[period.length * days];
  }

  void clear() {
    Arrays.fill(bits, 0);
    Arrays.fill(crossings, (char) 0);
  }

  void add(int edge, int day) {
    crossings[edge * days + day]++;
    bits[edge * words + (day >> 6)] |= 1L << day;
  }

  void remove(int edge, int day) {
    long wasLast = --crossings[edge * days + day] == 0 ? 1 : 0;
    bits[edge * words + (day >> 6)] &= ~(wasLast << day);
  }

  /**
   * The late days that one more crossing on this day would save. An edge that is never crossed is
   * late on every day; taking both its intervals as a whole cycle gives just that.
   */
  int saving(int edge, int day) {
    return saving(edge, daysSinceLast(edge, day), daysToNext(edge, day));
  }

  /** The same for a crossing so many days after the last one, and so many before the next. */
  int saving(int edge, int before, int after) {
    int allowed = period[edge];
    return Math.max(0, before + after - allowed)
        - Math.max(0, before - allowed)
        - Math.max(0, after - allowed);
  }

  /** From 0, if the edge is crossed on this very day, to the whole cycle, if it never is. */
  int daysToNext(int edge, int day) {
    return words == 1
        ? Math.min(days, Long.numberOfTrailingZeros(fromDay(edge, day)))
        : scanForwards(edge * words, day);
  }

  /** From 1 to the whole cycle. */
  int daysSinceLast(int edge, int day) {
    return words == 1
        ? Math.min(days, Long.numberOfLeadingZeros(fromDay(edge, day)) + days - 63)
        : scanBackwards(edge * words, day);
  }

  private long fromDay(int edge, int day) {
    return ((bits[edge] >>> day) | (bits[edge] << (days - day))) & cycle;
  }

  private int scanForwards(int base, int day) {
    int word = day >> 6;
    long found = bits[base + word] & (-1L << day);
    int offset = -day;
    for (int i = 0; found == 0; i++) {
      if (i == words) {
        return days;
      }
      if (++word == words) {
        word = 0;
        offset += days;
      }
      found = bits[base + word];
    }
    return offset + 64 * word + Long.numberOfTrailingZeros(found);
  }

  private int scanBackwards(int base, int day) {
    int word = day >> 6;
    long found = bits[base + word] & ~(-1L << day);
    int offset = day;
    for (int i = 0; found == 0; i++) {
      if (i == words) {
        return days;
      }
      if (--word < 0) {
        word = words - 1;
        offset += days;
      }
      found = bits[base + word];
    }
    return offset - 64 * word - 63 + Long.numberOfLeadingZeros(found);
  }
}
