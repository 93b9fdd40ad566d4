package pcarp.engine.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Rule;
import pcarp.api.Station;
import pcarp.api.analysis.Diagnostic;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TinyInstances;

class DiagnosisTest {
  private static InstanceBuilder line(int edges, int period) {
    InstanceBuilder draft = Instance.named("line").vehicles(1);
    for (int edge = 0; edge < edges; edge++) {
      draft.edge(Edge.of("e" + edge, "S" + edge, "S" + (edge + 1), 1).withPeriod(period));
    }
    return draft;
  }

  private static void assertOnly(InstanceBuilder draft, boolean fatal, String... words) {
    List<Diagnostic> diagnostics =
        Diagnosis.of(draft.build(), Closing.FLEET, (changed, goal) -> true);
    assertThat(diagnostics).singleElement().extracting(Diagnostic::fatal).isEqualTo(fatal);
    assertThat(diagnostics.get(0).text()).contains(words);
  }

  @Test
  void everyFindingIsBorneOutByExhaustiveSearch() {
    int fatal = 0;
    int late = 0;
    for (int seed = 0; seed < 1200; seed++) {
      Instance instance = TinyInstances.random(seed, EnumSet.allOf(Rule.class));
      if (instance.vehicles() * instance.days() > 5) {
        continue; // these few would take most of the time
      }
      Closing closing = seed % 2 == 0 ? Closing.FLEET : Closing.VEHICLE;
      List<Diagnostic> diagnostics = Diagnosis.of(instance, closing);
      if (diagnostics.stream().anyMatch(Diagnostic::fatal)) {
        assertThat(ExhaustiveSearch.optimum(instance, closing)).as("%s", instance).isEmpty();
        fatal++;
      } else if (diagnostics.stream().anyMatch(diagnostic -> diagnostic.text().contains("late"))) {
        assertThat(ExhaustiveSearch.optimum(punctualityFirst(instance), closing).stream())
            .as("%s", instance)
            .allMatch(plan -> plan.check().lateDays() > 0);
        late++;
      }
    }
    assertThat(Math.min(fatal, late)).isGreaterThan(50);
  }

  private static Instance punctualityFirst(Instance instance) {
    return instance.toBuilder()
        .edges(instance.edges().stream().map(edge -> edge.withPenalty(1e6)).toList())
        .build();
  }

  @Test
  void anInstanceThatWorksHasNoFinding() {
    assertThat(Diagnosis.of(TinyInstances.ring(), Closing.FLEET)).isEmpty();
  }

  /** Three lines of three edges, all between the same two stations. */
  private static InstanceBuilder theta() {
    InstanceBuilder draft = Instance.named("theta").vehicles(1);
    for (String line : List.of("a", "b", "c")) {
      List<String> stops = List.of("West", line + 1, line + 2, "East");
      for (int stop = 0; stop < 3; stop++) {
        draft.edge(Edge.of(line + stop, stops.get(stop), stops.get(stop + 1), 1).withPeriod(5));
      }
    }
    return draft;
  }

  @Test
  void theWaysBackAreCountedInFull() {
    assertOnly(theta(), true, "9 passes (12 moves", "Try --vehicles 3:");
    assertOnly(theta().vehicles(2), true, "only 10 vehicle-days", "Try --vehicles 3:");
    assertOnly(theta().days(10), false, "18 passes", "Try --vehicles 2:");
  }

  @Test
  void onlyAValueThatWasSeenToWorkIsAdvised() {
    assertThat(
            Diagnosis.of(theta().build(), Closing.FLEET, (changed, goal) -> changed.vehicles() >= 5)
                .get(0)
                .text())
        .endsWith("Fewer than 3 vehicles cannot do. Try --vehicles 5: a plan then exists.");
    assertThat(Diagnosis.of(theta().build(), Closing.FLEET).get(0).text())
        .contains("Fewer than 3 vehicles")
        .doesNotContain("Try");
    assertThat(Diagnosis.of(line(1, 3).maxRest(0).build(), Closing.FLEET).get(0).text())
        .doesNotContain("Try");
  }

  @Test
  void theLeastValueGetsASecondTrial() {
    AtomicInteger trials = new AtomicInteger();
    assertThat(
            Diagnosis.of(
                    theta().build(), Closing.FLEET, (changed, goal) -> trials.incrementAndGet() > 1)
                .get(0)
                .text())
        .contains("Try --vehicles 3:");
  }

  @Test
  void findingsUseTheNamesOfStations() {
    Edge track = Edge.of("x", "S1", "End", 1).withPeriod(2).withClosedDays(List.of(1, 2));
    assertOnly(
        line(1, 2).edge(track).station(Station.of("S1").withName("Brill")),
        true,
        "Brill - End is closed");
  }

  @Test
  void aDeadEndIsCrossedTwice() {
    assertOnly(line(3, 5), true, "3 passes (6 moves", "5 vehicle-days", "--vehicles 2");
  }

  @Test
  void tooManyPassesOnlyWarnWhereLatenessCanPayForThem() {
    assertOnly(line(3, 2).days(8), false, "will be late", "12 passes", "--vehicles 2");
  }

  @Test
  void aPartWithoutAVehicleIsNamed() {
    Edge island = Edge.of("x", "Isle", "Point", 1);
    assertOnly(line(2, 9).edge(island.withPeriod(9)), true, "Isle, Point", "--vehicles 2");
    assertOnly(line(2, 9).edge(island.withPeriod(8)), false, "Isle, Point", "late");
    assertOnly(
        line(2, 9).edge(island).starts(List.of("Isle")),
        true,
        "from S0 to Isle",
        "dropping the start stations");
  }

  @Test
  void aClosureIsMeasuredRoundTheEndOfTheCycle() {
    Edge track = Edge.of("x", "S0", "S1", 1).withPeriod(3).withClosedDays(List.of(1, 2, 9));
    assertOnly(
        line(1, 9).edge(track),
        false,
        "late on 1 day",
        "closed on days 1 to 2 and 9",
        "period of 4");
  }

  @Test
  void anEdgeThatIsAlwaysClosedIsFatalOnlyIfItMustBeCrossed() {
    Edge track = Edge.of("x", "S1", "End", 1).withClosedDays(List.of(1, 2));
    assertOnly(line(1, 2).edge(track.withPeriod(2)), true, "S1 - End is closed on every day");
    assertOnly(line(1, 2).edge(track.withPeriod(1)), false, "late on 2 days");
  }

  @Test
  void anEdgeTooFarFromEveryStartIsNamed() {
    assertOnly(
        line(3, 4).vehicles(2).starts(List.of("S0", "S0")),
        true,
        "S2 - S3",
        "vehicles start each cycle at S0.");
  }

  @Test
  void anOddCycleOnALineNeedsARest() {
    assertOnly(line(1, 3).maxRest(0), true, "--max-rest 1");
  }

  @Test
  void aVeryLongLineDoesNotOverflowTheStack() {
    assertThat(Diagnosis.leastPunctualFleet(line(50_000, 1000).build())).isEqualTo(100);
  }
}
