package pcarp.tests.mip;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class ImprovementTest {
  @ParameterizedTest
  @CsvSource({
    "fo-f, 2016-flow, highs",
    "fo-b, 2016, scip",
    "fo-o, 2014, cpsat",
    "fo-o2, 2014, highs",
    "fo-na, 2016-flow, cpsat",
    "fo-nd, 2016-flow, scip",
    "fo-na, 2016, highs",
    "rins, 2016-flow, highs",
    "rins, 2016, scip",
    "rins, 2014, highs"
  })
  void improvesAPoorStartAndLeavesABestOneAlone(String strategy, String model, String solver) {
    Instance kite = Parts.kite();
    Options options =
        Parts.options(strategy).withModel(model).withSolver(solver).withIterations(15);

    Plan improved = Parts.solve(kite, options.withFrom(Parts.idle(kite))).best().orElseThrow();
    Plan again =
        Parts.solve(kite, options.withFrom(improved).withIterations(3)).best().orElseThrow();

    assertThat(improved.objective()).isLessThan(Parts.idle(kite).objective() / 2);
    assertThat(improved.origin().foundBy()).isEqualTo(strategy);
    assertThat(again.objective()).isLessThanOrEqualTo(improved.objective());
  }

  @ParameterizedTest
  @ValueSource(strings = {"fo-f", "fo-na", "rins"})
  void withNoStartAllowedTheSolverFindsOne(String strategy) {
    TestRun run = Parts.solve(TinyInstances.ring(), Parts.options(strategy).withAsPublished(true));

    assertThat(run.best().orElseThrow().objective()).isEqualTo(13);
  }

  @Test
  void fixAndOptimizeWidensUntilItHasProvedTheOptimum() {
    TestRun whole = Parts.solve(Parts.kite(), Parts.options("mip"));
    TestRun run =
        Parts.solve(Parts.kite(), Parts.options("fo-f").withFrom(Parts.idle(Parts.kite())));

    assertThat(run.status()).isEqualTo(Status.OPTIMAL);
    assertThat(run.best().orElseThrow().objective())
        .isEqualTo(whole.best().orElseThrow().objective());
  }

  @Test
  void aSubMipTooLargeToSolveWholeIsImprovedByDaysTheSameWayEachTime() {
    InstanceBuilder draft = Parts.kite().toBuilder().days(8);
    for (int detour = 0; detour < 100; detour++) {
      draft.edge(Edge.of("detour " + detour, "A", "B", 50));
    }
    Instance large = draft.build();
    Options options = Parts.options("fo-na").withFrom(Parts.idle(large)).withIterations(3);

    Plan plan = Parts.solve(large, options).best().orElseThrow();

    assertThat(plan.objective()).isLessThan(Parts.idle(large).objective());
    assertThat(Parts.solve(large, options).best().orElseThrow().routes()).isEqualTo(plan.routes());
  }
}
