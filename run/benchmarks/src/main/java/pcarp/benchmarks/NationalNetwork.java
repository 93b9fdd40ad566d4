package pcarp.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.io.json.JsonInstanceWriter;
import pcarp.io.json.JsonPlanReader;
import pcarp.lib.text.Words;
import pcarp.tests.Conversation;

/**
 * The default strategy on 5,000 edges, 60 vehicles and 365 days: cost, time and peak memory. One
 * instance has drawn periods, and the other those of a planted plan, so it need never be late.
 */
public final class NationalNetwork {
  /** The share of its days on which the planted plan rests. */
  private static final double SPARE = 0.1;

  private NationalNetwork() {}

  /** Each argument is a time limit, and any further options. Without any: 2s, 10s and 60s. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("pcarp-national");
    List<String> limits = arguments.length > 0 ? List.of(arguments) : List.of("2s", "10s", "60s");
    System.out.println("drawn periods");
    measure(folder, Railways.generate(5_000, 60, 365, 1), limits);
    Plan planted = PlantedRailway.generate(5_000, 60, 365, SPARE, 1);
    System.out.printf(
        "around a plan that costs %s, with %d late days%n",
        Words.cost(planted.objective()), planted.check().lateDays());
    measure(folder, planted.instance(), limits);
  }

  private static void measure(Path folder, Instance instance, List<String> limits)
      throws IOException, InterruptedException {
    try (OutputStream out = Files.newOutputStream(folder.resolve("national.json"))) {
      new JsonInstanceWriter().write(instance, out);
    }
    for (String limit : limits) {
      measure(folder, limit);
    }
  }

  private static void measure(Path folder, String limit) throws IOException, InterruptedException {
    Path file = folder.resolve("plan.json");
    Files.deleteIfExists(file);
    long begun = System.nanoTime();
    try (Conversation shell = new Conversation(Product.in(folder).command())) {
      shell.ask("solve national.json --out plan.json --time-limit " + limit);
      double seconds = Product.secondsSince(begun);
      Plan plan = new JsonPlanReader().read(file, System.out::println);
      System.out.printf(
          Locale.ROOT,
          "limit %s: %.1f s, peak %d MB, %s plan by %s, cost %s, bound %s, %d late days%n",
          limit,
          seconds,
          Product.status(shell, "VmHWM") / 1024,
          plan.check().isValid() ? "valid" : "invalid",
          plan.origin().foundBy(),
          Words.cost(plan.objective()),
          Words.cost(plan.bound().orElse(0)),
          plan.check().lateDays());
    }
  }
}
