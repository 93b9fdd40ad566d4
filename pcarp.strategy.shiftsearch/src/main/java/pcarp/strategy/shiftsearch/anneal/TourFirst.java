package pcarp.strategy.shiftsearch.anneal;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.problem.Range;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.strategy.shiftsearch.tour.Dispatch;
import pcarp.strategy.shiftsearch.tour.Laps;
import pcarp.strategy.shiftsearch.tour.MasterTour;
import pcarp.strategy.shiftsearch.tour.SplitSearch;
import pcarp.strategy.shiftsearch.tour.TourSearch;

/** Route first, cluster second: anneals a new master tour, and cuts it into a solution's days. */
final class TourFirst {
  /** Temperatures are in units of the cost of a pass. */
  private static final double FIRST_TEMPERATURE = 0.5;

  private static final double LAST_TEMPERATURE = 0.03;

  /** The same, while the tour is improved together with its cuts. */
  private static final double FIRST_SPLIT_TEMPERATURE = 0.5;

  private static final double LAST_SPLIT_TEMPERATURE = 0.1;

  /** A batch of so many steps on the tour counts as a quarter as many on a solution. */
  private static final int BATCH = 64;

  private final Solution solution;
  private final SplittableRandom random;
  private final SearchBudget budget;
  private final TourSearch search;
  private final MasterTour tour;
  private OptionalInt opening = OptionalInt.empty();

  TourFirst(Solution solution, Laps laps, SplittableRandom random, SearchBudget budget) {
    this.solution = solution;
    this.random = random;
    this.budget = budget;
    search = new TourSearch(solution.problem(), solution.paths(), laps, random, budget::checkpoint);
    tour = search.tour();
  }

  /** Shortens the tour, from a share of the full temperature. */
  void anneal(SearchBudget.Phase phase, double heat) {
    double scale = tour.cost() / solution.graph().passes();
    double hottest = Math.max(LAST_TEMPERATURE, heat * FIRST_TEMPERATURE);
    for (double progress = phase.progress(); progress < 1; progress = phase.progress()) {
      double temperature = scale * hottest * Math.pow(LAST_TEMPERATURE / hottest, progress);
      for (int step = 0; step < BATCH; step++) {
        search.step(random.nextInt(solution.graph().tasks()), temperature);
      }
      budget.spend(BATCH / 4);
    }
  }

  /** Gives a tour of one lap the order of some visits. */
  void follow(int[] visits) {
    tour.follow(visits);
  }

  /** Improves the tour together with its cuts, at the solution's prices. */
  void annealWithDays(SearchBudget.Phase phase) {
    SplitSearch withDays = new SplitSearch(search, solution, random);
    double hottest = FIRST_SPLIT_TEMPERATURE * passPrice();
    for (double progress = phase.progress(); progress < 1; progress = phase.progress()) {
      double temperature =
          hottest * Math.pow(LAST_SPLIT_TEMPERATURE / FIRST_SPLIT_TEMPERATURE, progress);
      for (int step = 0; step < BATCH; step++) {
        withDays.step(random.nextInt(solution.graph().tasks()), temperature);
      }
      budget.spend(BATCH);
    }
    opening = OptionalInt.of(withDays.opening());
  }

  /** About what one pass of the tour costs, with its share of a shift's cost. */
  double passPrice() {
    Instance instance = solution.graph().instance();
    double shifts = tour.time() / range();
    return (tour.cost() + shifts * instance.shiftCost()) / solution.graph().passes();
  }

  /** About what one shift of the tour costs. */
  double shiftPrice() {
    double shifts = Math.max(tour.laps().count(), tour.time() / range());
    return Math.max(1e-6, tour.cost() / shifts + solution.graph().instance().shiftCost());
  }

  private double range() {
    return Range.longest(solution.graph().instance());
  }

  /** Replaces what the solution holds, and does not commit. */
  void dispatch() {
    Dispatch.apply(tour, opening.orElseGet(() -> Dispatch.opening(tour, solution)), solution);
  }
}
