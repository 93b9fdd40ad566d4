package pcarp.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static final int REST = Route.REST;

  private static InstanceBuilder loop(int days, int period) {
    return Instance.named("loop")
        .days(days)
        .vehicles(1)
        .edge(Edge.of("1", "A", "A", 1).withPeriod(period));
  }

  private static InstanceBuilder line() {
    return Instance.named("line")
        .days(2)
        .vehicles(1)
        .edge(Edge.of("1", "A", "B", 1).withPeriod(2))
        .edge(Edge.of("2", "B", "C", 1));
  }

  private static Check check(InstanceBuilder draft, Route... routes) {
    return Check.of(draft.build(), Closing.FLEET, List.of(routes));
  }

  @Test
  void gapAcrossTheEndOfTheCycleCountsAsLate() {
    Check check = check(loop(6, 3), Route.of(0, REST, 0, 0, REST, REST, REST));
    assertThat(check.longestGap(0)).hasValue(5);
    assertThat(check.lateDays()).isEqualTo(2);
    assertThat(check.objective()).isEqualTo(2002);
  }

  @Test
  void lateDaysAreTheCyclicWindowsWithoutACrossing() {
    int days = 7;
    for (int period = 1; period < days; period++) {
      for (int pattern = 0; pattern < 1 << days; pattern++) {
        int crossed = pattern;
        int length = period;
        int[] moves =
            IntStream.range(0, days).map(day -> (crossed >> day & 1) == 1 ? 0 : REST).toArray();
        long empty =
            IntStream.range(0, days)
                .filter(
                    first ->
                        IntStream.range(first, first + length)
                            .allMatch(day -> moves[day % days] == REST))
                .count();
        assertThat(check(loop(days, period), Route.of(0, moves)).lateDays(0))
            .as("%s every %d", Arrays.toString(moves), period)
            .isEqualTo(empty);
      }
    }
  }

  @Test
  void twoVehiclesOnOneDayPayTwiceAndInspectOnce() {
    Check check =
        check(loop(3, 1).vehicles(2), Route.of(0, 0, REST, REST), Route.of(0, 0, REST, REST));
    assertThat(check.travelCost()).isEqualTo(2);
    assertThat(check.inspectionDays(0)).containsExactly(0);
    assertThat(check.lateDays()).isEqualTo(2);
  }

  @Test
  void aPeriodOfTheWholeCycleOrMoreIsARuleRatherThanAPenalty() {
    for (int period : new int[] {2, 9}) {
      Check check = check(loop(2, period), Route.of(0, REST, REST));
      assertThat(check.penaltyCost()).isZero();
      assertThat(check.brokenRules())
          .containsExactly("A - A (edge 1) must be crossed once in the cycle, and never is.");
    }
  }

  @Test
  void decimalCostsAddUpWithoutBinaryNoise() {
    InstanceBuilder draft =
        Instance.named("two")
            .days(2)
            .vehicles(1)
            .edge(Edge.of("1", "A", "B", 0.1))
            .edge(Edge.of("2", "A", "B", 0.2));
    assertThat(check(draft, Route.of(0, 0, 1)).objective()).isEqualTo(0.3);
  }

  @Test
  void vehiclesMaySwapPlacesOnlyUnderTheFleetRule() {
    Instance instance =
        Instance.named("swap").days(1).vehicles(2).edge(Edge.of("1", "A", "B", 1)).build();
    List<Route> swap = List.of(Route.of(0, 0), Route.of(1, 0));
    assertThat(Check.of(instance, Closing.FLEET, swap).isValid()).isTrue();
    assertThat(Check.of(instance, Closing.VEHICLE, swap).brokenRules())
        .contains("Vehicle 1 ends at B, not at A where it started.");
  }

  @Test
  void eachBrokenRuleIsNamed() {
    Route there = Route.of(0, 0, 0);
    assertThat(check(line(), there).brokenRules()).isEmpty();
    assertThat(check(line(), Route.of(0, 0, 1)).brokenRules())
        .anyMatch(rule -> rule.contains("does not close: A"));
    assertThat(check(line(), Route.of(0, 1, 1)).brokenRules())
        .anyMatch(rule -> rule.contains("is at A on day 1, and cannot cross B - C"));
    assertThat(check(line(), there, there).brokenRules())
        .containsExactly("There are 2 routes for 1 vehicles.");
    assertThat(check(line(), Route.of(0, 0, 0, REST)).brokenRules())
        .containsExactly("Vehicle 1 has 3 moves for 2 days.");
    assertThat(check(line(), Route.of(7, 0, 0)).brokenRules())
        .anyMatch(rule -> rule.contains("node that does not exist"));
    assertThat(check(line(), Route.of(0, 0, -2)).brokenRules())
        .anyMatch(rule -> rule.contains("edge that does not exist"));
    assertThat(check(line().starts(List.of("B")), there).brokenRules())
        .singleElement()
        .asString()
        .startsWith("B is the start station");
    assertThat(check(line().days(3).maxRest(0), Route.of(0, 0, REST, 0)).brokenRules())
        .singleElement()
        .asString()
        .contains("may rest 0");
    InstanceBuilder closed =
        line().edges(List.of(Edge.of("1", "A", "B", 1).withClosedDays(List.of(2))));
    assertThat(check(closed, there).brokenRules())
        .singleElement()
        .asString()
        .endsWith("on day 2, when it is closed.");
  }
}
