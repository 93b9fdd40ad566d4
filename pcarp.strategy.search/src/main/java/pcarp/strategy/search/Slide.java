package pcarp.strategy.search;

/** New ends for a stretch, one shorter and one longer, so that its middle slides in time. */
final class Slide extends Move {
  Slide(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int shrunk = anySlot();
    int shift = 1 + dice.small(3);
    int afterShrunk = old.read(table, shrunk, shift + dice.small(4));
    if (!wander(walk, old.from, old.end(), old.length - shift)) {
      return false;
    }
    int middle = anyStretch();
    int days = dice.small(4);
    boolean earlier = dice.flip();
    int grown = earlier ? table.ahead(afterShrunk, middle) : table.behind(shrunk, middle + days);
    int afterGrown = otherOld.read(table, grown, days);
    wander(otherWalk, otherOld.from, otherOld.end(), days + shift);
    if (!bothPromising()) {
      return false;
    }
    if (earlier) {
      draft.put(draft.copy(draft.put(shrunk, walk), afterShrunk, middle), otherWalk);
    } else {
      draft.put(draft.copy(draft.put(grown, otherWalk), afterGrown, middle), walk);
    }
    return true;
  }
}
