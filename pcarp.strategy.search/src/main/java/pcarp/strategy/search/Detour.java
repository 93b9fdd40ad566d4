package pcarp.strategy.search;

/** A few random steps and then the quickest way on, in place of a stretch of any length. */
final class Detour extends Move {
  Detour(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    old.read(table, first, dice.small(12));
    walk.startAt(old.from);
    for (int steps = dice.small(4); steps > 0; steps--) {
      walk.add(walker.anyArc(walk.end()));
    }
    return walker.hasten(walk, old.end(), old.length + 4)
        && promising()
        && splicer.replace(first, old.length, walk);
  }
}
