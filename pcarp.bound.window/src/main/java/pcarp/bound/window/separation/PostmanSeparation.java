package pcarp.bound.window.separation;

import java.util.BitSet;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.Link;
import pcarp.lib.graph.Demand;

/**
 * Finds the sets whose parity or connection cuts may be broken, as light cuts of the mean window.
 * Each station is joined to a root by its nights and ends, at which the walks of a window begin and
 * end.
 */
public final class PostmanSeparation {
  /** Each number of passes takes a search of its own. */
  private static final int MOST_PASS_COUNTS = 6;

  private final ContractedNetwork network;
  private final FractionalCounts at;
  private final BooleanSupplier stop;
  private final Consumer<BitSet> sets;

  public PostmanSeparation(
      ContractedNetwork network, FractionalCounts at, BooleanSupplier stop, Consumer<BitSet> sets) {
    this.network = network;
    this.at = at;
    this.stop = stop;
    this.sets = sets;
  }

  /** A cut's weight is what it has beyond its passes, and an odd cut needs 1. Exact in a cycle. */
  public void parity() {
    double days = network.days();
    for (int window : network.windows()) {
      if (window == network.days()) {
        IntUnaryOperator passes = link -> network.link(link).passes();
        BitSet odd = oddNodes(passes);
        IntStream.range(0, network.nodes())
            .filter(node -> network.fixedEnds(node) % 2 == 1)
            .forEach(odd::flip);
        tree(
                link -> at.crossings(link) + 2 * at.missedPasses(link) - passes.applyAsInt(link),
                node -> at.ends(node) - network.fixedEnds(node))
            .lightOddCuts(odd, stop, sets);
      } else {
        IntUnaryOperator passes = link -> network.link(link).passesIn(window);
        IntToDoubleFunction surplus =
            link -> {
              Demand demand = network.link(link).demand();
              double asked = demand.days() - 2 * (at.lateDays(link) + demand.forced());
              return (window * at.crossings(link) - passes.applyAsInt(link) * asked) / days;
            };
        tree(surplus, node -> (2 * at.nights(node) + window * at.ends(node)) / days)
            .lightOddCuts(oddNodes(passes), stop, sets);
        if (network.isOpen()) {
          parityOfLastPhase(window, oddNodes(passes));
        }
      }
    }
  }

  /** The windows that are counted back from the end of an open horizon hold the most passes. */
  private void parityOfLastPhase(int window, BitSet odd) {
    double windows = Math.ceil((double) network.days() / window);
    IntToDoubleFunction surplus =
        index -> {
          Link link = network.link(index);
          int passes = Math.min(link.passes(), link.passesIn(window) * (int) windows);
          return (at.crossings(index) + 2 * at.missedPasses(index) - passes) / windows;
        };
    tree(surplus, node -> (4 * at.nights(node) / window + at.ends(node)) / windows)
        .lightOddCuts(odd, stop, sets);
  }

  /** A cut's weight is its visits and nights in the mean window, and a link that is due needs 1. */
  public void connection() {
    for (int window : network.windows()) {
      visits(window, window, network.isOpen() && window == network.days() ? 0 : 1);
    }
    IntStream.range(0, network.links())
        .mapToObj(network::link)
        .filter(link -> link.passes() > 0 && (network.isOpen() || !link.demand().recurs()))
        .mapToInt(Link::passes)
        .distinct()
        .limit(MOST_PASS_COUNTS)
        .forEach(
            passes ->
                tree(
                        link -> at.crossings(link) / (2 * passes),
                        node -> network.isStabling(node) ? 1 : 0)
                    .lightCuts(endsOf(link -> link.passes() >= passes), stop, sets));
  }

  /** The cuts of a lone vehicle's stays, which are light in shorter windows or without nights. */
  public void stays() {
    int shortest = network.windows().get(0);
    int longest = network.windows().get(Math.max(0, network.windows().size() - 2));
    visits(longest, 0.75 * shortest, 1);
    visits(longest, 0.5 * shortest, 1);
    visits(longest, shortest, 0);
  }

  private void visits(int period, double window, double perNight) {
    double days = network.days();
    BitSet due =
        endsOf(link -> (period == network.days() ? link.passes() : link.passesIn(period)) > 0);
    tree(
            link -> window * at.crossings(link) / (2 * days),
            node -> (perNight * at.nights(node) + window * at.ends(node) / 2) / days)
        .lightCuts(due, stop, sets);
  }

  private BitSet endsOf(Predicate<Link> wanted) {
    BitSet nodes = new BitSet();
    IntStream.range(0, network.links())
        .mapToObj(network::link)
        .filter(wanted)
        .flatMapToInt(link -> IntStream.of(link.from(), link.to()))
        .forEach(nodes::set);
    return nodes;
  }

  private CutTree tree(IntToDoubleFunction weight, IntToDoubleFunction toRoot) {
    CutTree tree = new CutTree(network.nodes());
    for (int index = 0; index < network.links(); index++) {
      Link link = network.link(index);
      tree.join(link.from(), link.to(), weight.applyAsDouble(index));
    }
    for (int node = 0; node < network.nodes(); node++) {
      tree.join(node, tree.root(), toRoot.applyAsDouble(node));
    }
    return tree;
  }

  private BitSet oddNodes(IntUnaryOperator passes) {
    BitSet odd = new BitSet();
    for (int index = 0; index < network.links(); index++) {
      if (passes.applyAsInt(index) % 2 == 1) {
        odd.flip(network.link(index).from());
        odd.flip(network.link(index).to());
      }
    }
    return odd;
  }
}
