package pcarp.strategy.enhanced.segments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import pcarp.api.Instance;
import pcarp.api.Route;

/**
 * The windows in which no held slot crosses their edge, and which have a day with a free slot.
 * Consecutive windows with the same free days count as one, at the sum of their prices.
 */
final class OpenWindows {
  private static final int[] NO_WINDOWS = {};

  private final int days;
  private final BitSet freeDays = new BitSet();
  private final List<Integer> edges = new ArrayList<>();
  private final List<Double> prices = new ArrayList<>();

  /** By edge and day; no days for an edge without an open window. */
  private final int[][][] covered;

  OpenWindows(Timetable plan, BitSet free, Prices objective) {
    Instance instance = plan.instance();
    days = instance.days();
    free.stream().map(plan::day).forEach(freeDays::set);
    covered = new int[instance.edges().size()][0][];
    for (int edge = 0; edge < covered.length; edge++) {
      BitSet held = plan.heldPasses(edge, free);
      if (instance.mustCross(edge) && held.isEmpty()) {
        open(edge, 0, days, objective.window(edge));
      } else if (!instance.mustCross(edge) && instance.period(edge) > 0) {
        openAll(edge, instance.period(edge), held, objective.window(edge));
      }
    }
  }

  private void openAll(int edge, int period, BitSet held, double price) {
    boolean previousIsOpen = false;
    for (int first = 0; first < days; first++) {
      boolean isOpen = !hasAny(held, first, period) && hasAny(freeDays, first, period);
      if (isOpen
          && previousIsOpen
          && !freeDays.get(first - 1)
          && !freeDays.get((first + period - 1) % days)) {
        prices.set(size() - 1, price(size() - 1) + price);
      } else if (isOpen) {
        open(edge, first, period, price);
      }
      previousIsOpen = isOpen;
    }
  }

  private boolean hasAny(BitSet set, int first, int length) {
    int next = set.nextSetBit(first);
    return !set.isEmpty() && (next < 0 ? set.nextSetBit(0) + days : next) < first + length;
  }

  private void open(int edge, int first, int length, double price) {
    if (covered[edge].length == 0) {
      covered[edge] = new int[days][];
      Arrays.fill(covered[edge], NO_WINDOWS);
    }
    for (int day = first; day < first + length; day++) {
      if (freeDays.get(day % days)) {
        int[] earlier = covered[edge][day % days];
        covered[edge][day % days] = Arrays.copyOf(earlier, earlier.length + 1);
        covered[edge][day % days][earlier.length] = size();
      }
    }
    edges.add(edge);
    prices.add(price);
  }

  int size() {
    return edges.size();
  }

  int edge(int window) {
    return edges.get(window);
  }

  double price(int window) {
    return prices.get(window);
  }

  /** The windows that a move on a free day covers. */
  int[] coveredBy(int move, int day) {
    return move == Route.REST || covered[move].length == 0 ? NO_WINDOWS : covered[move][day];
  }
}
