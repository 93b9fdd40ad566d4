package pcarp.tests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/**
 * Follows a plug-in author: builds the examples with Maven, outside the checkout, and swaps them.
 */
class ExamplePluginTest {
  private static final String JAR = "plugin/target/example.urgent.jar";

  @TempDir static Path folder;

  /** One run of Maven builds both, since starting it takes most of the time. */
  @BeforeAll
  static void buildExamples() throws IOException {
    copyExample("plugin");
    copyExample("shifts");
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>all</artifactId><version>1</version>
          <packaging>pom</packaging>
          <modules><module>plugin</module><module>shifts</module></modules>
        </project>
        """);
    assertThat(build())
        .containsPattern("Failures: 0, Errors: 0.*UrgentFirstTest")
        .containsPattern("Failures: 0, Errors: 0.*NearestDueTest");
  }

  @Test
  void aStrategyInShiftsAndAnOperatorAreDeployedUsedAndRemovedInOneShell() throws Exception {
    Files.copy(Pcarp.ROOT.resolve("examples/uplands.csv"), folder.resolve("uplands.csv"));
    String solve = "solve uplands.csv %s --vehicles 1 --range 8h --speed 40";
    String search =
        solve.formatted("search") + " --iterations 2000 --set shift-search.statistics=true";
    Pcarp pcarp = new Pcarp(folder).with("PCARP_HOME", folder.resolve("other home").toString());
    try (Conversation shell = new Conversation(pcarp.command())) {
      assertThat(shell.ask("deploy shifts/target/example.shifts.jar"))
          .contains("Deployed example.shifts", "ruin operator radial", "strategy nearest");
      assertThat(shell.ask(solve.formatted("nearest"))).containsPattern("found by +nearest");
      assertThat(shell.ask(search)).containsPattern("radial +[1-9]");
      assertThat(shell.ask("undeploy example.shifts; " + search))
          .containsPattern("string removal +[1-9]")
          .doesNotContain("radial");
    }
  }

  @Test
  void theExampleIsBuiltDeployedUsedUpdatedAndRemovedInOneShell() throws Exception {
    Files.writeString(folder.resolve("ring.json"), CommandLineTest.RING);

    Pcarp pcarp = new Pcarp(folder).with("PCARP_HOME", folder.resolve("home").toString());
    Path watched = folder.resolve("home/deploy/urgent.jar");
    try (Conversation shell = new Conversation(pcarp.command())) {
      assertThat(shell.ask("deploy " + JAR)).contains("Deployed example.urgent: decomposition x");
      assertThat(shell.ask("strategies"))
          .containsPattern("(?m)^rf-x ")
          .containsPattern("(?m)^fo-x ");
      assertThat(shell.ask("solve ring.json e-rf-x")).containsPattern("found by +e-rf-x");

      Path source = folder.resolve("plugin/src/main/java/example/urgent/UrgentFirst.java");
      Files.writeString(source, Files.readString(source).replace("value = \"x\"", "value = \"y\""));
      build("-DskipTests", "--projects", "plugin");
      assertThat(shell.ask("deploy " + JAR)).contains("Updated example.urgent: decomposition y");
      assertThat(shell.ask("solve ring.json e-rf-y --model 2016 --solver scip"))
          .containsPattern("found by +e-rf-y");
      assertThat(shell.ask("solve ring.json e-rf-x")).contains("Unknown strategy");

      assertThat(shell.ask("undeploy example.urgent; strategies"))
          .contains("Removed example.urgent")
          .doesNotContain("e-rf-y");

      Files.copy(folder.resolve(JAR), watched);
      shell.askUntil("strategies", "e-rf-y");
      assertThat(pcarp.run("stages", "ring.json", "y").out()).contains("stage 1: edges 1, 2, 3, 4");
      Files.delete(watched);
      shell.await("Removed example.urgent");
    }
  }

  private static void copyExample(String name) throws IOException {
    Path example = Pcarp.ROOT.resolve("examples").resolve(name);
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.filter(each -> !each.startsWith(example.resolve("target"))).toList()) {
        Files.copy(file, folder.resolve(name).resolve(example.relativize(file)));
      }
    }
  }

  private static String build(String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                "-Dpcarp=" + Pcarp.INSTALLATION,
                "package"));
    command.addAll(List.of(options));
    ProcessBuilder maven = new ProcessBuilder(command).directory(folder.toFile());
    maven.environment().merge("JAVA_TOOL_OPTIONS", " " + Pcarp.SHORT_LIVED, String::concat);
    Pcarp.Result result = Pcarp.finish(maven, "");
    assertThat(result.code()).as(result.out()).isZero();
    return result.out();
  }
}
