package pcarp.tests.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** No signal, full disk or careless {@code --out} loses a plan or a file without a word. */
class NothingLostTest {
  private static final List<String> FORMATS = List.of("csv", "xlsx", "html", "json");
  private static final String ENDLESS = "solve egl-s4-like search --threads 1 --time-limit 1h";

  @TempDir Path folder;
  private Pcarp pcarp;

  @BeforeEach
  void writeTheRing() throws IOException {
    Files.writeString(folder.resolve("ring.json"), CommandLineTest.RING);
    pcarp = new Pcarp(folder).with("PCARP_HOME", folder.resolve("home").toString());
  }

  @Test
  void aClosedTerminalLosesNoPlanWithOrWithoutAFileToWrite() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "needs GNU env");
    ProcessBuilder product = pcarp.command();
    // A build under nohup ignores the signal, and so would all that it starts.
    product.command().addAll(0, List.of("env", "--default-signal=HUP"));
    try (Conversation shell = new Conversation(product)) {
      shell.ask(ENDLESS + " --background --out plan.json");
      shell.askUntil("jobs", "search +[0-9]");
      shell.type(ENDLESS + "\n");
      shell.await("best [0-9]");
      shell.signal("HUP");
      assertThat(shell.exitCode()).isZero();
      assertThat(shell.await("(?s)(cut short by a closed terminal.*?){2}"))
          .contains(
              "job 1: The solve was cut short", "pcarp:solve was cut short", "The plan is safe in");
    }
    assertThat(folder.resolve("plan.json")).content().contains("routes");
    assertThat(folder.resolve("home/cache")).isDirectoryContaining("glob:**/pcarp-plan-*.json");
  }

  @Test
  void aTerminatedReportLeavesNoStackTraceAndNoDraft() throws Exception {
    RogueBundle.write(folder, "slow", Rogues.Dawdling.class, Map.of());
    try (Conversation shell = new Conversation(pcarp.command())) {
      shell.ask("deploy slow.jar; solve ring.json construct --out plan.json");
      shell.type("report plan.json --out plan.slow\n");
      shell.await("dawdling");
      shell.signal("TERM");
      assertThat(shell.exitCode()).isEqualTo(130);
      assertThat(shell.rest()).isEqualTo("\npcarp:report was cut short by SIGTERM.\n");
    }
    assertThat(folder.toFile().list()).noneMatch(name -> name.matches(".*\\.(part|slow)"));
  }

  @Test
  void aFullDiskOnStandardOutputIsAFailureAndAClosedPipeIsNone() throws Exception {
    assumeTrue(new File("/dev/full").exists(), "needs /dev/full");
    ProcessBuilder product = pcarp.command("solve", "ring.json", "construct");
    Path errors = folder.resolve("errors.txt");
    assertThat(
            product
                .redirectOutput(new File("/dev/full"))
                .redirectError(errors.toFile())
                .start()
                .waitFor())
        .isEqualTo(2);
    assertThat(errors).content().contains("Cannot write to standard output", "The plan is safe in");

    Process unread = product.redirectOutput(ProcessBuilder.Redirect.PIPE).start();
    unread.getInputStream().close();
    assertThat(unread.waitFor()).isZero();
  }

  @Test
  void onlyAFileOfAnotherKindIsKeptBesideAnOutput() throws IOException {
    for (String format : List.of("csv", "xlsx", "html", "json", "mps")) {
      Files.writeString(folder.resolve("mine." + format), "from,to,cost");
    }
    String outs = String.join("", FORMATS.stream().map(format -> " --out mine." + format).toList());
    Pcarp.Result result =
        pcarp.pipe(
            "solve ring.json construct" + outs,
            "solve ring.json construct --range 20 --first-day 2027-01-04" + outs,
            "export ring.json --out mine.mps --out mine.mps",
            "show ring.json --out mine.json");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(result.err().lines().filter(line -> line.contains("is kept as"))).hasSize(6);
    for (String format : List.of("csv", "xlsx", "html", "json", "mps")) {
      assertThat(folder.resolve("mine.kept." + format)).hasContent("from,to,cost");
    }
    assertThat(folder.resolve("mine.kept-2.json")).content().contains("pcarp-plan/3");
  }
}
