package pcarp.strategy.search;

/**
 * Two vehicles that are near each other cross over and trade their futures. Where each must come
 * home, they cross back some days later.
 */
final class Cross extends Move {
  Cross(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int a = anySlot();
    int b = anyPeer(a);
    int days = 1 + dice.small(6);
    if (!drawCrossing(a, b, days)) {
      return false;
    }
    int afterA = draft.put(a, walk);
    int afterB = draft.put(b, otherWalk);
    if (network.mayTradePlaces) {
      draft.relink(afterA, afterB);
      return true;
    }
    int traded = anyStretch();
    int backA = table.ahead(afterA, traded);
    int backB = table.ahead(afterB, traded);
    if (!drawCrossing(backB, backA, 1 + dice.small(6))) {
      return false;
    }
    draft.put(draft.copy(afterA, afterB, traded), walk);
    draft.put(draft.copy(afterB, afterA, traded), otherWalk);
    return true;
  }

  private boolean drawCrossing(int a, int b, int days) {
    int fromA = table.node(a);
    int fromB = table.node(b);
    return walker.distance(fromA, fromB) <= 2 * days
        && wander(walk, fromA, table.node(table.ahead(b, days)), days)
        && wander(otherWalk, fromB, table.node(table.ahead(a, days)), days);
  }
}
