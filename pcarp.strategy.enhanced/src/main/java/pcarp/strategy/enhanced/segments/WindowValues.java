package pcarp.strategy.enhanced.segments;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * What covering each open window is thought to be worth while walks are listed. It stands in for
 * the window's dual value, and is partly random, so that the same segments get other walks next
 * time.
 */
final class WindowValues {
  /** The most that a pass is worth, in mean crossings, lest all walks go for the same few edges. */
  private static final double MOST_PER_PASS = 4;

  /** The worth of each edge is lowered by a random share, up to this. */
  private static final double LARGEST_DISCOUNT = 0.6;

  private final double[] worth;
  private final SplittableRandom random;

  WindowValues(Timetable plan, OpenWindows windows, Prices prices, SplittableRandom random) {
    this.random = random;
    worth = new double[windows.size()];
    for (int first = 0, end = 0; first < worth.length; first = end) {
      int edge = windows.edge(first);
      double total = 0;
      for (; end < worth.length && windows.edge(end) == edge; end++) {
        total += windows.price(end);
      }
      double onePass = Math.min(total, prices.window(edge) * plan.instance().period(edge));
      double scale =
          Math.min(1, MOST_PER_PASS / onePass) * (1 - LARGEST_DISCOUNT * random.nextDouble());
      for (int window = first; window < end; window++) {
        worth[window] = scale * windows.price(window);
      }
    }
  }

  /**
   * The worths for one segment. Windows that the others cover now keep a random share of theirs.
   */
  double[] given(BitSet coveredByOthers) {
    double share = random.nextDouble();
    double[] own = worth.clone();
    coveredByOthers.stream().forEach(window -> own[window] *= share);
    return own;
  }
}
