package pcarp.tests.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.testkit.FormulationContract;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class ModelsTest {
  static Stream<Arguments> modelsAndSolvers() {
    return Parts.MODELS.stream()
        .flatMap(model -> Parts.SOLVERS.stream().map(solver -> Arguments.of(model, solver)));
  }

  @ParameterizedTest
  @MethodSource("modelsAndSolvers")
  void agreesWithExhaustiveSearch(String model, String solver) {
    for (boolean asPublished : new boolean[] {false, true}) {
      FormulationContract.assertAgreesWithExhaustiveSearch(
          Parts.model(model),
          Parts.solver(solver),
          Options.defaults().withAsPublished(asPublished),
          asPublished ? 15 : 40);
    }
  }

  @ParameterizedTest
  @MethodSource("modelsAndSolvers")
  void theRingHasAPlanOnlyWhereVehiclesMaySwapPlaces(String model, String solver) {
    TestRun run =
        Parts.solve(TinyInstances.ring(), Parts.options("mip").withModel(model).withSolver(solver));

    if (model.equals("2014")) {
      assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
    } else {
      assertThat(run.status()).isEqualTo(Status.OPTIMAL);
      assertThat(run.best().orElseThrow().objective()).isEqualTo(13);
      assertThat(run.best().orElseThrow().origin().foundBy()).isEqualTo("mip");
    }
  }
}
