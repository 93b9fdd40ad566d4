package pcarp.toolkit;

import java.util.Arrays;

/**
 * For each place, the paths from it to a few hubs, or those from the hubs to it. A hub is a node,
 * and an entry names the rank of the place there at which its path ends or begins. Entries are in
 * the order of their ranks. {@link HubLabelling} fills it, and it is not changed after that.
 */
final class HubLabels {
  /** The turns that continue a path of these labels beyond its hub. */
  final HubTurns turns;

  final int[][] hubs;
  final double[][] weights;

  /** The cost and the time of each entry, in turn. */
  final double[][] lengths;

  private final int[] sizes;

  HubLabels(int places, HubTurns turns) {
    this.turns = turns;
    hubs = new int[places][16];
    weights = new double[places][16];
    lengths = new double[places][32];
    sizes = new int[places];
  }

  void add(int place, int hub, double weight, double cost, double time) {
    int entry = sizes[place]++;
    if (entry == hubs[place].length) {
      resize(place, 2 * entry);
    }
    hubs[place][entry] = hub;
    weights[place][entry] = weight;
    lengths[place][2 * entry] = cost;
    lengths[place][2 * entry + 1] = time;
  }

  private void resize(int place, int entries) {
    hubs[place] = Arrays.copyOf(hubs[place], entries);
    weights[place] = Arrays.copyOf(weights[place], entries);
    lengths[place] = Arrays.copyOf(lengths[place], 2 * entries);
  }

  void trim() {
    for (int place = 0; place < sizes.length; place++) {
      resize(place, sizes[place]);
    }
  }

  /** Lowers the weight of each rank to that of a place's path there, through the hub's turns. */
  void spread(int place, double added, int belowRank, double[] byRank) {
    int[] own = hubs[place];
    for (int i = 0; i < sizes[place] && own[i] < belowRank; i++) {
      double weight = added + weights[place][i];
      for (int turn = turns.start[own[i]], end = turns.start[own[i] + 1]; turn < end; turn++) {
        if (weight + turns.weight[turn] < byRank[turns.other[turn]]) {
          byRank[turns.other[turn]] = weight + turns.weight[turn];
        }
      }
    }
  }

  /** Takes back a {@link #spread}. */
  void clear(int place, double[] byRank) {
    int[] own = hubs[place];
    for (int i = 0; i < sizes[place]; i++) {
      for (int turn = turns.start[own[i]], end = turns.start[own[i] + 1]; turn < end; turn++) {
        byRank[turns.other[turn]] = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Whether a path through a hub, from what is spread to a place, weighs no more than a limit. */
  boolean reaches(double[] byRank, int place, double limit) {
    int[] own = hubs[place];
    double[] fromHub = weights[place];
    for (int i = sizes[place] - 1; i >= 0; i--) {
      if (byRank[own[i]] + fromHub[i] <= limit) {
        return true;
      }
    }
    return false;
  }
}
