package pcarp.strategy.search.move;

/** A few random steps and then the quickest way on, in place of a segment that may be empty. */
final class InsertDetour extends MoveOperator {
  /** The most days that are replaced. */
  private static final int LONGEST = 11;

  /** The most random steps. */
  private static final int MOST_STEPS = 3;

  /** How many more days than the old segment the way on may take. */
  private static final int MOST_EXTRA = 4;

  InsertDetour(MoveContext context) {
    super(context);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    old.read(routes, first, few(0, LONGEST));
    walk.startAt(old.from());
    for (int steps = few(0, MOST_STEPS); steps > 0; steps--) {
      walk.add(walks.anyArc(walk.end()));
    }
    return walks.extendQuickly(walk, old.end(), old.length() + MOST_EXTRA)
        && promising()
        && splicer.replace(first, old.length(), walk);
  }
}
