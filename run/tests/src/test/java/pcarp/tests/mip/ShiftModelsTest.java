package pcarp.tests.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Rule;
import pcarp.api.Status;
import pcarp.api.plugin.Formulation;
import pcarp.model.shifts.ShiftsByFleet;
import pcarp.model.shifts.ShiftsByVehicle;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyOperatingInstances;
import pcarp.testkit.TinyShiftInstances;

/**
 * The methods on a MIP, in shifts. A test run cannot delegate, so each plan is the method's own.
 */
class ShiftModelsTest {
  private static TestRun solve(
      Instance instance, Formulation model, String solver, Options options) {
    TestRun run = TestRun.of(instance, model, Parts.solver(solver), options);
    Parts.strategy(options.strategy().orElseThrow()).solve(run);
    return run;
  }

  private static void assertReachesTheOptimum(int seed, String solver, Options options) {
    assertReachesTheOptimum(
        TinyShiftInstances.random(seed, EnumSet.allOf(Rule.class)), seed, solver, options);
  }

  private static void assertReachesTheOptimum(
      Instance instance, int seed, String solver, Options options) {
    Formulation model = seed % 2 == 0 ? new ShiftsByFleet() : new ShiftsByVehicle();
    Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, model.closing());

    TestRun run = solve(instance, model, solver, options);

    if (optimum.isEmpty()) {
      assertThat(run.status()).as("%s", instance).isEqualTo(Status.INFEASIBLE);
    } else {
      double cost = optimum.get().objective();
      assertThat(run.best().map(Plan::objective).orElse(Double.NaN))
          .as("%s", instance)
          .isCloseTo(cost, within(1e-6));
      assertThat(run.bound()).as("%s", instance).isLessThanOrEqualTo(cost + 1e-5);
    }
  }

  @Test
  void mipReachesTheExhaustiveOptimumOrProvesThatThereIsNoPlan() {
    for (int seed = 0; seed < 100; seed++) {
      assertReachesTheOptimum(seed, "highs", Parts.options("mip"));
    }
  }

  @Test
  void theOtherSolversAgreeAndSoDoesTheModelWithoutTightening() {
    for (int seed = 1; seed <= 10; seed++) {
      assertReachesTheOptimum(seed, "scip", Parts.options("mip"));
      assertReachesTheOptimum(seed, "cpsat", Parts.options("mip"));
      assertReachesTheOptimum(seed, "highs", Parts.options("mip").withAsPublished(true));
    }
  }

  /** {@code -Dpcarp.seeds} widens it. */
  @Test
  void mipReachesTheExhaustiveOptimumUnderEveryRuleOfAnOperatingPlan() {
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 100); seed++) {
      Instance instance = TinyOperatingInstances.random(seed);
      assertReachesTheOptimum(instance, seed, "highs", Parts.options("mip"));
      if (seed % 10 == 0) {
        assertReachesTheOptimum(
            instance,
            seed,
            seed % 20 == 0 ? "scip" : "cpsat",
            Parts.options("mip").withAsPublished(true));
      }
    }
  }

  @Test
  void mipReachesTheExhaustiveOptimumWithTurnsBesideTheOtherRules() {
    assertReachesTheOptimum(TinyShiftInstances.points(), 0, "highs", Parts.options("mip"));
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 100); seed++) {
      assertReachesTheOptimum(
          TinyOperatingInstances.withTurns(seed), seed, "highs", Parts.options("mip"));
    }
  }

  @Test
  void mipReachesTheExhaustiveOptimumUnderTheRuleBook() {
    assertReachesTheOptimum(TinyShiftInstances.programmes(), 0, "highs", Parts.options("mip"));
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 100); seed++) {
      Options options = Parts.options("mip").withAsPublished(seed % 10 == 0);
      assertReachesTheOptimum(TinyOperatingInstances.withProgrammes(seed), seed, "highs", options);
    }
  }

  /** The test run has the check replay each plan that is offered. */
  @Test
  void theDriversFindAnOperatingPlanWhereThereIsOne() {
    List<String> methods =
        List.of("rins", "fo-f", "fo-na", "e-rf-f", "e-rf-b", "e-rf-o", "e-rf-na");
    for (int seed = 0; seed < Integer.getInteger("pcarp.seeds", 2 * methods.size()); seed++) {
      Instance instance =
          seed % 2 == 0
              ? TinyOperatingInstances.withTurns(seed)
              : TinyOperatingInstances.withProgrammes(seed);
      String method = methods.get(seed % methods.size());
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, Closing.FLEET);

      TestRun run = solve(instance, new ShiftsByFleet(), "highs", Parts.options(method));

      assertThat(run.best().isPresent())
          .as("%s on %s", method, instance)
          .isEqualTo(optimum.isPresent());
      optimum.ifPresent(
          best ->
              assertThat(run.bound())
                  .as("%s on %s", method, instance)
                  .isLessThan(best.objective() + 1e-5));
    }
  }

  static Stream<Arguments> methodsAndSolvers() {
    Stream<String> relaxing =
        Stream.concat(
            Stream.of("rins", "rf-o"), Parts.DECOMPOSITIONS.stream().map(name -> "e-rf-" + name));
    return Stream.concat(
        relaxing.flatMap(
            method -> Stream.of(Arguments.of(method, "highs"), Arguments.of(method, "scip"))),
        Stream.of("mip", "fo-f", "fo-na")
            .flatMap(method -> Parts.SOLVERS.stream().map(solver -> Arguments.of(method, solver))));
  }

  @ParameterizedTest
  @MethodSource("methodsAndSolvers")
  void theForkCostsNinety(String method, String solver) {
    TestRun run =
        solve(TinyShiftInstances.fork(), new ShiftsByFleet(), solver, Parts.options(method));

    assertThat(run.best().map(Plan::objective)).contains(90.0);
  }

  /** Two loops fit one shift exactly, or overrun it by less than a solver forgives a row. */
  @Test
  void noSolverLetsAShiftRunOverByItsTolerance() {
    for (String solver : Parts.SOLVERS) {
      for (double time : new double[] {100.0 / 3, 100.0 / 3 + 1e-7}) {
        InstanceBuilder loops =
            Instance.named("loops").days(2).vehicles(1).range(200.0 / 3).shiftCost(1);
        for (String id : List.of("1", "2")) {
          loops.edge(Edge.of(id, "A", "A", 0).withTime(time).withPeriod(2));
        }

        TestRun run = solve(loops.build(), new ShiftsByFleet(), solver, Parts.options("mip"));

        assertThat(run.best().map(Plan::objective))
            .as(solver)
            .contains(time > 100.0 / 3 ? 2.0 : 1.0);
      }
    }
  }
}
