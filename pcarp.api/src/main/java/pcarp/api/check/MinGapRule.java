package pcarp.api.check;

import static pcarp.api.Violation.Kind.MIN_GAP;

import java.util.BitSet;
import pcarp.api.Instance;
import pcarp.api.Requirement;

/**
 * Passes keep their least gap: round the end of a cycle too, and in an open horizon from the last
 * inspection, but not towards the next.
 */
final class MinGapRule implements PlanRule {
  @Override
  public void afterRoutes(Replay replay) {
    Instance instance = replay.instance;
    for (Requirement requirement : instance.requirements()) {
      BitSet passes = replay.passes()[requirement.index()];
      if (passes == null || requirement.minGap() == 1) {
        continue;
      }
      int before = instance.isOpen() ? -requirement.last() : passes.length() - 1 - instance.days();
      for (int day = passes.nextSetBit(0); day >= 0; day = passes.nextSetBit(day + 1)) {
        if (day - before < requirement.minGap()) {
          replay.report(
              MIN_GAP,
              replay.label(requirement)
                  + " is inspected on day "
                  + (day + 1)
                  + ", "
                  + (day - before == 1 ? "1 day" : (day - before) + " days")
                  + " after the pass before, but its min gap is "
                  + requirement.minGap()
                  + " days.");
        }
        before = day;
      }
    }
  }
}
