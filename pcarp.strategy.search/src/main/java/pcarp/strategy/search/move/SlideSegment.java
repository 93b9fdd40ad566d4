package pcarp.strategy.search.move;

/** New walks before and after a segment, one shorter and one longer, so that it moves in time. */
final class SlideSegment extends MoveOperator {
  /** The most days by which the segment moves. */
  private static final int FARTHEST = 2;

  /** The most days that either walk has beyond those. */
  private static final int LONGEST_END = 2;

  SlideSegment(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int shrunk = anySlot();
    int offset = few(1, FARTHEST);
    int afterShrunk = old.read(routes, shrunk, offset + few(0, LONGEST_END));
    if (!drawWalk(walk, old.from(), old.end(), old.length() - offset)) {
      return false;
    }
    int middle = anySegmentLength();
    int days = few(0, LONGEST_END);
    boolean earlier = random.coin();
    int grown = earlier ? routes.ahead(afterShrunk, middle) : routes.behind(shrunk, middle + days);
    int afterGrown = otherOld.read(routes, grown, days);
    drawWalk(otherWalk, otherOld.from(), otherOld.end(), days + offset);
    if (!bothPromising()) {
      return false;
    }
    if (earlier) {
      edit.put(edit.copy(edit.put(shrunk, walk), afterShrunk, middle), otherWalk);
    } else {
      edit.put(edit.copy(edit.put(grown, otherWalk), afterGrown, middle), walk);
    }
    return true;
  }
}
