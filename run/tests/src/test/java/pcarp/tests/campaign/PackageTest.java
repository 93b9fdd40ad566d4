package pcarp.tests.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Pcarp;

/** The zip, unpacked outside the checkout into a read-only folder with spaces in its path. */
class PackageTest {
  @TempDir static Path scratch;
  private static Path zip;
  private static Path installation;
  private static String version;

  @BeforeAll
  static void unpack() throws IOException {
    try (JarFile api = new JarFile(Pcarp.INSTALLATION.resolve("sdk/pcarp.api.jar").toFile())) {
      version = api.getManifest().getMainAttributes().getValue("Bundle-Version");
    }
    zip = Pcarp.ROOT.resolve("run/target/pcarp-" + version + ".zip");
    Path place = scratch.resolve("Program Files");
    installation = place.resolve("pcarp-" + version);
    // The JDK's own readers drop the permissions, which are part of what is tested.
    run("unzip", "-q", zip.toString(), "-d", place.toString());
    run("chmod", "-R", "a-w", place.toString());
    assertThat(place.toFile().list()).containsExactly("pcarp-" + version);
  }

  @AfterAll
  static void allowDeletion() {
    run("chmod", "-R", "u+w", scratch.toString());
  }

  private static void run(String... command) {
    assertThat(Pcarp.finish(new ProcessBuilder(command), "").code()).isZero();
  }

  private static List<String> files() throws IOException {
    try (Stream<Path> files = Files.walk(installation)) {
      return files.map(file -> installation.relativize(file).toString()).sorted().toList();
    }
  }

  private static Pcarp.Result pcarp(Path folder, String input, String... arguments) {
    ProcessBuilder pcarp = new Pcarp(folder).with("HOME", folder.toString()).command(arguments);
    pcarp.command().set(0, installation.resolve("bin/pcarp").toString());
    pcarp.environment().keySet().removeIf(name -> name.matches("PCARP_HOME|PCARP_DATA|XDG_.*"));
    return Pcarp.finish(pcarp, input);
  }

  @Test
  void itSolvesWithEachOpenSolverAndWritesOnlyInTheUsersFolders(@TempDir Path home)
      throws IOException {
    List<String> before = files();
    Files.copy(
        Path.of("src/test/resources/campaign-1/instances/square.json"),
        home.resolve("square.json"));
    assertThat(pcarp(home, "", "--version").out()).isEqualTo("pcarp " + version + "\n");
    Pcarp.Result result =
        pcarp(
            home,
            "bench --instances square.json --strategies mip --solvers highs,scip,cpsat"
                + " --as-published --out out\n");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(home.resolve("out/results.csv"))
        .content()
        .contains("highs,1,optimal,13,", "scip,1,optimal,13,", "cpsat,1,optimal,13,");
    assertThat(files()).isEqualTo(before);
    assertThat(home).isDirectoryRecursivelyContaining("glob:**/pcarp/native");
  }

  @Test
  void itHoldsWhatUsersNeedAndNothingThatIsNotOursToGive() throws IOException {
    assertThat(files())
        .contains(
            "bin/pcarp.cmd",
            "docs/researchers.md",
            "examples/valley.csv",
            "sdk/pcarp.api.jar",
            "sdk/pcarp.api-sources.jar",
            "sdk/pcarp.toolkit.jar",
            "sdk/pcarp.toolkit-sources.jar",
            "sdk/pcarp.testkit.jar",
            "sdk/pcarp.testkit-sources.jar")
        .noneMatch(file -> file.matches(".*(\\.dat|/gurobi[^/]*\\.jar|/target/.*)"));
    assertThat(Files.size(zip)).isLessThan(150_000_000);
  }

  @Test
  void everyLibraryHasANoticeAndEveryLicenceItsText() throws IOException {
    String notices = Files.readString(installation.resolve("NOTICES.md"));
    assertThat(files())
        .filteredOn(file -> file.matches("(lib|bundles)/(?!pcarp\\.).*"))
        .isNotEmpty()
        .map(file -> file.replaceAll("^\\w+/|(-[0-9.]+)?\\.jar$", ""))
        .map(name -> name.replaceFirst("^(org.apache.felix|org.osgi)\\..*", "$1.*"))
        .allSatisfy(name -> assertThat(notices).contains("`" + name + "`"));
    assertThat(notices.lines().filter(line -> line.matches("\\| (?!software|---).*")))
        .isNotEmpty()
        .map(row -> row.split("\\|", -1))
        .map(cells -> installation.resolve("licences/" + cells[cells.length - 3].strip() + ".txt"))
        .allSatisfy(text -> assertThat(text).isNotEmptyFile());
    assertThat(notices).containsPattern("\\*\\*(linux|darwin|win32)-[a-z0-9-]+\\*\\*");
  }
}
