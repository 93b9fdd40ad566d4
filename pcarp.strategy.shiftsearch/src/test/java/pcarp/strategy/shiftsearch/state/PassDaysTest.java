package pcarp.strategy.shiftsearch.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.strategy.shiftsearch.DrawnRailways;
import pcarp.strategy.shiftsearch.problem.Frequency;
import pcarp.strategy.shiftsearch.problem.Windows;

class PassDaysTest {
  /** Counts the windows without a pass, one by one. */
  private static double cost(int chosen, double[] prices, int period, double penalty) {
    int days = prices.length;
    double cost = 0;
    for (int day = 0; day < days; day++) {
      int first = day;
      cost += ((chosen >> day) & 1) == 1 ? prices[day] : 0;
      cost +=
          IntStream.range(0, period).anyMatch(i -> ((chosen >> ((first + i) % days)) & 1) == 1)
              ? 0
              : penalty;
    }
    return cost;
  }

  @Test
  void theCostIsThatOfTheChosenDaysAndAmongFewDaysTheLeastOfAll() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 600; trial++) {
      int days = random.nextInt(2, 26);
      int period = random.nextInt(1, days);
      double penalty = random.nextBoolean() ? 1000 : random.nextInt(6);
      double[] prices =
          random
              .ints(days, 0, 12)
              .mapToDouble(draw -> draw > 9 ? Double.POSITIVE_INFINITY : draw)
              .toArray();
      PassDays choice = new PassDays(days, false);
      IntStream.range(0, days).forEach(day -> choice.setPrice(day, prices[day]));
      choice.choose(new Frequency(period, 1, penalty, false, 0, 0));

      int chosen = Arrays.stream(choice.chosen().toArray()).map(day -> 1 << day).sum();
      assertThat(choice.cost()).isCloseTo(cost(chosen, prices, period, penalty), within(1e-9));
      if (days <= 8) {
        double least =
            IntStream.range(0, 1 << days)
                .mapToDouble(set -> cost(set, prices, period, penalty))
                .min()
                .orElseThrow();
        assertThat(choice.cost()).isCloseTo(least, within(1e-9));
      }
    }
  }

  /** What the check makes of a loop that is inspected on some days, with the prices of those. */
  private static double checked(Instance loop, int chosen, double[] prices) {
    List<Shift> shifts =
        IntStream.range(0, prices.length)
            .mapToObj(day -> ((chosen >> day) & 1) == 1 ? Shift.inspecting(0) : Shift.REST)
            .toList();
    Check check = Check.of(loop, Closing.VEHICLE, List.of(Route.ofShifts(0, shifts)));
    return check.isValid()
        ? check.objective() + check.inspectionDays(0).stream().mapToDouble(day -> prices[day]).sum()
        : Double.POSITIVE_INFINITY;
  }

  @Test
  void withWindowsOrATargetTooTheChoiceIsTheLeastThatTheCheckAllows() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 400; trial++) {
      int days = random.nextInt(2, 7);
      Due due =
          DrawnRailways.due("rail", days, random)
              .withPenalty(random.nextBoolean() ? 1000 : random.nextInt(6));
      assertChoosesBest(Edge.of("loop", "A", "A", 0).withDues(List.of(due)), days, random);
    }
  }

  @Test
  void withALeastGapOrAnOpenHorizonTheChoiceIsTheLeastThatTheCheckAllows() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 300; trial++) {
      int days = random.nextInt(2, 7);
      Edge track =
          Edge.of("loop", "A", "A", 0)
              .withPeriod(random.nextInt(1, 8))
              .withPenalty(random.nextBoolean() ? 1000 : random.nextInt(6))
              .withMinGap(random.nextInt(1, days + 1))
              .withLast(random.nextInt(1, 9))
              .withNext(random.nextInt(1, 4));
      assertChoosesBest(track, days, random);
    }
  }

  private static void assertChoosesBest(Edge track, int days, SplittableRandom random) {
    boolean open = random.nextBoolean();
    Instance loop =
        Instance.named("loop")
            .days(days)
            .vehicles(1)
            .range(1)
            .targetPenalty(3)
            .open(open)
            .edge(track)
            .build();
    Requirement due = loop.requirements().get(0);
    double[] prices = random.ints(days, 0, 12).asDoubleStream().toArray();
    PassDays choice = new PassDays(days, open);
    IntStream.range(0, days).forEach(day -> choice.setPrice(day, prices[day]));
    choice.choose(Frequency.of(loop, due, 1, new Windows(due.windows(), days)));
    int chosen = Arrays.stream(choice.chosen().toArray()).map(day -> 1 << day).sum();
    double least =
        IntStream.range(0, 1 << days)
            .mapToDouble(set -> checked(loop, set, prices))
            .min()
            .orElseThrow();
    assertThat(checked(loop, chosen, prices)).as("%s", loop).isEqualTo(least);
    assertThat(choice.cost()).isEqualTo(least);
  }
}
