package pcarp.toolkit;

import java.util.Arrays;

/**
 * How a path that has come to a hub goes on from it: for each place's rank, the turns from there,
 * or those that lead there. Where turns do not matter, a path goes on from the place itself.
 * Immutable.
 */
final class HubTurns {
  /** The turns of a rank are those from its start up to the next rank's. */
  final int[] start;

  /** The rank at the turn's other end. */
  final int[] other;

  final double[] cost;
  final double[] time;
  final double[] weight;

  HubTurns(MoveGraph graph, HubOrder order, Metric metric, boolean leaving) {
    int ranks = order.places.length;
    int count = graph.offset == 0 ? ranks : graph.tail.length - 2 * graph.track.links();
    start = new int[ranks + 1];
    other = new int[count];
    cost = new double[count];
    time = new double[count];
    weight = new double[count];
    if (graph.offset == 0) {
      Arrays.setAll(start, rank -> rank);
      Arrays.setAll(other, rank -> rank);
      return;
    }
    for (int rank = 0, turn = 0; rank < ranks; start[++rank] = turn) {
      int place = order.places[rank];
      for (int move : leaving ? graph.leaving[graph.offset + place] : graph.arriving[place]) {
        other[turn] = order.ranks[leaving ? graph.head[move] : graph.tail[move] - graph.offset];
        cost[turn] = graph.cost[move];
        time[turn] = graph.time[move];
        weight[turn++] = metric.weigh(graph.cost[move], graph.time[move]);
      }
    }
  }

  /** The most that a turn among a row of ranks weighs; infinite if one is forbidden. */
  double heaviest(int first, int end) {
    int turns = start[end] - start[first];
    return turns < (end - first) * (end - first)
        ? Double.POSITIVE_INFINITY
        : Arrays.stream(weight, start[first], start[end]).max().orElse(0);
  }
}
