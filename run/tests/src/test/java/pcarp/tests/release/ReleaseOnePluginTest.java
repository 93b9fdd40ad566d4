package pcarp.tests.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** A bundle built against release 1 works as it did, and never meets an instance in shifts. */
class ReleaseOnePluginTest {
  /** One shift inspects the whole ring, which the old bound would call impossible. */
  private static final String IN_SHIFTS = " --range 20 --vehicles 1";

  @TempDir static Path folder;
  private static Conversation shell;

  @BeforeAll
  static void deploy() throws Exception {
    Path jar =
        ReleasedBundle.write(
            folder,
            ReleasedBundle.RELEASE,
            "src/test/java/pcarp/tests/release/ReleaseOnePlugins.java");
    shell = new Conversation(new Pcarp(folder).command());
    assertThat(shell.ask("deploy " + jar.getFileName()))
        .contains("Deployed " + ReleasedBundle.NAME);
  }

  @AfterAll
  static void closeTheShell() {
    shell.close();
  }

  @ParameterizedTest
  @CsvSource({
    "old, The old strategy was handed",
    "oldmip, The old strategy on a model was handed",
    "olddriver-f, The old driver was handed",
    "e-rf-olddays, The old decomposition was handed",
    "mip --model old, The old model was handed",
    "mip --solver old, The old solver opened",
    "construct, The old bound was handed"
  })
  void eachKindTakesPartInASolve(String method, String trace) throws Exception {
    assertThat(shell.ask("solve oldring " + method))
        .contains(trace)
        .containsPattern("status +optimal\ncost +13\n");
  }

  @Test
  void itsFormatsAreReadAndWritten() throws Exception {
    shell.ask("show oldring --out copy.ring");
    shell.ask("solve copy.ring old --out plan.rota");
    shell.ask("export copy.ring --out model.size");

    assertThat(folder.resolve("plan.rota")).hasContent("oldring");
    assertThat(shell.ask("check plan.rota")).containsPattern("cost +13\n");
    assertThat(folder.resolve("model.size")).content().matches("[1-9][0-9]* rows");
    assertThat(shell.ask("instances")).contains("oldring");
  }

  @ParameterizedTest
  @CsvSource({
    "solve oldring old",
    "solve oldring oldmip",
    "solve oldring construct+old",
    "solve oldring olddriver-f",
    "solve oldring e-rf-olddays",
    "stages oldring olddays",
    "solve oldring mip --model old",
    "export oldring --model old --out refused.mps",
    "show oldring --out refused.ring",
    "solve oldring --out refused.rota",
    "fleet oldring old",
    "bench --instances oldring --strategies old --out refused"
  })
  void whatWouldBeHandedAnInstanceInShiftsIsRefusedBeforeTheSolve(String command) throws Exception {
    assertThat(shell.ask(command + IN_SHIFTS))
        .contains(ReleasedBundle.NAME, "does not work in shifts", "Try ")
        .doesNotContain("was handed", "found by");
    assertThat(folder).isDirectoryNotContaining("glob:**/refused*");
  }

  @Test
  void inShiftsItsBoundIsSkippedAndItsWriterRefusesASavedPlan() throws Exception {
    assertThat(shell.ask("solve oldring --time-limit 1h --out shifts.json" + IN_SHIFTS))
        .containsPattern("status +optimal\ncost +13\n")
        .doesNotContain("was handed");
    assertThat(shell.ask("show oldring" + IN_SHIFTS)).doesNotContain("was handed");
    assertThat(shell.ask("report shifts.json --out saved.rota"))
        .contains("does not work in shifts")
        .doesNotContain("was handed");
    assertThat(folder.resolve("saved.rota")).doesNotExist();
  }

  @Test
  void kindsThatNeverSeeTheInstanceServeShiftsToo() throws Exception {
    Files.writeString(folder.resolve("night.ring"), "night");

    assertThat(shell.ask("solve night.ring mip --solver old" + IN_SHIFTS))
        .contains("The old solver opened")
        .containsPattern("status +optimal\ncost +13\n")
        .doesNotContain("was handed");
    assertThat(shell.ask("export night.ring --out night.size" + IN_SHIFTS))
        .doesNotContain("was handed");
    assertThat(folder.resolve("night.size")).content().endsWith(" rows");
  }
}
