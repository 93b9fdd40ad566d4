package pcarp.bound.window.cut;

import java.util.Arrays;
import java.util.List;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.Link;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.cut.NodeCut.Side;
import pcarp.bound.window.lp.LinearSum;
import pcarp.lib.graph.Demand;

/**
 * The parity cuts of the windows of one length. A window's crossings of a cut and its walks' ends
 * on one side add up to an even number, so an odd number of passes takes one more.
 */
record WindowParity(ContractedNetwork network, PlanCounts counts, NodeCut cut, int length) {
  /** Adds the inequality of each side that may be broken. */
  void addTo(List<VisitInequality> found) {
    if (network.isOpen()) {
      addOfPhases(found);
      return;
    }
    long passes = Arrays.stream(cut.across()).mapToLong(this::passes).sum();
    if (passes % 2 == 1) {
      for (Side side : Side.values()) {
        found.add(inequality(side, length, network.days() * (passes + 1) / 2));
      }
    }
  }

  /**
   * The windows that end a whole number of lengths apart cut an open horizon into pieces. Each such
   * phase has all the visits, and nights of its own between its pieces. So the phases that ask for
   * too many visits are added up, and the others left out.
   */
  private void addOfPhases(List<VisitInequality> found) {
    int[] asked = visitsByPhase();
    for (Side side : Side.values()) {
      int phases = 0;
      long visits = 0;
      for (int each : asked) {
        if (each > cut.visits(side)) {
          phases++;
          visits += each;
        }
      }
      if (phases > 0) {
        found.add(inequality(side, phases, visits));
      }
    }
  }

  /** A window holds a pass for its last day, one for a period earlier, and so on, where due. */
  private int[] visitsByPhase() {
    // By the last day of a window, how many more passes it holds than the one before.
    int[] more = new int[network.days() + length];
    for (int index : cut.across()) {
      Link link = network.link(index);
      Demand demand = link.demand();
      for (int pass = 0; pass < link.passesIn(length); pass++) {
        int first = demand.firstDay() + pass * demand.period();
        more[first]++;
        more[Math.min(more.length - 1, first + demand.days())]--;
      }
    }
    int[] visits = new int[length];
    for (int day = 0, passes = 0; day < more.length; day++) {
      passes += more[day];
      visits[day % length] += (passes + 1) / 2;
    }
    return visits;
  }

  /** A late day takes a pass from as many windows as each must hold. */
  private VisitInequality inequality(Side side, int weight, long visits) {
    long forced =
        Arrays.stream(cut.across())
            .mapToLong(link -> passes(link) * network.link(link).demand().forced())
            .sum();
    return new VisitInequality(side, weight, true, this::addLateDays, visits - forced);
  }

  private void addLateDays(LinearSum sum, double factor) {
    for (int link : cut.across()) {
      counts.addLateDays(sum, link, factor * passes(link));
    }
  }

  private long passes(int link) {
    return network.link(link).passesIn(length);
  }
}
