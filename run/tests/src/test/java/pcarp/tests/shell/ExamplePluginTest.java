package pcarp.tests.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;

/** Follows a plug-in author: builds the example with Maven, outside the checkout, and swaps it. */
class ExamplePluginTest {
  private static final String JAR = "plugin/target/example.urgent.jar";

  @TempDir Path folder;

  @Test
  void theExampleIsBuiltDeployedUsedUpdatedAndRemovedInOneShell() throws Exception {
    Files.writeString(folder.resolve("ring.json"), CommandLineTest.RING);
    copyExample();
    assertThat(build()).contains("Tests run: 2, Failures: 0");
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
      build("-DskipTests");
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

  private void copyExample() throws IOException {
    Path example = Pcarp.ROOT.resolve("examples/plugin");
    try (Stream<Path> files = Files.walk(example)) {
      for (Path file : files.filter(each -> !each.startsWith(example.resolve("target"))).toList()) {
        Files.copy(file, folder.resolve("plugin").resolve(example.relativize(file)));
      }
    }
  }

  private String build(String... options) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-Dmaven.repo.local=" + System.getProperty("localRepository"),
                "-Dpcarp=" + Pcarp.INSTALLATION,
                "package"));
    command.addAll(List.of(options));
    ProcessBuilder maven = new ProcessBuilder(command).directory(folder.resolve("plugin").toFile());
    maven.environment().merge("JAVA_TOOL_OPTIONS", " " + Pcarp.SHORT_LIVED, String::concat);
    Pcarp.Result result = Pcarp.finish(maven, "");
    assertThat(result.code()).as(result.out()).isZero();
    return result.out();
  }
}
