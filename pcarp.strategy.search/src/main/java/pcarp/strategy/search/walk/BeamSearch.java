package pcarp.strategy.search.walk;

import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.PassGains;
import pcarp.strategy.search.state.SearchState;
import pcarp.strategy.search.state.WalkBuffer;

/**
 * Finds a cheap walk in place of a segment, given all the other passes, by dynamic programming on
 * the time-expanded network. What a pass gains depends on the walk's own earlier passes, so this is
 * an orienteering problem. Each partial walk is priced exactly, but only the cheapest go on, as in
 * the restricted dynamic programming of C. Malandraki and R. B. Dial (1996).
 */
public final class BeamSearch {
  /** The most partial walks that go on from one day. */
  private static final int WIDTH = 40;

  /** The most that is added to the price of a day at random, in usual crossings. */
  private static final double NOISE = 0.4;

  /** The arcs after which a search is given up, which only nodes of great degree lead to. */
  private static final int MOST_ARCS = 200_000;

  private final ArcNetwork network;
  private final HopDistances hops;
  private final PassGains gains;
  private final BeamLabels labels;
  private final CongruentialRandom random;
  private int arcsTried;

  public BeamSearch(SearchState state, RandomWalks walks, CongruentialRandom random) {
    network = state.network;
    hops = walks.hops;
    gains = new PassGains(state);
    labels = new BeamLabels(network.head.length, WIDTH);
    this.random = random;
  }

  /** The work of the last search. */
  public int arcsTried() {
    return arcsTried;
  }

  /**
   * Draws a walk with the ends and the days of a segment, which lasts at most one cycle; false if
   * the beam lost its way to the end.
   */
  public boolean find(WalkBuffer segment, int firstDay, WalkBuffer walk) {
    byte[] distance = hops.to(segment.end());
    int days = segment.length();
    arcsTried = 0;
    gains.takeOut(segment, firstDay);
    labels.startAt(network.rest(segment.from()));
    int first = 0;
    for (int step = 0; step < days; step++) {
      int end = labels.size();
      for (int label = first; label < end && arcsTried < MOST_ARCS; label++) {
        extend(label, step, distance, days - step - 1);
      }
      labels.endDay();
      first = end;
    }
    gains.putBack(segment);
    if (first == labels.size()) {
      return false;
    }
    int best = first;
    for (int label = first; label < labels.size(); label++) {
      best = labels.cost[label] < labels.cost[best] ? label : best;
    }
    walk.startAt(segment.end());
    for (int label = best; label > 0; label = labels.parent[label]) {
      walk.add(network.reverse[labels.arc[label]]);
    }
    walk.reverse();
    return true;
  }

  private void extend(int label, int step, byte[] distance, int daysLeft) {
    int[] out = network.out[network.head[labels.arc[label]]];
    arcsTried += out.length;
    for (int arc : out) {
      if (distance[network.head[arc]] > daysLeft) {
        continue;
      }
      double cost = labels.cost[label] + NOISE * network.usualCost * random.fraction();
      if (!network.isRest(arc)) {
        cross(label, arc, step, cost + gains.price(arc, step));
      } else if (labels.admits(labels.lastCrossing[label], cost)) {
        labels.add(label, arc, labels.lastCrossing[label], cost, labels.gained[label]);
      }
    }
  }

  private void cross(int label, int arc, int step, double cost) {
    int edge = network.edge[arc];
    double gain = gains.first(edge, step);
    if (!labels.admits(arc, cost - gain)) {
      return;
    }
    long gained = labels.gained[label];
    long bit = gain > 0 ? 1L << edge : 0;
    if ((gained & bit) != 0) {
      gain = gainAfterOwnPasses(label, edge, step, gain);
    }
    if (labels.admits(arc, cost - gain)) {
      labels.add(label, arc, arc, cost - gain, gained | bit);
    }
  }

  private double gainAfterOwnPasses(int label, int edge, int step, double firstGain) {
    int firstStep = -1;
    int lastStep = -1;
    int earlier = step - 1;
    for (int at = label; (labels.gained[at] & 1L << edge) != 0; at = labels.parent[at], earlier--) {
      if (network.edge[labels.arc[at]] == edge) {
        firstStep = earlier;
        lastStep = Math.max(lastStep, earlier);
      }
    }
    return lastStep < 0 ? firstGain : gains.further(edge, step, firstStep, lastStep);
  }
}
