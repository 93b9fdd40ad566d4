package pcarp.tests.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

@EnabledIfEnvironmentVariable(
    named = "PCARP_TEST_SLURM",
    matches = "1",
    disabledReason = "it needs the Slurm that .ci/slurm starts")
class SlurmTest {
  @TempDir Path folder;

  @Test
  void aTaskBeyondItsPartitionsTimeLimitIsCancelledAndRunsOnAnother() throws Exception {
    Hazards.prepare(folder);
    String bench =
        "bench --slurm --instances line.json --strategies construct --time-limit 1h --out out";
    Pcarp.Result result =
        new Pcarp(folder).pipe(bench + " --partition short", bench + " --partition test");
    assertThat(result.code()).isEqualTo(2);
    assertThat(result.err()).contains("never have started", "partition short");
    assertThat(Hazards.results(folder.resolve("out"))).containsExactly("1 optimal 8");
  }

  /** That Slurm's arrays hold two tasks, so three runs need two. */
  @Test
  void aCancelledTaskIsSubmittedAgainAndACrashedOneIsAnError() throws Exception {
    Hazards.prepare(folder);
    Path out = folder.resolve("it's 100%j");
    Path deploy = Files.createDirectory(folder.resolve("deploy"));
    Files.move(folder.resolve("hazard.jar"), deploy.resolve("hazard.jar"));
    String words =
        "bench --slurm --partition test --instances line.json --strategies hazard --seeds 2..4"
            + " --time-limit 1h --out";
    ProcessBuilder bench =
        new Pcarp(folder).with("PCARP_HOME", folder.toString()).command(words.split(" ", -1));
    bench.command().add(out.toString());
    try (Conversation shell = new Conversation(bench)) {
      String job = shell.await("Submitted job \\d+:").replaceAll("(?s).* (\\d+):", "$1");
      shell.await("Submitted job \\d+: 1 task");
      for (int starts = 1; !Hazards.journal(folder).contains("2"); starts++) {
        Hazards.awaitStarts(folder, starts);
      }
      assertThat(Pcarp.finish(new ProcessBuilder("scancel", job + "_0"), "").code()).isZero();
      shell.await("Submitting again what has no result: 1 run");
      Files.createFile(folder.resolve("gate"));
      assertThat(shell.exitCode()).isZero();
    }
    assertThat(Hazards.journal(folder)).containsExactlyInAnyOrder("2", "2", "3", "4");
    assertThat(Hazards.results(out)).containsExactly("2 optimal 8", "3 optimal 8", "4 error");
  }
}
