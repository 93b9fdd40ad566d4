package pcarp.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.api.Shift.REST;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcarp.api.Violation.Kind;

/** One edge of cost 10 from the yard, where every shift begins and ends. */
class ProgrammeCheckTest {
  private static final Shift ALL = Shift.builder().inspect(0).transit(0).build();
  private static final Vehicle ANY = Vehicle.named("Ada");
  private static final Due GEOMETRY = Due.of("geometry");
  private static final Due WIRE = Due.of("wire");

  private static Shift recording(String... names) {
    return Shift.builder().inspect(0, List.of(names)).transit(0).build();
  }

  private static InstanceBuilder line(int days, Vehicle vehicle, Due... dues) {
    return Instance.named("line")
        .days(days)
        .range(100)
        .stabling(List.of("Yard"))
        .fleet(List.of(vehicle))
        .edge(Edge.of("1", "Yard", "Mill", 10).withDues(List.of(dues)));
  }

  private static Check check(InstanceBuilder draft, Shift... shifts) {
    return Check.of(draft.build(), Closing.VEHICLE, List.of(Route.ofShifts(0, List.of(shifts))));
  }

  private static Stream<Kind> broken(Check check) {
    return check.violations().stream().map(Violation::kind);
  }

  @Test
  void aCrossingIsAPassForAllThatItsVehicleMeasures() {
    Instance two =
        line(2, ANY, GEOMETRY.withPeriod(1), WIRE.withPeriod(2), Due.of("rail").withPeriod(2))
            .fleet(
                List.of(
                    ANY.withMeasures(List.of("geometry", "wire")),
                    Vehicle.named("Sonic")
                        .withMeasures(List.of("rail"))
                        .with(Vehicle.SHIFT_COST, 7.0)))
            .build();
    Route combined = Route.ofShifts(0, List.of(ALL, ALL));
    Check check =
        Check.of(two, Closing.VEHICLE, List.of(combined, Route.ofShifts(0, List.of(REST, ALL))));
    assertThat(check.brokenRules()).isEmpty();
    assertThat(check.objective()).isEqualTo(67);
    assertThat(two.requirements())
        .map(check::passDays)
        .containsExactly(List.of(0, 1), List.of(0, 1), List.of(1));
    assertThat(
            Check.of(
                    two, Closing.VEHICLE, List.of(combined, Route.ofShifts(0, List.of(REST, REST))))
                .brokenRules())
        .containsExactly(
            "Yard - Mill (edge 1), for rail, must be inspected once in the cycle, and never is.");
  }

  @Test
  void aCrossingThatNamesItsRecordsKeepsTheLeastGapOfTheOthers() {
    InstanceBuilder draft = line(2, ANY, GEOMETRY.withPeriod(1), WIRE.withPeriod(2).withMinGap(2));
    assertThat(broken(check(draft, ALL, ALL))).containsOnly(Kind.MIN_GAP);
    assertThat(check(draft, ALL, recording("geometry")).brokenRules()).isEmpty();
    assertThat(check(draft, ALL, recording()).lateDays()).isEqualTo(1);
  }

  @Test
  void recordingWithoutTheEquipmentOrTheRequirementBreaksARuleAndIsNoPass() {
    InstanceBuilder draft =
        line(2, ANY.withMeasures(List.of("geometry")), GEOMETRY.withPeriod(1), WIRE.withPeriod(1));
    Check check = check(draft, recording("geometry", "wire"), recording("geometry", "rail"));
    assertThat(broken(check)).containsOnly(Kind.EQUIPMENT);
    assertThat(check.brokenRules())
        .containsExactly(
            "Ada records wire on Yard - Mill (edge 1) on day 1, but does not measure wire.",
            "Ada records rail on Yard - Mill (edge 1) on day 2, but that edge has no such requirement.");
    assertThat(check.lateDays()).isEqualTo(2);
  }

  @Test
  void eachPassThatAWindowLacksCountsItsDaysAndADayHasOnePass() {
    InstanceBuilder draft =
        line(
            5,
            ANY,
            WIRE.withPenalty(2).withWindows(List.of(new Window(1, 3, 3), new Window(3, 4, 1))));
    Check check = check(draft, REST, REST, Shift.inspecting(0, 0), REST, ALL);
    assertThat(check.isValid()).isTrue();
    assertThat(check.lateDays()).isEqualTo(2 * 3);
    assertThat(check.penaltyCost()).isEqualTo(12);
    assertThat(check.overdueDays(0)).containsExactly(0, 1, 2);
  }

  @Test
  void aMissedTargetCountsInTheObjectiveButIsNotLate() {
    InstanceBuilder draft = line(4, ANY, WIRE.withPeriod(9).withTarget(2).withLast(4));
    Check cycle = check(draft, ALL, REST, REST, REST);
    assertThat(cycle.targetDays()).isEqualTo(2);
    assertThat(cycle.objective()).isEqualTo(20 + 2 * 10);
    assertThat(cycle.penaltyCost()).isZero();
    Check open = check(draft.open(true).targetPenalty(3), REST, ALL, REST, REST);
    assertThat(open.targetDays()).isEqualTo(2);
    assertThat(open.targetCost()).isEqualTo(6);
    assertThat(open.lateDays()).isZero();
  }

  @Test
  void aVehiclesOwnSpeedsOnlySlowItAndNeitherStandsInForTheOther() {
    Vehicle slow = ANY.with(Vehicle.SPEED, 7.5);
    assertThat(check(line(1, slow, WIRE.withPeriod(1)), ALL).brokenRules()).isEmpty();
    Check slower = check(line(1, slow.with(Vehicle.TRANSIT_SPEED, 20.0), WIRE.withPeriod(1)), ALL);
    assertThat(slower.brokenRules())
        .containsExactly("Ada needs a time of 110 on day 1, but the range is 100.");
    assertThat(line(1, ANY.with(Vehicle.SPEED, 900.0)).build().time(0, 0)).isEqualTo(10);
  }

  @Test
  void aCostFactorPricesCrossingsButNoTurns() {
    Vehicle hired = ANY.with(Vehicle.COST_FACTOR, 1.1).with(Vehicle.SHIFT_COST, 0.0);
    Check check = check(line(1, hired, WIRE.withPeriod(1)).reverseCost(3).shiftCost(50), ALL);
    assertThat(check.travelCost()).isEqualTo(22 + 3);
    assertThat(check.shiftCosts()).isZero();
  }

  @Test
  void aPinnedShiftOrRestMustStayInWhatItCrossesAndRecords() {
    InstanceBuilder draft =
        line(3, ANY, GEOMETRY.withPeriod(2), WIRE.withPeriod(2))
            .baseline(List.of(Route.ofShifts(0, List.of(ALL, REST, REST))))
            .pinned(0, List.of(2, 1));
    assertThat(check(draft, recording("wire", "geometry"), REST, ALL).brokenRules()).isEmpty();
    Check check = check(draft, recording("wire"), ALL, ALL);
    assertThat(broken(check)).containsOnly(Kind.PIN);
    assertThat(check.brokenRules())
        .containsExactly(
            "Ada does not keep its shift on day 1, which is pinned.",
            "Ada does not keep its rest on day 2, which is pinned.");
  }

  @Test
  void eachRuleIsAFeatureAndSurvivesACopy() {
    Due due = WIRE.withPeriod(3).withTarget(2).withWindows(List.of(new Window(1, 2, 1)));
    Instance all =
        line(3, ANY.with(Vehicle.COST_FACTOR, 2.0), due)
            .targetPenalty(4)
            .baseline(List.of(Route.of(0, Route.REST)))
            .pinned(0, List.of(1))
            .build();
    assertThat(all.features())
        .contains(
            Feature.PROGRAMMES,
            Feature.WINDOWS,
            Feature.TARGETS,
            Feature.VEHICLE_RATES,
            Feature.PINS);
    assertThat(all.toBuilder().build()).isEqualTo(all);
    assertThat(all.toBuilder().pinned(0, List.of()).build()).isNotEqualTo(all);
  }

  @Test
  void anEdgesOwnFieldsHoldItsFirstRequirementWhereTheyCan() {
    Edge track = Edge.of("1", "Yard", "Mill", 10);
    Due plain = Due.of(Requirement.INSPECTION).withPeriod(7).withLast(2);
    assertThat(track.withDues(List.of(plain))).isEqualTo(track.withPeriod(7).withLast(2));
    for (List<Due> dues :
        List.of(List.of(plain, WIRE), List.of(WIRE, plain), List.of(plain.withTarget(5)))) {
      assertThat(track.withPeriod(3).withMinGap(2).withDues(dues).dues()).isEqualTo(dues);
    }
    assertThat(track.withPeriod(3).withDues(List.of())).isEqualTo(track);
  }

  @Test
  void requirementsAndPinsThatDoNotFitAreRefusedByNameAndValue() {
    assertThatThrownBy(line(3, ANY, WIRE.withPeriod(2), WIRE.withPeriod(3))::build)
        .hasMessageContaining("two requirements called \"wire\"");
    assertThatThrownBy(line(3, ANY, WIRE.withPeriod(2).withTarget(2))::build)
        .hasMessageContaining("target of Yard - Mill (wire) is 2 days, but its period is 2");
    assertThatThrownBy(line(3, ANY, WIRE.withWindows(List.of(new Window(2, 4, 1))))::build)
        .hasMessageContaining("ends on day 4, but the plan has 3 days");
    assertThatThrownBy(line(3, ANY, WIRE.withPeriod(2)).open(true)::build)
        .hasMessageContaining("last inspection of Yard - Mill (wire) is not given");
    assertThatThrownBy(line(3, ANY, WIRE.withPeriod(2)).pinned(0, List.of(2))::build)
        .hasMessage("Ada is pinned on day 2, but its baseline has no days.");
  }

  @Test
  void aQuotasSpansFollowTheCalendar() {
    LocalDate friday = LocalDate.of(2027, 12, 31);
    assertThat(Stream.of(Quota.Span.values()).map(span -> new Quota(1, span, DayOfWeek.SUNDAY)))
        .map(quota -> quota.startOfSpan(friday) + " " + quota.startOfNextSpan(friday))
        .containsExactly(
            "2027-12-26 2028-01-02",
            "2027-12-01 2028-01-01",
            "2027-10-01 2028-01-01",
            "2027-01-01 2028-01-01");
  }
}
