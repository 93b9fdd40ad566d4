package pcarp.strategy.shiftsearch.tour;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.Solution;

/**
 * Improves a master tour with its days in view: each change is priced by the best {@link Split} of
 * the changed tour (Prins 2004). A step is slow, but moves every night of every lap at once.
 */
public final class SplitSearch {
  private final Parameters parameters;
  private final TourSearch search;
  private final MasterTour tour;
  private final MasterTour accepted;
  private final Split split;
  private final SplittableRandom random;
  private final boolean anchored;
  private final long mostDays;
  private final double extraDayPrice;
  private int opening;
  private double cost;

  /** Takes the prices of a solution, which it does not change. */
  public SplitSearch(TourSearch search, Solution solution, SplittableRandom random) {
    this.search = search;
    this.random = random;
    parameters = solution.parameters();
    tour = search.tour();
    accepted = tour.copy();
    split = new Split(tour, solution);
    anchored = solution.first(split.sections.vehicle(0)).isAnchored();
    mostDays = split.sections.days(tour.graph.instance().vehicles());
    opening = Dispatch.opening(tour, solution);
    extraDayPrice = split.cut(opening, 0) / split.days();
    cost = price();
  }

  /** The task before which the tour has its first night. */
  public int opening() {
    return opening;
  }

  /** Tries one change around a task. */
  public void step(int seed, double temperature) {
    double allowance = -temperature * Math.log(1 - random.nextDouble());
    search.change(seed, allowance + parameters.splitMargin * temperature);
    if (tour.isSameAs(accepted)) {
      return;
    }
    double changed = price();
    if (changed > cost + allowance) {
      tour.set(accepted);
      return;
    }
    cost = changed;
    accepted.set(tour);
    if (!anchored && random.nextDouble() < parameters.reopenRate) {
      opening = split.openingFrom(random.nextInt(split.days()));
      cost = price();
    }
  }

  private double price() {
    return split.cut(opening, 0) + extraDayPrice * Math.max(0, split.days() - mostDays);
  }
}
