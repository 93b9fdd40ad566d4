package pcarp.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.IntStream;
import pcarp.api.Check;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.io.json.JsonPlanWriter;

/**
 * What a margin costs a cycle, and how often it saves a replan after one missed shift from being
 * late.
 */
public final class MissedShifts {
  private static final int HORIZON = 28;

  private MissedShifts() {}

  /**
   * The arguments are the file of a cycle with one vehicle, the options of {@code solve}, those
   * that give the margin, how many of the cycle's shifts to miss, and the options of {@code
   * replan}.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path file = Path.of(arguments[0]);
    Path saved = Files.createTempFile("pcarp-margin", ".json");
    try (MeasuredShell shell = new MeasuredShell()) {
      Plan tight = shell.solve(file, arguments[1]).orElseThrow();
      Plan cycle = shell.solve(file, arguments[1] + " " + arguments[2]).orElseThrow();
      System.out.printf(
          Locale.ROOT,
          "%.1f a day with no margin, %.1f with it (%+.1f %%), and %d days beyond targets%n",
          dailyCost(tight),
          dailyCost(cycle),
          100 * (dailyCost(cycle) / dailyCost(tight) - 1),
          cycle.check().targetDays());
      try (OutputStream out = Files.newOutputStream(saved)) {
        new JsonPlanWriter().write(cycle, out);
      }
      Route route = cycle.routes().get(0);
      int[] driven =
          IntStream.range(0, route.days()).filter(day -> !route.shift(day).isRest()).toArray();
      int cases = Math.min(driven.length, Integer.parseInt(arguments[3]));
      int punctual = 0;
      for (int i = 0; i < cases; i++) {
        int missed = driven[i * driven.length / cases] + 1;
        String options =
            "--today %d --days %d --missed 1:%d %s"
                .formatted(missed + 1, HORIZON, missed, arguments[4]);
        Check check = shell.replan(saved, options).orElseThrow().check();
        System.out.printf(
            "day %d missed: %d late days, %d shifts changed%n",
            missed, check.lateDays(), check.changedShifts());
        punctual += check.lateDays() == 0 ? 1 : 0;
      }
      System.out.printf("%d of %d replans have no late day%n", punctual, cases);
    } finally {
      Files.delete(saved);
    }
  }

  /** Without what the targets are charged, which nobody pays. */
  private static double dailyCost(Plan plan) {
    return (plan.objective() - plan.check().targetCost()) / plan.instance().days();
  }
}
