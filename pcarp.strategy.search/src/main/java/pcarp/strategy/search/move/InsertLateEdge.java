package pcarp.strategy.search.move;

import pcarp.strategy.search.walk.HopDistances;

/** Sends a vehicle that passes near a late edge over it. */
final class InsertLateEdge extends MoveOperator {
  /** One time in so many, any vehicle will do, since none may come near. */
  private static final int FAR_ODDS = 16;

  /** The most steps from the edge to a vehicle that counts as near. */
  private static final int NEAR = 3;

  /** The most days that are replaced. */
  private static final int LONGEST = 10;

  /** How many more days than the old segment a near vehicle's new one may take. */
  private static final int MOST_EXTRA = 8;

  InsertLateEdge(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    if (costs.lateEdges() == 0) {
      return false;
    }
    int edge = costs.anyLateEdge(random);
    int arc = 2 * edge + random.below(2);
    boolean far = random.below(FAR_ODDS) == 0;
    int near =
        far ? anySlot() : routes.anyVisit(walks.near(network.tail[arc], few(0, NEAR)), random);
    if (near < 0 || costs.saving(edge, routes.day[near]) == 0) {
      return false;
    }
    int days = few(0, LONGEST);
    int first = routes.behind(near, few(0, days));
    old.read(routes, first, days);
    walk.startAt(old.from());
    return walks.extendVia(walk, arc, old.end(), far ? 2 * HopDistances.FAR : days + MOST_EXTRA)
        && promising()
        && splicer.replace(first, days, walk);
  }
}
