package pcarp.toolkit;

import java.util.Arrays;

/** One thread's queries, from places or to them. Each is a pass over the other end's label. */
final class HubQueries {
  /** So many places keep their labels spread out, since the next query is likely from one. */
  private static final int SPREAD = 4;

  private final HubLabels near;
  private final HubLabels far;
  private final int[] places = new int[SPREAD];

  /** For each of those places, the weight of its path to each rank; infinite if none. */
  private final double[][] spread = new double[SPREAD][0];

  private int oldest;

  HubQueries(HubLabels near, HubLabels far) {
    this.near = near;
    this.far = far;
    Arrays.fill(places, -1);
  }

  /** Writes the cost and then the time of the shortest path, and says whether there is one. */
  boolean measure(int place, int other, double[] into, int at) {
    double[] ours = spreadOf(place);
    int[] hubs = far.hubs[other];
    double[] theirs = far.weights[other];
    double least = Double.POSITIVE_INFINITY;
    int best = -1;
    for (int i = 0; i < hubs.length; i++) {
      double weight = ours[hubs[i]] + theirs[i];
      if (weight < least) {
        least = weight;
        best = i;
      }
    }
    if (best < 0) {
      return false;
    }
    into[at] = far.lengths[other][2 * best];
    into[at + 1] = far.lengths[other][2 * best + 1];
    addPathTo(hubs[best], ours[hubs[best]], place, into, at);
    return true;
  }

  /** Finds again the entry and the turn that gave a rank its weight. */
  private void addPathTo(int rank, double weight, int place, double[] into, int at) {
    HubTurns back = far.turns;
    for (int turn = back.start[rank]; turn < back.start[rank + 1]; turn++) {
      int entry = Arrays.binarySearch(near.hubs[place], back.other[turn]);
      if (entry >= 0 && near.weights[place][entry] + back.weight[turn] == weight) {
        into[at] += near.lengths[place][2 * entry] + back.cost[turn];
        into[at + 1] += near.lengths[place][2 * entry + 1] + back.time[turn];
        return;
      }
    }
    throw new IllegalStateException("No turn leads to rank " + rank);
  }

  private double[] spreadOf(int place) {
    for (int slot = 0; slot < SPREAD; slot++) {
      if (places[slot] == place) {
        return spread[slot];
      }
    }
    oldest = (oldest + 1) % SPREAD;
    if (places[oldest] < 0) {
      spread[oldest] = new double[near.hubs.length];
      Arrays.fill(spread[oldest], Double.POSITIVE_INFINITY);
    } else {
      near.clear(places[oldest], spread[oldest]);
    }
    places[oldest] = place;
    near.spread(place, 0, Integer.MAX_VALUE, spread[oldest]);
    return spread[oldest];
  }
}
