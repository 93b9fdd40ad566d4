package pcarp.engine.diagnosis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * The parts of the network that no vehicle can leave, and their bridges (Tarjan 1974). An edge that
 * no vehicle can use joins nothing.
 */
final class ConnectedParts {
  private static final int NAMED = 4;

  private final Instance instance;
  private final BitSet usable = new BitSet();
  private final List<List<Integer>> stations = new ArrayList<>();
  private final int[] partOf;
  private final int[] depth;
  private final BitSet bridges = new BitSet();
  private boolean hasOddRing;

  ConnectedParts(Instance instance, IntPredicate isUsable) {
    this.instance = instance;
    IntStream.range(0, instance.edges().size()).filter(isUsable).forEach(usable::set);
    int nodes = instance.nodes().size();
    partOf = new int[nodes];
    depth = new int[nodes];
    int[] low = new int[nodes];
    int[] entry = new int[nodes];
    int[] tried = new int[nodes];
    for (int root = 0; root < nodes; root++) {
      if (depth[root] == 0) {
        explore(root, low, entry, tried);
      }
    }
  }

  /** Depth first and without recursion, since a railway can be one very long line. */
  private void explore(int root, int[] low, int[] entry, int[] tried) {
    List<Integer> members = new ArrayList<>(List.of(root));
    int part = stations.size();
    partOf[root] = part;
    depth[root] = 1;
    low[root] = 1;
    entry[root] = -1;
    int at = root;
    while (at != root || tried[at] < instance.edgesAt(at).size()) {
      if (tried[at] == instance.edgesAt(at).size()) {
        int parent = instance.otherEnd(entry[at], at);
        bridges.set(entry[at], low[at] > depth[parent]);
        low[parent] = Math.min(low[parent], low[at]);
        at = parent;
        continue;
      }
      int edge = instance.edgesAt(at).get(tried[at]++);
      if (edge == entry[at] || !isUsable(edge)) {
        continue;
      }
      int next = instance.otherEnd(edge, at);
      if (depth[next] == 0) {
        members.add(next);
        partOf[next] = part;
        depth[next] = depth[at] + 1;
        low[next] = depth[next];
        entry[next] = edge;
        at = next;
      } else {
        low[at] = Math.min(low[at], depth[next]);
        hasOddRing |= (depth[at] - depth[next]) % 2 == 0;
      }
    }
    stations.add(members);
  }

  int count() {
    return stations.size();
  }

  int of(int node) {
    return partOf[node];
  }

  int size(int part) {
    return stations.get(part).size();
  }

  int firstStation(int part) {
    return stations.get(part).get(0);
  }

  boolean isUsable(int edge) {
    return usable.get(edge);
  }

  /** Whether the edge is the only link between its sides, so that every crossing needs a return. */
  boolean isBridge(int edge) {
    return bridges.get(edge);
  }

  /** Whether some round trip takes an odd number of moves. */
  boolean hasOddRing() {
    return hasOddRing;
  }

  /** A part by its stations: {@code Almelo, Hengelo and 12 more}. */
  String name(int part) {
    List<Integer> members = stations.get(part);
    return members.stream().limit(NAMED).map(instance::label).collect(Collectors.joining(", "))
        + (members.size() > NAMED ? " and " + (members.size() - NAMED) + " more" : "");
  }
}
