package pcarp.strategy.search;

/** Sends a vehicle that passes near a late edge over it. */
final class Rescue extends Move {
  Rescue(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    if (ledger.lateEdges == 0) {
      return false;
    }
    int edge = ledger.anyLateEdge(dice);
    int arc = 2 * edge + dice.below(2);
    // Now and then any vehicle will do, since none may come near.
    boolean far = dice.below(16) == 0;
    int near =
        far ? anySlot() : table.anyVisit(walker.near(network.tail[arc], dice.small(4)), dice);
    if (near < 0 || ledger.inspections.saving(edge, table.day[near]) == 0) {
      return false;
    }
    int days = dice.small(11);
    int first = table.behind(near, dice.small(days + 1));
    old.read(table, first, days);
    walk.startAt(old.from);
    return walker.via(walk, arc, old.end(), far ? 2 * Hops.FAR : days + 8)
        && promising()
        && splicer.replace(first, days, walk);
  }
}
