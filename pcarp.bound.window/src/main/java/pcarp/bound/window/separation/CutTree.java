package pcarp.bound.window.separation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.lib.graph.UnionFind;

/**
 * The cuts of weight below 1 in a Gomory-Hu tree, built as by Gusfield (1990). They include a
 * lightest cut between any two nodes, and a lightest odd cut (Padberg and Rao 1982).
 */
public final class CutTree {
  private static final double LIMIT = 1 - 1e-4;
  private static final double NOTHING = 1e-7;

  private record Joint(int one, int other, double weight) {}

  private final int nodes;
  private final List<Joint> joints = new ArrayList<>();

  /** No light cut parts the ends of a heavy edge, so they are one node. */
  private final UnionFind shrunk;

  private final UnionFind connected;

  /** A graph on so many nodes and one more, the {@link #root}. */
  public CutTree(int nodes) {
    this.nodes = nodes;
    shrunk = new UnionFind(nodes + 1);
    connected = new UnionFind(nodes + 1);
  }

  /** A node that no reported set holds. */
  public int root() {
    return nodes;
  }

  public void join(int one, int other, double weight) {
    if (weight > NOTHING) {
      connected.join(one, other);
      if (weight >= LIMIT) {
        shrunk.join(one, other);
      } else {
        joints.add(new Joint(one, other, weight));
      }
    }
  }

  /** Reports the side of each light cut between the root and the terminals, or among them. */
  public void lightCuts(BitSet terminals, BooleanSupplier stop, Consumer<BitSet> sets) {
    report(terminals, false, stop, sets);
  }

  /** Reports the side of each light cut that has an odd number of the terminals. */
  public void lightOddCuts(BitSet terminals, BooleanSupplier stop, Consumer<BitSet> sets) {
    report(terminals, true, stop, sets);
  }

  private void report(
      BitSet terminals, boolean onlyOdd, BooleanSupplier stop, Consumer<BitSet> sets) {
    BitSet wanted = new BitSet();
    terminals.stream().map(shrunk::find).forEach(onlyOdd ? wanted::flip : wanted::set);
    int[] parent = new int[nodes + 1];
    BitSet light = new BitSet();
    grow(wanted, parent, light, stop);
    // In preorder, each subtree is a run of nodes.
    int[] order = preorder(parent);
    int[] size = new int[nodes + 1];
    BitSet oddSubtree = new BitSet();
    for (int place = nodes; place > 0 && !stop.getAsBoolean(); place--) {
      int node = order[place];
      size[node]++;
      size[parent[node]] += size[node];
      oddSubtree.set(node, oddSubtree.get(node) ^ terminals.get(node));
      if (oddSubtree.get(node)) {
        oddSubtree.flip(parent[node]);
      }
      if (light.get(node) && (oddSubtree.get(node) || !onlyOdd)) {
        BitSet set = new BitSet();
        Arrays.stream(order, place, place + size[node]).forEach(set::set);
        sets.accept(set);
      }
    }
  }

  /**
   * Gives each node its parent, and marks those that a light cut parts from it.
   *
   * @param wanted the shrunk nodes that are to be parted
   */
  private void grow(BitSet wanted, int[] parent, BitSet light, BooleanSupplier stop) {
    // The first node of a shrunk group, or of a component, stands for it. So the root comes first,
    // and then the terminals. Other components hang from the root by cuts of no weight.
    int[] group = new int[nodes + 1];
    int[] top = new int[nodes + 1];
    Arrays.fill(group, -1);
    Arrays.fill(top, -1);
    BitSet sources = new BitSet();
    IntStream.Builder order = IntStream.builder().add(root());
    IntStream.range(0, nodes).filter(node -> wanted.get(shrunk.find(node))).forEach(order);
    IntStream.range(0, nodes).filter(node -> !wanted.get(shrunk.find(node))).forEach(order);
    for (int node : order.build().toArray()) {
      if (group[shrunk.find(node)] >= 0) {
        parent[node] = group[shrunk.find(node)];
      } else if (top[connected.find(node)] >= 0) {
        group[shrunk.find(node)] = node;
        parent[node] = top[connected.find(node)];
        sources.set(node, wanted.get(shrunk.find(node)));
      } else {
        group[shrunk.find(node)] = node;
        top[connected.find(node)] = node;
        parent[node] = root();
        light.set(node, wanted.get(shrunk.find(node)));
      }
    }
    MaximumFlow flow = new MaximumFlow(nodes + 1);
    for (Joint joint : joints) {
      flow.join(group[shrunk.find(joint.one())], group[shrunk.find(joint.other())], joint.weight());
    }
    for (int source : sources.stream().toArray()) {
      int sink = parent[source];
      int inseparable = shrunk.find(sink);
      if (stop.getAsBoolean()
          || flow.between(source, node -> shrunk.find(node) == inseparable, LIMIT) >= LIMIT) {
        shrunk.join(sink, source); // later flows to this sink may end here
      } else {
        light.set(source);
        for (int node : flow.sourceSide()) {
          if (node != source && parent[node] == sink) {
            parent[node] = source;
          }
        }
        if (sources.get(sink) && flow.isOnSourceSide(parent[sink])) {
          parent[source] = parent[sink];
          parent[sink] = source;
          light.set(source, light.get(sink));
          light.set(sink);
        }
      }
    }
  }

  private int[] preorder(int[] parent) {
    List<List<Integer>> children =
        Stream.<List<Integer>>generate(ArrayList::new).limit(nodes + 1).toList();
    IntStream.range(0, nodes).forEach(node -> children.get(parent[node]).add(node));
    IntStream.Builder order = IntStream.builder();
    Deque<Integer> waiting = new ArrayDeque<>(List.of(root()));
    while (!waiting.isEmpty()) {
      int node = waiting.pop();
      order.add(node);
      children.get(node).forEach(waiting::push);
    }
    return order.build().toArray();
  }
}
