package pcarp.bound.timing;

/**
 * The arithmetic of one edge's period. Sets of days are bits.
 *
 * @param days the length of the cycle, at most {@link #MAX_DAYS}
 * @param period the edge's period
 * @param certain the days on which it is known to end up late
 * @param allowance the most days on which it may be late
 * @param shared whether other edges draw on the same allowance, so that each late day matters
 * @param closed the days on which it cannot be crossed
 * @param placed the days that already have a pass
 * @param remaining the passes still to place
 */
record RemainingPasses(
    int days,
    int period,
    int certain,
    int allowance,
    boolean shared,
    long closed,
    long placed,
    int remaining) {
  static final int MAX_DAYS = Long.SIZE;

  /** After one more pass. */
  RemainingPasses after(int day) {
    return new RemainingPasses(
        days, period, certain, allowance, shared, closed, placed | (1L << day), remaining - 1);
  }

  /** After another edge has taken a day of a shared allowance. */
  RemainingPasses tighter() {
    return new RemainingPasses(
        days, period, certain, allowance - 1, shared, closed, placed, remaining);
  }

  /** The fewest late days that the edge can end up with. */
  int leastLate() {
    return leastLate(placed, remaining);
  }

  /** The numbers of days that can lie between one pass and the next; 0 if they are not known. */
  long gaps() {
    int passes = Long.bitCount(placed) + remaining;
    int longest = period + allowance;
    int shortest = days - (passes - 1) * period - allowance;
    if (shortest <= 0 || longest >= days) {
      return 0;
    }
    boolean oneGapIsLate = passes == 2 && certain > 0 && certain == allowance && days <= 2 * period;
    return oneGapIsLate
        ? (1L << shortest) | (1L << longest)
        : (-1L << shortest) & ~(-2L << longest);
  }

  /** These needs, with the period and the past forgotten if they can no longer matter. */
  RemainingPasses simplified() {
    boolean anyDaysWillDo =
        shared
            ? leastLate(placed, 0) == leastLate()
            : required() == 0 || (placed == 0 && days - period <= allowance);
    return anyDaysWillDo
        ? new RemainingPasses(days, days, 0, days, false, closed, 0, remaining)
        : this;
  }

  /** The fewest further passes that keep the edge within its allowance. */
  int required() {
    int passes = 0;
    while (leastLate(placed, passes) > allowance) {
      passes++;
    }
    return passes;
  }

  /** The days on which the next pass leaves the allowance within reach. */
  long allowed() {
    long allowed = 0;
    for (int day = 0; day < days && remaining > 0; day++) {
      long crossed = placed | (1L << day);
      if (leastLate(crossed, remaining - 1) <= allowance
          && (certain == 0 || leastLate(crossed, 0) >= certain)) {
        allowed |= 1L << day;
      }
    }
    return allowed & ~closed;
  }

  /**
   * Few of the allowed days, of which one must get a pass: an interval cannot outgrow the
   * allowance.
   */
  long due(long allowed) {
    long due = allowed;
    int length = period + allowance;
    for (int first = 0; first < days && length < days; first++) {
      long interval = (1L << length) - 1;
      interval = first == 0 ? interval : (interval << first) | (interval >>> (days - first));
      if ((interval & placed) == 0 && Long.bitCount(interval & allowed) < Long.bitCount(due)) {
        due = interval & allowed;
      }
    }
    return due;
  }

  /** The fewest late days that some more passes can bring about, on any days. */
  private int leastLate(long crossed, int more) {
    if (crossed == 0) {
      return Math.max(0, days - more * period);
    }
    // A pass takes a whole period off an interval's excess, or else all that is left of it.
    int[] savings = new int[period + 1];
    int late = 0;
    int previous = Long.SIZE - 1 - Long.numberOfLeadingZeros(crossed) - days;
    for (long later = crossed; later != 0; later &= later - 1) {
      int day = Long.numberOfTrailingZeros(later);
      int excess = Math.max(0, day - previous - period);
      late += excess;
      savings[period] += excess / period;
      savings[excess % period]++;
      previous = day;
    }
    int left = more;
    for (int saving = period; saving > 0 && left > 0; saving--) {
      int used = Math.min(left, savings[saving]);
      late -= used * saving;
      left -= used;
    }
    return late;
  }
}
