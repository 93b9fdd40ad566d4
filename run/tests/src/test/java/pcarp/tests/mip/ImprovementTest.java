package pcarp.tests.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class ImprovementTest {
  static Stream<Arguments> methods() {
    Stream<String> names =
        Stream.concat(Parts.DECOMPOSITIONS.stream().map(name -> "fo-" + name), Stream.of("rins"));
    return names.flatMap(
        name -> Parts.MODELS.stream().map(model -> Arguments.of(name, model, "highs")));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void improvesAPoorStartAndLeavesABestOneAlone(String strategy, String model, String solver) {
    Instance kite = Parts.kite();
    Options options =
        Parts.options(strategy).withModel(model).withSolver(solver).withIterations(30);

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

  /** Long enough that no stage is solved whole, so that the windows of days do the work. */
  @Test
  void windowsOfDaysImproveALongCycleTheSameWayEachTime() {
    Instance year = Parts.kite().toBuilder().days(90).build();
    Options options = Parts.options("fo-na").withFrom(Parts.idle(year)).withIterations(1);

    Plan plan = Parts.solve(year, options).best().orElseThrow();

    assertThat(plan.objective()).isLessThan(Parts.idle(year).objective());
    assertThat(Parts.solve(year, options).best().orElseThrow().routes()).isEqualTo(plan.routes());
  }
}
