package pcarp.strategy.search.move;

import pcarp.strategy.search.walk.BeamSearch;

/** The best walk that a {@link BeamSearch} finds in place of a long segment. */
final class RerouteSegment extends MoveOperator {
  /** The fewest days that are replaced, where the cycle has so many. */
  private static final int SHORTEST = 12;

  /** The most days. */
  private static final int LONGEST = 80;

  /** The beam search tries about so many arcs in the time of a plain move. */
  private static final int ARCS_PER_MOVE = 16;

  private final BeamSearch beam;

  RerouteSegment(MoveContext context) {
    super(context);
    beam = new BeamSearch(context.state(), walks, random);
  }

  @Override
  boolean propose() {
    int first = anySlot();
    int longest = Math.min(LONGEST, network.days);
    old.read(routes, first, few(Math.min(SHORTEST, longest), longest));
    if (!beam.find(old, routes.day[first], walk)) {
      return false;
    }
    edit.put(first, walk);
    return true;
  }

  @Override
  int work() {
    return 1 + beam.arcsTried() / ARCS_PER_MOVE;
  }
}
