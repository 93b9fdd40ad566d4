package pcarp.bound.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.api.Route;

/**
 * Numbers what a vehicle can do in a day. Edge {@code e} is arc {@code 2e} forwards and {@code 2e +
 * 1} backwards, and the rests at each node follow.
 */
final class Arcs {
  /** By arc, the node that it leaves. */
  final int[] tail;

  /** By arc, the node that it enters. */
  final int[] head;

  /** By node, the arcs that leave it. */
  final int[][] leaving;

  /** By node, the arcs that enter it. */
  final int[][] entering;

  private final int firstRest;

  Arcs(Instance instance) {
    int nodes = instance.nodes().size();
    firstRest = 2 * instance.edges().size();
    tail = new int[firstRest + nodes];
    head = new int[tail.length];
    for (int arc = 0; arc < firstRest; arc++) {
      tail[arc] = arc % 2 == 0 ? instance.from(arc / 2) : instance.to(arc / 2);
      head[arc] = instance.otherEnd(arc / 2, tail[arc]);
    }
    for (int node = 0; node < nodes; node++) {
      tail[rest(node)] = node;
      head[rest(node)] = node;
    }
    leaving = byNode(tail, nodes);
    entering = byNode(head, nodes);
  }

  int rest(int node) {
    return firstRest + node;
  }

  /** The arc's edge, or {@link Route#REST}. */
  int edge(int arc) {
    return arc < firstRest ? arc / 2 : Route.REST;
  }

  private static int[][] byNode(int[] ends, int nodes) {
    int[][] arcs = new int[nodes][];
    Arrays.setAll(
        arcs, node -> IntStream.range(0, ends.length).filter(arc -> ends[arc] == node).toArray());
    return arcs;
  }
}
