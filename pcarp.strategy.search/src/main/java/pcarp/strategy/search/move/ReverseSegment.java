package pcarp.strategy.search.move;

/** Drives any segment the other way, with new walks to its ends: 2-opt (Croes 1958). */
final class ReverseSegment extends MoveOperator {
  /** The most days that are replaced at either end. */
  private static final int LONGEST_END = 3;

  ReverseSegment(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int middle = old.read(routes, first, few(0, LONGEST_END));
    int days = anySegmentLength();
    otherOld.read(routes, routes.ahead(middle, days), few(0, LONGEST_END));
    int in = walks.distance(old.from(), otherOld.from());
    int out = walks.distance(old.end(), otherOld.end());
    int spare = old.length() + otherOld.length() - in - out;
    if (spare < 0) {
      return false;
    }
    int extra = random.below(spare + 1);
    drawWalk(walk, old.from(), otherOld.from(), in + extra);
    drawWalk(otherWalk, old.end(), otherOld.end(), out + spare - extra);
    if (!bothPromising()) {
      return false;
    }
    old.read(routes, middle, days);
    edit.put(edit.putReversed(edit.put(first, walk), old, 0, days), otherWalk);
    return true;
  }
}
