package pcarp.strategy.shiftsearch.anneal;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.CoolingSchedule;
import pcarp.strategy.shiftsearch.problem.Range;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.strategy.shiftsearch.tour.Dispatch;
import pcarp.strategy.shiftsearch.tour.Laps;
import pcarp.strategy.shiftsearch.tour.MasterTour;
import pcarp.strategy.shiftsearch.tour.SplitSearch;
import pcarp.strategy.shiftsearch.tour.TourSearch;

/** Route first, cluster second: anneals a new master tour, and cuts it into a solution's days. */
final class TourFirst {
  /** A batch of so many steps on the tour counts as a quarter as many on a solution. */
  private static final int BATCH = 64;

  private final Solution solution;
  private final SplittableRandom random;
  private final TourSearch search;
  private final MasterTour tour;
  private OptionalInt opening = OptionalInt.empty();

  TourFirst(Solution solution, Laps laps, SplittableRandom random, SearchBudget budget) {
    this.solution = solution;
    this.random = random;
    search = new TourSearch(solution.problem(), solution.paths(), laps, random, budget::checkpoint);
    tour = search.tour();
  }

  /** Shortens the tour, from a share of the full temperature. */
  void anneal(SearchBudget.Phase phase, double heat) {
    CoolingSchedule cooling = solution.parameters().tour.scaled(heat);
    double unit = tour.cost() / solution.graph().passes();
    phase.anneal(
        cooling, unit, BATCH, BATCH / 4, temperature -> search.step(anyTask(), temperature));
  }

  private int anyTask() {
    return random.nextInt(solution.graph().tasks());
  }

  /** Gives a tour of one lap the order of some visits. */
  void follow(int[] visits) {
    tour.follow(visits);
  }

  /** Improves the tour together with its cuts, at the solution's prices. */
  void annealWithDays(SearchBudget.Phase phase) {
    SplitSearch withDays = new SplitSearch(search, solution, random);
    phase.anneal(
        solution.parameters().split,
        passPrice(),
        BATCH,
        BATCH,
        temperature -> withDays.step(anyTask(), temperature));
    opening = OptionalInt.of(withDays.opening());
  }

  /** About what one pass of the tour costs, with its share of a shift's cost. */
  double passPrice() {
    double shifts = tour.time() / range();
    return (tour.cost() + shifts * solution.problem().shiftCost()) / solution.graph().passes();
  }

  /** About what one shift of the tour costs. */
  double shiftPrice() {
    double shifts = Math.max(tour.laps().count(), tour.time() / range());
    return Math.max(1e-6, tour.cost() / shifts + solution.problem().shiftCost());
  }

  /** Whether the fleet has the time to drive the tour, with some to spare for the nights. */
  boolean fitsFleet() {
    return Dispatch.fitsFleet(tour, solution);
  }

  private double range() {
    return Range.longest(solution.graph().instance());
  }

  /** Replaces what the solution holds, and does not commit. */
  void dispatch() {
    Dispatch.apply(tour, opening.orElseGet(() -> Dispatch.opening(tour, solution)), solution);
  }
}
