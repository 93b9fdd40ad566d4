package pcarp.bound.window.horizon;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.bound.window.lp.LinearSum;
import pcarp.bound.window.separation.CutTree;
import pcarp.lib.graph.TJoin;

/**
 * Finds the rural postman's cuts that a solution of the {@link HorizonCounts} breaks. Each vehicle
 * makes one walk, between two {@link LooseEnds}.
 */
final class HorizonCuts {
  private static final double TOLERANCE = 1e-4;

  /** Each number of passes takes a search of its own. */
  private static final int MOST_VISITS = 4;

  private final HorizonCounts counts;
  private final Instance instance;
  private final double[] values;
  private final BooleanSupplier stop;
  private final Set<BitSet> tried = new HashSet<>();
  private final List<LinearSum> rows = new ArrayList<>();

  private HorizonCuts(HorizonCounts counts, double[] values, BooleanSupplier stop) {
    this.counts = counts;
    this.values = values;
    this.stop = stop;
    instance = counts.instance;
  }

  static List<LinearSum> brokenAt(HorizonCounts counts, double[] values, BooleanSupplier stop) {
    HorizonCuts cuts = new HorizonCuts(counts, values, stop);
    cuts.separateParity();
    cuts.separateConnection();
    IntStream.of(counts.passes)
        .filter(passes -> passes > 0)
        .distinct()
        .sorted()
        .limit(MOST_VISITS)
        .forEach(cuts::separateVisits);
    return cuts.rows;
  }

  private void separateParity() {
    BitSet odd = TJoin.oddNodes(instance, counts.passes);
    odd.xor(counts.ends.odd());
    tree(edge -> addSurplus(new LinearSum(), edge).at(values), this::freeEnds)
        .lightOddCuts(odd, stop, this::propose);
  }

  private void separateConnection() {
    tree(edge -> crossings(edge) / 2, node -> (freeEnds(node) + counts.ends.fixed()[node]) / 2)
        .lightCuts(dueNodes(1), stop, this::propose);
  }

  private void separateVisits(int passes) {
    tree(edge -> crossings(edge) / (2 * passes), node -> isStation(node) ? 1 : 0)
        .lightCuts(dueNodes(passes), stop, this::propose);
  }

  /** Any set may be proposed, so validity never rests on the search for sets. */
  private void propose(BitSet nodes) {
    if (!tried.add(nodes)) {
      return;
    }
    int[] touching =
        nodes.stream()
            .flatMap(node -> instance.edgesAt(node).stream().mapToInt(edge -> edge))
            .toArray();
    int[] across =
        IntStream.of(touching)
            .filter(edge -> nodes.get(instance.from(edge)) != nodes.get(instance.to(edge)))
            .toArray();
    int fixedEnds = nodes.stream().map(node -> counts.ends.fixed()[node]).sum();
    if ((IntStream.of(across).map(edge -> counts.passes[edge]).sum() + fixedEnds) % 2 == 1) {
      LinearSum parity = new LinearSum().plus(-1);
      IntStream.of(across).forEach(edge -> addSurplus(parity, edge));
      nodes.stream().forEach(node -> counts.addFreeEnds(parity, node, 1));
      keepIfBroken(parity);
    }
    // Each pass away from all stations takes a visit of its own. Elsewhere one visit may make them
    // all.
    boolean eachPass = nodes.stream().noneMatch(this::isStation);
    IntStream.of(touching)
        .filter(edge -> counts.passes[edge] > 0)
        .mapToObj(edge -> visitsAsked(edge, eachPass))
        .min(Comparator.comparingDouble(asked -> asked.at(values)))
        .ifPresent(
            row -> {
              IntStream.of(across).forEach(edge -> counts.addCrossings(row, edge, 0.5));
              nodes.stream().forEach(node -> counts.addFreeEnds(row, node, 0.5));
              keepIfBroken(row.plus(0.5 * fixedEnds));
            });
  }

  /** Less the visits that an edge asks for. */
  private LinearSum visitsAsked(int edge, boolean eachPass) {
    double perPass = eachPass ? 1 : 1.0 / counts.passes[edge];
    return counts.addMissedPasses(
        new LinearSum().plus(eachPass ? -counts.passes[edge] : -1), edge, perPass);
  }

  private void keepIfBroken(LinearSum row) {
    if (row.at(values) < -TOLERANCE) {
      rows.add(row);
    }
  }

  /** What can change the parity of an edge's crossings. */
  private LinearSum addSurplus(LinearSum sum, int edge) {
    return counts.addMissedPasses(counts.addExtraCrossings(sum, edge, 1), edge, 1);
  }

  private double crossings(int edge) {
    return counts.addCrossings(new LinearSum(), edge, 1).at(values);
  }

  private double freeEnds(int node) {
    return counts.addFreeEnds(new LinearSum(), node, 1).at(values);
  }

  private boolean isStation(int node) {
    return instance.isStabling(node)
        || counts.ends.fixed()[node] > 0
        || counts.ends.places().get(node);
  }

  private BitSet dueNodes(int passes) {
    BitSet nodes = new BitSet();
    for (int edge = 0; edge < counts.passes.length; edge++) {
      if (counts.passes[edge] >= passes) {
        nodes.set(instance.from(edge));
        nodes.set(instance.to(edge));
      }
    }
    return nodes;
  }

  private CutTree tree(IntToDoubleFunction ofEdge, IntToDoubleFunction toRoot) {
    CutTree tree = new CutTree(instance.nodes().size());
    for (int edge = 0; edge < counts.passes.length; edge++) {
      tree.join(instance.from(edge), instance.to(edge), ofEdge.applyAsDouble(edge));
    }
    for (int node = 0; node < instance.nodes().size(); node++) {
      tree.join(node, tree.root(), toRoot.applyAsDouble(node));
    }
    return tree;
  }
}
