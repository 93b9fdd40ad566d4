package pcarp.tests.release;

import static org.assertj.core.api.Assertions.assertThat;
import static pcarp.tests.release.ReleasedBundle.RELEASE;
import static pcarp.tests.release.ReleasedBundle.SECOND;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Pcarp;

/** What users stored with a release opens whole, and is written again byte for byte. */
class ReleasedFilesTest {
  @TempDir Path folder;

  /** Without the campaign's table, which is to be made again. */
  private Path copyOf(Path release) throws IOException {
    Path copy = folder.resolve("copy");
    try (Stream<Path> files = Files.walk(release)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(release.relativize(file)));
      }
    }
    Files.delete(copy.resolve("campaign/results.csv"));
    return copy;
  }

  @Test
  void plansAndACampaignOfReleaseOne() throws IOException {
    Path copy = copyOf(RELEASE);
    Files.delete(copy.resolve("with-rules.csv"));

    Pcarp.Result result =
        new Pcarp(copy)
            .pipe(
                "check with-rules.json",
                "check late.json",
                "report with-rules.json --out with-rules.csv",
                "report with-rules.json --out again-with-rules.json",
                "report late.json --out again-late.json",
                "bench --out campaign");

    assertThat(result.code()).as(result.err()).isZero();
    assertThat(result.out()).containsPattern("cost +29\n").containsPattern("cost +6,025\n");
    for (String plan : List.of("with-rules.json", "late.json")) {
      assertThat(copy.resolve("again-" + plan)).hasSameBinaryContentAs(RELEASE.resolve(plan));
    }
    for (String table : List.of("with-rules.csv", "campaign/results.csv")) {
      assertThat(copy.resolve(table)).hasSameBinaryContentAs(RELEASE.resolve(table));
    }
    assertThat(copy.resolve("campaign/report.html")).content().contains("e-rf-na");
  }

  @Test
  void anOperatingPlanItsReplanAndACampaignInShiftsOfReleaseTwo() throws IOException {
    Path copy = copyOf(SECOND);

    Pcarp.Result result =
        new Pcarp(copy)
            .pipe(
                "check cycle.json",
                "check replanned.json",
                "show instance.json --out again-instance.json",
                "report cycle.json --out again-cycle.json",
                "report replanned.json --out again-replanned.json",
                "bench --out campaign");

    assertThat(result.code()).as(result.err()).isZero();
    for (String file : List.of("instance.json", "cycle.json", "replanned.json")) {
      assertThat(copy.resolve("again-" + file)).hasSameBinaryContentAs(SECOND.resolve(file));
    }
    assertThat(copy.resolve("campaign/results.csv"))
        .hasSameBinaryContentAs(SECOND.resolve("campaign/results.csv"));
  }
}
