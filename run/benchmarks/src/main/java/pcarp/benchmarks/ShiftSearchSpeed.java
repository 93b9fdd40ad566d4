package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.StackProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.io.InstanceOptions;
import pcarp.api.plugin.Strategy;
import pcarp.io.json.JsonInstanceReader;
import pcarp.strategy.shiftsearch.ShiftConstruct;
import pcarp.strategy.shiftsearch.ShiftSearch;
import pcarp.testkit.TestRun;
import pcarp.toolkit.PathIndex;
import pcarp.toolkit.TaskGraph;

/**
 * Where one thread's time goes in shifts: the index of paths, the first plan, and a whole short
 * search. Each comes with the methods in which it spends most.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class ShiftSearchSpeed {
  private static final int STEPS = 20_000;

  /** A drawn railway of 2,000 edges, as a cycle or as an open horizon with closures; or a file. */
  @Param({"cycle", "open"})
  public String railway = "";

  private Instance instance = ShiftScaling.railway(2_000);

  /** The arguments are instances in JSON, in place of the drawn ones. */
  public static void main(String[] arguments) throws RunnerException {
    ChainedOptionsBuilder options =
        new OptionsBuilder()
            .include(ShiftSearchSpeed.class.getName())
            .addProfiler(StackProfiler.class, "top=8");
    new Runner((arguments.length == 0 ? options : options.param("railway", arguments)).build())
        .run();
  }

  @Setup
  public void read() throws IOException {
    if (railway.equals("open")) {
      instance = opened(instance);
    } else if (!railway.equals("cycle")) {
      instance =
          new JsonInstanceReader()
              .read(Path.of(railway), InstanceOptions.none(), notice -> {})
              .build();
    }
  }

  /** All track is halfway through its period, and one edge in a hundred is closed for two days. */
  private static Instance opened(Instance cycle) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : cycle.edges()) {
      int day = 1 + edges.size() / 20;
      edges.add(
          edge.withLast(1 + edge.period().orElse(0) / 2)
              .withClosedDays(edges.size() % 100 == 0 ? List.of(day, day + 1) : List.of()));
    }
    return cycle.toBuilder().open(true).edges(edges).build();
  }

  @Benchmark
  public PathIndex paths() {
    return new PathIndex(TaskGraph.of(instance), () -> {});
  }

  @Benchmark
  public Plan firstPlan() {
    return solve(new ShiftConstruct());
  }

  @Benchmark
  public Plan search() {
    return solve(new ShiftSearch());
  }

  private Plan solve(Strategy strategy) {
    TestRun run =
        new TestRun(
            instance, Closing.VEHICLE, Options.defaults().withThreads(1).withIterations(STEPS));
    strategy.solve(run);
    return run.best().orElseThrow();
  }
}
