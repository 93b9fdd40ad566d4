package pcarp.solver.gurobi.lib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.api.PcarpException;

class GurobiJarTest {
  private static final String CURRENT = "com/gurobi/gurobi/GRBEnv.class";

  @TempDir Path home;

  @Test
  void withNothingSetTheErrorSaysHowToSupplyJarAndLicence() {
    assertRefused(null, "", "GUROBI_HOME is not set");
  }

  @Test
  void anInstallationOrAFolderWithMavensJarWillDo() throws IOException {
    jar("gurobi-javadoc.jar", "index.html");
    Path fromMaven = jar("gurobi-12.0.3.jar", CURRENT);
    assertThat(GurobiJar.find(null, home.toString())).isEqualTo(fromMaven);

    Files.createDirectory(home.resolve("lib"));
    Path installed = jar("lib/gurobi.jar", CURRENT);
    assertThat(GurobiJar.find(null, home.toString())).isEqualTo(installed);
  }

  @Test
  void theSettingComesBeforeGurobiHome() throws IOException {
    jar("gurobi.jar", CURRENT);
    Path named = jar("my own.jar", CURRENT);

    assertThat(GurobiJar.find(named.toString(), home.toString())).isEqualTo(named);
  }

  @Test
  void aWrongFileIsNamedWithItsFault() throws IOException {
    assertRefused(null, home.toString(), "there is no lib/gurobi.jar");
    assertRefused(home.resolve("gone.jar").toString(), null, "gone.jar, but there is no such file");
    assertRefused(jar("old.jar", "gurobi/GRBEnv.class").toString(), null, "10 or earlier");
    assertRefused(jar("other.jar", "a/B.class").toString(), null, "other.jar is not Gurobi's");
    assertRefused(
        Files.writeString(home.resolve("cut.jar"), "PK").toString(),
        null,
        "cut.jar is not a whole");
  }

  private static void assertRefused(String setting, String home, String fault) {
    assertThatThrownBy(() -> GurobiJar.find(setting, home))
        .hasMessageContainingAll(fault, "Set GUROBI_HOME", "GRB_LICENSE_FILE")
        .isInstanceOfSatisfying(
            PcarpException.class,
            failure -> assertThat(failure.kind()).isEqualTo(PcarpException.Kind.UNAVAILABLE));
  }

  private Path jar(String name, String entry) throws IOException {
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(home.resolve(name)))) {
      out.putNextEntry(new JarEntry(entry));
    }
    return home.resolve(name).toRealPath();
  }
}
