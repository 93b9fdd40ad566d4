package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import pcarp.api.Options;
import pcarp.api.Status;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.CampaignInstance;
import pcarp.bench.campaign.CampaignMethod;
import pcarp.bench.campaign.RunLimits;
import pcarp.bench.campaign.RunResult;
import pcarp.bench.folder.CampaignFolder;
import pcarp.tests.Conversation;

/**
 * What a campaign costs beyond its solves, and what its tables cost as it grows. Every figure is of
 * the whole process, its start included.
 */
public final class CampaignCosts {
  private static final int METHODS = 20;
  private static final int SEEDS = 5;
  private static final int SECONDS_COLUMN = 8;

  private record Cost(double seconds, long megabytes) {}

  private CampaignCosts() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path scratch = Files.createTempDirectory("pcarp-campaign");
    try {
      overhead(scratch);
      Cost small = tables(scratch.resolve("small"), 10);
      Cost large = tables(scratch.resolve("large"), 100);
      print("ten times the runs: %.1f times the time", large.seconds() / small.seconds());
    } finally {
      try (Stream<Path> files = Files.walk(scratch)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  private static void overhead(Path scratch) throws IOException, InterruptedException {
    double alone = pcarp("solve gdb8-like construct --out", scratch.resolve("plan.json")).seconds();
    print("one solve in a process of its own: %.2f s", alone);
    for (int seeds : List.of(1, 10)) {
      Path out = scratch.resolve("seeds-" + seeds);
      String grid = "--instances gdb1-like..gdb23-like --strategies construct --seeds 1.." + seeds;
      double wall = pcarp("bench " + grid + " --parallel 1 --out", out).seconds();
      DoubleSummaryStatistics solves =
          Files.readAllLines(out.resolve("results.csv")).stream()
              .skip(1)
              .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[SECONDS_COLUMN]))
              .summaryStatistics();
      double each = (wall - solves.getSum()) / solves.getCount();
      print(
          "%d runs: %.1f s, %.1f s of it in solves; %.3f s a run beyond them, 1/%.0f of a process",
          solves.getCount(), wall, solves.getSum(), each, alone / each);
    }
  }

  private static Cost tables(Path root, int instances) throws IOException, InterruptedException {
    Map<String, String> limits = RunLimits.of(Options.defaults());
    Campaign campaign =
        new Campaign(
            Map.of(),
            IntStream.range(0, instances)
                .mapToObj(i -> new CampaignInstance("i" + i, "i" + i, ""))
                .toList(),
            IntStream.range(0, METHODS)
                .mapToObj(
                    m ->
                        new CampaignMethod("m" + m, "m" + m, "2016", "highs", Map.of(), limits, ""))
                .toList(),
            LongStream.rangeClosed(1, SEEDS).boxed().toList(),
            "m0",
            "",
            "",
            List.of());
    CampaignFolder folder = new CampaignFolder(root);
    folder.prepare();
    folder.save(campaign);
    Random random = new Random(1);
    campaign.runs().stream().map(run -> Map.entry(run, madeUp(random))).toList().parallelStream()
        .forEach(entry -> folder.save(entry.getKey(), entry.getValue()));
    Cost cost = pcarp("bench --tables-only --out", root);
    print(
        "tables of %,d runs: %.1f s, peak %d MB; report.html has %.1f MB",
        campaign.runs().size(),
        cost.seconds(),
        cost.megabytes(),
        Files.size(root.resolve("report.html")) / 1e6);
    return cost;
  }

  /** A result with as long a history as any has. */
  private static RunResult madeUp(Random random) {
    double cost = 400 + random.nextInt(600);
    List<RunResult.Improvement> history =
        IntStream.range(0, 40)
            .mapToObj(i -> new RunResult.Improvement(i + 0.5, cost * (40 - i)))
            .toList();
    return new RunResult(
        Status.FEASIBLE,
        OptionalDouble.of(cost),
        OptionalDouble.of(400),
        60,
        "2016",
        "highs",
        "mip",
        "fleet",
        history,
        "",
        "");
  }

  private static Cost pcarp(String command, Path out) throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Conversation shell = new Conversation(Product.in(out.resolveSibling(".")).command())) {
      String answer = shell.ask(command + " " + out.getFileName());
      if (!answer.contains("Wrote")) {
        throw new IllegalStateException(answer);
      }
      return new Cost(Product.secondsSince(start), Product.status(shell, "VmHWM") / 1024);
    }
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency of ours
  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
