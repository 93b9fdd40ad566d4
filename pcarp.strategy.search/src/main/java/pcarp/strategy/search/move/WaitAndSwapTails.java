package pcarp.strategy.search.move;

/** A vehicle waits for another to come by, and each goes on along the other's route. */
final class WaitAndSwapTails extends MoveOperator {
  /** The most days that the first one waits. */
  private static final int LONGEST_WAIT = 8;

  WaitAndSwapTails(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int early = anySlot();
    int late = routes.anyVisit(routes.node(early), random);
    int wait = routes.day[late] - routes.day[early];
    wait += wait < 0 ? network.days : 0;
    if (wait > LONGEST_WAIT) {
      return false;
    }
    int after = old.read(routes, early, wait);
    if (after == late) {
      return false;
    }
    walk.startAt(old.from());
    splicer.replace(early, wait, walk);
    edit.relink(after, late);
    return splicer.replace(after, 0, old);
  }
}
