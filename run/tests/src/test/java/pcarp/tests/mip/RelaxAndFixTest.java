package pcarp.tests.mip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.StageResult;
import pcarp.api.Status;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.testkit.ExhaustiveSearch;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class RelaxAndFixTest {
  /**
   * One vehicle must run a loop on either side of R. While the loops are relaxed, half a vehicle
   * stays with each, so the first stage from R fixes that none passes through.
   */
  private static final Instance DUMBBELL =
      Instance.named("dumbbell")
          .days(6)
          .vehicles(1)
          .edge(Edge.of("1", "R", "A", 1))
          .edge(Edge.of("2", "R", "B", 1))
          .edge(Edge.of("3", "A", "A", 2).withPeriod(6))
          .edge(Edge.of("4", "B", "B", 3).withPeriod(6))
          .build();

  static Stream<Arguments> variants() {
    return Parts.MODELS.stream()
        .flatMap(model -> Stream.of(Arguments.of(model, false), Arguments.of(model, true)));
  }

  static Stream<Arguments> decompositionsAndModels() {
    return Parts.DECOMPOSITIONS.stream()
        .flatMap(name -> Parts.MODELS.stream().map(model -> Arguments.of(name, model)));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void classicStopsAtAnInfeasibleStageAndNamesIt(String model, boolean asPublished) {
    TestRun run =
        Parts.solve(
            DUMBBELL,
            Parts.options("rf-na").withRoot("R").withModel(model).withAsPublished(asPublished));

    assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(run.bound()).as("the instance is not called infeasible").isFinite();
    assertThat(run.messages())
        .singleElement()
        .asString()
        .startsWith("Stage 2 of 2 from root R is infeasible.");
  }

  @ParameterizedTest
  @MethodSource("variants")
  void enhancedFreesTheStageBeforeAndRecovers(String model, boolean asPublished) {
    Options options = Parts.options("e-rf-na").withRoot("R").withSetting("e-rf.improve", "false");

    TestRun run = Parts.solve(DUMBBELL, options.withModel(model).withAsPublished(asPublished));

    assertThat(run.stages())
        .map(StageResult::result)
        .containsExactly(Status.OPTIMAL, Status.INFEASIBLE, Status.OPTIMAL);
    assertThat(run.best().orElseThrow().objective()).isEqualTo(9);
    assertThat(run.best().orElseThrow().origin().foundBy()).isEqualTo("e-rf-na");
  }

  @ParameterizedTest
  @MethodSource("decompositionsAndModels")
  void enhancedFindsAPlanOfItsOwnExactlyWhereThereIsOne(String decomposition, String model) {
    Formulation formulation = Parts.model(model);
    int first = 4 * Parts.DECOMPOSITIONS.indexOf(decomposition);
    for (int seed = first; seed < first + 4; seed++) {
      Instance instance = TinyInstances.random(seed, formulation.rules());
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, formulation.closing());
      String name = "e-rf-" + decomposition;
      Options options =
          Parts.options(name).withModel(model).withSolver(seed % 4 == 0 ? "scip" : "highs");

      TestRun tuned = Parts.solve(instance, options);
      TestRun published = Parts.solve(instance, options.withAsPublished(true));
      TestRun classic = Parts.solve(instance, options.withStrategy("rf-" + decomposition));

      assertThat(tuned.best().map(Plan::objective))
          .as("%s", instance)
          .isEqualTo(optimum.map(Plan::objective));
      for (TestRun run : List.of(tuned, published)) {
        assertThat(run.best().map(plan -> plan.origin().foundBy()))
            .as("%s", instance)
            .isEqualTo(optimum.map(plan -> name));
        assertThat(run.status() == Status.INFEASIBLE).isEqualTo(optimum.isEmpty());
      }
      assertThat(classic.bound())
          .isLessThanOrEqualTo(
              optimum.map(Plan::objective).orElse(Double.POSITIVE_INFINITY) + 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rf-f", "e-rf-na"})
  void outOfTimeIsNotInfeasible(String strategy) {
    TestRun run =
        Parts.solve(Parts.kite(), Parts.options(strategy).withAsPublished(true), new Idler());

    assertThat(run.status()).isEqualTo(Status.TIMEOUT);
    assertThat(run.stages()).map(StageResult::result).containsOnly(Status.TIMEOUT);
    assertThat(run.messages())
        .singleElement()
        .asString()
        .startsWith("Stage 1 of")
        .contains("ran out of time");
  }

  @ParameterizedTest
  @CsvSource({
    "rf-f, repair",
    "e-rf-na, repair",
    "fo-f, construct",
    "mip, construct",
    "rins, construct"
  })
  void aStartThatOnlyComesBackIsNotClaimed(String strategy, String foundBy) {
    TestRun run =
        Parts.solve(Parts.kite(), Parts.options(strategy).withIterations(50), new Idler());

    assertThat(run.best().orElseThrow().origin().foundBy()).isEqualTo(foundBy);
  }

  @Test
  void aSolverThatFailsEndsAllThreadsAndLeavesAPlan() {
    Solver broken =
        new Idler() {
          @Override
          public MipResult solve(MipTask task) {
            throw PcarpException.unavailable("gone");
          }
        };
    TestRun run =
        TestRun.of(
            Parts.kite(),
            Parts.model("2016-flow"),
            broken,
            Parts.options("e-rf-na").withThreads(2));

    assertThatThrownBy(() -> Parts.strategy("e-rf-na").solve(run)).hasMessage("gone");
    assertThat(run.best()).isPresent();
  }

  @Test
  void asPublishedEveryRootIsTriedInOrderWithNoStartAndTheLimitOfTheThesis() {
    List<MipTask> tasks = new ArrayList<>();
    Solver spy =
        new Idler() {
          @Override
          public MipResult solve(MipTask task) {
            tasks.add(task);
            return super.solve(task);
          }
        };
    Options published = Options.defaults().withModel("2016").withThreads(1).withAsPublished(true);

    TestRun run = Parts.solve(Parts.kite(), published.withStrategy("rf-na"), spy);
    Parts.solve(Parts.kite(), published.withStrategy("rf-o2"), spy);

    assertThat(run.stages())
        .map(stage -> stage.root().orElseThrow())
        .containsExactly("A", "B", "C", "D", "E");
    assertThat(tasks).allMatch(task -> task.start().isEmpty());
    assertThat(tasks)
        .map(task -> Math.round(task.timeLimit().orElseThrow().toMillis() / 60_000.0))
        .containsExactly(10L, 10L, 10L, 10L, 10L, 1L);
  }

  /** A solver that never has time for more than handing back its start. */
  private static class Idler implements Solver, Session {
    private Mip mip;

    @Override
    public Set<Capability> capabilities() {
      return Set.of(Capability.CONTINUOUS, Capability.START);
    }

    @Override
    public Session open(Mip opened, Options options) {
      mip = opened;
      return this;
    }

    @Override
    public MipResult solve(MipTask task) {
      return task.start()
          .map(start -> MipResult.feasible(start, mip.objective(start), 0))
          .orElse(MipResult.timeout(0));
    }

    @Override
    public void close() {}
  }
}
