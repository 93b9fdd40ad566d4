package pcarp.strategy.search;

/** Drives any stretch the other way, with new walks to its ends. */
final class Flip extends Move {
  Flip(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int middle = old.read(table, first, dice.small(4));
    int days = anyStretch();
    otherOld.read(table, table.ahead(middle, days), dice.small(4));
    int in = walker.distance(old.from, otherOld.from);
    int out = walker.distance(old.end(), otherOld.end());
    int spare = old.length + otherOld.length - in - out;
    if (spare < 0) {
      return false;
    }
    int extra = dice.below(spare + 1);
    wander(walk, old.from, otherOld.from, in + extra);
    wander(otherWalk, old.end(), otherOld.end(), out + spare - extra);
    if (!bothPromising()) {
      return false;
    }
    old.read(table, middle, days);
    draft.put(draft.putReversed(draft.put(first, walk), old, 0, days), otherWalk);
    return true;
  }
}
