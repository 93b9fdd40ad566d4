package pcarp.bound.window.cut;

import java.util.List;
import java.util.Optional;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.FractionalCounts;
import pcarp.bound.window.count.Link;
import pcarp.bound.window.count.PlanCounts;
import pcarp.bound.window.cut.NodeCut.Side;
import pcarp.bound.window.lp.LinearSum;

/**
 * The capacity cuts of Belenguer and Benavent (2003), for a side without stabling. A shift that
 * works there must visit it, and has only what the trips from and to stabling leave of its range.
 */
final class CapacityCuts {
  /** A side that no shift reaches is given this share of the range, to keep numbers moderate. */
  private static final double LEAST_SHARE = 0.01;

  private final ContractedNetwork network;
  private final PlanCounts counts;
  private final Workloads workloads;
  private final NodeCut cut;
  private final Side side;

  /** The least time from stabling to the far end of a link into the side. */
  private final double approach;

  private final double capacity;

  CapacityCuts(
      ContractedNetwork network, PlanCounts counts, Workloads workloads, NodeCut cut, Side side) {
    this.network = network;
    this.counts = counts;
    this.workloads = workloads;
    this.cut = cut;
    this.side = side;
    double least = (1 - LEAST_SHARE) * network.range() / 2;
    for (int index : cut.across()) {
      Link link = network.link(index);
      least = Math.min(least, timeToReach(link) + (link.isChain() ? 0 : link.leastTime()));
    }
    approach = least;
    capacity = network.range() - 2 * approach;
  }

  private double timeToReach(Link link) {
    return network.timeFromStabling(cut.holds(side, link.from()) ? link.to() : link.from());
  }

  /** How much of a crossing of the cut the approach may already have counted. */
  private double overlap(int link) {
    return Math.max(0, approach - timeToReach(network.link(link)));
  }

  private double work(int measure) {
    double work = cut.work(side, measure);
    for (int link : cut.across()) {
      if (workloads.of(link, measure) > 0) {
        work -= overlap(link) * workloads.of(link, measure) / network.link(link).time();
      }
    }
    return work;
  }

  /** Adds the whole numbers of shifts that the plan's work fills, and that of each window. */
  void addRounded(List<VisitInequality> found) {
    ofWholePlan(found);
    for (int measure = 0; measure < workloads.whole() - 1; measure++) {
      int window = network.windows().get(measure);
      long shifts = shiftsFor(work(measure), window);
      double spoiled = (double) shifts * workloads.windowsPerLateDay(measure);
      if (shifts > 1) {
        VisitInequality ofWindows =
            VisitInequality.inEachWindow(side, shifts, window, spoiled, network, counts);
        found.add(ofWindows);
        found.add(ofWindows.rounded());
      }
    }
  }

  private void ofWholePlan(List<VisitInequality> found) {
    double work = work(workloads.whole());
    long shifts = shiftsFor(work, network.days());
    double inLastShift = work - (shifts - 1) * capacity;
    if (shifts > 0) {
      found.add(
          new VisitInequality(
              side,
              1,
              false,
              (sum, factor) ->
                  cut.forEachLinkOf(
                      side,
                      link -> counts.addMissedPasses(sum, link, factor * saved(link, inLastShift))),
              shifts));
    }
  }

  /** The shifts that each missed pass of a link may save, by mixed-integer rounding. */
  private double saved(int link, double inLastShift) {
    double time = network.link(link).time();
    double whole = Math.floor(time / capacity);
    return whole + Math.min(1, (time - whole * capacity) / Math.min(inLastShift, capacity));
  }

  private long shiftsFor(double work, int days) {
    return (long) Math.min(Math.ceil(work / capacity), (double) days * network.vehicles());
  }

  /** The row that counts time in transit too, and so cannot be rounded, if the counts break it. */
  Optional<LinearSum> fractional(FractionalCounts at, double tolerance) {
    double[] time = {0};
    cut.forEachLinkOf(side, link -> time[0] += at.time(link));
    for (int link : cut.across()) {
      time[0] -= overlap(link) * at.crossings(link);
    }
    if (time[0] / capacity < cut.visits(side) + tolerance) {
      return Optional.empty();
    }
    LinearSum row = new LinearSum();
    for (int link : cut.across()) {
      counts.addCrossings(row, link, 0.5 + overlap(link) / capacity);
    }
    cut.forEachLinkOf(side, link -> counts.addTime(row, link, -1 / capacity));
    return Optional.of(row);
  }
}
