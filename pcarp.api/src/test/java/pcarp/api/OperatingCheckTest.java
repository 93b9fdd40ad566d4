package pcarp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.api.Shift.REST;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OperatingCheckTest {
  private static final Shift OUT = Shift.inspecting(0);
  private static final Shift BACK = Shift.builder().transit(0).build();
  private static final Shift ROUND = Shift.builder().inspect(0).transit(0).build();
  private static final Vehicle HEAVY = Vehicle.named("Heavy").withKind("heavy");

  private static InstanceBuilder line(Vehicle vehicle, UnaryOperator<Edge> track) {
    return Instance.named("line")
        .days(4)
        .range(20)
        .fleet(List.of(vehicle))
        .edge(track.apply(Edge.of("1", "Mill", "Mine", 10).withPeriod(4)));
  }

  private static InstanceBuilder line(Vehicle vehicle) {
    return line(vehicle, edge -> edge);
  }

  private static InstanceBuilder open(Vehicle vehicle) {
    return line(vehicle, edge -> edge.withLast(1)).open(true);
  }

  private static Check check(InstanceBuilder instance, int start, Shift... shifts) {
    return Check.of(
        instance.build(), Closing.FLEET, List.of(Route.ofShifts(start, List.of(shifts))));
  }

  private static List<String> broken(InstanceBuilder instance, Shift... shifts) {
    return check(instance, 0, shifts).brokenRules();
  }

  @Test
  void aVehiclesOwnRangeReplacesTheInstances() {
    assertThat(broken(line(HEAVY.withRange(15)), ROUND, REST, REST, REST))
        .containsExactly("Heavy needs a time of 20 on day 1, but the range is 15.");
    assertThat(broken(line(HEAVY.withRange(20)).range(5), ROUND, REST, REST, REST)).isEmpty();
  }

  @Test
  void aVehicleRestsOnItsOwnDaysOffAndOnEverybodys() {
    assertThat(
            broken(
                line(HEAVY.withDaysOff(List.of(1, 3))).daysOff(List.of(2)), OUT, BACK, REST, REST))
        .containsExactly(
            "Heavy drives on day 1, when it is off.", "Heavy drives on day 2, when it is off.");
  }

  @Test
  void restrictedTrackAdmitsOnlyItsKinds() {
    assertThat(broken(open(HEAVY).edges(only("light", "tram")), BACK, REST, REST, REST))
        .containsExactly(
            "Heavy crosses Mill - Mine (edge 1) on day 1, which is only for vehicles of the kind"
                + " light or tram.");
    assertThat(broken(open(HEAVY).edges(only("light")), Shift.inspecting(0, 0), REST, REST, REST))
        .hasSize(1);
    assertThat(broken(open(HEAVY).edges(only("heavy")), BACK, REST, REST, REST)).isEmpty();
  }

  private static List<Edge> only(String... kinds) {
    return List.of(Edge.of("1", "Mill", "Mine", 10).withOnly(List.of(kinds)));
  }

  @Test
  void oneWayTrackIsNotCrossedBackwardsEvenInTransit() {
    assertThat(broken(line(HEAVY, edge -> edge.withOneWay(true)), OUT, BACK, REST, REST))
        .containsExactly(
            "Heavy crosses Mill - Mine (edge 1) from Mine on day 2, but it is one way.");
  }

  @Test
  void theLeastGapHoldsRoundTheCycleAndFromTheLastInspectionButNotTowardsTheNext() {
    assertThat(broken(line(HEAVY, edge -> edge.withMinGap(2)), ROUND, REST, REST, ROUND))
        .containsExactly(
            "Mill - Mine (edge 1) is inspected on day 1, 1 day after the pass before, but its min"
                + " gap is 2 days.");
    InstanceBuilder open = line(HEAVY, edge -> edge.withMinGap(3).withLast(1)).open(true);
    assertThat(check(open, 0, REST, ROUND, REST, REST).violations())
        .extracting(Violation::kind)
        .containsExactly(Violation.Kind.MIN_GAP);
    assertThat(broken(open, REST, REST, REST, ROUND)).isEmpty();
  }

  @Test
  void nightsAwayRunOnRoundTheEndOfACycleButNotOfAnOpenHorizon() {
    Vehicle homing = HEAVY.withHome("Mine", 2);
    assertThat(broken(line(homing), REST, OUT, REST, BACK))
        .containsExactly(
            "Heavy spends 2 nights running away from its home, Mine, after day 4, but must be home"
                + " every 2 nights.");
    assertThat(broken(open(homing), REST, OUT, REST, BACK)).isEmpty();
  }

  @Test
  void nightsAwayBeforeAnOpenHorizonCountTowardsTheFirstReturn() {
    Vehicle homing = HEAVY.withHome("Mine", 5);
    assertThat(broken(open(homing.withAway(3)), REST, OUT, REST, REST)).isEmpty();
    assertThat(broken(open(homing.withAway(3)), REST, REST, OUT, REST))
        .containsExactly(
            "Heavy spends 5 nights running away from its home, Mine, 3 of them before day 1, but"
                + " must be home every 5 nights.");
    assertThat(broken(open(homing.withAway(9)), OUT, REST, REST, REST)).isEmpty();
    assertThat(broken(open(homing.withAway(9)), REST, OUT, REST, REST))
        .singleElement()
        .asString()
        .contains("10 nights running", "9 of them");
    assertThat(broken(line(homing.withAway(9)), REST, OUT, REST, BACK)).isEmpty();
  }

  @Test
  void aLaterFirstReturnWaivesTheRuleOnlyUntilTheVehicleIsHome() {
    Vehicle delayed = HEAVY.withHome("Mine", 1).withAway(5);
    assertThat(broken(open(delayed.withHomeBy(3)), REST, REST, OUT, REST)).isEmpty();
    assertThat(broken(open(delayed.withHomeBy(5)), REST, REST, REST, REST)).isEmpty();
    assertThat(broken(open(delayed.withHomeBy(3)), OUT, BACK, OUT, REST)).hasSize(1);
    assertThat(broken(open(delayed.withHomeBy(2)), REST, REST, OUT, REST))
        .containsExactly(
            "Heavy spends 7 nights running away from its home, Mine, 5 of them before day 1, but"
                + " must be home by the night after day 2.");
  }

  @Test
  void nightsAwayAfterAnOpenHorizonCountTowardsTheLastRun() {
    Vehicle homing = HEAVY.withHome("Mine", 5);
    assertThat(broken(open(homing.withAwayAfter(2)), OUT, REST, BACK, REST)).isEmpty();
    assertThat(broken(open(homing.withAwayAfter(2)), OUT, BACK, REST, REST))
        .containsExactly(
            "Heavy spends 5 nights running away from its home, Mine, after day 2 and 2 past the"
                + " horizon, but must be home every 5 nights.");
    assertThat(broken(open(homing.withAwayAfter(1)), REST, REST, REST, REST)).hasSize(1);
    assertThat(broken(open(homing.withAwayAfter(9)), OUT, REST, REST, REST)).isEmpty();
  }

  @Test
  void nightsAwayAreAFeatureOnlyWhereTheyRuleOutAPlan() {
    assertThat(open(HEAVY.withHome("Mine", 7).withAway(3)).build().features())
        .contains(Feature.NIGHTS_AWAY);
    assertThat(
            List.of(
                open(HEAVY.withHome("Mine", 7).withAway(2)),
                open(HEAVY.withHome("Mine", 1).withAway(2)),
                open(HEAVY.withHome("Mine", 2)),
                open(HEAVY.withAway(2)),
                line(HEAVY.withHome("Mine", 3).withAway(2))))
        .noneMatch(draft -> draft.build().features().contains(Feature.NIGHTS_AWAY));
  }

  @Test
  void aHomeIsVisitedInEveryCycleHoweverSeldomItIsDue() {
    Vehicle homing = HEAVY.withHome("Mine", 9);
    assertThat(broken(line(homing), ROUND, REST, REST, REST)).hasSize(1);
    assertThat(broken(line(homing), OUT, BACK, REST, REST)).isEmpty();
    assertThat(broken(open(homing), ROUND, REST, REST, REST)).isEmpty();
  }

  @Test
  void namedVehiclesCloseTheirOwnCyclesWhateverThePlanSays() {
    List<Route> swap =
        List.of(
            Route.ofShifts(0, List.of(OUT, REST, REST, REST)),
            Route.ofShifts(1, List.of(BACK, REST, REST, REST)));
    Instance pair = line(HEAVY).fleet(List.of(HEAVY, Vehicle.named("Light"))).build();
    assertThat(Check.of(pair, Closing.FLEET, swap).brokenRules())
        .containsExactly(
            "Heavy ends at Mine, not at Mill where it started.",
            "Light ends at Mill, not at Mine where it started.");
  }

  @Test
  void aVehicleStartsAndEndsWhereItIsTold() {
    assertThat(broken(open(HEAVY.withStart("Mine").withEnd("Mill")), OUT, REST, REST, REST))
        .containsExactly(
            "Heavy starts at Mill, but must start at Mine.",
            "Heavy ends at Mine, but must end at Mill.");
  }

  @Test
  void onlyAGivenStartMayLieAwayFromStablingAndOnlyUntilTheVehicleMoves() {
    List<String> mine = List.of("Mine");
    Vehicle stranded = HEAVY.withStart("Mill");
    assertThat(broken(open(stranded).stabling(mine), REST, REST, OUT, REST)).isEmpty();
    assertThat(broken(open(stranded).stabling(mine), REST, ROUND, OUT, REST)).hasSize(1);
    assertThat(broken(open(HEAVY).stabling(mine), REST, REST, OUT, REST))
        .containsExactly("Heavy begins at Mill, which is not a stabling station.");
  }

  @Test
  void aStartStationThatOneVehicleHoldsByItsOwnStartAdmitsNoOther() {
    Vehicle stranded = Vehicle.named("Stranded").withStart("Mill");
    Route rests = Route.ofShifts(0, List.of(REST, REST, REST, REST));
    for (List<Vehicle> fleet : List.of(List.of(HEAVY, stranded), List.of(stranded, HEAVY))) {
      Instance instance =
          open(HEAVY).fleet(fleet).stabling(List.of("Mine")).starts(List.of("Mill")).build();
      assertThat(Check.of(instance, Closing.VEHICLE, List.of(rests, rests)).brokenRules())
          .containsExactly("Heavy begins at Mill, which is not a stabling station.");
    }
  }

  @Test
  void inAnOpenHorizonADayIsLateIfNoPassLiesWithinItsPeriod() {
    for (int period = 1; period <= 7; period++) {
      for (int last = 1; last <= 8; last++) {
        for (int next = 1; next <= 6; next++) {
          Edge edge = Edge.of("1", "Mill", "Mine", 10).withPeriod(period);
          assertLateDaysByDefinition(edge.withLast(last).withNext(next));
        }
      }
    }
  }

  private static void assertLateDaysByDefinition(Edge edge) {
    InstanceBuilder instance = open(HEAVY).edges(List.of(edge));
    int leastLate = Integer.MAX_VALUE;
    int fewestPasses = 0;
    for (int days = 0; days < 16; days++) {
      List<Integer> passes = new ArrayList<>(List.of(1 - edge.last().orElseThrow()));
      Shift[] shifts = {REST, REST, REST, REST};
      for (int day = 1; day <= 4; day++) {
        if (((days >> (day - 1)) & 1) == 1) {
          passes.add(day);
          shifts[day - 1] = ROUND;
        }
      }
      int period = edge.period().orElseThrow();
      int late =
          (int)
              IntStream.rangeClosed(1, 4 + edge.next() - 1)
                  .filter(day -> passes.stream().noneMatch(at -> at > day - period && at <= day))
                  .count();
      Check check = check(instance, 0, shifts);
      assertThat(check.isValid()).isTrue();
      assertThat(check.lateDays()).as("%s, passes %s", edge, passes).isEqualTo(late);
      if (late < leastLate || (late == leastLate && passes.size() - 1 < fewestPasses)) {
        leastLate = late;
        fewestPasses = passes.size() - 1;
      }
    }
    assertThat(instance.build().passes(0)).as("%s", edge).isEqualTo(fewestPasses);
  }

  @Test
  void aShiftIsChangedByItsCrossingsAloneAndOnlyWhereThereIsABaseline() {
    InstanceBuilder told =
        open(HEAVY).baseline(List.of(Route.ofShifts(0, List.of(OUT, REST, OUT)))).changeCost(7);
    Check check = check(told, 1, OUT, REST, BACK, ROUND);
    assertThat(check.changedShifts()).isEqualTo(1);
    assertThat(check.objective()).isEqualTo(40 + 7);
  }

  @Test
  void eachRuleIsAFeatureAndSurvivesACopy() {
    Instance all =
        line(
                HEAVY.withHome("Mill", 2).withAway(1).withDaysOff(List.of(1)),
                edge -> edge.withOnly(List.of("heavy")).withOneWay(true).withMinGap(2).withLast(3))
            .open(true)
            .baseline(List.of(Route.of(0, 0)))
            .changeCost(1)
            .reverseTime(2)
            .turns(List.of(Turn.of("Mine", "1", "1").withCost(1)))
            .build();
    assertThat(all.features()).isEqualTo(EnumSet.range(Feature.SHIFTS, Feature.TURNS));
    assertThat(all.toBuilder().build()).isEqualTo(all);
    assertThat(line(HEAVY).build().features()).containsExactly(Feature.SHIFTS, Feature.NAMED_FLEET);
  }

  @Test
  void rulesThatDoNotFitAreRefusedByNameAndValue() {
    assertThatThrownBy(() -> line(HEAVY.withStart("Mil")).build())
        .hasMessageContainingAll("\"Mil\"", "Mill", "Heavy");
    assertThatThrownBy(() -> line(HEAVY.withDaysOff(List.of(5))).build())
        .hasMessage("Heavy is off on day 5, but the days are 1 to 4.");
    assertThatThrownBy(() -> line(HEAVY).open(true).build())
        .hasMessageContaining("last inspection of Mill - Mine");
    assertThatThrownBy(() -> line(HEAVY).fleet(List.of(HEAVY, HEAVY)).build())
        .hasMessageContaining("Two vehicles are called \"Heavy\"");
    assertThatThrownBy(
            () ->
                Instance.named("no range").fleet(List.of(HEAVY)).edges(line(HEAVY).edges()).build())
        .hasMessageContaining("need a range");
  }
}
