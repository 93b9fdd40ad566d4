package pcarp.strategy.shiftsearch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.testkit.TestRun;
import pcarp.toolkit.Ruin;
import pcarp.toolkit.RuinOperator;

class OperatorPluginTest {
  private static final Instance RAILWAY = DrawnRailways.plain(1).build();

  private final ShiftSearch search = new ShiftSearch();
  private final AtomicInteger calls = new AtomicInteger();

  private RuinOperator deploy(String name, RuinOperator operator) {
    RuinOperator counted =
        ruin -> {
          calls.incrementAndGet();
          operator.ruin(ruin);
        };
    search.addOperator(counted, Map.of("pcarp.named", name));
    return counted;
  }

  private TestRun solve(Instance instance, String... setting) {
    Options options = Options.defaults().withThreads(1).withIterations(2_000);
    TestRun run =
        new TestRun(
            instance,
            Closing.FLEET,
            setting.length == 0 ? options : options.withSetting(setting[0], setting[1]));
    search.solve(run);
    assertThat(run.best().orElseThrow().check().isValid()).isTrue();
    return run;
  }

  private static void radial(Ruin ruin) {
    Arrays.stream(ruin.nearTasks(ruin.seed())).limit(5).forEach(ruin::remove);
  }

  @Test
  void aDeployedOperatorIsUsedAndCountedBesideOurOwn() {
    deploy("radial", OperatorPluginTest::radial);
    String table = String.join("", solve(RAILWAY, "shift-search.statistics", "true").messages());
    assertThat(calls).hasPositiveValue();
    assertThat(table)
        .containsPattern("radial +" + calls + " +[1-9]")
        .containsPattern("string removal +[1-9]");
  }

  @Test
  void countingChangesNoPlanAndIsSilentUnlessAskedFor() {
    TestRun quiet = solve(RAILWAY);
    assertThat(quiet.messages()).isEmpty();
    assertThat(solve(RAILWAY, "shift-search.statistics", "true").best().orElseThrow().routes())
        .isEqualTo(quiet.best().orElseThrow().routes());
  }

  @Test
  void oneThatFailsHalfWayIsNamedOnceAndItsStepIsUndone() {
    deploy(
        "faulty",
        ruin -> {
          radial(ruin);
          ruin.shift(ruin.seed(), 99);
        });
    TestRun run = solve(RAILWAY);
    assertThat(run.messages()).singleElement().asString().contains("operator faulty failed", "99");
    assertThat(run.best().orElseThrow().check().lateDays()).isZero();
    assertThat(calls).hasValue(1);
  }

  @Test
  void oneThatWaitsForEverIsNamedAndInterrupted() {
    deploy(
        "stuck",
        ruin -> {
          while (!Thread.currentThread().isInterrupted()) {
            LockSupport.park();
          }
        });
    assertThat(solve(RAILWAY).messages())
        .singleElement()
        .asString()
        .contains("stuck did not return");
  }

  @Test
  void oneThatRemovesTooMuchIsNamed() {
    InstanceBuilder loops = Instance.named("loops").days(2).vehicles(1).range(2_000);
    IntStream.rangeClosed(0, Ruin.MOST_TASKS)
        .forEach(loop -> loops.edge(Edge.of("e" + loop, "A", "A", 1).withPeriod(2)));
    deploy("all", ruin -> IntStream.range(0, ruin.graph().tasks()).forEach(ruin::remove));
    assertThat(solve(loops.build()).messages())
        .singleElement()
        .asString()
        .contains("all removed more than");
  }

  @Test
  void oneThatIsUndeployedInMidStepLosesNoPlanAndIsNotBlamed() {
    AtomicReference<RuinOperator> self = new AtomicReference<>();
    self.set(
        deploy(
            "leaving",
            ruin -> {
              radial(ruin);
              if (calls.get() == 20) {
                search.removeOperator(self.get());
                throw new NoClassDefFoundError("its bundle has gone");
              }
            }));
    assertThat(solve(RAILWAY).messages()).isEmpty();
    assertThat(calls).hasValue(20);
  }
}
