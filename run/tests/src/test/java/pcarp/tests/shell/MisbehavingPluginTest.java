package pcarp.tests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** One shell meets every kind of bad plug-in, names each, and lives. */
class MisbehavingPluginTest {
  @TempDir static Path folder;
  private static Conversation shell;

  @BeforeAll
  static void openTheShell() throws IOException {
    Files.writeString(folder.resolve("ring.json"), CommandLineTest.RING);
    shell = new Conversation(new Pcarp(folder).command());
  }

  @AfterEach
  void theShellStillSolves() throws Exception {
    assertThat(shell.ask("solve ring.json e-rf-na"))
        .containsPattern("status +optimal")
        .doesNotContain("usurper");
  }

  @AfterAll
  static void closeTheShell() {
    shell.close();
  }

  private static String deploy(String name, Class<?> rogue, Map<String, String> headers)
      throws Exception {
    return shell.ask("deploy " + RogueBundle.write(folder, name, rogue, headers).getFileName());
  }

  @Test
  void oneThatThrowsIsNamedAndShowsItsStackOnlyOnRequest() throws Exception {
    assertThat(deploy("rogue.throwing", Rogues.Throwing.class, Map.of()))
        .contains("Deployed rogue.throwing: decomposition throws");
    assertThat(shell.ask("solve ring.json rf-throws"))
        .contains("bundle rogue.throwing", "out of ideas")
        .doesNotContain("Rogues");
    assertThat(shell.ask("stages ring.json throws --debug"))
        .contains("bundle rogue.throwing", "Rogues$Throwing.schedules");
  }

  @Test
  void oneThatRunsOutOfMemoryOnAnyThreadNamesTheOptionForMore() throws Exception {
    deploy("rogue.greedy", Rogues.Greedy.class, Map.of());
    assertThat(shell.ask("solve ring.json greedy"))
        .containsPattern("rogue.greedy. ran out of memory.*PCARP_JAVA_OPTS=-Xmx[1-9]");
  }

  @Test
  void oneThatHangsIsAbandonedAndCanBeRemoved() throws Exception {
    deploy("rogue.hanging", Rogues.Hanging.class, Map.of());
    assertThat(shell.ask("solve ring.json hangs --time-limit 200ms"))
        .contains("bundle rogue.hanging", "abandoned");
    assertThat(shell.ask("undeploy rogue.hanging")).contains("Removed rogue.hanging");
  }

  @Test
  void oneThatReturnsAWrongPlanGetsNoFileAndIsNotTrustedWithRules() throws Exception {
    deploy("rogue.idling", Rogues.Idling.class, Map.of());
    assertThat(shell.ask("solve ring.json idles --out plan.json"))
        .contains("bundle rogue.idling", "wrong plan", "must be crossed");
    assertThat(folder.resolve("plan.json")).doesNotExist();
    assertThat(shell.ask("solve ring.json idles --start 007"))
        .contains("bundle rogue.idling", "cannot keep start stations");
  }

  @Test
  void aNameInUseIsRefusedWithBothBundles() throws Exception {
    assertThat(deploy("rogue.impostor", Rogues.Impostor.class, Map.of()))
        .contains("rogue.impostor", "in use by pcarp.strategy.nodeadjacency");
    assertThat(deploy("rogue.usurper", Rogues.Usurper.class, Map.of()))
        .contains("rogue.usurper", "in use by pcarp.strategy.enhanced");
    assertThat(shell.ask("lb -s")).doesNotContain("rogue.impostor", "rogue.usurper");
  }

  @Test
  void aJarThatCannotResolveOrStartSaysWhy() throws Exception {
    assertThat(
            deploy(
                "rogue.needy",
                Rogues.Idling.class,
                Map.of("Import-Package", "org.absent;version=\"[2,3)\"")))
        .contains("rogue.needy", "lacks the package org.absent from version 2.0.0 and below 3.0.0");
    assertThat(
            deploy(
                "rogue.stillborn",
                Rogues.Stillborn.class,
                Map.of("Bundle-Activator", Rogues.Stillborn.class.getName())))
        .contains("rogue.stillborn", "no start today");
  }

  @Test
  void aBrokenUpdateLeavesTheShippedVersionRunning() throws Exception {
    assertThat(
            deploy(
                "pcarp.strategy.enhanced",
                Rogues.Idling.class,
                Map.of("Import-Package", "org.absent")))
        .contains("Its earlier version runs on");
  }
}
