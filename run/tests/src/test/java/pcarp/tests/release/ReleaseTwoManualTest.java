package pcarp.tests.release;

import static org.assertj.core.api.Assertions.assertThat;
import static pcarp.tests.release.ReleasedBundle.SECOND;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.api.io.Documents;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** A plug-in and a script that follow the manual of release 2 go on working. */
class ReleaseTwoManualTest {
  private static final Path SOURCES = SECOND.resolveSibling("plugin-2");

  @TempDir static Path folder;
  private static Path jar;
  private static Conversation shell;

  @BeforeAll
  static void deploy() throws Exception {
    for (String file :
        List.of(
            "instance.json",
            "cycle.json",
            "replanned.json",
            "moorland.xlsx",
            "moorland-done.csv")) {
      Files.copy(SECOND.resolve(file), folder.resolve(file));
    }
    jar = ReleasedBundle.write(folder, SECOND, SOURCES + "/ReleaseTwoPlugins.java");
    shell = new Conversation(new Pcarp(folder).command());
    assertThat(shell.ask("deploy " + jar.getFileName()))
        .contains("Deployed " + ReleasedBundle.NAME);
  }

  @AfterAll
  static void closeTheShell() {
    shell.close();
  }

  @Test
  void itsStrategyAndItsDecompositionTakeAnOperatingPlan() throws Exception {
    assertThat(shell.ask("solve instance.json copy")).contains("Copied 2 routes.", "found by");
    assertThat(shell.ask("stages instance.json days")).contains("stage 2: day 2");
  }

  /** Release 2 wrote the expected files with this same plug-in. */
  @ParameterizedTest
  @ValueSource(strings = {"cycle", "replanned"})
  void theApiTellsItsWriterWhatItDidThen(String plan) throws Exception {
    assertThat(shell.ask("report " + plan + ".json --out " + plan + ".facts")).contains("Wrote");
    assertThat(folder.resolve(plan + ".facts"))
        .hasSameTextualContentAs(SECOND.resolve(plan + ".facts"));
  }

  @Test
  void itsWriterTakesAPlanThatIsReplannedToday() throws Exception {
    assertThat(shell.ask("replan cycle.json construct --today 3 --out today.facts"))
        .contains("Wrote");
  }

  @Test
  void itsJarServesAPlainJavaProgramToo() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {jar.toUri().toURL()});
        var library = pcarp.library.Pcarp.open(loader)) {
      Documents documents = library.documents();
      documents.save(
          documents.plan(folder.resolve("cycle.json"), notice -> {}),
          folder.resolve("plain.facts"));
    }
    assertThat(folder.resolve("plain.facts"))
        .hasSameTextualContentAs(SECOND.resolve("cycle.facts"));
  }

  @Test
  void thePlannersScriptRunsToAValidPlan() throws Exception {
    Pcarp.Result result = new Pcarp(folder).pipe(Files.readString(SOURCES.resolve("planners.txt")));
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(result.out()).containsPattern("verdict +valid");
  }
}
