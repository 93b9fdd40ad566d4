package pcarp.strategy.search;

/** A vehicle waits for the next one to come by, and they trade their futures. */
final class Meet extends Move {
  Meet(Workspace space) {
    super(space);
  }

  @Override
  boolean propose() {
    int early = anySlot();
    int late = table.anyVisit(table.node(early), dice);
    int wait = table.day[late] - table.day[early];
    wait += wait < 0 ? network.days : 0;
    if (wait > 8) {
      return false;
    }
    int after = old.read(table, early, wait);
    if (after == late) {
      return false;
    }
    walk.startAt(old.from);
    splicer.replace(early, wait, walk);
    draft.relink(after, late);
    return splicer.replace(after, 0, old);
  }
}
