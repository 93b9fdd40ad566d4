package pcarp.bound.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.api.Status;
import pcarp.api.plugin.LowerBound;
import pcarp.lib.graph.PassCounts;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.LowerBoundContract;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class TimingBoundTest extends LowerBoundContract {
  private static final Options PATIENT =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(5));

  @Override
  protected LowerBound bound() {
    return new TimingBound();
  }

  @Test
  void givenTimeItEndsOnTheExhaustiveOptimumWithAPlan() {
    for (int seed = 0; seed < 100; seed++) {
      assertExact(TinyInstances.random(seed, Set.of(Rule.CLOSED_DAYS)));
    }
  }

  @Test
  void soItDoesOnLongerCyclesWhereParityFallsShort() {
    int aboveParity = 0;
    for (int seed = 0; seed < 40; seed++) {
      Instance instance = tightRing(seed);
      PassCounts counts = new PassCounts(instance);
      aboveParity += assertExact(instance) > counts.cost(counts.bestEven(0)) ? 1 : 0;
    }
    assertThat(aboveParity).isGreaterThan(10);
  }

  @Test
  void aDeadEndOnAnExactPeriodKeepsTheVehicleWaiting() {
    // The way in and the way out must be 3 days apart, which leaves time for two loops only.
    InstanceBuilder timetable = Instance.named("spur").days(6).vehicles(1);
    timetable.edge(Edge.of("spur", "A", "B", 10).withPeriod(3));
    Instance two =
        timetable
            .edge(Edge.of("1", "A", "A", 1).withPeriod(6))
            .edge(Edge.of("2", "A", "A", 1).withPeriod(6))
            .build();
    Instance three = timetable.edge(Edge.of("3", "A", "A", 1).withPeriod(6)).build();

    assertThat(tightened(two, PATIENT).bound()).isEqualTo(22);
    assertThat(tightened(three, PATIENT).bound()).isEqualTo(23 + 1000);
  }

  @Test
  void aCycleOfSixtyFourDaysUsesEveryBit() {
    TestRun run = tightened(loops(64, 32, 32), PATIENT);

    assertThat(run.status()).isEqualTo(Status.OPTIMAL);
    assertThat(run.bound()).isEqualTo(4);
  }

  @Test
  void theLargestFleetThatItSearchesFitsOnTheStack() {
    InstanceBuilder daily = Instance.named("daily").days(50).vehicles(20);
    for (int edge = 0; edge < 20; edge++) {
      daily.edge(Edge.of("e" + edge, "n" + edge, "n" + edge, 1).withPeriod(1));
    }

    assertThat(tightened(daily.build(), PATIENT).best().map(Plan::objective)).contains(1000.0);
  }

  @Test
  void theWayBackFromADeadEndCompetesForDaysOnACycleOfAnyLength() {
    // The loop wants all 100 days, and loses one to the way in and one to the way out.
    Instance spur =
        loops(100, 1).toBuilder().edge(Edge.of("spur", "A", "B", 1).withPeriod(100)).build();

    assertThat(bound().quick(spur, Closing.FLEET)).isCloseTo(100 + 1000, within(1e-3));
    assertThat(tightened(spur, PATIENT).bound()).isCloseTo(100 + 2000, within(1e-3));
  }

  @Test
  void passesBeyondTheFleetsDaysAreLateOnACycleOfAnyLength() {
    // The second loop takes 120 of the 360 days, and the first is late on each of those.
    double expected = 360 + 1000 * 120;

    assertThat(bound().quick(loops(360, 1, 3), Closing.FLEET)).isCloseTo(expected, within(1e-3));
  }

  @Test
  void aSecondCallGoesOnFromTheBoundOfTheFirst() {
    for (int seed = 0; seed < 20; seed++) {
      Instance instance = tightRing(seed);
      TestRun resumed = new TestRun(instance, Closing.FLEET, PATIENT);
      resumed.proveBound(tightened(instance, PATIENT.withIterations(40)).bound());

      bound().tighten(resumed);

      assertThat(resumed.bound()).isEqualTo(tightened(instance, PATIENT).bound());
    }
  }

  private double assertExact(Instance instance) {
    Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, Closing.FLEET);
    TestRun run = tightened(instance, PATIENT);
    assertThat(run.status())
        .as("%s", instance)
        .isEqualTo(optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE);
    optimum.ifPresent(
        plan ->
            assertThat(run.bound()).as("%s", instance).isCloseTo(plan.objective(), within(1e-6)));
    return run.bound();
  }

  private TestRun tightened(Instance instance, Options options) {
    TestRun run = new TestRun(instance, Closing.FLEET, options);
    bound().tighten(run);
    return run;
  }

  private static Instance loops(int days, int... periods) {
    InstanceBuilder timetable = Instance.named("loops").days(days).vehicles(1);
    for (int loop = 0; loop < periods.length; loop++) {
      timetable.edge(Edge.of("e" + loop, "A", "A", 1).withPeriod(periods[loop]));
    }
    return timetable.build();
  }

  /** A ring with a chord or a spur, whose passes about fill one vehicle's cycle. */
  static Instance tightRing(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int days = 7 + random.nextInt(3);
    int ring = 3 + random.nextInt(2);
    InstanceBuilder timetable = Instance.named("ring-" + seed).days(days).vehicles(1);
    timetable.penalty(random.nextBoolean() ? 1000 : 3);
    for (int edge = 0; edge <= ring; edge++) {
      int to = edge < ring ? (edge + 1) % ring : 1 + random.nextInt(ring);
      int passes = 1 + random.nextInt(5) / 2;
      timetable.edge(
          Edge.of("e" + edge, "n" + edge % ring, "n" + to, 1 + random.nextInt(9))
              .withPeriod((days + passes - 1) / passes));
    }
    return timetable.build();
  }
}
