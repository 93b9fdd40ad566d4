package pcarp.bound.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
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
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Solver;
import pcarp.bound.window.count.ContractedNetwork;
import pcarp.bound.window.count.Relaxation;
import pcarp.bound.window.count.Subfleet;
import pcarp.solver.highs.HighsSolver;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.LowerBoundContract;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyShiftInstances;

class WindowBoundTest extends LowerBoundContract {
  private static final int SEEDS = Integer.getInteger("seeds", 100);

  @Override
  protected LowerBound bound() {
    return new WindowBound();
  }

  @Override
  protected TestRun run(Instance instance, Closing closing, Options options) {
    return new TestRun(instance, closing, options).withSolver(new HighsSolver());
  }

  @Test
  void noBoundExceedsTheOptimumWhateverTheRules() {
    int met = 0;
    // The contract has the first seeds.
    for (int seed = 1000; seed < 1000 + SEEDS; seed++) {
      Instance instance = TinyShiftInstances.random(seed, EnumSet.allOf(Rule.class));
      // Every plan that closes by vehicle also closes by fleet, so this is the harder test.
      double optimum = optimum(instance);
      double bound = proved(instance, seed % 2 == 0);
      assertThat(new WindowBound().quick(instance, Closing.FLEET))
          .as("%s", instance)
          .isBetween(0.0, optimum + 1e-9);
      assertThat(bound).as("%s", instance).isLessThanOrEqualTo(optimum);
      met += bound > optimum - 1e-6 ? 1 : 0;
    }
    assertThat(met).isGreaterThan(SEEDS / 3);
  }

  @Test
  void onALargeNetworkWithOnePeriodItIsThePostmanTour() {
    // The 300 sides and 150 rungs of a ladder that closes on itself: every station has three
    // edges, and only the rungs pair them all as cheaply as 150.
    InstanceBuilder ladder = Instance.named("ladder").days(30).vehicles(2).range(100);
    for (int rung = 0; rung < 150; rung++) {
      int next = (rung + 1) % 150;
      ladder.edge(Edge.of("r" + rung, "a" + rung, "b" + rung, 1).withPeriod(30));
      ladder.edge(Edge.of("a" + rung, "a" + rung, "a" + next, 3).withPeriod(30));
      ladder.edge(Edge.of("b" + rung, "b" + rung, "b" + next, 3).withPeriod(30));
    }
    TestRun run = run(ladder.build(), Closing.FLEET, Options.defaults());
    bound().tighten(run);
    assertThat(run.bound()).isCloseTo(900 + 2 * 150, within(1e-3));
  }

  @Test
  void noBoundOnBranchLinesExceedsTheOptimumWhetherContractedOrNot() {
    int contracted = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Instance instance = seed % 2 == 0 ? branchLines(seed) : opened(branchLines(seed), seed);
      double optimum = optimum(instance);
      double bound = proved(instance, false);
      assertThat(bound).as("%s", instance).isLessThanOrEqualTo(optimum);
      if (new ContractedNetwork(fleet(instance), true).links() < instance.edges().size()) {
        contracted++;
        assertThat(proved(instance, true)).as("%s", instance).isLessThanOrEqualTo(optimum);
      }
    }
    assertThat(contracted).isGreaterThan(SEEDS / 5);
  }

  @Test
  void theForkNeedsTwoTripsUpItsStem() {
    assertReached(TinyShiftInstances.fork(), 90);
  }

  @Test
  void theQuickBoundPaysForEveryTripToTheDepot() {
    InstanceBuilder road = Instance.named("road").vehicles(3).range(10).stabling(List.of("n0"));
    for (int edge = 0; edge < 500; edge++) {
      road.edge(Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 1).withTime(0));
    }
    for (int loop = 0; loop < 3; loop++) {
      road.edge(Edge.of("l" + loop, "n500", "n500", 1).withTime(9).withPeriod(1));
    }
    assertThat(bound().quick(road.build(), Closing.FLEET)).isCloseTo(3 * 1001, within(1e-3));
  }

  @Test
  void aQuietLineToABusyLoopIsDrivenInEveryWindow() {
    Instance instance =
        Instance.named("spur")
            .days(6)
            .vehicles(1)
            .range(100)
            .stabling(List.of("Yard"))
            .edge(Edge.of("1", "Yard", "Works", 10))
            .edge(Edge.of("2", "Works", "Works", 1).withPeriod(2))
            .build();
    assertReached(instance, 63);
  }

  @Test
  void aVehicleWithTwoDaysOfWorkCannotWaitAtTheFarEndForAWholePeriod() {
    assertReached(shuttle(6), 200);
  }

  @Test
  void aVehicleWithTwoDaysOfWorkCanWaitAtTheFarEndForOneDayLess() {
    assertThat(optimum(shuttle(5))).isEqualTo(100);
    assertThat(proved(shuttle(5), false)).isBetween(100 - 1e-6, 100.0);
  }

  @Test
  void theReversalAtEachDeadEndCounts() {
    Instance priced = TinyShiftInstances.fork().toBuilder().range(1000).reverseCost(7).build();
    double plain =
        new WindowBound().quick(priced.toBuilder().reverseCost(0).build(), Closing.FLEET);
    assertThat(new WindowBound().quick(priced, Closing.FLEET))
        .isCloseTo(plain + 2 * 7, within(1e-6));
  }

  @Test
  void shiftsAreWholeEvenWhereTransitFillsTheLast() {
    Instance instance =
        Instance.named("ring")
            .days(3)
            .vehicles(1)
            .range(10)
            .shiftCost(100)
            .edge(Edge.of("1", "A", "B", 4).withPeriod(3))
            .edge(Edge.of("2", "B", "C", 3).withPeriod(3))
            .build();
    assertThat(new PassBound(fleet(instance)).withWholeShifts()).isEqualTo(7 + 100);
    assertThat(proved(instance, false)).isCloseTo(14 + 200, within(1e-6));
  }

  @Test
  void withoutASolverALargeNetworkStillGetsItsParity() {
    InstanceBuilder line = Instance.named("line").days(1).vehicles(1).range(1e6);
    for (int edge = 0; edge < 500; edge++) {
      line.edge(Edge.of("e" + edge, "n" + edge, "n" + (edge + 1), 1).withPeriod(1));
    }
    TestRun run = new TestRun(line.build(), Closing.FLEET, Options.defaults());
    assertThat(new WindowBound().quick(run.instance(), Closing.FLEET)).isEqualTo(500);
    new WindowBound().tighten(run);
    assertThat(run.bound()).isEqualTo(1000);
  }

  @Test
  void aSolverThatTellsNoDualsProvesTheSame() {
    for (int seed = 0; seed < 10; seed++) {
      Instance instance = branchLines(seed);
      TestRun run = plainRun(instance).withSolver(new PrimalOnlySolver());
      new WindowBound().tighten(run);
      assertThat(run.bound()).as("%s", instance).isCloseTo(proved(instance, false), within(1e-4));
    }
  }

  private static void assertReached(Instance instance, double optimum) {
    assertThat(optimum(instance)).isEqualTo(optimum);
    assertThat(proved(instance, false)).isBetween(optimum - 1e-6, optimum);
  }

  private static double optimum(Instance instance) {
    return ExhaustiveSearch.optimum(instance, Closing.FLEET)
        .map(Plan::objective)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static double proved(Instance instance, boolean contracted) {
    TestRun run = plainRun(instance);
    Relaxation whole = new Relaxation(instance);
    ContractedNetwork network = new ContractedNetwork(whole.subfleets().get(0), contracted);
    new CuttingPlanes(new HighsSolver(), run.options(), () -> false, network)
        .prove(bound -> run.proveBound(whole.forcedLateness() + bound));
    return run.bound();
  }

  private static Subfleet fleet(Instance instance) {
    return new Relaxation(instance).subfleets().get(0);
  }

  private static TestRun plainRun(Instance instance) {
    return new TestRun(instance, Closing.FLEET, Options.defaults());
  }

  private static Instance shuttle(int days) {
    return Instance.named("shuttle")
        .days(days)
        .vehicles(1)
        .range(10)
        .edge(Edge.of("1", "A", "A", 0).withTime(6).withPeriod(3))
        .edge(Edge.of("2", "A", "A", 0).withTime(6).withPeriod(3))
        .edge(Edge.of("3", "A", "B", 50).withTime(1).withPeriod(3))
        .build();
  }

  /** One vehicle on a near-tree, with days to spare, few periods and a range that binds. */
  private static Instance branchLines(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int days = 4 + random.nextInt(3);
    int[] periods = {2 + random.nextInt(2), 3, days};
    List<Edge> edges = new ArrayList<>();
    for (int node = 1; node <= 4; node++) {
      int from = random.nextInt(3) == 0 ? random.nextInt(node) : node - 1;
      int to = node == 4 && random.nextBoolean() ? random.nextInt(node) : node;
      double time = 1 + random.nextInt(4);
      Edge edge =
          Edge.of("e" + node, "n" + from, "n" + to, 1 + random.nextInt(9))
              .withTime(time)
              .withTransit(time * random.nextInt(3) / 2);
      edges.add(random.nextInt(8) == 0 ? edge : edge.withPeriod(periods[random.nextInt(3)]));
    }
    return Instance.named("branches-" + seed)
        .days(days)
        .vehicles(1)
        .range(6 + random.nextInt(8))
        .shiftCost(3 * random.nextInt(3))
        .penalty(random.nextBoolean() ? 1000 : 3 + random.nextInt(30))
        .stabling(random.nextBoolean() ? List.of() : List.of("n0", "n" + random.nextInt(4)))
        .edges(edges)
        .build();
  }

  /** As an open horizon, in which the plan that was best for the cycle may be the baseline. */
  private static Instance opened(Instance cycle, long seed) {
    SplittableRandom random = new SplittableRandom(~seed);
    int last = 1 + random.nextInt(3);
    InstanceBuilder draft =
        cycle.toBuilder()
            .open(true)
            .edges(cycle.edges().stream().map(edge -> edge.withLast(last)).toList());
    if (random.nextBoolean()) {
      draft.starts(List.of(cycle.nodes().get(random.nextInt(cycle.nodes().size()))));
    }
    if (random.nextBoolean()) {
      ExhaustiveSearch.optimum(cycle, Closing.FLEET)
          .ifPresent(plan -> draft.baseline(plan.routes()).changeCost(random.nextInt(20)));
    }
    return draft.build();
  }

  /** HiGHS, telling no more than every solver must. */
  private static final class PrimalOnlySolver implements Solver {
    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.CONTINUOUS);
    }

    @Override
    public Session open(Mip mip, Options options) {
      Session session = new HighsSolver().open(mip, options);
      return new Session() {
        @Override
        public MipResult solve(MipTask task) {
          MipResult result = session.solve(task);
          return result.duals().isEmpty()
              ? result
              : MipResult.optimal(result.values(), result.objective(), result.bound());
        }

        @Override
        public void close() {
          session.close();
        }
      };
    }
  }
}
