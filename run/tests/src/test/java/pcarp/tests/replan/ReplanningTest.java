package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.api.Shift.REST;
import static pcarp.api.Shift.inspecting;
import static pcarp.api.analysis.ReplanOptions.today;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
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
import pcarp.api.analysis.Replanning;
import pcarp.api.railway.Days;
import pcarp.api.railway.Railway;
import pcarp.library.Pcarp;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyOperatingInstances;

class ReplanningTest {
  private static final int SEEDS = Integer.getInteger("pcarp.seeds", 80);
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

  private final List<String> notices = new ArrayList<>();
  @AutoClose private static final Pcarp PCARP = Pcarp.open();
  private final Replanning service = PCARP.service(Replanning.class);
  @TempDir Path folder;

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
              seed,
              EnumSet.allOf(Rule.class),
              EnumSet.complementOf(EnumSet.of(Feature.NIGHTS_AWAY)));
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

    assertThat(notices.get(0)).startsWith("--missed is \"1:3\", but that");
  }

  private Path record(String... rows) throws IOException {
    return Files.writeString(folder.resolve("done.csv"), "edge,day\n" + String.join("\n", rows));
  }

  @Test
  void aRecordReplacesThePastAndWhatItLeavesOutWasNotInspected() throws IOException {
    assertThat(last(replan(ring(), today("4").withDone(record("a,2", "d,-5")))))
        .containsExactly(2, 6, 6, 9);
    assertThat(notices.get(0)).startsWith("--done has no row for 4 planned passes");
    assertRefused(
        "line 3: B-1 - C:2 is inspected on day 4, which is not before",
        ring(),
        today("4").withDone(record("a,2", "b,4")));
  }

  @Test
  void aRecordSpeaksForEveryTimeRoundSinceThePlanBegan() throws IOException {
    assertThat(last(replan(ring(), today("11").withDone(record("a,9")))))
        .containsExactly(2, 13, 13, 12);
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
    Plan open = carryOn(ring(), today("1").withDays(6).withChangeCost(1e6).withFreeEnd(true));
    Instance longer = replan(open, today("5").withDays(6));

    assertThat(longer.baseline().get(0).days()).isEqualTo(2);
    assertThat(ends(longer)).containsExactly("C:2 > ", "A > ");
    assertThat(next(longer)).containsExactly(1, 1, 1, 1);
    assertThat(longer.edges().get(1).closedDays()).containsExactly(4);
    assertThat(longer.changeCost()).isLessThan(5);
    assertThat(replan(open, today("7")).baseline()).isEmpty();
    assertRefused("--today 7", open, today("8"));
  }

  @Test
  void nothingIsGuessedFromThePlainNumbersOfDaysOff() {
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

    assertThat(open.daysOff()).containsExactly(6, 7);
    assertThat(notices)
        .anyMatch(
            notice ->
                notice.contains(
                    "up to 2027-03-14, so after that there are none. To state the rule, give replan --off sat,sun"));
    assertThat(open.fleet())
        .containsExactly(instance.fleet().get(0).withStart("A").withDaysOff(List.of(1, 2)));
    assertThat(last(open)).containsExactly(9);
  }

  @Test
  void nightsAwayBeforeTodayCountAndALongBreakdownSendsTheVehicleHomeAfterIt() {
    Instance instance =
        Instance.named("line")
            .range(9)
            .days(3)
            .fleet(List.of(Vehicle.named("Heavy").withHome("A", 3)))
            .edge(Edge.of("1", "A", "B", 1).withPeriod(3))
            .build();
    Plan cycle = Plan.of(instance, Closing.FLEET, List.of(Route.of(0, 0, Route.REST, 0)));
    ReplanOptions options = today("3").withDays(2).withFreeEnd(true);
    Instance open = carryOn(cycle, options).instance();
    assertThat(open.fleet().get(0).away()).isEqualTo(2);
    assertThat(Check.of(open, Closing.FLEET, List.of(Route.of(1, Route.REST, 0))).isValid())
        .isFalse();
    assertThat(notices).isEmpty();

    Vehicle stuck = replan(cycle, options.withDays(9).withOff("Heavy:3-7")).fleet().get(0);
    assertThat(List.of(stuck.away(), stuck.firstHomeNight())).containsExactly(2, 6);
    assertThat(notices)
        .singleElement()
        .asString()
        .contains("is away for 7 nights running, counting 2 before day 1");
    assertThat(replan(cycle, today("4").withDays(1)).fleet().get(0).awayAfter()).isEqualTo(1);
  }

  @Test
  void aClosureThatAProgramAddsKeepsTheLog() {
    Dates dates = new Dates(Optional.of(MONDAY), Dates.NONE.workdays());
    Instance open = replan(ring(ring -> ring.dates(dates)), today("6"));
    List<Edge> edges = new ArrayList<>(open.edges());
    edges.set(0, edges.get(0).closedOn(Days.between(MONDAY.plusDays(6), MONDAY.plusDays(60))));
    Instance closed = open.toBuilder().edges(edges).build();
    assertThat(closed.edges().get(0).closedDays()).containsExactly(2, 3, 4);
    assertThat(Railway.of(closed).log()).isEqualTo(Railway.of(open).log());
    assertThat(Railway.of(closed).calendar().datedEntries()).hasSize(1);
  }

  @Test
  void goingHomeComesBeforeRejoiningTheOldRota() {
    Instance instance =
        Instance.named("line")
            .range(1)
            .days(4)
            .fleet(List.of(Vehicle.named("Heavy").withHome("A", 4)))
            .edge(Edge.of("1", "A", "B", 1).withPeriod(4))
            .edge(Edge.of("2", "B", "C", 1).withPeriod(4))
            .build();
    Plan cycle = Plan.of(instance, Closing.FLEET, List.of(Route.of(0, 0, 1, 1, 0)));
    Vehicle heavy = replan(cycle, today("3").withDays(4).withOff("Heavy:3-4")).fleet().get(0);
    assertThat(heavy.end()).isEmpty();
    assertThat(heavy.firstHomeNight()).isEqualTo(4);
    assertThat(notices).anyMatch(notice -> notice.contains("so it goes home"));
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
    assertRefused("--close A-X:4: Unknown edge", ring(), third.withClosure("A-X:4"));
    assertRefused("Unknown station \"D=4\"", ring(), third.withAt("1=D=4"));
    assertRefused("another --at", ring(), third.withAt("1=A", "1=B-1"));
    assertRefused("cannot be carried on", ring(ring -> ring.range(5)), third);
  }
}
