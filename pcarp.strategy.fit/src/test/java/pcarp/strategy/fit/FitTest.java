package pcarp.strategy.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.api.plugin.Strategy;
import pcarp.lib.graph.PassCounts;
import pcarp.testkit.StrategyContract;
import pcarp.testkit.TestRun;
import pcarp.testkit.TinyInstances;

class FitTest extends StrategyContract {
  @Override
  protected Strategy strategy() {
    return new Fit();
  }

  /** Seven stations, each joined to each, with one to three passes an edge in 18 days. */
  private static InstanceBuilder mesh() {
    InstanceBuilder mesh = Instance.named("mesh").days(18).vehicles(3);
    for (int a = 0, id = 0; a < 7; a++) {
      for (int b = 0; b < a; b++, id++) {
        Edge edge = Edge.of("e" + id, "n" + a, "n" + b, 1 + id % 5);
        mesh.edge(edge.withPeriod(18 / (1 + id % 3)).withClosedDays(List.of(1 + id % 18)));
      }
    }
    return mesh;
  }

  private TestRun solve(Instance instance) {
    TestRun run =
        run(instance, options().withIterations(5_000_000).withTimeLimit(Duration.ofMinutes(10)));
    strategy().solve(run);
    return run;
  }

  @Test
  void aMeshGetsAPlanThatMeetsTheParityBound() {
    Instance mesh = mesh().build();
    PassCounts counts = new PassCounts(mesh);

    assertThat(solve(mesh).best().map(Plan::objective)).contains(counts.cost(counts.bestEven(0)));
  }

  @Test
  void startStationsTheRestCapAndComingHomeAreKeptTogetherAtTheParityBound() {
    Instance mesh = mesh().starts(List.of("n0", "n0", "n5")).maxRest(4).build();
    PassCounts counts = new PassCounts(mesh);
    TestRun run = new TestRun(mesh, Closing.VEHICLE, options().withIterations(2_000_000));

    strategy().solve(run);

    assertThat(run.best().map(Plan::objective)).contains(counts.cost(counts.bestEven(0)));
  }

  @Test
  void aRestCapThatTheCheapestPassesCannotFillGetsMorePasses() {
    Instance mesh = mesh().maxRest(1).build();
    TestRun run = run(mesh, options().withIterations(200_000));

    strategy().solve(run);

    assertThat(run.best().map(plan -> plan.check().lateDays())).contains(0);
  }

  @Test
  void aFleetWithTooFewDaysIsToldWhatToTry() {
    TestRun run = solve(mesh().vehicles(2).build());

    assertThat(run.best()).isEmpty();
    assertThat(run.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(run.messages()).anyMatch(message -> message.contains("Try auto."));
  }

  @Test
  void aVeryLongCycleIsDeclined() {
    assertThat(solve(mesh().days(500).build()).messages())
        .anyMatch(message -> message.contains("too large for fit"));
  }

  @Test
  void noPlanBreaksTheStricterClosingRule() {
    TestRun run = new TestRun(TinyInstances.ring(), Closing.VEHICLE, options());

    strategy().solve(run);

    assertThat(run.best()).isEmpty();
  }
}
