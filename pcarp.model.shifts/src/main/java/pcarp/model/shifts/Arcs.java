package pcarp.model.shifts;

import java.util.List;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/**
 * The edges with a direction: arc 2e runs as edge e is written, and 2e + 1 back. A loop has one.
 */
final class Arcs {
  private final Instance instance;
  private final List<int[]> leaving;
  private final int[] all;

  Arcs(Instance instance) {
    this.instance = instance;
    leaving =
        IntStream.range(0, instance.nodes().size())
            .mapToObj(
                node ->
                    instance.edgesAt(node).stream().mapToInt(edge -> from(node, edge)).toArray())
            .toList();
    all =
        IntStream.range(0, instance.edges().size())
            .flatMap(edge -> IntStream.of(of(edge)))
            .toArray();
  }

  static int edge(int arc) {
    return arc / 2;
  }

  /** The size of an array that is indexed by arc. */
  int limit() {
    return 2 * instance.edges().size();
  }

  int[] all() {
    return all;
  }

  int[] of(int edge) {
    return isLoop(edge) ? new int[] {2 * edge} : new int[] {2 * edge, 2 * edge + 1};
  }

  /** The arc that crosses an edge from one of its ends. */
  int from(int node, int edge) {
    return 2 * edge + (instance.from(edge) == node ? 0 : 1);
  }

  int[] leaving(int node) {
    return leaving.get(node);
  }

  /** Whether the arc does not run against one-way track. */
  boolean isAllowed(int arc) {
    return arc % 2 == 0 || !instance.edges().get(edge(arc)).isOneWay();
  }

  int reverse(int arc) {
    return isLoop(edge(arc)) ? arc : arc ^ 1;
  }

  int tail(int arc) {
    return arc % 2 == 0 ? instance.from(edge(arc)) : instance.to(edge(arc));
  }

  int head(int arc) {
    return tail(reverse(arc));
  }

  boolean isLoop(int edge) {
    return instance.from(edge) == instance.to(edge);
  }
}
