package pcarp.strategy.search.move;

/** A new walk through a few days. */
final class ReplaceWalk extends MoveOperator {
  /** The most days that are replaced. */
  private static final int LONGEST = 5;

  ReplaceWalk(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    old.read(routes, first, few(2, LONGEST));
    drawWalk(walk, old.from(), old.end(), old.length());
    edit.put(first, walk);
    return true;
  }
}
