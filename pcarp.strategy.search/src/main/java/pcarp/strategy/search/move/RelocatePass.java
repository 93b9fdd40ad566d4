package pcarp.strategy.search.move;

/** A new walk through a few days, while another segment takes over an edge that it leaves out. */
final class RelocatePass extends MoveOperator {
  /** The most days of either segment. */
  private static final int LONGEST = 5;

  /** The most steps from the edge to the segment that takes it over. */
  private static final int NEAR = 1;

  /** How many days that segment may grow. */
  private static final int MOST_EXTRA = 2;

  RelocatePass(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    old.read(routes, first, few(1, LONGEST));
    drawWalk(walk, old.from(), old.end(), old.length());
    int dropped = old.arcs[random.below(old.length())];
    if (network.isRest(dropped) || walk.crosses(network.edge[dropped])) {
      return false;
    }
    int arc = random.coin() ? dropped : network.reverse[dropped];
    int near = routes.anyVisit(walks.near(network.tail[arc], random.below(NEAR + 1)), random);
    if (near < 0) {
      return false;
    }
    int days = few(1, LONGEST);
    int otherFirst = routes.behind(near, few(0, days - 1));
    otherOld.read(routes, otherFirst, days);
    otherWalk.startAt(otherOld.from());
    if (!walks.extendVia(otherWalk, arc, otherOld.end(), days + MOST_EXTRA) || !bothPromising()) {
      return false;
    }
    edit.put(first, walk);
    return splicer.replace(otherFirst, days, otherWalk);
  }
}
