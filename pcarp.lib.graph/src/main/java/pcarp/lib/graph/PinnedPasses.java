package pcarp.lib.graph;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Shift;

/** The passes that pinned shifts make, and the days that a least gap bars around them. */
final class PinnedPasses {
  private static final BitSet NO_DAYS = new BitSet();

  private final Instance instance;
  private final Map<Requirement, BitSet> made = new HashMap<>();
  private final Map<Requirement, BitSet> barred = new HashMap<>();

  PinnedPasses(Instance instance) {
    this.instance = instance;
    for (int vehicle = 0; vehicle < instance.baseline().size(); vehicle++) {
      for (int day : instance.pinned(vehicle)) {
        Shift shift = instance.baseline().get(vehicle).shift(day - 1);
        for (int crossing = 0; crossing < shift.crossings(); crossing++) {
          instance.recorded(vehicle, shift, crossing).forEach(each -> add(each, day - 1));
        }
      }
    }
  }

  private void add(Requirement requirement, int day) {
    made.computeIfAbsent(requirement, key -> new BitSet()).set(day);
    BitSet near = barred.computeIfAbsent(requirement, key -> new BitSet());
    int days = instance.days();
    int reach = Math.min(requirement.minGap(), days) - 1;
    for (int other = day - reach; other <= day + reach; other++) {
      if (!instance.isOpen() || (other >= 0 && other < days)) {
        near.set(Math.floorMod(other, days));
      }
    }
  }

  /** Not copied. */
  BitSet made(Requirement requirement) {
    return made.getOrDefault(requirement, NO_DAYS);
  }

  /** The days on which no other shift can give it a further pass. Not copied. */
  BitSet barred(Requirement requirement) {
    return barred.getOrDefault(requirement, NO_DAYS);
  }
}
