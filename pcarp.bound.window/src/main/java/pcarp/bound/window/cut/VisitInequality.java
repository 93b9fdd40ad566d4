package pcarp.bound.window.cut;

import java.util.function.ObjDoubleConsumer;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.cut.NodeCut.Side;
import pcarp.bound.window.lp.LinearSum;

/**
 * {@code weight · visits + nights + lateness ≥ least}, for one side of a {@link NodeCut}.
 *
 * @param withNights whether the nights on that side count
 * @param lateness adds a multiple of terms that are never negative, and 0 in a punctual plan
 */
record VisitInequality(
    Side side, long weight, boolean withNights, ObjDoubleConsumer<LinearSum> lateness, long least) {

  /**
   * So many visits in each window of a length that lacks no work.
   *
   * @param spoiled how many of them one late day can save
   */
  static VisitInequality inEachWindow(
      Side side,
      long visits,
      int window,
      double spoiled,
      ContractedNetwork network,
      PlanCounts counts) {
    return new VisitInequality(
        side,
        window,
        false,
        (sum, factor) -> counts.addAllLateDays(sum, factor * spoiled),
        visits * network.fullWindows(window));
  }

  /** The mixed-integer rounding (Nemhauser and Wolsey 1990), since visits are a whole number. */
  VisitInequality rounded() {
    long visits = -Math.floorDiv(-least, weight);
    long remainder = least - (visits - 1) * weight;
    return new VisitInequality(side, remainder, withNights, lateness, remainder * visits);
  }

  /** The sum with one for the other side, in a cycle, where both sides have as many visits. */
  VisitInequality plus(VisitInequality opposite, int allNights) {
    return new VisitInequality(
        side,
        weight + opposite.weight,
        false,
        (sum, factor) -> {
          lateness.accept(sum, factor);
          opposite.lateness.accept(sum, factor);
        },
        least + opposite.least - allNights);
  }

  /** The visits that the cut lacks, if nothing is late. */
  double shortfall(NodeCut cut) {
    return (least - (withNights ? cut.nights(side) : 0)) / weight - cut.visits(side);
  }
}
