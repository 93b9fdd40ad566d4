package pcarp.strategy.search;

/** Turns a whole tour in time, drives it backwards, or starts it afresh somewhere else. */
final class Turn extends Move {
  Turn(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int length = 1;
    for (int slot = table.next[first]; slot != first; slot = table.next[slot]) {
      if (++length > Math.max(Piece.CAPACITY, network.days)) {
        return false;
      }
    }
    int kind = dice.below(4);
    if (kind == 0) {
      int node = dice.below(network.nodes);
      wander(walk, node, node, dice.below(Math.min(length, 12) + 1));
      return splicer.replace(first, length, walk);
    }
    int shifted = table.ahead(first, dice.small(network.days + 1));
    if (kind == 1 && length <= Piece.CAPACITY) {
      old.read(table, first, length);
      draft.putReversed(shifted, old, 0, length);
    } else if (kind == 2) {
      draft.copy(first, shifted, length);
    } else {
      draft.copy(shifted, first, length);
    }
    return true;
  }
}
