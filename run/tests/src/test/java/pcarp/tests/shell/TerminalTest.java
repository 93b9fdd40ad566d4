package pcarp.tests.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** Drives the real shell through a pseudo-terminal. */
class TerminalTest {
  private static final String PROMPT = "g! ";

  @TempDir Path folder;

  @Test
  void thePromptCompletesRemembersAndSurvivesCtrlC() throws Exception {
    assumeTrue(
        System.getProperty("os.name").equals("Linux") && Files.exists(Path.of("/usr/bin/script")),
        "needs util-linux's script");
    Pcarp pcarp = new Pcarp(folder).with("PCARP_HOME", folder.resolve("home").toString());
    try (Conversation terminal = Conversation.atTerminal(pcarp.command())) {
      terminal.await(PROMPT);
      terminal.type("solve ring construct+sea\t");
      terminal.await("construct\\+search");
      terminal.type("\u0003");
      terminal.await(PROMPT);

      terminal.type("pcarp:solve egl-s4-like sear\t--thr\t1 --time-limit 1h --out plan.json\r");
      terminal.await("best [0-9]");
      terminal.type("\u0003");
      // The rota has hundreds of lines, which only a pipe gets.
      assertThat(terminal.await("status +feasible")).contains("too many for a terminal");
      terminal.await("cut short by Ctrl-C");
      terminal.await(PROMPT);

      terminal.type("chec\tpla\t\r");
      terminal.await("verdict +valid");
      terminal.await(PROMPT);
      terminal.type("\u001bOA\r");
      terminal.await("verdict +valid");
      terminal.await(PROMPT);

      terminal.type("check C:\\users\\net.json\r");
      terminal.await("C:\\\\users\\\\net.json: there is no such file");
      terminal.await(PROMPT);
      terminal.type("solve nothing\r");
      terminal.await("Unknown instance");
      terminal.await(PROMPT);
      terminal.type("\u0004");
      assertThat(terminal.exitCode()).isZero();
    }
    assertThat(folder.resolve("home/history")).content().contains("check plan.json");
  }
}
