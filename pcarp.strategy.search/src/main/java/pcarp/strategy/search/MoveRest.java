package pcarp.strategy.search;

/** Takes a rest earlier or later. */
final class MoveRest extends Move {
  MoveRest(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int rest = anySlot();
    for (int looked = 0; !network.isRest(table.arc[rest]); looked++) {
      if (looked == 8) {
        return false;
      }
      rest = table.next[rest];
    }
    int days = anyStretch();
    if (dice.flip()) {
      int last = draft.copy(rest, table.next[rest], days);
      draft.put(last, network.rest(network.head[table.arc[last]]));
    } else {
      int first = table.behind(rest, days);
      draft.copy(draft.put(first, network.rest(table.node(first))), first, days);
    }
    return true;
  }
}
