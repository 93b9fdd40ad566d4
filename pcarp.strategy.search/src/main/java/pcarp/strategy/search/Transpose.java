package pcarp.strategy.search;

/** Exchanges two pieces of one stretch that join the same nodes; what lies between shifts. */
final class Transpose extends Move {
  Transpose(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int span = Math.min(30, table.slots);
    int slot = old.readLoop(table, first, 2 + dice.small(span / 2 + 1), span);
    if (slot < 0) {
      return false;
    }
    int loop = old.length;
    int lead = 1 + dice.below(loop);
    int node = old.nodeAfter(lead);
    // The second piece either ends the loop, running the other way, or follows it.
    for (int back = lead + 1; back < loop; back++) {
      if (old.nodeAfter(back) == node && dice.flip()) {
        int middle = draft.putReversed(first, old, back, loop);
        draft.putReversed(draft.put(middle, old, lead, back), old, 0, lead);
        return true;
      }
    }
    while (old.length < span && slot != first) {
      old.add(table.arc[slot]);
      slot = table.next[slot];
      if (table.node(slot) == node && dice.below(4) > 0) {
        int middle = draft.put(first, old, loop, old.length);
        draft.put(draft.put(middle, old, lead, loop), old, 0, lead);
        return true;
      }
    }
    return false;
  }
}
