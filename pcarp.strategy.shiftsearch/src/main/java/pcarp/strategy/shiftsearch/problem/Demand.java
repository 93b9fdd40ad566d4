package pcarp.strategy.shiftsearch.problem;

import java.util.List;

/**
 * All that is asked of one task. Immutable.
 *
 * @param needs one for each requirement: those that the fewest vehicles measure first, and then the
 *     most frequent
 * @param joint for each sort of vehicle that measures several of them, the need of those together
 * @param strictest the frequency that suits them all, whoever measures what
 */
public record Demand(List<Need> needs, List<Need> joint, Frequency strictest) {
  /** Whether a visit may be a pass for several requirements. */
  public boolean isShared() {
    return needs.size() > 1;
  }
}
