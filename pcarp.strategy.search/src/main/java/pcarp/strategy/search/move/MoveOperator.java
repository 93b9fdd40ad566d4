package pcarp.strategy.search.move;

import pcarp.strategy.search.state.ArcNetwork;
import pcarp.strategy.search.state.CongruentialRandom;
import pcarp.strategy.search.state.IncrementalCosts;
import pcarp.strategy.search.state.LinkedRoutes;
import pcarp.strategy.search.state.RouteEdit;
import pcarp.strategy.search.state.WalkBuffer;
import pcarp.strategy.search.walk.RandomWalks;
import pcarp.strategy.search.walk.WalkSplicer;

/**
 * A kind of random change to the routes, which leaves every tour closed. A segment is some
 * consecutive days of one tour. Lengths are in days, and short ones are drawn more often.
 */
abstract class MoveOperator {
  /** The most days of a segment that is moved as a whole. */
  private static final int LONGEST_SEGMENT = 44;

  /** That limit on a short cycle. Between the two, it is the cycle. */
  private static final int LONGEST_IF_SHORT = 24;

  /** The share of those days that a loop may have: a segment that ends where it starts. */
  private static final double LOOP_SHARE = 0.65;

  /** One move in so many starts near a late edge, if there is one. */
  private static final int FOCUS_ODDS = 3;

  /** The most days before a visit to that edge at which it starts. */
  private static final int FOCUS_DAYS = 16;

  final ArcNetwork network;
  final IncrementalCosts costs;
  final LinkedRoutes routes;
  final RouteEdit edit;
  final RandomWalks walks;
  final WalkSplicer splicer;
  final CongruentialRandom random;

  // Most moves read one or two segments and draw a walk for each.
  final WalkBuffer old;
  final WalkBuffer walk;
  final WalkBuffer otherOld;
  final WalkBuffer otherWalk;

  private final int longestSegment;

  MoveOperator(MoveContext context) {
    network = context.state().network;
    costs = context.state().costs;
    routes = context.state().routes;
    edit = context.edit();
    walks = context.walks();
    random = context.random();
    longestSegment = Math.max(LONGEST_IF_SHORT, Math.min(LONGEST_SEGMENT, network.days));
    splicer = new WalkSplicer(network, routes, edit, random);
    old = new WalkBuffer(network);
    walk = new WalkBuffer(network);
    otherOld = new WalkBuffer(network);
    otherWalk = new WalkBuffer(network);
  }

  /** Writes a change into the edit; false if the draw led nowhere. */
  abstract boolean propose();

  /** How many plain moves the last proposal counts for. */
  int work() {
    return 1;
  }

  /** Often a little before a visit to a late edge, as in focused Metropolis search. */
  final int anySlot() {
    if (costs.lateEdges() > 0 && random.below(FOCUS_ODDS) == 0) {
      int end = network.tail[2 * costs.anyLateEdge(random) + random.below(2)];
      int visit = routes.anyVisit(end, random);
      if (visit >= 0) {
        return routes.behind(visit, few(0, FOCUS_DAYS));
      }
    }
    return random.below(routes.slots);
  }

  /** Another vehicle's slot on the same day. */
  final int anyPeer(int slot) {
    int peer = slot + network.days * (1 + random.below(network.vehicles - 1));
    return peer < routes.slots ? peer : peer - routes.slots;
  }

  /** From {@code least} to {@code most}, small values more often. */
  final int few(int least, int most) {
    return least + random.small(most - least + 1);
  }

  /** How many days a segment that is moved as a whole has. */
  final int anySegmentLength() {
    return few(1, Math.min(longestSegment, routes.slots));
  }

  final int longestLoop() {
    return Math.min((int) (LOOP_SHARE * longestSegment), routes.slots);
  }

  /** Reads a loop from a slot into {@link #old}, and returns the slot after it, or else -1. */
  final int readAnyLoop(int first, int leastDays) {
    return old.readLoop(
        routes, first, few(leastDays, leastDays + longestLoop() / 2), longestLoop());
  }

  /** Draws a walk between two nodes; false if so many days are too few. */
  final boolean drawWalk(WalkBuffer buffer, int from, int to, int days) {
    buffer.startAt(from);
    return walks.extendRandomly(buffer, to, days);
  }

  /** Whether {@link #walk} in place of {@link #old} is worth pricing. */
  final boolean promising() {
    return edit.isPromising(old, walk);
  }

  /** As {@link #promising}, with {@link #otherWalk} in place of {@link #otherOld} too. */
  final boolean bothPromising() {
    return edit.isPromising(old, walk, otherOld, otherWalk);
  }
}
