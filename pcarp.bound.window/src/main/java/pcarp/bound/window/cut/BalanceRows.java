package pcarp.bound.window.cut;

import java.util.ArrayList;
import java.util.List;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.Link;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.lp.LinearSum;

/**
 * The rows of the mixed postman problem: what enters a node by one-way track must leave it again,
 * or end there.
 */
public final class BalanceRows {
  private BalanceRows() {}

  /** For each node, one for its one-way links in and one for those out, where it has such. */
  public static List<LinearSum> of(ContractedNetwork network, PlanCounts counts) {
    List<LinearSum> rows = new ArrayList<>();
    for (int node = 0; node < network.nodes(); node++) {
      for (boolean inwards : new boolean[] {true, false}) {
        LinearSum row = new LinearSum();
        counts.addEnds(row, node, 1);
        boolean binds = false;
        for (int index : network.linksAt(node)) {
          Link link = network.link(index);
          boolean needsAMatch = link.isOneWay() && (link.to() == node) == inwards;
          if (link.from() != link.to()) {
            counts.addCrossings(row, index, needsAMatch ? -1 : 1);
            binds |= needsAMatch;
          }
        }
        if (binds) {
          rows.add(row);
        }
      }
    }
    return rows;
  }
}
