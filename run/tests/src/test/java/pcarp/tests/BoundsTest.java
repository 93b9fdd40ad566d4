package pcarp.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.api.io.Documents;
import pcarp.api.io.InstanceOptions;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Session;
import pcarp.bench.catalog.BenchmarkCatalog;
import pcarp.bound.parity.ParityBound;
import pcarp.bound.timing.TimingBound;
import pcarp.library.Pcarp;
import pcarp.model2016flow.Model2016Flow;
import pcarp.solver.scip.ScipSolver;
import pcarp.testkit.TestRun;

/** The lower bounds beyond the reach of exhaustive search. */
class BoundsTest {
  private static final Options PATIENT =
      Options.defaults().withThreads(1).withTimeLimit(Duration.ofMinutes(5));

  @AutoClose private final Pcarp pcarp = Pcarp.open();

  @Test
  void theTimingBoundEndsOnAnOptimumThatASolverDoesNotDispute() {
    int aboveParity = 0;
    for (int seed = 0; seed < 4; seed++) {
      Instance instance = crowded(seed);
      Mip mip = new Model2016Flow().build(instance, PATIENT).mip();
      TestRun run = new TestRun(instance, Closing.FLEET, PATIENT);

      new TimingBound().tighten(run);

      try (Session session = new ScipSolver().open(mip, PATIENT)) {
        MipResult solved = session.solve(MipTask.over(mip.domain()).withNodeLimit(2_000));
        assertThat(run.status()).as("%s", instance).isEqualTo(Status.OPTIMAL);
        assertThat(run.bound())
            .as("%s", instance)
            .isBetween(solved.bound() - 1e-4, solved.objective() + 1e-4);
      }
      aboveParity += run.bound() > new ParityBound().quick(instance, Closing.FLEET) ? 1 : 0;
    }
    assertThat(aboveParity).isGreaterThan(2);
  }

  @Test
  void onTheBenchmarkParityHasItsListedValueAndTimingStaysBelowKnownPlans() throws IOException {
    List<String> raised = new ArrayList<>();
    List<Map<String, String>> rows = benchmark();
    Documents documents = pcarp.documents();
    assumeTrue(
        documents.instances().stream().allMatch(each -> each.problem().isEmpty()),
        "the benchmark graphs are not in PCARP_DATA");
    for (Map<String, String> row : rows) {
      Instance instance =
          documents.instance(row.get("name"), Path.of(""), InstanceOptions.none(), notice -> {});
      double parity = new ParityBound().quick(instance, Closing.FLEET);
      assertThat(parity).as(instance.name()).isEqualTo(Double.parseDouble(row.get("bound")));

      TestRun run = new TestRun(instance, Closing.FLEET, PATIENT.withIterations(2_000));
      new TimingBound().tighten(run);

      assertThat(run.bound())
          .as(instance.name())
          .isLessThanOrEqualTo(Double.parseDouble(row.get("best_known")));
      if (run.bound() > parity) {
        raised.add(instance.name());
      }
    }
    assertThat(raised).contains("gdb4", "gdb5", "gdb7", "gdb12");
  }

  /**
   * Two or three vehicles with about as many days as the passes need, and now and then a closure.
   */
  private static Instance crowded(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int vehicles = 2 + random.nextInt(2);
    int days = (vehicles == 2 ? 6 : 4) + random.nextInt(3);
    int nodes = 5 + random.nextInt(2);
    InstanceBuilder draft = Instance.named("crowded-" + seed).days(days).vehicles(vehicles);
    draft.penalty(random.nextBoolean() ? 1000 : 7);
    for (int edge = 0, passes = 3; passes < days * vehicles; edge++) {
      int from = edge + 1 < nodes ? edge + 1 : random.nextInt(nodes);
      int to = random.nextInt(Math.min(edge + 1, nodes));
      int count = 1 + random.nextInt(3);
      draft.edge(
          Edge.of("e" + edge, "n" + from, "n" + to, 1 + random.nextInt(9))
              .withPeriod((days + count - 1) / count)
              .withClosedDays(random.nextInt(15) == 0 ? List.of(1, 2) : List.of()));
      passes += count;
    }
    return draft.build();
  }

  private static List<Map<String, String>> benchmark() throws IOException {
    try (InputStream table = BenchmarkCatalog.class.getResourceAsStream("instances.tsv")) {
      List<String[]> lines =
          new String(table.readAllBytes(), UTF_8).lines().map(line -> line.split("\t")).toList();
      String[] header = lines.get(0);
      return lines.stream()
          .skip(1)
          .map(
              cells ->
                  IntStream.range(0, header.length)
                      .boxed()
                      .collect(Collectors.toMap(i -> header[i], i -> cells[i])))
          .toList();
    }
  }
}
