package pcarp.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Rule;
import pcarp.api.analysis.Diagnostic;
import pcarp.engine.clash.FollowedAdvice;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyShiftInstances;

class ShiftDiagnosisTest {

  private static InstanceBuilder fork() {
    return TinyShiftInstances.fork().toBuilder();
  }

  /** Edges S0 - S1, S1 - S2 and so on, each of which takes 10, and 5 in transit. */
  private static InstanceBuilder line(int edges, int period) {
    InstanceBuilder draft = Instance.named("line").vehicles(1);
    for (int edge = 0; edge < edges; edge++) {
      draft.edge(
          Edge.of("e" + edge, "S" + edge, "S" + (edge + 1), 1)
              .withTime(10)
              .withTransit(5)
              .withPeriod(period));
    }
    return draft;
  }

  private static AdviceTrial exactly(Closing closing) {
    return (instance, goal) ->
        goal == Goal.VALID
            && instance.vehicles() <= 3
            && ExhaustiveSearch.optimum(instance, closing).isPresent();
  }

  private static void assertOnly(InstanceBuilder draft, boolean fatal, String... words) {
    List<Diagnostic> found = Diagnosis.of(draft.build(), Closing.FLEET, (changed, goal) -> true);
    assertThat(found).singleElement().extracting(Diagnostic::fatal).isEqualTo(fatal);
    assertThat(found.get(0).text()).contains(words);
  }

  /** The seed's instance, often with less range than it was drawn with. */
  private static Instance tight(int seed) {
    Instance drawn = TinyShiftInstances.random(seed, EnumSet.allOf(Rule.class));
    return drawn.toBuilder().range(drawn.range().orElseThrow() * (1 - seed % 3 * 0.25)).build();
  }

  @Test
  void everyFindingIsBorneOutByExhaustiveSearch() {
    int fatal = 0;
    int late = 0;
    for (int seed = 0; seed < Integer.getInteger("seeds", 600); seed++) {
      Instance instance = tight(seed);
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      List<Diagnostic> found = Diagnosis.of(instance, closing);
      if (found.stream().anyMatch(Diagnostic::fatal)) {
        assertThat(ExhaustiveSearch.optimum(instance, closing)).as("%s", instance).isEmpty();
        fatal++;
      } else if (found.stream().anyMatch(diagnostic -> diagnostic.text().contains("late"))) {
        Instance strict =
            instance.toBuilder()
                .edges(instance.edges().stream().map(edge -> edge.withPenalty(1e6)).toList())
                .build();
        assertThat(ExhaustiveSearch.optimum(strict, closing).stream())
            .as("%s", instance)
            .allMatch(plan -> plan.check().lateDays() > 0);
        late++;
      }
    }
    assertThat(Math.min(fatal, late)).isGreaterThan(50);
  }

  @Test
  void adviceThatSaysToTrySomethingLeadsToAPlan() {
    int followed = 0;
    for (int seed = 0; seed < 100; seed++) {
      Instance instance = tight(seed);
      for (Diagnostic found : Diagnosis.of(instance, Closing.FLEET, exactly(Closing.FLEET))) {
        for (Instance changed : FollowedAdvice.of(instance, found.text())) {
          assertThat(ExhaustiveSearch.optimum(changed, Closing.FLEET)).as(found.text()).isPresent();
          followed++;
        }
      }
    }
    assertThat(followed).isGreaterThan(10);
  }

  @Test
  void whatOnlyOneEdgeADayRulesOutIsNoVeto() {
    Edge bridge = Edge.of("x", "Quay", "Pier", 1).withPeriod(2).withClosedDays(List.of(1));
    assertThat(
            Diagnosis.of(
                fork().range(200).edge(bridge).starts(List.of("Yard")).build(), Closing.VEHICLE))
        .isEmpty();
    assertThat(Diagnosis.of(line(9, 3).range(200).maxRest(0).build(), Closing.VEHICLE)).isEmpty();
  }

  @Test
  void anEdgeOutOfRangeIsNamedWithTheLeastRangeThatHelps() {
    assertOnly(
        fork().range(55),
        true,
        "Fork - Quay",
        "takes 24, or 56",
        "stabling only at Yard",
        "the range is 55",
        "--range 56");
    assertOnly(fork().range(55).days(4), false, "Fork - Quay", "will be late", "--range 56");
    assertThat(Diagnosis.of(fork().range(56).build(), Closing.FLEET)).isEmpty();
  }

  @Test
  void aQuickWayCountsThoughItIsDear() {
    Edge express = Edge.of("x", "Yard", "Quay", 500).withTime(1).withTransit(90);
    assertThat(Diagnosis.of(fork().range(55).edge(express).build(), Closing.FLEET)).isEmpty();
  }

  @Test
  void adviceGoesBeyondCountingWhereThatIsTooLittle() {
    Instance instance = fork().days(1).vehicles(1).build();
    assertThat(Diagnosis.of(instance, Closing.FLEET, exactly(Closing.FLEET)).get(0).text())
        .endsWith("Try --vehicles 2, or --range 90: a plan then exists.");
    assertThat(
            Diagnosis.of(instance, Closing.FLEET, (changed, goal) -> changed.vehicles() > 2)
                .get(0)
                .text())
        .contains("Fewer than 2 vehicles cannot do at this range.", "A range of 89 or less")
        .endsWith("Try --vehicles 3: a plan then exists.");
  }

  @Test
  void anotherStablingStationIsAdvisedWhereItWorks() {
    Instance instance = line(3, 4).range(30).stabling(List.of("S0")).build();
    assertThat(Diagnosis.of(instance, Closing.FLEET, exactly(Closing.FLEET)).get(0).text())
        .contains("--range 35", "S2 as one more stabling station");
  }

  @Test
  void moreWorkThanTheFleetHasTimeForIsFatalOnlyWhereItMustBeDone() {
    assertOnly(
        line(10, 2).range(50),
        true,
        "a time of 100 (150 or more",
        "3 shifts",
        "only 2",
        "--vehicles 2, or --range 75:");
    assertOnly(line(10, 2).range(45).days(4), false, "will be late", "--vehicles 2");
  }

  @Test
  void stablingStationsTooFarApartMakeParts() {
    InstanceBuilder draft =
        Instance.named("ends")
            .days(9)
            .vehicles(1)
            .range(30)
            .stabling(List.of("A", "D"))
            .edge(Edge.of("1", "A", "B", 10).withPeriod(9))
            .edge(Edge.of("2", "B", "C", 25))
            .edge(Edge.of("3", "C", "D", 10).withPeriod(9));
    assertOnly(
        draft, true, "2 parts", "a range of 30 does not reach", "--vehicles 2, or --range 45:");
  }

  @Test
  void aPartWithoutStablingIsNamed() {
    Edge island = Edge.of("x", "Isle", "Point", 1);
    assertOnly(
        fork().edge(island.withPeriod(2)),
        true,
        "Isle - Point",
        "from Isle to Yard",
        "Isle as one more stabling station");
    assertOnly(fork().edge(island.withPeriod(1)), false, "Isle - Point", "will be late");
  }

  @Test
  void aStartAwayFromStablingIsFatal() {
    assertOnly(
        fork().starts(List.of("Mine")),
        true,
        "starts each cycle at Mine",
        "Mine as one more stabling station");
  }

  @Test
  void anEdgeTooFarFromEveryStartIsNamed() {
    assertOnly(
        line(9, 2).range(40).vehicles(2).starts(List.of("S0", "S0")),
        true,
        "S8 - S9",
        "the range is 40",
        "Try --range 50");
  }

  @Test
  void onALargeNetworkTrialsBeginHighAndComeDown() {
    List<Integer> tried = new ArrayList<>();
    Instance instance = line(3_000, 10).range(450).build();
    String text =
        Diagnosis.of(
                instance,
                Closing.FLEET,
                (changed, goal) ->
                    changed.vehicles() > 1
                        && tried.add(changed.vehicles())
                        && changed.vehicles() > 10)
            .get(0)
            .text();
    assertThat(tried).containsExactly(13, 11, 10);
    assertThat(text)
        .contains("Fewer than 10 vehicles cannot do at this range.")
        .endsWith("Try --vehicles 11: a plan then exists.");
  }

  @Test
  void theFleetThatIsAdvisedWhereNoneIsGivenHasTimeForTheWayBack() {
    assertThat(Diagnosis.fleetAdvice(line(1, 1).range(10).build(), (changed, goal) -> true))
        .startsWith(" Try --vehicles 2:");
  }

  @Test
  void aLongLineIsCountedWithoutATableOfDistances() {
    assertThat(Diagnosis.leastPunctualFleet(line(50_000, 100).range(500).build())).isEqualTo(15);
  }
}
