package pcarp.strategy.shiftsearch.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.strategy.shiftsearch.DrawnRailways;
import pcarp.strategy.shiftsearch.state.Solution;

class MasterTourTest {
  private static Solution atRest(Instance instance, Closing closing) {
    return new Solution(DrawnRailways.problem(instance, 0.15, List.of()), closing);
  }

  private static TourSearch search(Solution solution, long seed) {
    return new TourSearch(
        solution.problem(),
        solution.paths(),
        new Laps(solution.graph()),
        new SplittableRandom(seed),
        () -> {});
  }

  @Test
  void withNoTemperatureNoStepLengthensTheTour() {
    double gained = 0;
    for (int seed = 0; seed < 30; seed++) {
      Instance instance = seed < 15 ? DrawnRailways.mixed(seed) : DrawnRailways.operating(seed);
      instance = seed % 3 == 0 ? DrawnRailways.withTurns(instance, seed) : instance;
      Solution solution = atRest(instance, Closing.FLEET);
      TourSearch search = search(solution, seed);
      for (int step = 0; step < 200; step++) {
        double before = search.tour().cost();
        search.step(step % solution.graph().tasks(), 0);
        assertThat(search.tour().cost()).isLessThanOrEqualTo(before + 1e-6);
        gained += before - search.tour().cost();
      }
    }
    assertThat(gained).isGreaterThan(1);
  }

  @Test
  void withNoTemperatureNoStepMakesTheSplitDearer() {
    double gained = 0;
    for (int seed = 0; seed < 10; seed++) {
      Solution solution = atRest(DrawnRailways.plain(seed).vehicles(3).build(), Closing.FLEET);
      solution.prices().setOvertimeWeight(300);
      TourSearch search = search(solution, seed);
      SplitSearch withDays = new SplitSearch(search, solution, new SplittableRandom(seed));
      Split split = new Split(search.tour(), solution);
      for (int step = 0; step < 200; step++) {
        int opening = withDays.opening();
        double before = split.cut(opening, 0);
        withDays.step(step % solution.graph().tasks(), 0);
        assertThat(split.cut(opening, 0)).isLessThanOrEqualTo(before + 1e-6);
        gained += before - split.cut(opening, 0);
      }
    }
    assertThat(gained).isGreaterThan(1);
  }

  @Test
  void aTourCutIntoDaysLeavesNoTaskLateWhateverThePeriodsAndTheFleet() {
    for (int seed = 0; seed < 40; seed++) {
      Solution solution =
          atRest(DrawnRailways.mixed(seed), seed % 2 == 0 ? Closing.VEHICLE : Closing.FLEET);
      MasterTour tour = search(solution, seed).tour();
      solution.prices().setOvertimeWeight(1000);
      Dispatch.apply(tour, tour.anchor, solution);
      for (int task = 0; task < solution.graph().tasks(); task++) {
        assertThat(solution.calendar().lateDays(task)).as("seed %d", seed).isZero();
      }
    }
  }

  @Test
  void inACycleOfOneLapTheSplitsPriceIsWhatItsDaysCost() {
    for (int seed = 0; seed < 20; seed++) {
      Solution solution = atRest(DrawnRailways.plain(seed).days(6).build(), Closing.FLEET);
      MasterTour tour = search(solution, seed).tour();
      solution.prices().setOvertimeWeight(300);
      Dispatch.apply(tour, tour.anchor, solution);
      assertThat(new Split(tour, solution).cut(tour.anchor, 0))
          .isCloseTo(solution.routingCost(), within(1e-6));
    }
  }
}
