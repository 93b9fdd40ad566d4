package pcarp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pcarp.engine.TestEngine.LOOP;
import static pcarp.engine.TestEngine.model;
import static pcarp.engine.TestEngine.solver;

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

  private final TestEngine engine = new TestEngine();

  @BeforeEach
  void deploy() {
    engine.add(Formulation.class, "own", 40, model(Closing.VEHICLE, Rule.REST_CAP));
    engine.add(Formulation.class, "flow", 30, model(Closing.FLEET));
    engine.add(
        Formulation.class, "2016", 20, TestEngine.publishedModel(Closing.FLEET, Rule.REST_CAP));
    engine.add(Solver.class, "discrete", 2, solver(null));
    engine.add(Solver.class, "simplex", 1, solver(null, Capability.CONTINUOUS));
    engine.add(Decomposition.class, "f", 0, instance -> List.of(Schedule.byDay(instance.days())));
    engine.add(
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
    engine.strategy("plain", run -> {});
  }

  private Options resolve(Options options) {
    return engine.planner.resolve(LOOP, options);
  }

  @Test
  void anUnknownSettingListsThoseOfThePlugInThatItNamesOrElseThePlugIns() {
    engine.strategy("idle", run -> {});
    assertThatThrownBy(() -> engine.solve("idle", Options.defaults().withSetting("chain.x", "1")))
        .hasMessageEndingWith("These are known: chain.shares.");
    assertThatThrownBy(() -> engine.solve("idle", Options.defaults().withSetting("x.y", "1")))
        .hasMessageContaining("These are known: chain.*");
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
    assertThat(engine.planner.resolve(capped, RELAXING).model()).hasValue("2016");
    assertThatThrownBy(() -> engine.planner.resolve(capped, RELAXING.withModel("flow")))
        .hasMessageContaining("--max-rest")
        .hasMessageContaining("2016");
    assertThatThrownBy(() -> engine.planner.resolve(capped, RELAXING.withStrategy("plain")))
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
    assertThat(engine.solve("rf-f").failure().orElseThrow())
        .hasMessageStartingWith("The model flow (bundle test.flow) failed");
  }

  @Test
  void theFirstToTakeANameKeepsIt() {
    engine.strategy("rf-f", run -> run.offer(TestEngine.BEST));
    engine.add(Solver.class, "discrete", 9, solver(null, Capability.CONTINUOUS));
    assertThat(resolve(RELAXING).solver()).hasValue("simplex");
    assertThat(engine.planner.plugins(Solver.class).get(1).problem().orElseThrow())
        .contains("is hidden by");
  }
}
