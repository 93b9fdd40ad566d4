package pcarp.strategy.shiftsearch.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Window;

/**
 * The windows of a task, in order of their ends. Days are counted from 0. Immutable.
 *
 * <p>The passes that all open windows have had fit into one number, a <em>tally</em>, in which
 * windows that share no day share a field.
 */
public final class Windows {
  public static final Windows NONE = new Windows(List.of(), 0);

  private static final int FIELD_BITS = 9;
  private static final long FIELD = (1L << FIELD_BITS) - 1;

  private final List<Window> windows;
  private final int[][] onDay;

  /** Where each window's field begins; -1 if so many overlap that none was left for it. */
  private final int[] fields;

  public Windows(List<Window> stated, int days) {
    windows = stated.stream().sorted(Comparator.comparingInt(Window::end)).toList();
    onDay = new int[days][];
    Arrays.setAll(
        onDay,
        day ->
            IntStream.range(0, size())
                .filter(i -> windows.get(i).start() <= day && day < end(i))
                .toArray());
    fields = new int[size()];
    int[] busyUntil = new int[Long.SIZE / FIELD_BITS];
    Arrays.fill(busyUntil, Integer.MIN_VALUE);
    for (int i = 0; i < size(); i++) {
      int field = 0;
      while (field < busyUntil.length && busyUntil[field] > windows.get(i).start()) {
        field++;
      }
      fields[i] = field < busyUntil.length ? field * FIELD_BITS : -1;
      if (field < busyUntil.length) {
        busyUntil[field] = end(i);
      }
    }
  }

  public int size() {
    return windows.size();
  }

  /** The day after a window. */
  public int end(int window) {
    return windows.get(window).end();
  }

  /** The windows that hold a day. Not to be changed. */
  public int[] on(int day) {
    return onDay[day];
  }

  /** The late days of a window that has had so many passes. */
  public int lateDays(int window, int passes) {
    Window own = windows.get(window);
    return Math.max(0, own.passes() - passes) * (own.end() - own.start());
  }

  /** A tally with one more pass on a day, in each window that lacks some. */
  public long withPass(long tally, int day) {
    for (int window : onDay[day]) {
      if (fields[window] >= 0
          && passes(tally, window) < Math.min(FIELD, windows.get(window).passes())) {
        tally += 1L << fields[window];
      }
    }
    return tally;
  }

  /** The passes of an open window by a tally. */
  public int passes(long tally, int window) {
    return fields[window] < 0 ? 0 : (int) ((tally >>> fields[window]) & FIELD);
  }

  /** A tally without a window that has ended. */
  public long without(long tally, int window) {
    return fields[window] < 0 ? tally : tally & ~(FIELD << fields[window]);
  }
}
