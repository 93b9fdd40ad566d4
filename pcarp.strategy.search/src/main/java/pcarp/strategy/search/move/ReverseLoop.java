package pcarp.strategy.search.move;

/** Drives a loop the other way round. */
final class ReverseLoop extends MoveOperator {
  /** The fewest days of a loop; a shorter one is mostly the same either way. */
  private static final int SHORTEST = 3;

  ReverseLoop(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    if (readAnyLoop(first, SHORTEST) < 0) {
      return false;
    }
    edit.putReversed(first, old, 0, old.length());
    return true;
  }
}
