package pcarp.strategy.search;

/** A new walk through a few days, while another stretch takes over an edge that it leaves out. */
final class HandOver extends Move {
  HandOver(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    old.read(table, first, 1 + dice.small(5));
    wander(walk, old.from, old.end(), old.length);
    int dropped = old.arcs[dice.below(old.length)];
    if (network.isRest(dropped) || walk.crosses(network.edge[dropped])) {
      return false;
    }
    int arc = dice.flip() ? dropped : network.reverse[dropped];
    int near = table.anyVisit(walker.near(network.tail[arc], dice.below(2)), dice);
    if (near < 0) {
      return false;
    }
    int days = 1 + dice.small(5);
    int otherFirst = table.behind(near, dice.small(days));
    otherOld.read(table, otherFirst, days);
    otherWalk.startAt(otherOld.from);
    if (!walker.via(otherWalk, arc, otherOld.end(), days + 2) || !bothPromising()) {
      return false;
    }
    draft.put(first, walk);
    return splicer.replace(otherFirst, days, otherWalk);
  }
}
