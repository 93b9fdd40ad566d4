package pcarp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.engine.Workbench.LOOP;
import static pcarp.engine.Workbench.model;
import static pcarp.engine.Workbench.solver;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Rule;
import pcarp.api.mip.Capability;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Driver;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Setting;
import pcarp.api.plugin.Solver;

class ResolverTest {
  private static final Options RELAXING = Options.defaults().withStrategy("rf-f");

  private final Workbench bench = new Workbench();

  @BeforeEach
  void deploy() {
    bench.add(Formulation.class, "own", 40, model(Closing.VEHICLE, Rule.REST_CAP));
    bench.add(Formulation.class, "flow", 30, model(Closing.FLEET));
    bench.add(Formulation.class, "2016", 20, model(Closing.FLEET, Rule.REST_CAP));
    bench.add(Solver.class, "discrete", 2, solver(null));
    bench.add(Solver.class, "simplex", 1, solver(null, Capability.CONTINUOUS));
    bench.add(Decomposition.class, "f", 0, instance -> List.of(Schedule.byDay(instance.days())));
    bench.add(
        Driver.class,
        "rf",
        0,
        new Driver() {
          @Override
          public Set<Capability> needs() {
            return Set.of(Capability.CONTINUOUS);
          }

          @Override
          public List<Setting> settings() {
            return List.of(Setting.count("rf.depth", 3, "the depth"));
          }

          @Override
          public void solve(Run run, List<Schedule> schedules) {
            run.model();
          }
        });
    bench.strategy("plain", run -> {});
  }

  private Options resolve(Options options) {
    return bench.planner.resolve(LOOP, options);
  }

  @Test
  void defaultsAreTheMostPreferredThatWillDo() {
    assertThat(resolve(RELAXING).model()).hasValue("flow");
    assertThat(resolve(RELAXING).solver()).hasValue("simplex");
    assertThat(resolve(RELAXING.withAsPublished(true)).model()).hasValue("2016");
    assertThat(resolve(RELAXING.withAsPublished(true)).timeLimit()).isEmpty();
  }

  @Test
  void aRestCapMovesAnUnnamedModelAndRefusesANamedOne() {
    Instance capped = LOOP.toBuilder().maxRest(1).build();
    assertThat(bench.planner.resolve(capped, RELAXING).model()).hasValue("2016");
    assertThatThrownBy(() -> bench.planner.resolve(capped, RELAXING.withModel("flow")))
        .hasMessageContaining("--max-rest")
        .hasMessageContaining("2016");
    assertThatThrownBy(() -> bench.planner.resolve(capped, RELAXING.withStrategy("plain")))
        .hasMessageContaining("test.plain) cannot keep the rest cap");
  }

  @Test
  void aSolverThatCannotDoItIsRefusedWithThoseThatCan() {
    assertThatThrownBy(() -> resolve(RELAXING.withSolver("discrete")))
        .hasMessageContaining("continuous variables")
        .hasMessageEndingWith("Try --solver simplex.");
  }

  @Test
  void wrongNamesAndSettingsAreRefusedBeforeAnythingRuns() {
    assertThatThrownBy(() -> resolve(RELAXING.withStrategy("plain+fr-f")))
        .hasMessage(
            "Unknown strategy \"fr-f\". Did you mean rf-f? pcarp:strategies lists them all.");
    assertThatThrownBy(() -> resolve(RELAXING.withStrategy("plain+")))
        .hasMessageStartingWith("Unknown strategy \"\"");
    assertThatThrownBy(() -> resolve(RELAXING.withSetting("rf.dept", "1")))
        .hasMessageContaining("Did you mean rf.depth?");
    assertThatThrownBy(() -> resolve(RELAXING.withSetting("rf.depth", "deep")))
        .hasMessageContaining("Try rf.depth=3");
    assertThatThrownBy(() -> resolve(RELAXING.withSetting("chain.shares", "1:2")))
        .hasMessageContaining("2 shares");
    assertThatThrownBy(() -> resolve(RELAXING.withSetting("chain.shares", "0")))
        .hasMessageContaining("not a possible value");
    assertThatThrownBy(() -> resolve(RELAXING.withRoot("Z")))
        .hasMessageContaining("Unknown root \"Z\"");
    assertThatThrownBy(() -> resolve(RELAXING.withStrategy("plain").withAsPublished(true)))
        .hasMessageContaining("no published method");
  }

  @Test
  void aModelThatThrowsIsBlamedRatherThanTheDriverThatCalledIt() {
    assertThat(bench.solve("rf-f").failure().orElseThrow())
        .hasMessageStartingWith("The model flow (bundle test.flow) failed");
  }

  @Test
  void theFirstToTakeANameKeepsIt() {
    bench.strategy("rf-f", run -> run.offer(Workbench.BEST));
    bench.add(Solver.class, "discrete", 9, solver(null, Capability.CONTINUOUS));
    assertThat(resolve(RELAXING).solver()).hasValue("simplex");
    assertThat(bench.planner.plugins(Solver.class).get(1).problem().orElseThrow())
        .contains("is hidden by");
  }
}
