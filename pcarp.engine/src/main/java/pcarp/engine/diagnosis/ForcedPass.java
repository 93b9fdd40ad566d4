package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import pcarp.api.Instance;
import pcarp.lib.graph.PassCounts;

/**
 * A pass that an edge needs on one of some days, because it is closed on the others of a window.
 *
 * @param days counted from 0; those of two passes of one edge are disjoint, so no crossing makes
 *     both
 */
record ForcedPass(int edge, BitSet days) {
  /** The passes that a goal takes on edges with closures, those with the fewest days first. */
  static List<ForcedPass> tightestFirst(Instance instance, Goal goal) {
    return PassCounts.leading(instance).stream()
        .filter(due -> goal != Goal.VALID || due.isMust())
        .filter(due -> !instance.edges().get(due.edge()).closedDays().isEmpty())
        .map(due -> of(instance, due.edge(), due.period()))
        .flatMap(List::stream)
        .sorted(Comparator.comparingInt(pass -> pass.days().cardinality()))
        .toList();
  }

  /** From the windows that begin or end with a run of closed days, which have the fewest open. */
  private static List<ForcedPass> of(Instance instance, int edge, int period) {
    int days = instance.days();

    BitSet closed = new BitSet();
    instance.edges().get(edge).closedDays().forEach(day -> closed.set(day - 1));
    List<BitSet> windows = new ArrayList<>();
    for (int day : closed.stream().toArray()) {
      if (!closed.get(Math.floorMod(day - 1, days))) {
        windows.add(openDays(closed, day, period, days));
      }
      if (!closed.get((day + 1) % days)) {
        windows.add(openDays(closed, Math.floorMod(day + 1 - period, days), period, days));
      }
    }
    windows.sort(Comparator.comparingInt(BitSet::cardinality));
    List<ForcedPass> passes = new ArrayList<>();
    BitSet taken = new BitSet();
    for (BitSet window : windows) {
      if (!window.isEmpty() && !window.intersects(taken)) {
        taken.or(window);
        passes.add(new ForcedPass(edge, window));
      }
    }
    return passes;
  }

  private static BitSet openDays(BitSet closed, int first, int length, int days) {
    BitSet open = new BitSet();
    open.set(first, Math.min(days, first + length));
    open.set(0, Math.max(0, first + length - days));
    open.andNot(closed);
    return open;
  }

  /** Whether all its days are among some. */
  boolean liesWithin(BitSet some) {
    BitSet outside = (BitSet) days.clone();
    outside.andNot(some);
    return outside.isEmpty();
  }
}
