package pcarp.engine.clash;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Requirement;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.Station;
import pcarp.api.Turn;
import pcarp.api.Vehicle;
import pcarp.api.Window;
import pcarp.api.analysis.Diagnostic;
import pcarp.engine.diagnosis.AdviceTrial;
import pcarp.engine.diagnosis.Diagnosis;
import pcarp.engine.diagnosis.Goal;
import pcarp.engine.diagnosis.Punctuality;
import pcarp.lib.graph.Backlog;
import pcarp.lib.graph.PossiblePasses;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyOperatingInstances;

class RuleClashTest {
  private static final int SEEDS = Integer.getInteger("pcarp.seeds", 60);
  private static final Vehicle HEAVY = Vehicle.named("Heavy").withKind("heavy");
  private static final Vehicle LIGHT = Vehicle.named("Light").withKind("light");
  private static final Edge STEM = Edge.of("1", "Yard", "Mill", 10);
  private static final Edge BRANCH = Edge.of("2", "Mill", "Mine", 10).withPeriod(4);

  private static final AdviceTrial EXACTLY =
      (instance, goal) -> goal == Goal.VALID && instance.vehicles() <= 4 && hasPlan(instance);

  private static Instance tiny(int seed) {
    return switch (seed % 3) {
      case 0 -> TinyOperatingInstances.withTurns(seed);
      case 1 -> TinyOperatingInstances.random(seed);
      default -> TinyOperatingInstances.withProgrammes(seed);
    };
  }

  private static boolean hasPlan(Instance instance) {
    // Every edge may be late for free, which spares the search most of its states.
    return ExhaustiveSearch.optimum(Punctuality.first(instance, 0), Closing.FLEET).isPresent();
  }

  private static InstanceBuilder line(Edge branch, Vehicle... fleet) {
    return Instance.named("line")
        .days(4)
        .vehicles(1)
        .range(40)
        .edge(STEM)
        .edge(branch)
        .fleet(List.of(fleet));
  }

  private static List<String> findings(InstanceBuilder draft, boolean fatal) {
    List<Diagnostic> found = Diagnosis.of(draft.build(), Closing.FLEET, EXACTLY);
    assertThat(found).allMatch(each -> each.fatal() == fatal);
    return found.stream().map(Diagnostic::text).toList();
  }

  @Test
  void aClashNamesJustTheRulesThatMatterAndTheLeastChanges() {
    Edge branch = BRANCH.withOnly(List.of("light")).withClosedDays(List.of(1)).withMinGap(2);
    assertThat(
            findings(
                line(branch, HEAVY.withHome("Yard", 2), LIGHT.withDaysOff(List.of(2, 3, 4))), true))
        .containsExactly(
            "No vehicle can inspect Mill - Mine, which must be inspected in every cycle: Mill - Mine is closed on day 1, Heavy may not cross Mill - Mine, and Light is off on days 2 to 4."
                + " Try letting Light work on day 2, or opening Mill - Mine on day 1: a plan then exists.");
  }

  @Test
  void theAdvisedRangeIsTheLeastOfTwoDigits() {
    InstanceBuilder far =
        line(Edge.of("2", "Mill", "Mine", 8).withPeriod(4), HEAVY.withRange(15))
            .stabling(List.of("Yard"));
    assertThat(findings(far, true)).singleElement().asString().contains("a range of 36 for Heavy");
  }

  @Test
  void eachDirectProofNamesItsRules() {
    Vehicle slow = HEAVY.withRange(10);
    Map<String, InstanceBuilder> clashes =
        Map.of(
            "cycle: Mill - Mine is one way. Try making Mill - Mine two-way:",
                line(BRANCH.withOneWay(true)),
            "has a min gap of 9 days in a cycle of 4 days. Try a min gap of 4 days on Mill - Mine:",
                line(BRANCH.withMinGap(9)),
            "Heavy must be home at Yard every night, and Heavy has a range of 10. Try letting Heavy come home every 4 nights",
                line(BRANCH, slow.withHome("Yard", 1)),
            "Heavy must be at Mine after the last day, Heavy is off on days 1 to 3, Heavy has a range of 10, and Heavy starts at Yard. Try letting Heavy end anywhere, or letting Heavy work on day 1",
                line(
                        BRANCH.withLast(1),
                        slow.withStart("Yard").withEnd("Mine").withDaysOff(List.of(1, 2, 3)))
                    .open(true),
            "on enough days: everybody is off on days 1 to 2, and a vehicle may rest on 1 day at most. Try letting everybody work on day 1, or --max-rest 2",
                line(BRANCH).daysOff(List.of(1, 2)).maxRest(1),
            "take a time of 20, but the fleet has only 10 in 1 shift: everybody is off on days 1 to 3, and the range is 10.",
                line(BRANCH)
                    .edges(List.of(STEM.withPeriod(4), BRANCH))
                    .range(10)
                    .daysOff(List.of(1, 2, 3)));
    clashes.forEach(
        (words, draft) ->
            assertThat(findings(draft, true)).singleElement().asString().contains(words));
  }

  @Test
  void whereOnlyASolveProvesItTrialsFindTheRules() {
    List<Edge> edges =
        List.of(
            STEM.withPeriod(4).withClosedDays(List.of(2, 3, 4)),
            BRANCH.withClosedDays(List.of(2, 3, 4)),
            Edge.of("3", "Mill", "Quay", 1).withMinGap(2));
    Instance instance = line(BRANCH, HEAVY.withRange(15)).edges(edges).build();
    assertThat(Diagnosis.of(instance, Closing.FLEET)).isEmpty();
    String text = Diagnosis.afterProof(instance, EXACTLY, eased -> !hasPlan(eased)).orElseThrow();
    assertThat(text).contains("These rules clash", "Yard - Mill is closed").doesNotContain("Quay");
    assertThat(FollowedAdvice.of(instance, text)).isNotEmpty().allMatch(RuleClashTest::hasPlan);
  }

  @Test
  void nightsAwayAreNamedWhereTheyKeepAVehicleFromItsHome() {
    Vehicle far = HEAVY.withRange(10).withStart("Mine").withHome("Yard", 5).withAway(4);
    assertThat(findings(line(BRANCH.withLast(1), far).open(true), true))
        .singleElement()
        .asString()
        .contains("every 5 nights and first by night 1", "come home every 6 nights");
  }

  @Test
  void aDeadEndForcesAReversal() {
    InstanceBuilder spur = line(BRANCH).stabling(List.of("Yard"));
    assertThat(findings(spur.reverseTime(5), true))
        .singleElement()
        .asString()
        .contains("Mill - Mine", "a reversal takes 5", "a reverse time of 0", "--range 45");
    assertThat(
            findings(spur.reverseTime(0).station(Station.of("Mine").withMayReverse(false)), true))
        .singleElement()
        .asString()
        .contains("no vehicle may reverse at Mine", "Try allowing reversals at Mine");
  }

  @Test
  void aSwitchThatCannotBePassedCutsOffWhatLiesBehindIt() {
    InstanceBuilder barred =
        line(BRANCH)
            .stabling(List.of("Yard"))
            .edge(Edge.of("3", "Mill", "Quay", 1))
            .turns(
                List.of(
                    Turn.of("Mill", "1", "2").withForbidden(true),
                    Turn.of("Mill", "3", "2").withForbidden(true)));
    assertThat(findings(barred, true))
        .singleElement()
        .asString()
        .contains("Mill - Mine", "from edge 1 onto edge 2 is forbidden");
  }

  @Test
  void manyClashesOfAKindGetOnePieceOfAdvice() {
    List<Edge> edges =
        Stream.of(STEM, BRANCH, Edge.of("3", "Mill", "Quay", 1))
            .map(edge -> edge.withPeriod(4).withMinGap(5))
            .toList();
    assertThat(findings(line(BRANCH).edges(edges), true))
        .singleElement()
        .asString()
        .endsWith("Try dropping every min gap: a plan then exists.");
  }

  @Test
  void whatOnlyACycleOfLikeVehiclesRulesOutIsNoFinding() {
    Vehicle stranded = HEAVY.withStart("Mine");
    assertThat(findings(line(BRANCH.withLast(1).withOneWay(true), HEAVY).open(true), false))
        .isEmpty();
    assertThat(
            findings(
                line(BRANCH.withLast(1), stranded).open(true).stabling(List.of("Yard")), false))
        .isEmpty();
    assertThat(findings(line(BRANCH, HEAVY, LIGHT.withRange(20)).range(1), false)).isEmpty();
    assertThat(
            findings(
                line(BRANCH.withPeriod(9).withLast(1).withClosedDays(List.of(1, 2, 3, 4)))
                    .open(true),
                false))
        .isEmpty();
  }

  @Test
  void lateDaysThatTheRulesForceAreAWarningWithTheirCause() {
    InstanceBuilder cutOff =
        line(BRANCH)
            .open(true)
            .stabling(List.of("Yard"))
            .edges(
                List.of(
                    STEM.withPeriod(4).withLast(3).withClosedDays(List.of(1, 2, 3)),
                    BRANCH.withLast(4)));
    assertThat(findings(cutOff, false))
        .containsExactly(
            "Mill - Mine is due every 4 days and was last inspected 4 days before day 1. It will be late on 3 days or more: Yard - Mill is closed on days 1 to 3, and there is stabling only at Yard. That also makes Yard - Mill late, on 2 days or more.");
    assertThat(findings(line(BRANCH.withPeriod(2).withMinGap(3)), false))
        .containsExactly(
            "Mill - Mine is due every 2 days. It will be late on 2 days or more: Mill - Mine has a min gap of 3 days in a cycle of 4 days. A period below 4 days cannot be on time there.");
  }

  @Test
  void equipmentSpeedsAndPinsAreRulesLikeAnyOther() {
    Edge rail = BRANCH.withDues(List.of(Due.of("rail").withPeriod(4)));
    Vehicle sonic = LIGHT.withMeasures(List.of("rail"));
    Vehicle other = HEAVY.withMeasures(List.of("wire"));
    assertThat(findings(line(rail, other, sonic.withDaysOff(List.of(1, 2, 3, 4))), true))
        .containsExactly(
            "No vehicle can inspect Mill - Mine (rail), which must be inspected in every cycle: Light is off on days 1 to 4, and only Light measures rail."
                + " Try letting Light work on day 1, or equipping Heavy for rail: a plan then exists.");
    assertThat(findings(line(rail, sonic.with(Vehicle.SPEED, 10.0)), true))
        .singleElement()
        .asString()
        .contains(
            ": Light has a speed of 10, and Light has a range of 40. Try dropping the speed of Light, or a range of 60");
    Route rests = Route.ofShifts(0, Collections.nCopies(4, Shift.REST));
    assertThat(
            findings(
                line(rail, sonic).baseline(List.of(rests)).pinned(0, List.of(1, 2, 3, 4)), true))
        .singleElement()
        .asString()
        .endsWith(
            ": Light is pinned on days 1 to 4. Try unpinning Light on day 1: a plan then exists.");
  }

  @Test
  void oneCrossingServesAllProgrammesThatItsVehicleMeasures() {
    List<Due> daily = List.of(Due.of("rail").withPeriod(1), Due.of("wire").withPeriod(1));
    List<Edge> edges = List.of(STEM.withDues(daily), BRANCH.withDues(daily));
    assertThat(findings(line(BRANCH).edges(edges).range(20), false)).isEmpty();
    Vehicle wire = HEAVY.withMeasures(List.of("wire")).withRange(99);
    Vehicle rail = LIGHT.withMeasures(List.of("rail")).withRange(20);
    assertThat(findings(line(BRANCH, wire, rail).edges(edges), false)).isEmpty();
    assertThat(findings(line(BRANCH, wire, rail.with(Vehicle.SPEED, 40.0)).edges(edges), false))
        .containsExactly(
            "Some track will be late. The passes that are due by Light alone take a time of 120, but those vehicles have only 80 in 4 shifts.");
  }

  @Test
  void rulesAreNotBlamedForLatenessInWhichTheyOnlyHaveAPart() {
    Edge stem = STEM.withDues(List.of(Due.of("rail").withWindows(List.of(new Window(1, 4, 3)))));
    List<Edge> edges = List.of(stem, BRANCH.withLast(4).withClosedDays(List.of(3)));
    assertThat(findings(line(BRANCH).edges(edges).open(true).daysOff(List.of(1, 2)), false))
        .hasSize(2)
        .noneMatch(text -> text.contains("also makes"));
  }

  @Test
  void windowsAloneAreWorkToDo() {
    Edge branch =
        BRANCH.withDues(List.of(Due.of("rail").withWindows(List.of(new Window(2, 3, 2)))));
    assertThat(findings(line(branch), false)).isEmpty();
    assertThat(findings(line(branch.withClosedDays(List.of(3))), false))
        .singleElement()
        .asString()
        .startsWith(
            "Mill - Mine (rail) needs 2 passes in days 2-3. It will be late on 2 days or more: Mill - Mine is closed on day 3.");
  }

  @Test
  void aBacklogIsAWarningWithItsLateDays() {
    InstanceBuilder behind =
        line(BRANCH, HEAVY.withRange(10).withDaysOff(List.of(2, 3)))
            .open(true)
            .edges(List.of(STEM.withPeriod(9).withLast(9), BRANCH.withPeriod(9).withLast(8)));
    assertThat(findings(behind, false))
        .containsExactly(
            "The track that is due up to day 2 takes a time of 20, but until then the fleet has only 10. Want of time brings 2 late days or more.");
  }

  @Test
  void everyFindingIsBorneOutAndAllAdviceWorksWhenFollowed() {
    int[] direct = {0, 0};
    int followed = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = tiny(seed);
      boolean hasPlan = hasPlan(instance);
      Optional<String> clash =
          Diagnosis.of(instance, Closing.FLEET, EXACTLY).stream()
              .filter(Diagnostic::fatal)
              .map(Diagnostic::text)
              .findFirst();
      if (hasPlan) {
        assertThat(clash).as("%s", instance).isEmpty();
        continue;
      }
      direct[clash.isPresent() ? 0 : 1]++;
      String text =
          clash
              .or(() -> Diagnosis.afterProof(instance, EXACTLY, eased -> !hasPlan(eased)))
              .orElse("");
      if (PossiblePasses.appliesTo(instance)) {
        List<Instance> eased = FollowedAdvice.of(instance, text);
        assertThat(eased).as("%s on %s", text, instance).allMatch(RuleClashTest::hasPlan);
        followed += eased.isEmpty() ? 0 : 1;
      }
    }
    assertThat(direct[0]).isGreaterThan(direct[1]);

    assertThat(followed).isGreaterThan((direct[0] + direct[1]) * 4 / 5);
  }

  @Test
  void noPlanHasFewerLateDaysOrChangesThanAreCalledForced() {
    int warned = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = tiny(seed);
      PossiblePasses possible = new PossiblePasses(instance);
      Instance strict = Punctuality.first(instance, 1e6);
      for (Plan plan : ExhaustiveSearch.optimum(strict, Closing.FLEET).stream().toList()) {
        for (Requirement due : instance.requirements()) {
          assertThat(possible.leastLate(due))
              .as("%s", instance)
              .isLessThanOrEqualTo(plan.check().lateDays(due));
        }
        long forced =
            instance.requirements().stream().mapToInt(possible::leastLate).sum()
                + Backlog.of(possible).map(Backlog::lateDays).orElse(0L);
        assertThat(forced).as("%s", instance).isLessThanOrEqualTo(plan.check().lateDays());
        assertThat(possible.forcedChanges())
            .as("%s", instance)
            .isLessThanOrEqualTo(plan.check().changedShifts());
        if (Diagnosis.of(instance, Closing.FLEET).stream()
            .anyMatch(found -> found.text().contains("late"))) {
          assertThat(plan.check().lateDays()).as("%s", instance).isPositive();
          warned++;
        }
        if (plan.check().lateDays() == 0
            && instance.fleet().isEmpty()
            && instance.baseline().isEmpty()) {
          assertThat(Diagnosis.isLateWithAnyFleet(instance)).as("%s", instance).isFalse();
          assertThat(Diagnosis.leastPunctualFleet(instance))
              .as("%s", instance)
              .isLessThanOrEqualTo(instance.vehicles());
        }
      }
    }
    assertThat(warned).isGreaterThan(SEEDS / 5);
  }
}
