package pcarp.strategy.search.move;

/**
 * Two vehicles that are near each other walk to each other's routes and follow them: 2-opt* (Potvin
 * and Rousseau 1995). Where each must come home, they change back some days later.
 */
final class SwapTails extends MoveOperator {
  /** The most days that the change from one route to the other takes. */
  private static final int LONGEST = 6;

  SwapTails(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int a = anySlot();
    int b = anyPeer(a);
    if (!drawLinks(a, b, few(1, LONGEST))) {
      return false;
    }
    if (network.mayTradePlaces && !areLinksPromising(a, b)) {
      return false;
    }
    int afterA = edit.put(a, walk);
    int afterB = edit.put(b, otherWalk);
    if (network.mayTradePlaces) {
      edit.relink(afterA, afterB);
      return true;
    }
    int traded = anySegmentLength();
    int backA = routes.ahead(afterA, traded);
    int backB = routes.ahead(afterB, traded);
    if (!drawLinks(backB, backA, few(1, LONGEST))) {
      return false;
    }
    edit.put(edit.copy(afterA, afterB, traded), walk);
    edit.put(edit.copy(afterB, afterA, traded), otherWalk);
    return true;
  }

  private boolean areLinksPromising(int a, int b) {
    old.read(routes, a, walk.length());
    otherOld.read(routes, b, walk.length());
    return bothPromising();
  }

  private boolean drawLinks(int a, int b, int days) {
    int fromA = routes.node(a);
    int fromB = routes.node(b);
    return walks.distance(fromA, fromB) <= 2 * days
        && drawWalk(walk, fromA, routes.node(routes.ahead(b, days)), days)
        && drawWalk(otherWalk, fromB, routes.node(routes.ahead(a, days)), days);
  }
}
