package pcarp.strategy.search.move;

import pcarp.strategy.search.state.WalkBuffer;

/** Turns a whole tour in time, drives it backwards, or starts it afresh somewhere else. */
final class RotateTour extends MoveOperator {
  /** The most days that a fresh tour travels; it rests on the others. */
  private static final int LONGEST_FRESH = 12;

  private enum RotationKind {
    FRESH,
    BACKWARDS,
    EARLIER,
    LATER
  }

  private static final RotationKind[] KINDS = RotationKind.values();

  RotateTour(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int length = 1;
    for (int slot = routes.next[first]; slot != first; slot = routes.next[slot]) {
      if (++length > Math.max(WalkBuffer.CAPACITY, network.days)) {
        return false;
      }
    }
    RotationKind kind = KINDS[random.below(KINDS.length)];
    if (kind == RotationKind.FRESH) {
      int node = random.below(network.nodes);
      drawWalk(walk, node, node, random.below(Math.min(length, LONGEST_FRESH) + 1));
      return splicer.replace(first, length, walk);
    }
    int turned = routes.ahead(first, few(0, network.days));
    if (kind == RotationKind.BACKWARDS && length <= WalkBuffer.CAPACITY) {
      old.read(routes, first, length);
      edit.putReversed(turned, old, 0, length);
    } else if (kind == RotationKind.EARLIER) {
      edit.copy(first, turned, length);
    } else {
      edit.copy(turned, first, length);
    }
    return true;
  }
}
