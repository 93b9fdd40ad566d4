package pcarp.strategy.search;

/** A new walk through a few days. */
final class Rewalk extends Move {
  Rewalk(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    old.read(table, first, 2 + dice.small(4));
    wander(walk, old.from, old.end(), old.length);
    draft.put(first, walk);
    return true;
  }
}
