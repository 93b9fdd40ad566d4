package pcarp.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Optional;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.io.json.JsonInstanceWriter;
import pcarp.io.json.JsonPlanReader;
import pcarp.tests.Conversation;

/** One process of the product, whose plans are read back from their files and checked again. */
final class MeasuredShell implements AutoCloseable {
  private final Path folder = Files.createTempDirectory("pcarp-measured");
  private final Conversation shell =
      new Conversation(Product.in(folder).command(), Duration.ofHours(1));

  MeasuredShell() throws IOException {}

  Optional<Plan> solve(Instance instance, String options) throws IOException, InterruptedException {
    Path file = folder.resolve("instance.json");
    try (OutputStream out = Files.newOutputStream(file)) {
      new JsonInstanceWriter().write(instance, out);
    }
    return solve(file, options);
  }

  /** The plan of {@code solve FILE OPTIONS}, if it makes a valid one. */
  Optional<Plan> solve(Path file, String options) throws IOException, InterruptedException {
    return plan("solve", file, options);
  }

  /** The same for {@code replan}. */
  Optional<Plan> replan(Path file, String options) throws IOException, InterruptedException {
    return plan("replan", file, options);
  }

  /** Replans the plan that this shell made last. */
  Optional<Plan> replanLast(String options) throws IOException, InterruptedException {
    return replan(
        Files.move(
            folder.resolve("plan.json"),
            folder.resolve("last.json"),
            StandardCopyOption.REPLACE_EXISTING),
        options);
  }

  private Optional<Plan> plan(String command, Path file, String options)
      throws IOException, InterruptedException {
    Path plan = folder.resolve("plan.json");
    Files.deleteIfExists(plan);
    shell.ask(command + " '" + file.toAbsolutePath() + "' " + options + " --out plan.json");
    return Files.exists(plan)
        ? Optional.of(new JsonPlanReader().read(plan, System.out::println))
            .filter(read -> read.check().isValid())
        : Optional.empty();
  }

  long peakMegabytes() throws IOException {
    return Product.status(shell, "VmHWM") / 1024;
  }

  @Override
  public void close() throws IOException {
    shell.close();
    Files.deleteIfExists(folder.resolve("instance.json"));
    Files.deleteIfExists(folder.resolve("last.json"));
    Files.deleteIfExists(folder.resolve("plan.json"));
  }
}
