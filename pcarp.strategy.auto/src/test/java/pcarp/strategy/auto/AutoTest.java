package pcarp.strategy.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static pcarp.strategy.auto.DelegationRecorder.BOUNDS;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.api.Due;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Route;
import pcarp.api.Vehicle;
import pcarp.testkit.TinyInstances;

class AutoTest {
  private static final Options ONE_THREAD =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));

  /** The best plan of the ring, which costs 13. */
  private static final List<Route> ROUND_THE_RING = List.of(Route.of(0, 0, 1), Route.of(2, 2, 3));

  private final DelegationRecorder ring = new DelegationRecorder(TinyInstances.ring(), ONE_THREAD);

  private static Instance line(int edges, int days) {
    InstanceBuilder line = Instance.named("line").days(days).vehicles(2);
    for (int edge = 0; edge < edges; edge++) {
      line.edge(Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 1).withPeriod(days));
    }
    return line.build();
  }

  @Test
  void anIterationLimitLeavesOutAllThatIsTimedSoThatTheRunRepeats() {
    DelegationRecorder limited =
        new DelegationRecorder(TinyInstances.ring(), ONE_THREAD.withIterations(8));

    assertThat(limited.solve()).containsExactly("construct", "fit", "search");
    assertThat(limited.steps.get(1).iterations()).hasValue(2);
    assertThat(limited.steps.get(2).iterations()).hasValue(8);
    assertThat(limited.steps).map(Options::timeLimit).containsOnly(ONE_THREAD.timeLimit());
  }

  @Test
  void aConstructedPlanThatMeetsTheBoundEndsTheRun() {
    ring.run.proveBound(13);
    ring.effects.put("construct", () -> ring.run.offer(ROUND_THE_RING));

    assertThat(ring.solve()).containsExactly("construct");
  }

  @ParameterizedTest
  @CsvSource({
    "10, 25, construct fit search bounds mip bounds search",
    "40, 50, construct fit fit search mip bounds search",
    "41, 50, construct fit fit search bounds search",
    "401, 50, construct search bounds search"
  })
  void theExactModelAndFitAreTriedOnlyAtSizesWhereTheyHaveAChance(
      int edges, int days, String steps) {
    assertThat(new DelegationRecorder(line(edges, days), ONE_THREAD).solve())
        .containsExactly(steps.split(" ", -1));
  }

  @ParameterizedTest
  @CsvSource({
    "6, 10, construct search mip bounds mip search",
    "10, 100, construct search bounds mip search",
    "11, 100, construct bounds search"
  })
  void inShiftsTheExactModelIsTriedOnlyAtSizesWhereItHasAChance(int edges, int days, String steps) {
    Instance instance = line(edges, days).toBuilder().range(5).build();

    assertThat(new DelegationRecorder(instance, ONE_THREAD).solve())
        .containsExactly(steps.split(" ", -1));
  }

  @Test
  void vehiclesThatShareNoWorkGetOneSearchOnAllThreadsAfterAShortProof() {
    Instance line = line(11, 100);
    List<Due> dues = List.of(Due.of("wire").withPeriod(100), Due.of("rail").withPeriod(100));
    Instance apart =
        line.toBuilder()
            .range(5)
            .edges(line.edges().stream().map(edge -> edge.withDues(dues)).toList())
            .fleet(
                dues.stream()
                    .map(due -> Vehicle.named(due.name()).withMeasures(List.of(due.name())))
                    .toList())
            .build();
    DelegationRecorder two = new DelegationRecorder(apart, ONE_THREAD.withThreads(2));

    assertThat(two.solve()).containsExactlyInAnyOrder("construct", BOUNDS, "search", "search");
    assertThat(two.steps.get(3).threads()).isEqualTo(2);
  }

  @Test
  void strategiesThatAreNotDeployedAreLeftOut() {
    ring.undeployed.addAll(List.of("construct", "fit", "mip"));

    assertThat(ring.solve()).containsOnly("search", BOUNDS);
  }

  @Test
  void aSolverThatFailsIsNamedAndTheSearchGoesOn() {
    ring.effects.put(
        "mip",
        () -> {
          throw PcarpException.unavailable("No licence.");
        });

    assertThat(ring.solve()).contains("mip").endsWith("search");
    assertThat(ring.run.messages()).singleElement().asString().endsWith("No licence.");
  }

  @ParameterizedTest
  @CsvSource({"12, 3", "5, 2"})
  void boundsGetMoreTimeOnlyIfTheirTrialCameNearThePlan(double reached, int calls) {
    ring.run.offer(ROUND_THE_RING);
    ring.effects.put(
        BOUNDS,
        () -> ring.run.proveBound(ring.steps.stream().anyMatch(AutoTest::isMip) ? reached : 1));

    assertThat(ring.solve()).filteredOn(BOUNDS::equals).hasSize(calls);
  }

  private static boolean isMip(Options step) {
    return DelegationRecorder.name(step).equals("mip");
  }

  @Test
  void oneThreadProvesWhileTheOthersSearchEachRoundOnItsOwnSeed() {
    DelegationRecorder four = new DelegationRecorder(line(41, 50), ONE_THREAD.withThreads(4));
    four.solve();

    List<Options> searches =
        four.steps.stream().filter(step -> DelegationRecorder.name(step).equals("search")).toList();
    assertThat(searches).map(Options::threads).containsExactlyInAnyOrder(3, 1, 1);
    assertThat(searches).map(Options::seed).doesNotHaveDuplicates();
    assertThat(four.steps)
        .allSatisfy(
            step ->
                assertThat(step.timeLimit().orElseThrow())
                    .isLessThanOrEqualTo(Duration.ofHours(1)));
  }
}
