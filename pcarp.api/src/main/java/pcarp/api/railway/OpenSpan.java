package pcarp.api.railway;

import java.util.BitSet;
import java.util.Optional;
import pcarp.api.Window;

/**
 * A window of one requirement that runs past a horizon. The horizon owes it those passes that could
 * not be made afterwards. Days are counted from the horizon's first, as 0.
 *
 * @param end the day after its last
 * @param earliest the first day that the least gap allows
 * @param blocked the days on which no pass can be made. Not to be changed
 * @param sooner so many passes are owed even if they could wait, as far as the horizon has room
 */
record OpenSpan(
    int start,
    int end,
    int passes,
    int gap,
    int earliest,
    BitSet blocked,
    int horizon,
    int sooner) {
  /**
   * How the passes are shared out.
   *
   * @param owed those that the horizon must make
   * @param deadline the last day for the first of the others
   * @param last the last day for those owed, which leaves the least gap before that
   */
  record Split(int owed, int deadline, int last) {}

  /** The most of its passes that can be made before a day. */
  private int possibleBefore(int limit) {
    int count = 0;
    for (int day = blocked.nextClearBit(Math.max(start, earliest));
        day < limit && count < passes;
        day = blocked.nextClearBit(day + gap)) {
      count++;
    }
    return count;
  }

  boolean isTooLate() {
    return possibleBefore(end) < passes;
  }

  /** Whether a pass that could wait could also be made in the horizon. */
  boolean canBeSooner() {
    return split().owed < possibleBefore(horizon);
  }

  /** With one more pass owed. */
  OpenSpan madeSooner() {
    return new OpenSpan(start, end, passes, gap, earliest, blocked, horizon, split().owed + 1);
  }

  /** With no passes after the horizon and before a day, but for those on some days. */
  OpenSpan keepingTo(BitSet days, int until) {
    BitSet more = new BitSet();
    more.set(horizon, Math.max(horizon, Math.min(until, end)));
    more.andNot(days);
    more.or(blocked);
    return new OpenSpan(start, end, passes, gap, earliest, more, horizon, sooner);
  }

  /** Puts each pass as late as it can be, from the last one back. */
  Split split() {
    int least = Math.min(isTooLate() ? passes : sooner, possibleBefore(horizon));
    int owed = possibleBefore(end);
    int deadline = end;
    int last = end - 1;
    while (owed > least && blocked.previousClearBit(Math.max(-1, last)) >= horizon) {
      deadline = blocked.previousClearBit(last);
      last = deadline - gap;
      owed--;
    }
    return new Split(owed, deadline, owed == 0 ? horizon - 1 : Math.min(last, horizon - 1));
  }

  /** It also asks for the passes for which it is too late, so that every plan lacks those. */
  Optional<Window> window() {
    Split split = split();
    int asked = split.owed + passes - possibleBefore(end);
    return asked == 0
        ? Optional.empty()
        : Optional.of(new Window(start + 1, split.last + 1, asked));
  }
}
