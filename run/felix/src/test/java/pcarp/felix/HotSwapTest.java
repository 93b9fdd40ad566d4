package pcarp.felix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.wiring.BundleWiring;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.test.common.annotation.InjectBundleContext;
import org.osgi.test.common.annotation.InjectService;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.Status;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Solver;
import pcarp.testkit.TinyInstances;

/** Stops real bundles under running jobs. */
@Timeout(180)
class HotSwapTest {
  private static final Options ENDLESS =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofDays(1));

  @InjectService(timeout = 60_000)
  Planner planner;

  @InjectService(timeout = 60_000)
  Documents documents;

  @InjectBundleContext BundleContext context;

  private Bundle bundle(String name) {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> name.equals(bundle.getSymbolicName()))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "pcarp.solver.highs, highs, mip",
    "pcarp.solver.scip, scip, mip",
    "pcarp.solver.cpsat, cpsat, mip",
    "pcarp.strategy.nodeadjacency, highs, e-rf-na"
  })
  void stoppingABundleMidJobKeepsTheBestPlan(String name, String solver, String strategy)
      throws Exception {
    Instance instance =
        documents.instance("gdb8-like", Path.of(""), InstanceOptions.none(), notice -> {});
    Plan start = planner.solve(instance, ENDLESS.withStrategy("construct")).plan().orElseThrow();
    List<String> warnings = new CopyOnWriteArrayList<>();
    Job job =
        planner.start(
            instance,
            ENDLESS.withStrategy(strategy).withSolver(solver).withFrom(start),
            warnings::add);
    while (!job.activity().startsWith(strategy)) {
      Thread.sleep(10);
    }
    assertThat(job.await(Duration.ofMillis(700))).isEmpty();

    bundle(name).stop();
    try {
      Outcome outcome = job.await();
      assertThat(outcome.failure()).isEmpty();
      assertThat(outcome.plan().orElseThrow().objective()).isLessThanOrEqualTo(start.objective());
      assertThat(warnings).anyMatch(warning -> warning.contains(name + ") was stopped"));
    } finally {
      bundle(name).start();
    }
    assertThat(
            planner
                .solve(TinyInstances.ring(), ENDLESS.withStrategy(strategy).withSolver(solver))
                .status())
        .isEqualTo(Status.OPTIMAL);
  }

  @ParameterizedTest
  @ValueSource(strings = {"highs", "scip", "cpsat"})
  void theOldClassesOfASwappedSolverAreLetGo(String solver) throws Exception {
    Bundle bundle = bundle("pcarp.solver." + solver);
    Options mip = ENDLESS.withStrategy("mip").withSolver(solver);
    planner.solve(TinyInstances.ring(), mip);
    WeakReference<ClassLoader> old =
        new WeakReference<>(bundle.adapt(BundleWiring.class).getClassLoader());
    refresh(bundle);
    // JNA and OR-Tools drop their last references only when they are next used.
    for (int round = 0; round < 50 && old.get() != null; round++) {
      assertThat(planner.solve(TinyInstances.ring(), mip).status()).isEqualTo(Status.OPTIMAL);
      System.gc();
      Thread.sleep(20);
    }
    assertThat(old.get()).isNull();
  }

  private void refresh(Bundle bundle) throws InterruptedException {
    CountDownLatch done = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(bundle), event -> done.countDown());
    done.await();
  }

  @Test
  void theDefaultStrategyNeedsNoSolverAndAMipSaysThatItDoes() throws Exception {
    List<Bundle> solvers =
        planner.names(Solver.class).stream().map(name -> bundle("pcarp.solver." + name)).toList();
    for (Bundle solver : solvers) {
      solver.stop();
    }
    try {
      assertThat(planner.solve(TinyInstances.ring(), ENDLESS).status()).isEqualTo(Status.OPTIMAL);
      assertThatThrownBy(() -> planner.solve(TinyInstances.ring(), ENDLESS.withStrategy("mip")))
          .isInstanceOfSatisfying(
              PcarpException.class,
              failure -> assertThat(failure.kind()).isEqualTo(PcarpException.Kind.UNAVAILABLE));
    } finally {
      for (Bundle solver : solvers) {
        solver.start();
      }
    }
  }
}
