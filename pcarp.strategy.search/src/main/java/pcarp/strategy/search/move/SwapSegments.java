package pcarp.strategy.search.move;

/**
 * Exchanges two segments that join the same nodes, whatever their vehicles, days and directions:
 * CROSS exchange (Taillard et al. 1997). A loop may be exchanged for nothing, which moves it.
 */
final class SwapSegments extends MoveOperator {
  /** The most days of the first segment. */
  private static final int LONGEST = 14;

  /** How many more days the second may have. */
  private static final int MOST_EXTRA = 6;

  SwapSegments(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int visit = routes.anyVisit(routes.node(first), random);
    if (visit == first) {
      return false;
    }
    int days = few(1, LONGEST);
    old.read(routes, first, days);
    int end = old.end();
    boolean sameWay = random.coin();
    int[] links = sameWay ? routes.next : routes.previous;
    int least = old.from() == end && random.coin() ? 0 : 1;
    int otherDays = 0;
    int slot = visit;
    for (; otherDays < least || routes.node(slot) != end; slot = links[slot]) {
      if (++otherDays > days + MOST_EXTRA) {
        return false;
      }
    }
    int otherFirst = sameWay ? visit : slot;
    otherOld.read(routes, otherFirst, otherDays);
    if (!sameWay) {
      old.reverse();
      otherOld.reverse();
    }
    return splicer.replace(otherFirst, otherDays, old) && splicer.replace(first, days, otherOld);
  }
}
