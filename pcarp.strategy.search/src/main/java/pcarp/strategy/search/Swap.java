package pcarp.strategy.search;

/**
 * Exchanges two pieces that join the same nodes, whatever their vehicles, days and directions. A
 * loop may be exchanged for nothing, which moves it.
 */
final class Swap extends Move {
  Swap(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int visit = table.anyVisit(table.node(first), dice);
    if (visit == first) {
      return false;
    }
    int days = 1 + dice.small(14);
    old.read(table, first, days);
    int end = old.end();
    boolean sameWay = dice.flip();
    int[] links = sameWay ? table.next : table.previous;
    int least = old.from == end && dice.flip() ? 0 : 1;
    int otherDays = 0;
    int slot = visit;
    for (; otherDays < least || table.node(slot) != end; slot = links[slot]) {
      if (++otherDays > days + 6) {
        return false;
      }
    }
    int otherFirst = sameWay ? visit : slot;
    otherOld.read(table, otherFirst, otherDays);
    if (!sameWay) {
      old.reverse();
      otherOld.reverse();
    }
    return splicer.replace(otherFirst, otherDays, old) && splicer.replace(first, days, otherOld);
  }
}
