package pcarp.bound.window.separation;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.Link;
import pcarp.bound.window.cut.Workloads;

/**
 * Finds sets without stabling whose work fills more shifts than visit them. Minimum cuts find those
 * that do so before rounding (Belenguer and Benavent 2003), and a {@link SetSearch} looks for
 * others.
 */
public final class CapacitySeparation {
  /** The shares of the range at which minimum cuts are sought. Less of it imitates rounding up. */
  private static final double[] SHARES = {1, 0.95, 0.9, 0.8, 0.65, 0.5};

  private final ContractedNetwork network;
  private final Workloads workloads;
  private final SplittableRandom random = new SplittableRandom(1);

  public CapacitySeparation(ContractedNetwork network, Workloads workloads) {
    this.network = network;
    this.workloads = workloads;
  }

  public void propose(FractionalCounts at, BooleanSupplier stop, Consumer<BitSet> sets) {
    if (network.stablingNodes() == network.nodes()) {
      return;
    }
    for (double share : SHARES) {
      overloaded(at, share * network.range(), sets);
    }
    for (int measure = 0; measure < network.windows().size(); measure++) {
      int window = network.windows().get(measure);
      int work = window == network.days() ? workloads.whole() : measure;
      IntToDoubleFunction visits = link -> at.crossings(link) * window / (2 * network.days());
      new SetSearch(network, visits, link -> workloads.of(link, work), random).run(stop, sets);
    }
  }

  /** Proposes the set whose time most exceeds its visits at some capacity, part by part. */
  private void overloaded(FractionalCounts at, double capacity, Consumer<BitSet> sets) {
    int stabling = network.nodes();
    MaximumFlow flow = new MaximumFlow(stabling + 1);
    double[] loads = new double[stabling + 1];
    for (int index = 0; index < network.links(); index++) {
      Link link = network.link(index);
      double load = at.time(index) / capacity / 2;
      flow.join(link.from(), link.to(), at.crossings(index) / 2 - load);
      loads[link.from()] += load;
      loads[link.to()] += load;
    }
    for (int node = 0; node < network.nodes(); node++) {
      if (network.isStabling(node)) {
        flow.join(node, stabling, Double.POSITIVE_INFINITY);
      }
    }
    BitSet left = flow.drain(loads, stabling);
    while (!left.isEmpty()) {
      sets.accept(takePart(left));
    }
  }

  /** Removes a connected part from a set of nodes, and returns it. */
  private BitSet takePart(BitSet left) {
    BitSet part = new BitSet();
    BitSet waiting = new BitSet();
    for (int node = left.nextSetBit(0); node >= 0; node = waiting.nextSetBit(0)) {
      waiting.clear(node);
      left.clear(node);
      part.set(node);
      for (int link : network.linksAt(node)) {
        int next = network.link(link).otherEnd(node);
        waiting.set(next, left.get(next));
      }
    }
    return part;
  }
}
