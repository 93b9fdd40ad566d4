package pcarp.tests.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** A refusal names its cause, and its advice works when it is followed. */
class AdviceTest {
  private static Conversation shell;

  @BeforeAll
  static void openTheShell() throws IOException {
    shell =
        new Conversation(
            new Pcarp(Pcarp.ROOT.resolve("run/tests/src/test/resources/advice")).command());
  }

  @AfterAll
  static void closeTheShell() {
    shell.close();
  }

  /** Trials go by the clock, and on a busy machine the first may find nothing. */
  private static String advised(String command) throws IOException, InterruptedException {
    return shell.askUntil(command, "Try --");
  }

  private static String advice(String answer) {
    Matcher option = Pattern.compile("Try (--vehicles [0-9]+)").matcher(answer);
    assertThat(option.find()).as(answer).isTrue();
    return option.group(1);
  }

  @Test
  void theFleetThatIsAdvisedHasAPlan() throws Exception {
    for (String fleet : List.of("", " --vehicles 1", " --vehicles 2")) {
      assertThat(advice(advised("show fleet-advice.csv --period 5" + fleet)))
          .isEqualTo("--vehicles 3");
    }
    assertThat(advice(advised("solve fleet-advice.csv --period 5 --vehicles 1")))
        .isEqualTo("--vehicles 3");
    assertThat(shell.ask("solve fleet-advice.csv --period 5 --vehicles 3"))
        .containsPattern("cost +12\n");
  }

  @Test
  void showAndSolveNameTheEdgesWhoseClosuresClash() throws Exception {
    for (String command : List.of("show", "solve", "show --range 4", "solve --range 4")) {
      assertThat(shell.askUntil(command + " closure-clash.csv --vehicles 1", "Try .*--vehicles 2"))
          .contains("Ashby - Brill", "Dent - Eyam");
    }
    assertThat(shell.ask("show closure-clash.csv --vehicles 1"))
        .contains("Ashby - Brill (on day 1) and Dent - Eyam (on day 2)", "too far apart");
    assertThat(shell.ask("solve closure-clash.csv --vehicles 2 --iterations 10000"))
        .contains("found by");
  }

  @Test
  void onSwedenTheAdviceIsTheLeastFleetThatWorks() throws Exception {
    Path sections =
        Path.of(System.getenv().getOrDefault("PCARP_DATA", ""))
            .toAbsolutePath()
            .resolveSibling("networks/sweden/SECTION_SE.csv");
    assumeTrue(Files.exists(sections), "needs networks/sweden beside PCARP_DATA");
    String sweden = "'" + sections + "' --part largest --period 30 ";
    String refusal = advised("show " + sweden + "--vehicles 1");
    assertThat(refusal).doesNotContain("Fewer than");
    assertThat(shell.ask("solve " + sweden + advice(refusal) + " --iterations 1 --threads 1"))
        .contains("found by");
  }
}
