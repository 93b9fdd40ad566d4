package pcarp.engine.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.api.Shift.REST;
import static pcarp.api.Shift.inspecting;
import static pcarp.api.analysis.ReplanOptions.today;

import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Closing;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Rule;
import pcarp.api.Vehicle;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.io.InspectionReader.Inspection;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyOperatingInstances;

class ReplanServiceTest {
  private static final int SEEDS = Integer.getInteger("pcarp.seeds", 80);
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

  private final List<String> notices = new ArrayList<>();
  private final List<Inspection> record = new ArrayList<>();
  private final ReplanService service = new ReplanService((file, instance, any) -> record);

  /** A ring of four stations. Two vehicles each drive half of it in 4 days, and so swap places. */
  private static Plan ring(UnaryOperator<InstanceBuilder> change) {
    InstanceBuilder ring =
        Instance.named("ring")
            .days(4)
            .vehicles(2)
            .range(100)
            .shiftCost(5)
            .edge(Edge.of("a", "A", "B-1", 10).withPeriod(4).withMinGap(4))
            .edge(Edge.of("b", "B-1", "C:2", 20).withPeriod(4).withClosedDays(List.of(4)))
            .edge(Edge.of("c", "C:2", "D=3", 30).withPeriod(4))
            .edge(Edge.of("d", "D=3", "A", 40).withPeriod(4));
    return Plan.of(
        change.apply(ring).build(),
        Closing.FLEET,
        List.of(
            Route.ofShifts(0, List.of(inspecting(0), inspecting(1), REST, REST)),
            Route.ofShifts(2, List.of(REST, inspecting(2), inspecting(3), REST))));
  }

  private static Plan ring() {
    return ring(same -> same);
  }

  private Instance replan(Plan plan, ReplanOptions options) {
    return service.instance(plan, options, notices::add);
  }

  private Plan carryOn(Plan plan, ReplanOptions options) {
    Instance open = replan(plan, options);
    return Plan.of(open, Closing.FLEET, open.baseline());
  }

  private static List<Integer> last(Instance open) {
    return open.edges().stream().map(edge -> edge.last().orElseThrow()).toList();
  }

  private static List<Integer> next(Instance open) {
    return open.edges().stream().map(Edge::next).toList();
  }

  private static List<String> ends(Instance open) {
    return open.fleet().stream()
        .map(each -> each.start().orElse("") + " > " + each.end().orElse(""))
        .toList();
  }

  private void assertRefused(String part, Plan plan, ReplanOptions options) {
    assertThatThrownBy(() -> replan(plan, options))
        .isInstanceOf(PcarpException.class)
        .hasMessageContaining(part);
  }

  @Test
  void startsLastNextAndEndsComeFromACycleThatHasRunBefore() {
    Instance open = replan(ring(), today("2").withDays(4));

    assertThat(last(open)).containsExactly(1, 4, 4, 3);
    assertThat(next(open)).containsExactly(4, 1, 1, 2);
    assertThat(ends(open)).containsExactly("B-1 > C:2", "C:2 > B-1");
    assertThat(open.baseline().get(0).shifts()).containsExactly(inspecting(1), REST, REST, REST);
    assertThat(open.baseline().get(1).shift(3)).isEqualTo(inspecting(0));
    assertThat(open.changeCost()).isEqualTo(3);

    Instance free = replan(ring(), today("2").withFreeEnd(true));
    assertThat(next(free)).containsExactly(1, 1, 1, 1);
    assertThat(ends(free)).containsExactly("B-1 > ", "C:2 > ");
  }

  @Test
  void carryingOnIsValidPunctualAndUnchangedFromAnyDayForAnyLength() {
    Plan cycle = ring(ring -> ring.maxRest(2).daysOff(List.of(4)).starts(List.of("A")));
    for (int today = 1; today <= 10; today++) {
      for (int days = 1; days <= 10; days++) {
        Plan open = carryOn(cycle, today("" + today).withDays(days));
        Plan again = carryOn(open, today("" + (days + 1) / 2).withDays(days / 2 + 1));
        for (Check check : List.of(open.check(), again.check())) {
          assertThat(check.brokenRules()).isEmpty();
          assertThat(check.lateDays() + check.changedShifts()).isEqualTo(0);
        }
        Instance direct =
            replan(cycle, today("" + (today + (days - 1) / 2)).withDays(days / 2 + 1));
        assertThat(again.instance().edges()).isEqualTo(direct.edges());
        assertThat(again.instance().fleet()).isEqualTo(direct.fleet());
      }
    }
  }

  @Test
  void carryingOnKeepsEveryRuleOfTinyPlans() {
    int plans = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance =
          TinyOperatingInstances.random(
              seed, EnumSet.allOf(Rule.class), EnumSet.range(Feature.SHIFTS, Feature.BASELINE));
      for (Plan plan : ExhaustiveSearch.optimum(instance, Closing.FLEET).stream().toList()) {
        plans++;
        int span = instance.days() * (instance.isOpen() ? 1 : 3);
        for (int today = 0; today < span; today++) {
          for (int days = 1; today + days <= span; days++) {
            Check check = carryOn(plan, today("" + (today + 1)).withDays(days)).check();
            assertThat(check.brokenRules()).as("seed %d", seed).isEmpty();
            if (plan.check().lateDays() == 0) {
              assertThat(check.lateDays()).as("seed %d", seed).isZero();
            }
          }
        }
      }
    }
    assertThat(plans).isGreaterThan(SEEDS / 4);
  }

  @Test
  void closuresAndDaysOffRecurAndNewOnesAreCountedAsInTheSavedPlan() {
    Instance open =
        replan(
            ring(ring -> ring.daysOff(List.of(4))),
            today("7").withDays(7).withClosure("C:2-B-1:9-10").withOff("2:7,13", "11"));

    assertThat(open.edges().get(1).closedDays()).containsExactly(2, 3, 4, 6);
    assertThat(open.daysOff()).containsExactly(2, 5, 6);
    assertThat(open.fleet().get(1).daysOff()).containsExactly(1, 7);
  }

  @Test
  void aMissedShiftIsThatOfTheRouteWhichTheVehicleHadTakenOver() {
    assertThat(last(replan(ring(), today("7").withMissed("1:6")))).containsExactly(2, 1, 5, 4);
    assertThat(last(replan(ring(), today("7").withMissed("Vehicle 1:6", "2:2"))))
        .containsExactly(2, 1, 9, 4);
  }

  @Test
  void aMissedRestIsPointedOut() {
    replan(ring(), today("5").withMissed("1:2-4", "1:3"));

    assertThat(notices).singleElement().asString().startsWith("--missed is \"1:3\", but that");
  }

  @Test
  void aRecordReplacesThePastAndWhatItLeavesOutWasNotInspected() {
    record.addAll(List.of(new Inspection(0, 2, "line 2"), new Inspection(3, -5, "line 3")));
    ReplanOptions options = today("4").withDone(Path.of("done.csv"));

    assertThat(last(replan(ring(), options))).containsExactly(2, 6, 6, 9);
    assertThat(notices.get(0)).startsWith("--done leaves out 2 edges");

    record.add(new Inspection(1, 4, "line 4"));
    assertRefused("line 4: B-1 - C:2 is inspected on day 4, which is not before", ring(), options);
  }

  @Test
  void aRecordOfALaterCycleLeavesTheEarlierOnesAsPlanned() {
    record.add(new Inspection(0, 9, "line 2"));

    assertThat(last(replan(ring(), today("11").withDone(Path.of("d")))))
        .containsExactly(2, 5, 5, 4);
  }

  @Test
  void anEdgeThatIsNeverInspectedIsDueAtOnce() {
    Plan plan = ring(ring -> ring.edge(Edge.of("e", "A", "E", 1).withPeriod(3)));

    assertThat(carryOn(plan, today("1").withDays(5)).check().lateDays(4)).isEqualTo(5);
  }

  @Test
  void aVehicleThatIsElsewhereKeepsItsBaseline() {
    Instance open = replan(ring(), today("2").withAt("1=D=3"));

    assertThat(open.fleet().get(0).start()).contains("D=3");
    assertThat(open.baseline()).isEqualTo(replan(ring(), today("2")).baseline());
  }

  @Test
  void dayOneHasTodaysDateAmongTheWorkdays() {
    Dates dates = new Dates(Optional.of(MONDAY), EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    Instance open =
        replan(
            ring(ring -> ring.dates(dates)),
            today("2027-03-09").withDays(5).withOff("1:2027-03-12..2027-03-15", "2:wed"));

    assertThat(open.dates().firstDay()).contains(LocalDate.of(2027, 3, 9));
    assertThat(last(open)).containsExactly(2, 1, 1, 4);
    assertThat(open.fleet().get(0).daysOff()).containsExactly(4, 5);
    assertThat(open.fleet().get(1).daysOff()).containsExactly(2);
  }

  @Test
  void pastTheEndOfAnOpenPlanThereIsNoBaselineAndNoEnd() {
    Plan open = carryOn(ring(), today("1").withDays(6).withChangeCost(1e6));
    Instance longer = replan(open, today("5").withDays(6));

    assertThat(longer.baseline().get(0).days()).isEqualTo(2);
    assertThat(ends(longer)).containsExactly("C:2 > ", "A > ");
    assertThat(next(longer)).containsExactly(1, 1, 1, 1);
    assertThat(longer.edges().get(1).closedDays()).isEmpty();
    assertThat(longer.changeCost()).isLessThan(5);
    assertThat(replan(open, today("7")).baseline()).isEmpty();
    assertRefused("--today 7", open, today("8"));
  }

  @Test
  void weekendsGoOnPastTheEndOfAnOpenPlanAndABreakdownDoesNot() {
    Instance instance =
        Instance.named("loop")
            .range(9)
            .open(true)
            .days(14)
            .dates(new Dates(Optional.of(MONDAY), Dates.NONE.workdays()))
            .daysOff(List.of(3, 6, 7, 13, 14))
            .fleet(
                List.of(
                    Vehicle.named("Heavy")
                        .withKind("heavy")
                        .withRange(8)
                        .withHome("A", 3)
                        .withDaysOff(IntStream.rangeClosed(1, 9).boxed().toList())))
            .edge(Edge.of("1", "A", "A", 1).withPeriod(30).withLast(2))
            .build();
    Route rests = Route.ofShifts(0, IntStream.range(0, 14).mapToObj(day -> REST).toList());
    Instance open = replan(Plan.of(instance, Closing.FLEET, List.of(rests)), today("8"));

    assertThat(open.daysOff()).containsExactly(6, 7, 13, 14);
    assertThat(open.fleet())
        .containsExactly(instance.fleet().get(0).withStart("A").withDaysOff(List.of(1, 2)));
    assertThat(last(open)).containsExactly(9);
  }

  @Test
  void weekendsThatDoNotGoOnArePointedOut() {
    replan(resting(true, 7, List.of(6, 7)), today("8").withFreeEnd(true));
    replan(resting(false, 17, List.of(6, 7, 13, 14)), today("15"));
    replan(resting(false, 14, List.of(6, 7, 13, 14)), today("24"));

    assertThat(notices)
        .satisfiesExactly(
            first ->
                assertThat(first)
                    .startsWith("The saved plan's days off end with it, on 2027-03-07"),
            second ->
                assertThat(second)
                    .contains("every Saturday and Sunday", "no whole number of weeks"));
  }

  private static Plan resting(boolean open, int days, List<Integer> off) {
    Instance instance =
        Instance.named("loop")
            .range(9)
            .vehicles(1)
            .open(open)
            .days(days)
            .dates(new Dates(Optional.of(MONDAY), Dates.NONE.workdays()))
            .daysOff(off)
            .edge(Edge.of("1", "A", "A", 1).withPeriod(3).withLast(2))
            .build();
    Route rests = Route.ofShifts(0, IntStream.range(0, days).mapToObj(day -> REST).toList());
    return Plan.of(instance, Closing.FLEET, List.of(rests));
  }

  @Test
  void nightsAwayBeforeTodayCountForAWarning() {
    Instance instance =
        Instance.named("line")
            .range(9)
            .days(3)
            .fleet(List.of(Vehicle.named("Heavy").withHome("A", 3)))
            .edge(Edge.of("1", "A", "B", 1).withPeriod(3))
            .build();
    Plan cycle = Plan.of(instance, Closing.FLEET, List.of(Route.of(0, 0, Route.REST, 0)));
    ReplanOptions options = today("3").withDays(2).withFreeEnd(true);
    Plan onTime = carryOn(cycle, options);
    Plan delayed = Plan.of(onTime.instance(), Closing.FLEET, List.of(Route.of(1, Route.REST, 0)));

    assertThat(delayed.check().isValid()).isTrue();
    assertThat(service.lateHomecomings(cycle, options, onTime)).isEmpty();
    assertThat(service.lateHomecomings(cycle, options, delayed))
        .singleElement()
        .asString()
        .startsWith("Heavy is away from its home, A, for 3 nights running, counting 2 before");
  }

  @Test
  void aBreakdownRaisesTheRestCap() {
    Plan capped = ring(ring -> ring.maxRest(2));

    assertThat(replan(capped, today("1").withDays(8)).maxRest().orElseThrow()).isEqualTo(4);
    assertThat(replan(capped, today("1").withOff("1:1")).maxRest().orElseThrow()).isEqualTo(3);
  }

  @Test
  void whatThePlanLacksIsRefusedWithItsValue() {
    ReplanOptions third = today("3");
    assertRefused("--today is \"0\"", ring(), today("0"));
    assertRefused("--days is 0", ring(), third.withDays(0));
    assertRefused("--missed is \"1:3\", but day 3 is not before", ring(), third.withMissed("1:3"));
    assertRefused("--missed Light:1: Unknown vehicle", ring(), third.withMissed("Light:1"));
    assertRefused("Write it as VEHICLE:DAY", ring(), third.withMissed("1"));
    assertRefused("Write it as VEHICLE:DAYS", ring(), third.withOff("1:"));
    assertRefused("the cycle, it is day 6.", ring(), third.withOff("1:2-4"));
    assertRefused("try --days 7.", ring(), third.withClosure("a:5-9"));
    assertRefused("--close A-C:2:4: Unknown edge", ring(), third.withClosure("A-C:2:4"));
    assertRefused("Unknown station \"D=4\"", ring(), third.withAt("1=D=4"));
    assertRefused("another --at", ring(), third.withAt("1=A", "1=B-1"));
    assertRefused("cannot be carried on", ring(ring -> ring.range(5)), third);
    Instance moves =
        Instance.named("loop").vehicles(1).edge(Edge.of("1", "A", "A", 1).withPeriod(1)).build();
    assertRefused("one edge a day", Plan.of(moves, Closing.FLEET, List.of(Route.of(0, 0))), third);
  }
}
