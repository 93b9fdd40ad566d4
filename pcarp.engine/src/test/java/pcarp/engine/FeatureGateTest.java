package pcarp.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.Closing;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Vehicle;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceWriter;
import pcarp.api.io.PlanWriter;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Model;
import pcarp.api.mip.Session;
import pcarp.api.planner.Outcome;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Driver;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.InheritsFeatures;
import pcarp.api.plugin.LowerBound;
import pcarp.api.plugin.Plugin;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Solver;
import pcarp.api.plugin.Strategy;
import pcarp.engine.documents.RegistryDocuments;
import pcarp.engine.registry.FeatureGate;

/** No plug-in is handed an instance whose features it does not declare. */
@Timeout(120)
class FeatureGateTest {
  private static final Instance IN_SHIFTS = TestEngine.LOOP.toBuilder().range(5).build();
  private static final Instance AWAY =
      IN_SHIFTS.toBuilder()
          .fleet(List.of(Vehicle.named("Ada").withStart("A").withHome("A", 3).withAway(2)))
          .edges(List.of(IN_SHIFTS.edges().get(0).withLast(1)))
          .open(true)
          .build();
  private static final Set<Feature> SHIFTS = Set.of(Feature.SHIFTS);

  private static final String HANDED = "A plug-in was handed an instance with a range";

  private final TestEngine engine = new TestEngine();

  private record OnlyInShifts(Optional<String> variantOf, Strategy work) implements Strategy {
    @Override
    public Set<Feature> features() {
      return SHIFTS;
    }

    @Override
    public Set<Feature> requiredFeatures() {
      return SHIFTS;
    }

    @Override
    public void solve(Run run) {
      work.solve(run);
    }
  }

  private record ShiftModel(Closing closing) implements Formulation {
    @Override
    public Set<Feature> features() {
      return SHIFTS;
    }

    @Override
    public Set<Feature> requiredFeatures() {
      return SHIFTS;
    }

    @Override
    public Model build(Instance instance, Options options) {
      throw new IllegalStateException("no equations");
    }
  }

  private record ShiftDriver() implements Driver {
    @Override
    public Set<Feature> features() {
      return SHIFTS;
    }

    @Override
    public void solve(Run run, List<Schedule> schedules) {}
  }

  private record ShiftWriter() implements PlanWriter {
    @Override
    public Set<Feature> features() {
      return SHIFTS;
    }

    @Override
    public void write(Plan plan, OutputStream out) throws IOException {
      out.write('x');
    }
  }

  @BeforeEach
  void deploy() {
    engine.add(Formulation.class, "flow", 30, TestEngine.model(Closing.FLEET));
    engine.add(Formulation.class, "own", 10, TestEngine.model(Closing.VEHICLE));
    engine.add(Formulation.class, "shifts", 50, new ShiftModel(Closing.FLEET));
    engine.add(Formulation.class, "shifts-own", 40, new ShiftModel(Closing.VEHICLE));
    engine.add(Solver.class, "any", 0, TestEngine.solver(null));
    engine.add(Strategy.class, "old", 9, run -> fail(HANDED));
    engine.strategy("build", run -> run.offer(TestEngine.POOR));
    inShifts("shift-build", Optional.of("build"), run -> run.offer(TestEngine.BEST));
  }

  private void inShifts(String name, Optional<String> variantOf, Strategy work) {
    engine.strategy(name, new OnlyInShifts(variantOf, work));
  }

  private Outcome solve(String strategy) {
    return engine
        .planner
        .start(IN_SHIFTS, Options.defaults().withStrategy(strategy), engine.warnings::add)
        .await();
  }

  private Options resolve(Instance instance, Options options) {
    return engine.planner.resolve(instance, options);
  }

  @Test
  void aStrategyThatLacksAFeatureIsRefusedWithThoseThatWouldDo() {
    assertThatThrownBy(() -> solve("build+old"))
        .hasMessage(
            "The strategy old (bundle test.old) does not work in shifts (with a range). Try build or shift-build.");
    assertThatThrownBy(() -> engine.solve("shift-build"))
        .hasMessageEndingWith("works only in shifts (with a range). Try build or old.");
  }

  @Test
  void aVariantStandsInUnderTheNameThatWasAskedFor() {
    inShifts(
        "outer",
        Optional.empty(),
        run -> {
          assertThat(run.canDelegate(run.options().withStrategy("old"))).isFalse();
          run.delegate(run.options().withStrategy("build"));
        });
    for (String strategy : List.of("build", "outer", "build+build")) {
      Plan plan = solve(strategy).plan().orElseThrow();
      assertThat(plan.routes()).isEqualTo(TestEngine.BEST);
      assertThat(plan.origin().foundBy()).isEqualTo("build");
    }
    assertThat(engine.solve("build").plan().orElseThrow().routes()).isEqualTo(TestEngine.POOR);
  }

  @Test
  void theDefaultsFollowTheFeaturesAndTheClosingRule() {
    Options byVehicle = Options.defaults().withClosing(Closing.VEHICLE);
    assertThat(resolve(IN_SHIFTS, Options.defaults()).strategy()).hasValue("build");
    assertThat(resolve(IN_SHIFTS, Options.defaults()).model()).hasValue("shifts");
    assertThat(resolve(IN_SHIFTS, byVehicle).model()).hasValue("shifts-own");
    assertThat(resolve(TestEngine.LOOP, Options.defaults()).model()).hasValue("flow");
    assertThat(resolve(TestEngine.LOOP, byVehicle).model()).hasValue("own");
  }

  @Test
  void aModelThatDoesNotFitIsRefused() {
    Options flow = Options.defaults().withModel("flow");
    assertThatThrownBy(() -> engine.planner.model(IN_SHIFTS, flow))
        .hasMessageEndingWith("Try --model shifts or shifts-own.");
    assertThatThrownBy(() -> resolve(TestEngine.LOOP, flow.withClosing(Closing.VEHICLE)))
        .hasMessageContainingAll(
            "--closing vehicle contradicts the model flow", "Try --model own.");
  }

  @Test
  void theClosingRuleHoldsEvenWithoutAModel() {
    engine
        .registry
        .all(Formulation.class)
        .forEach(model -> engine.registry.remove(model.label().serial()));
    Options options = Options.defaults().withClosing(Closing.VEHICLE);
    assertThat(engine.solve("build", options).plan().orElseThrow().closing())
        .isEqualTo(Closing.VEHICLE);
  }

  @Test
  void aDriverAndItsDecompositionMustBothPass() {
    engine.add(Driver.class, "new", 0, new ShiftDriver());
    engine.add(Driver.class, "rf", 0, (run, schedules) -> fail(HANDED));
    engine.add(Decomposition.class, "f", 0, instance -> fail(HANDED));
    assertThatThrownBy(() -> solve("rf-f")).hasMessageStartingWith("The driver rf");
    assertThatThrownBy(() -> solve("new-f")).hasMessageStartingWith("The decomposition f");
    assertThatThrownBy(() -> engine.planner.schedules(IN_SHIFTS, "f", Options.defaults()))
        .hasMessageContaining("does not work in shifts");
  }

  private interface OfReleaseTwo extends Plugin {
    @Override
    default Set<Feature> features() {
      return EnumSet.range(Feature.SHIFTS, Feature.BASELINE);
    }
  }

  private interface TwoWriter extends PlanWriter, OfReleaseTwo {}

  private interface TwoStore extends InstanceWriter, OfReleaseTwo {}

  private interface TwoDecomposition extends Decomposition, OfReleaseTwo {}

  private interface TwoDriver extends Driver, OfReleaseTwo {}

  private interface TwoStrategy extends Strategy, OfReleaseTwo {}

  private interface TwoBound extends LowerBound, OfReleaseTwo {}

  private interface PassingDriver extends Driver, InheritsFeatures {}

  private interface PassingDecomposition extends Decomposition, InheritsFeatures {}

  @Test
  void aNewLimitOnRoutesIsAskedOnlyOfThoseWhoMakeBoundOrStoreThem() {
    engine.add(PlanWriter.class, "two", 0, (TwoWriter) (plan, out) -> {});
    engine.add(Decomposition.class, "two", 0, (TwoDecomposition) instance -> List.of());
    engine.add(Driver.class, "two", 0, (TwoDriver) (run, schedules) -> {});
    engine.add(InstanceWriter.class, "two", 0, (TwoStore) (instance, out) -> {});
    engine.add(Strategy.class, "two", 0, (TwoStrategy) run -> {});
    engine.add(LowerBound.class, "two", 0, (TwoBound) (instance, closing) -> 0);
    FeatureGate gate = new FeatureGate(AWAY);
    assertThat(
            Stream.<Class<? extends Plugin>>of(
                    PlanWriter.class,
                    Decomposition.class,
                    Driver.class,
                    InstanceWriter.class,
                    Strategy.class,
                    LowerBound.class)
                .filter(kind -> gate.admits(engine.registry.named(kind, "two"))))
        .containsExactly(PlanWriter.class, Decomposition.class, Driver.class);
  }

  @Test
  void aDriverThatInheritsFeaturesWorksJustWhereAModelDoes() {
    engine.add(Driver.class, "rf", 0, (PassingDriver) (run, schedules) -> fail(HANDED));
    engine.add(Decomposition.class, "f", 0, (PassingDecomposition) instance -> fail(HANDED));
    Options driven = Options.defaults().withStrategy("rf-f");
    assertThat(resolve(IN_SHIFTS, driven).model()).hasValue("shifts");
    assertThatThrownBy(() -> resolve(AWAY, driven))
        .hasMessageStartingWith("No model is deployed that can state this instance");
  }

  @Test
  void aBoundThatLacksAFeatureIsSkipped() {
    engine.add(
        LowerBound.class,
        "days",
        0,
        new LowerBound() {
          @Override
          public double quick(Instance instance, Closing closing) {
            return fail(HANDED);
          }

          @Override
          public void tighten(Run run) {
            fail(HANDED);
          }
        });
    inShifts("tighten", Optional.empty(), run -> run.tightenBound(run.options()));
    assertThat(solve("tighten+build").bound()).isEmpty();
    assertThat(engine.planner.bound(IN_SHIFTS, Options.defaults(), engine.warnings::add)).isEmpty();
    assertThat(engine.warnings).isEmpty();
  }

  @Test
  void aWriterThatLacksAFeatureIsRefusedBeforeTheSolve(@TempDir Path folder) {
    engine.add(PlanWriter.class, "old", 0, (plan, out) -> fail(HANDED));
    engine.add(PlanWriter.class, "new", 0, new ShiftWriter());
    engine.add(InstanceWriter.class, "old", 0, (instance, out) -> fail(HANDED));
    Documents documents = new RegistryDocuments(engine.registry);
    Plan plan = Plan.of(IN_SHIFTS, Closing.FLEET, TestEngine.BEST);
    Path old = folder.resolve("plan.old");
    assertThatThrownBy(() -> documents.checkPlanTarget(IN_SHIFTS, old))
        .hasMessageEndingWith("Try a name that ends in .new.");
    assertThatThrownBy(() -> documents.save(plan, old))
        .hasMessageContaining("does not work in shifts");
    assertThatThrownBy(() -> documents.save(IN_SHIFTS, old, notice -> {}))
        .hasMessageContaining("does not work in shifts");
    documents.save(plan, folder.resolve("plan.new"));
    assertThat(folder.toFile().list()).containsExactly("plan.new");
  }

  @Test
  void aStartPlanBringsNoInstanceInShiftsAlong() {
    List<Optional<Plan>> seen = new CopyOnWriteArrayList<>();
    engine.strategy("look", run -> seen.add(run.options().from()));
    engine.solve(
        "look", Options.defaults().withFrom(Plan.of(IN_SHIFTS, Closing.FLEET, TestEngine.BEST)));
    assertThat(seen.get(0).orElseThrow().instance()).isEqualTo(TestEngine.LOOP);
  }

  @Test
  void aSolverOfTheFirstReleaseServesAMipInShiftsAndSeesNoInstance() {
    List<Optional<Plan>> seen = new CopyOnWriteArrayList<>();
    engine.add(
        Solver.class,
        "look",
        9,
        new Solver() {
          @Override
          public Set<Capability> capabilities() {
            return Set.of();
          }

          @Override
          public Session open(Mip mip, Options options) {
            seen.add(options.from());
            throw PcarpException.unavailable("That is enough.");
          }
        });
    inShifts(
        "user", Optional.empty(), run -> run.solver().open(Mip.builder().build(), run.options()));
    Plan start = Plan.of(IN_SHIFTS, Closing.FLEET, TestEngine.POOR);
    engine.planner.solve(IN_SHIFTS, Options.defaults().withStrategy("user").withFrom(start));
    assertThat(seen).containsExactly(Optional.empty());
  }
}
