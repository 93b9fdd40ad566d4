package pcarp.strategy.search;

/** Drives a loop the other way round. */
final class Reverse extends Move {
  Reverse(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int span = Math.min(30, table.slots);
    if (old.readLoop(table, first, 3 + dice.small(span / 2 + 1), span) < 0) {
      return false;
    }
    draft.putReversed(first, old, 0, old.length);
    return true;
  }
}
