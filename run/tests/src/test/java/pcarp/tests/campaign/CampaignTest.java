package pcarp.tests.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

class CampaignTest {
  private static final String BENCH =
      "bench --instances line.json --strategies hazard --time-limit 1h --threads 1 --parallel 1 --out out";

  @TempDir Path folder;
  private final List<Process> started = new ArrayList<>();

  @AfterEach
  void endWhatAFailureLeft() {
    started.forEach(Process::destroyForcibly);
  }

  @Test
  void aNativeCrashOrAFullHeapCostsOneRun() throws Exception {
    Hazards.prepare(folder);
    Pcarp.Result result =
        new Pcarp(folder)
            .with("JAVA_OPTS", "-Xmx128m")
            .pipe("deploy hazard.jar", BENCH + " --seeds 4..6");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(Hazards.results(folder.resolve("out")))
        .containsExactly("4 error", "5 error", "6 optimal 8");
    assertThat(folder.resolve("out/report.html")).content().contains("native code", "memory");
  }

  @Test
  void aKilledOrStoppedCampaignGoesOnWhereItWasAndOnlyWithItsOwnSettings() throws Exception {
    Hazards.prepare(folder);
    Pcarp pcarp = new Pcarp(folder);
    String bench = BENCH + " --seeds 1..3";

    Process killed = start(pcarp, bench, 2);
    try (Conversation shell = new Conversation(pcarp.command())) {
      shell.ask("deploy hazard.jar");
      assertThat(shell.ask(bench)).contains("Another bench is running");
      ProcessHandle worker = killed.children().findFirst().orElseThrow();
      killed.toHandle().destroyForcibly();
      awaitEnd(worker);
      assertThat(Hazards.results(folder.resolve("out"))).containsExactly("1 optimal 8");

      Process stopped = start(pcarp, bench, 3);
      Stream.concat(stopped.children(), Stream.of(stopped.toHandle()))
          .toList()
          .forEach(ProcessHandle::destroy);
      assertThat(stopped.waitFor()).isNotZero();
      assertThat(Hazards.results(folder.resolve("out"))).containsExactly("1 optimal 8");

      assertThat(shell.ask(BENCH + " --seeds 1..2 --penalty 5"))
          .contains("--seeds: 1,2,3 there, 1,2 here", "line, --penalty: 1000 there, 5 here");
      Files.createFile(folder.resolve("gate"));
      assertThat(shell.ask(bench)).contains("Going on from 1 of 3 runs");
    }
    assertThat(Hazards.journal(folder)).containsExactly("1", "2", "2", "2", "3");
    assertThat(Hazards.results(folder.resolve("out")))
        .containsExactly("1 optimal 8", "2 optimal 8", "3 optimal 8");
  }

  /** Starts a campaign, and returns once so many runs have been started in all. */
  private Process start(Pcarp pcarp, String bench, int starts) throws Exception {
    Path script = Files.write(folder.resolve("script"), List.of("deploy hazard.jar", bench));
    Process process =
        pcarp
            .command()
            .redirectInput(script.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    started.add(process);
    Hazards.awaitStarts(folder, starts);
    return process;
  }

  /** An orphan that nobody reaps still counts as alive, but no longer has a command. */
  private static void awaitEnd(ProcessHandle worker) throws InterruptedException {
    Instant end = Instant.now().plus(Duration.ofMinutes(3));
    while (worker.isAlive() && worker.info().command().isPresent()) {
      assertThat(Instant.now()).as("the worker's end").isBefore(end);
      Thread.sleep(20);
    }
  }

  @Test
  void theThesissChainsGoOnFromOneRunOrShareItsFailure() throws Exception {
    Hazards.prepare(folder);
    Pcarp pcarp = new Pcarp(folder);
    Pcarp.Result first =
        pcarp.pipe("bench --preset thesis --instances line.json --time-limit 1h --out out");
    assertThat(first.code()).as(first.err()).isZero();
    assertThat(chains()).hasSize(4).allMatch(row -> row.matches(".*,optimal,8,8,[^,]*,e-rf-na,.*"));

    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder.resolve("out/runs"), "*+*")) {
      for (Path file : files) {
        Files.delete(file);
        Files.delete(folder.resolve("out/plans").resolve(file.getFileName()));
      }
    }
    Path start = folder.resolve("out/runs/line_e-rf-na.2016.highs_1.json");
    Files.writeString(
        start,
        Files.readString(start)
            .replace("feasible", "timeout")
            .replaceFirst("(\"objective\" : )8.0", "$1null"));
    assertThat(pcarp.pipe("bench --out out --parallel 1").code()).isZero();
    assertThat(chains())
        .hasSize(4)
        .allMatch(row -> row.matches(".*,timeout,.*no plan to start from.*"));
  }

  private List<String> chains() throws IOException {
    return Files.readAllLines(folder.resolve("out/results.csv")).stream()
        .filter(row -> row.startsWith("line,e-rf-na+"))
        .toList();
  }

  /** The sample's first run is whole, its second has only a plan, and its third is missing. */
  @Test
  void aFolderOfTheFirstFormatIsResumedAndAWrongGridMakesNoFolder() throws IOException {
    Path sample = Path.of("src/test/resources/campaign-1");
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve("old").resolve(sample.relativize(file)));
      }
    }
    Pcarp.Result result =
        new Pcarp(folder)
            .with("PCARP_DATA", "")
            .pipe(
                "bench --out new --instances gdb8",
                "bench --out new --instances gdb8-like --strategies construct,construkt",
                "bench --out new --instances gdb8-like --reference mip",
                "bench --out old");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err())
        .contains("fetch gdb", "Did you mean construct?", "Unknown reference", "from 2 of 3 runs");
    assertThat(folder.resolve("new")).doesNotExist();
    assertThat(Hazards.results(folder.resolve("old")))
        .containsExactly("1 optimal 13", "2 optimal 13", "3 optimal 13");
  }
}
