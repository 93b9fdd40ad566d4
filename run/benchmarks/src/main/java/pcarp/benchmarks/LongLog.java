package pcarp.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Locale;
import pcarp.tests.Conversation;

/** What {@code due}, {@code compliance} and {@code replan} take on a railway with years of log. */
public final class LongLog {
  private static final LocalDate FIRST_DAY = LocalDate.of(2027, 1, 4);

  private final Path folder;

  private LongLog(Path folder) {
    this.folder = folder;
  }

  /** The arguments are a saved cycle without dates, and some numbers of years. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    LongLog bench = new LongLog(Files.createTempDirectory("pcarp-log"));
    for (int at = 1; at < arguments.length; at++) {
      bench.measure(Path.of(arguments[0]).toAbsolutePath(), Integer.parseInt(arguments[at]));
    }
  }

  /** The cycle is driven for so many years, and each of its passes counts as recorded. */
  private void measure(Path cycle, int years) throws IOException, InterruptedException {
    LocalDate today = FIRST_DAY.plusYears(years);
    time(
        "replan '%s' --first-day %s --today %s --days 28 --out log.json"
            .formatted(cycle, FIRST_DAY, today));
    Path plan = folder.resolve("log.json");
    Files.writeString(
        plan, Files.readString(plan).replace("\"recorded\": false", "\"recorded\": true"));
    System.out.printf(Locale.ROOT, "%d years, %.1f MB%n", years, Files.size(plan) / 1e6);
    LocalDate next = today.plusWeeks(1);
    System.out.println(time("due log.json --today %s --out due.csv".formatted(next)));
    System.out.println(
        time(
            "compliance log.json --from %s --to %s --out late.csv"
                .formatted(FIRST_DAY, today.minusDays(1))));
    System.out.println(time("replan log.json --today %s --out next.json".formatted(next)));
  }

  /** In a new process, whose start counts too. */
  private String time(String command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    try (Conversation shell = new Conversation(Product.in(folder).command(), Duration.ofHours(1))) {
      String answer = shell.ask(command);
      if (!answer.contains("Wrote ")) {
        throw new IllegalStateException(command + ": " + answer);
      }
      return String.format(
          Locale.ROOT,
          "  %.2f s, %d MB: %s",
          (System.nanoTime() - start) / 1e9,
          Product.status(shell, "VmHWM") / 1024,
          command);
    }
  }
}
