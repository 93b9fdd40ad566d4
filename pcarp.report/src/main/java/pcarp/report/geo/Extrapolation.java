package pcarp.report.geo;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.stream.IntStream;
import pcarp.api.Instance;
import pcarp.lib.geo.GreatCircle;

/**
 * Places the stations that lie between no two placed ones. A branch leads away from its junction
 * where there is most room, and a part of the network with no coordinates at all is set to the
 * east.
 */
final class Extrapolation {
  /** The drawn length of a mean edge where no edge shows the scale: about 5 km. */
  private static final double DEFAULT_EDGE = 5 / GreatCircle.MEAN_RADIUS_KM;

  private final Instance instance;
  private final Georeference placement;
  private final double unit;
  private final Queue<Integer> frontier = new ArrayDeque<>();
  private double east = Double.NEGATIVE_INFINITY;

  Extrapolation(Instance instance, Georeference placement, double lengthOfUnitCost) {
    this.instance = instance;
    this.placement = placement;
    unit = lengthOfUnitCost;
  }

  /** The median over the edges that have both ends placed. */
  static double lengthOfUnitCost(Instance instance, Georeference placement) {
    double[] scales =
        IntStream.range(0, instance.edges().size())
            .mapToDouble(placement::scale)
            .filter(scale -> scale > 0)
            .sorted()
            .toArray();
    if (scales.length > 0) {
      return scales[scales.length / 2];
    }
    IntStream edges = IntStream.range(0, instance.edges().size());
    return DEFAULT_EDGE / edges.mapToDouble(placement::length).average().orElseThrow();
  }

  void run() {
    placement.placed.stream().forEach(frontier::add);
    double north =
        placement.placed.stream().mapToDouble(node -> placement.y[node]).max().orElseThrow();
    grow();
    double margin = east;
    for (int node = placement.placed.nextClearBit(0);
        node < placement.x.length;
        node = placement.placed.nextClearBit(node)) {
      double step = unit * placement.length(instance.edgesAt(node).get(0));
      placement.put(node, margin + step, north);
      north -= step;
      frontier.add(node);
      grow();
    }
  }

  private void grow() {
    while (!frontier.isEmpty()) {
      int node = frontier.remove();
      east = Math.max(east, placement.x[node]);
      int[] edges =
          instance.edgesAt(node).stream()
              .mapToInt(Integer::intValue)
              .filter(edge -> !placement.placed.get(instance.otherEnd(edge, node)))
              .toArray();
      if (edges.length > 0) {
        fanOut(node, edges);
      }
    }
  }

  /** Spreads the edges over the widest angle between the track that is already drawn. */
  private void fanOut(int node, int[] edges) {
    double[] taken =
        placement
            .neighbours(node)
            .filter(placement.placed::get)
            .mapToDouble(other -> placement.bearing(node, other))
            .sorted()
            .toArray();
    double start = -Math.PI / 2;
    double widest = taken.length == 0 ? Math.PI : 0;
    for (int at = 0; at < taken.length; at++) {
      double next = at + 1 < taken.length ? taken[at + 1] : taken[0] + 2 * Math.PI;
      if (next - taken[at] > widest) {
        start = taken[at];
        widest = next - taken[at];
      }
    }
    for (int at = 0; at < edges.length; at++) {
      int other = instance.otherEnd(edges[at], node);
      if (!placement.placed.get(other)) {
        double angle = start + widest * (at + 1) / (edges.length + 1);
        double length = unit * placement.length(edges[at]);
        placement.put(
            other,
            placement.x[node] + length * Math.cos(angle),
            placement.y[node] + length * Math.sin(angle));
        frontier.add(other);
      }
    }
  }
}
