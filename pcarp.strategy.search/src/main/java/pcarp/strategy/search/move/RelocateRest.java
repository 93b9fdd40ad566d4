package pcarp.strategy.search.move;

/** Takes a rest earlier or later. */
final class RelocateRest extends MoveOperator {
  /** How many days past a random slot a rest is looked for. */
  private static final int LOOKAHEAD = 8;

  RelocateRest(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int rest = anySlot();
    for (int looked = 0; !network.isRest(routes.arc[rest]); looked++) {
      if (looked == LOOKAHEAD) {
        return false;
      }
      rest = routes.next[rest];
    }
    int days = anySegmentLength();
    if (random.coin()) {
      int last = edit.copy(rest, routes.next[rest], days);
      edit.put(last, network.rest(network.head[routes.arc[last]]));
    } else {
      int first = routes.behind(rest, days);
      edit.copy(edit.put(first, network.rest(routes.node(first))), first, days);
    }
    return true;
  }
}
