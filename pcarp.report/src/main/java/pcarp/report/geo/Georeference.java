package pcarp.report.geo;

import java.util.BitSet;
import java.util.stream.IntStream;
import pcarp.api.Instance;

/** The stations that have a place so far, in Mercator's plane. */
final class Georeference {
  final double[] x;
  final double[] y;
  final BitSet placed = new BitSet();
  private final Instance instance;
  private final double leastLength;

  Georeference(Instance instance) {
    this.instance = instance;
    x = new double[instance.nodes().size()];
    y = new double[x.length];
    double mean = instance.edges().stream().mapToDouble(edge -> edge.cost()).average().orElse(0);
    leastLength = mean > 0 ? mean / 100 : 1;
  }

  void put(int node, double east, double north) {
    x[node] = east;
    y[node] = north;
    placed.set(node);
  }

  /** The edge's cost, but above 0, so that its two stations lie apart. */
  double length(int edge) {
    return Math.max(instance.cost(edge), leastLength);
  }

  /**
   * How long the edge is drawn for each unit of its {@link #length}; 0 until both ends are placed.
   */
  double scale(int edge) {
    int a = instance.from(edge);
    int b = instance.to(edge);
    return placed.get(a) && placed.get(b) ? Math.hypot(x[a] - x[b], y[a] - y[b]) / length(edge) : 0;
  }

  double bearing(int from, int to) {
    return Math.atan2(y[to] - y[from], x[to] - x[from]);
  }

  IntStream neighbours(int node) {
    return instance.edgesAt(node).stream()
        .mapToInt(edge -> instance.otherEnd(edge, node))
        .filter(other -> other != node)
        .distinct();
  }
}
