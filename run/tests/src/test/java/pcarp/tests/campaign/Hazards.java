package pcarp.tests.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Route;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Strategy;
import pcarp.tests.shell.RogueBundle;

/** Strategies that do to a campaign what real ones do on a bad day. */
public final class Hazards {
  /** One edge, for which going there and back is optimal, and two vehicles. */
  private static final String LINE =
      """
      { "format": "pcarp-instance/1", "name": "line", "days": 2, "vehicles": 2,
        "edges": [ { "from": "A", "to": "B", "cost": 4, "period": 2 } ] }
      """;

  private Hazards() {}

  /** Writes {@code line.json} and {@code hazard.jar}. */
  static void prepare(Path folder) throws Exception {
    Files.writeString(folder.resolve("line.json"), LINE);
    RogueBundle.write(folder, "hazard", BySeed.class, Map.of());
  }

  /** The seeds that have been started in a folder, in order. */
  static List<String> journal(Path folder) throws IOException {
    Path journal = folder.resolve("journal");
    return Files.exists(journal) ? Files.readAllLines(journal) : List.of();
  }

  /** Waits until so many runs have been started. */
  static void awaitStarts(Path folder, int count) throws IOException, InterruptedException {
    Instant end = Instant.now().plus(Duration.ofMinutes(3));
    while (journal(folder).size() < count) {
      assertThat(Instant.now()).as("start %d", count).isBefore(end);
      Thread.sleep(20);
    }
  }

  /** The seed, status and objective of each row of a campaign's results. */
  static List<String> results(Path campaign) throws IOException {
    return Files.readAllLines(campaign.resolve("results.csv")).stream()
        .skip(1)
        .map(row -> String.join(" ", List.of(row.split(",", -1)).subList(4, 7)).strip())
        .toList();
  }

  /**
   * Seed 2 holds a poor plan until there is a file {@code gate}, seed 4 crashes the process in
   * native code, and seed 5 fills the heap. Any other solves at once.
   */
  @Component
  @Named("hazard")
  public static final class BySeed implements Strategy {
    @Override
    public void solve(Run run) {
      long seed = run.options().seed();
      Route tour = Route.of(0, 0, 0);
      try {
        if (seed == 2) {
          run.offer(List.of(tour, tour));
        }
        Files.writeString(
            Path.of("journal"), seed + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        while (seed == 2 && !Files.exists(Path.of("gate"))) {
          if (run.stopRequested()) {
            return;
          }
          Thread.sleep(20);
        }
        if (seed == 4) {
          writeToAddressZero();
        }
      } catch (IOException | InterruptedException | ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
      List<long[]> hoard = new ArrayList<>();
      while (seed == 5 && hoard.size() < 100) {
        hoard.add(new long[1 << 22]);
      }
      run.offer(List.of(tour, Route.of(0, Route.REST, Route.REST)));
    }

    private static void writeToAddressZero() throws ReflectiveOperationException {
      Class<?> type = ClassLoader.getPlatformClassLoader().loadClass("sun.misc.Unsafe");
      Field unsafe = type.getDeclaredField("theUnsafe");
      unsafe.setAccessible(true);
      type.getMethod("putAddress", long.class, long.class).invoke(unsafe.get(null), 0L, 0L);
    }
  }
}
