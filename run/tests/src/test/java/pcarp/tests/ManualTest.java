package pcarp.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's commands run, its links lead somewhere, and its example is the real one. */
class ManualTest {
  private static final Pattern SHELL_BLOCK = Pattern.compile("(?ms)^ *```sh\n(.*?)^ *```");
  private static final Pattern COMMAND = Pattern.compile("(?m)^ *(?:\\./|bin/)?pcarp (.*)$");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:|#)([^)#]+)[^)]*\\)");

  @TempDir Path folder;

  static Stream<String> pages() {
    return Stream.concat(
        Stream.of("README.md"),
        Arrays.stream(Pcarp.ROOT.resolve("docs").toFile().list())
            .filter(name -> name.endsWith(".md"))
            .sorted()
            .map(name -> "docs/" + name));
  }

  static Stream<String> pagesWithCommands() {
    return pages().filter(page -> !commands(page).isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pagesWithCommands")
  void theCommandsOfAPageSucceedInOrder(String page) throws IOException {
    List<String> commands = commands(page);
    assumeTrue(
        System.getenv("PCARP_DATA") != null
            || commands.stream()
                .noneMatch(command -> command.matches("bench .*(gdb|val|egl|preset).*")),
        "a campaign needs the graphs of PCARP_DATA");
    Path examples = Files.createDirectory(folder.resolve("examples"));
    for (File example : Pcarp.ROOT.resolve("examples").toFile().listFiles(File::isFile)) {
      Files.copy(example.toPath(), examples.resolve(example.getName()));
    }
    Files.writeString(folder.resolve("pair.csv"), "from,to,cost,period\nA,B,1,2\n");
    Pcarp.Result result =
        new Pcarp(folder).pipe(commands.stream().map(ManualTest::shortened).toArray(String[]::new));
    assertThat(result.code()).as(result.err()).isZero();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadToFiles(String page) {
    List<Path> targets =
        LINK.matcher(text(page))
            .results()
            .map(link -> Pcarp.ROOT.resolve(page).resolveSibling(link.group(1)))
            .toList();
    assertThat(targets).allMatch(Files::exists);
  }

  @Test
  void thePluginPageShowsTheExampleThatIsBuilt() {
    assertThat(text("docs/plugins.md"))
        .containsIgnoringWhitespaces(
            text("examples/plugin/src/main/java/example/urgent/UrgentFirst.java"))
        .containsIgnoringWhitespaces(
            text("examples/plugin/src/test/java/example/urgent/UrgentFirstTest.java"))
        .contains(text("examples/shifts/src/main/java/example/shifts/NearestDue.java"))
        .contains(text("examples/shifts/src/main/java/example/shifts/RadialRuin.java"));
  }

  @Test
  void theLibraryPageShowsTheExampleThatIsBuilt() {
    assertThat(text("docs/library.md"))
        .contains(text("examples/embed/src/main/java/example/embed/PlanRailway.java"));
  }

  private static List<String> commands(String page) {
    return SHELL_BLOCK
        .matcher(text(page))
        .results()
        .flatMap(block -> COMMAND.matcher(block.group(1).replace("\\\n", " ")).results())
        .map(command -> command.group(1).replaceFirst(" +# .*", ""))
        .toList();
  }

  /**
   * The same command with less to do: a short limit, and one small instance and seed for a grid.
   */
  private static String shortened(String command) {
    if (command.matches("serve\\b.*")) {
      return command.replaceFirst(" --port \\S+", "") + " --port 0 && serve --stop";
    }
    if (!command.matches("(solve|replan|bench|fleet) .*")) {
      return command;
    }
    if (command.matches("solve .*--as-published.*")) {
      // With no start and no repair, a short limit may well end without a plan.
      return command.replaceFirst("solve \\S+", "solve pair.csv --vehicles 1");
    }
    String small =
        command
            .replaceFirst("--instances (gdb|val|egl)\\S*", "--instances gdb19")
            .replaceFirst("--seeds \\S+", "--seeds 1");
    if (command.contains("--preset")) {
      return small;
    }
    return small.replaceFirst(" --time-limit \\S+", "") + limit(command);
  }

  /** A limit on work gives the same plan on a busy machine. For a solver it would be too long. */
  private static String limit(String command) {
    if (command.startsWith("bench")) {
      return " --time-limit 300ms";
    }
    return command.contains("rf-") ? " --time-limit 3s" : " --threads 1 --iterations 2000";
  }

  private static String text(String file) {
    try {
      return Files.readString(Pcarp.ROOT.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
