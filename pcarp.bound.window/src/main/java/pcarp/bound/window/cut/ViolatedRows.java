package pcarp.bound.window.cut;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.cut.NodeCut.Side;
import pcarp.bound.window.lp.LinearSum;

/**
 * Collects rows that fractional counts break. Any set of nodes may be proposed, and is tried with
 * every family, so validity rests on this package alone and never on the search for sets.
 */
public final class ViolatedRows {
  /** The least shortfall of visits that is worth a row. */
  private static final double TOLERANCE = 1e-4;

  /** The same for the row that is not rounded, which is dense and converges slowly. */
  private static final double FRACTIONAL_TOLERANCE = 0.1;

  private final ContractedNetwork network;
  private final PlanCounts counts;
  private final Workloads workloads;
  private final FractionalCounts at;
  private final WindowCuts windowCuts;
  private final Set<BitSet> tried = new HashSet<>();
  private final List<LinearSum> rows = new ArrayList<>();

  public ViolatedRows(
      ContractedNetwork network, PlanCounts counts, Workloads workloads, FractionalCounts at) {
    this.network = network;
    this.counts = counts;
    this.workloads = workloads;
    this.at = at;
    windowCuts = new WindowCuts(network, counts, workloads, at);
  }

  /** Keeps the most violated row of a set of nodes, if it has one. */
  public void propose(BitSet nodes) {
    BitSet inner = (BitSet) nodes.clone();
    if (2 * inner.cardinality() > network.nodes()) {
      inner.flip(0, network.nodes());
    }
    if (inner.isEmpty() || !tried.add(inner)) {
      return;
    }
    NodeCut cut = new NodeCut(network, workloads, at, inner);
    List<VisitInequality> inequalities = windowCuts.of(cut);
    Optional<CapacityCuts> capacity = capacityCuts(cut);
    capacity.ifPresent(cuts -> cuts.addRounded(inequalities));
    inequalities.removeIf(inequality -> inequality.shortfall(cut) < TOLERANCE);
    inequalities.sort(Comparator.comparingDouble(inequality -> -inequality.shortfall(cut)));
    for (VisitInequality inequality : inequalities) {
      LinearSum row = row(cut, inequality);
      if (at.valueOf(row) < -TOLERANCE) {
        rows.add(row);
        return;
      }
    }
    capacity.flatMap(cuts -> cuts.fractional(at, FRACTIONAL_TOLERANCE)).ifPresent(rows::add);
  }

  public List<LinearSum> rows() {
    return List.copyOf(rows);
  }

  private Optional<CapacityCuts> capacityCuts(NodeCut cut) {
    Side side = cut.hasStabling(Side.INNER) ? Side.OUTER : Side.INNER;
    return cut.hasStabling(side)
        ? Optional.empty()
        : Optional.of(new CapacityCuts(network, counts, workloads, cut, side));
  }

  private LinearSum row(NodeCut cut, VisitInequality inequality) {
    double factor = 1.0 / inequality.weight();
    LinearSum row = new LinearSum().plus(-factor * inequality.least());
    for (int link : cut.across()) {
      counts.addCrossings(row, link, 0.5);
    }
    // The outer side has what the inner one leaves of the ends and the nights.
    int sign = inequality.side() == Side.INNER ? 1 : -1;
    double perNight = inequality.withNights() ? factor : 0;
    row.plus(sign > 0 ? 0 : 0.5 * network.ends() + perNight * network.nights());
    cut.innerNodes()
        .forEach(
            node -> {
              counts.addEnds(row, node, 0.5 * sign);
              counts.addNights(row, node, perNight * sign);
            });
    inequality.lateness().accept(row, factor);
    return row;
  }
}
