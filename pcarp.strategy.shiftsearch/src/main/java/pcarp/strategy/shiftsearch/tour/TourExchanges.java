package pcarp.strategy.shiftsearch.tour;

import pcarp.toolkit.Visits;

/**
 * 2-opt (Croes 1958) and Or-opt (Or 1976) on the master tour, priced over all laps. Where a tour
 * passes a junction twice they often cost nothing, and let the search wander among equal tours.
 */
final class TourExchanges {
  private final MasterTour tour;
  private final long all;

  // For each lap, the visits on both sides of up to three cuts.
  private final int[] beforeFirst;
  private final int[] afterFirst;
  private final int[] beforeSecond;
  private final int[] afterSecond;
  private final int[] beforeThird;
  private final int[] afterThird;

  TourExchanges(MasterTour tour) {
    this.tour = tour;
    all = tour.laps.all();
    int laps = tour.laps.count();
    beforeFirst = new int[laps];
    afterFirst = new int[laps];
    beforeSecond = new int[laps];
    afterSecond = new int[laps];
    beforeThird = new int[laps];
    afterThird = new int[laps];
  }

  /** Cuts after two tasks and joins those two, if that adds less travel than is allowed. */
  void twoOpt(int one, int other, double allowance) {
    if (one == other) {
      return;
    }
    cut(one, all, beforeFirst, afterFirst);
    cut(other, all, beforeSecond, afterSecond);
    double added = 0;
    for (int lap = 0; lap < beforeFirst.length; lap++) {
      if (beforeFirst[lap] != beforeSecond[lap]) {
        added +=
            tour.leg(beforeFirst[lap], Visits.reversed(beforeSecond[lap]))
                + tour.leg(Visits.reversed(afterFirst[lap]), afterSecond[lap])
                - tour.leg(beforeFirst[lap], afterFirst[lap])
                - tour.leg(beforeSecond[lap], afterSecond[lap]);
      }
    }
    if (added < allowance && !tour.graph.track().isDirected()) {
      tour.twoOpt(one, other);
    } else if (added < allowance
        && added + tour.priceOfReversal(tour.next(one), other) < allowance) {
      tour.reverse(tour.next(one), other);
    }
  }

  /** Moves up to so many tasks to after another, either way round, if that is allowed likewise. */
  void orOpt(int first, int length, int target, double allowance) {
    if (target == first || target == tour.previous(first)) {
      return;
    }
    int last = first;
    long laps = tour.laps(first);
    for (int taken = 1; taken < length && tour.next(last) != target; taken++) {
      last = tour.next(last);
      laps |= tour.laps(last);
    }
    cut(tour.previous(first), laps, beforeFirst, afterFirst);
    cut(last, laps, beforeSecond, afterSecond);
    cut(target, laps, beforeThird, afterThird);
    double forwards = 0;
    double backwards = 0;
    for (; laps != 0; laps &= laps - 1) {
      int lap = Long.numberOfTrailingZeros(laps);
      int start = afterFirst[lap];
      int end = beforeSecond[lap];
      if (beforeFirst[lap] != end) {
        int from = beforeThird[lap] == end ? beforeFirst[lap] : beforeThird[lap];
        int to = afterThird[lap] == start ? afterSecond[lap] : afterThird[lap];
        double opened =
            tour.leg(beforeFirst[lap], afterSecond[lap])
                - tour.leg(beforeFirst[lap], start)
                - tour.leg(end, afterSecond[lap])
                - tour.leg(from, to);
        forwards += opened + tour.leg(from, start) + tour.leg(end, to);
        backwards +=
            opened + tour.leg(from, Visits.reversed(end)) + tour.leg(Visits.reversed(start), to);
      }
    }
    if (tour.graph.track().isDirected() && backwards < allowance) {
      backwards += tour.priceOfReversal(first, last);
    }
    if (Math.min(forwards, backwards) < allowance) {
      tour.move(first, last, target);
      if (backwards < forwards) {
        tour.reverse(first, last);
      }
    }
  }

  private void cut(int task, long laps, int[] before, int[] after) {
    tour.visitsUpTo(task, laps, before);
    tour.visitsFrom(tour.next(task), laps, after);
  }
}
