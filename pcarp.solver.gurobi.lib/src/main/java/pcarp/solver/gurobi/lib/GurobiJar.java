package pcarp.solver.gurobi.lib;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;

/** Finds the user's Gurobi jar. */
final class GurobiJar {
  static final String PROPERTY = "gurobi.jar";

  private static final String ADVICE =
      " Set GUROBI_HOME to an installation of Gurobi 11 or later, which holds lib/gurobi.jar, or name the jar with PCARP_JAVA_OPTS=-Dgurobi.jar=FILE. It also needs a licence: gurobi.lic in your home folder, or the file that GRB_LICENSE_FILE names. The solvers highs, scip and cpsat need neither.";

  private GurobiJar() {}

  /**
   * The jar that the setting names, else the one under {@code GUROBI_HOME}.
   *
   * @throws PcarpException saying what is wrong, and how to supply a jar and a licence
   */
  static Path find(@Nullable String setting, @Nullable String home) {
    try {
      if (setting != null && !setting.isBlank()) {
        return checked(Path.of(setting));
      }
      if (home != null && !home.isBlank()) {
        return checked(under(Path.of(home)));
      }
    } catch (IOException | InvalidPathException failure) {
      throw refusal("Gurobi's jar cannot be read: " + failure.getMessage() + ".");
    }
    throw refusal("Gurobi's jar is not part of pcarp, and GUROBI_HOME is not set.");
  }

  /** Also takes a folder that holds only the jar from Maven, such as gurobi-12.0.3.jar. */
  private static Path under(Path home) throws IOException {
    for (Path folder : List.of(home.resolve("lib"), home)) {
      if (Files.isDirectory(folder)) {
        try (Stream<Path> files = Files.list(folder)) {
          Optional<Path> jar =
              files
                  .filter(
                      file -> String.valueOf(file.getFileName()).matches("gurobi[-.0-9]*\\.jar"))
                  .max(Comparator.naturalOrder());
          if (jar.isPresent()) {
            return jar.get();
          }
        }
      }
    }
    throw refusal("GUROBI_HOME is " + home + ", where there is no lib/gurobi.jar.");
  }

  private static Path checked(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw refusal("Gurobi's jar should be " + file + ", but there is no such file.");
    }
    try (JarFile jar = new JarFile(file.toFile())) {
      if (jar.getEntry("com/gurobi/gurobi/GRBEnv.class") == null) {
        throw refusal(
            jar.getEntry("gurobi/GRBEnv.class") == null
                ? file + " is not Gurobi's jar."
                : file + " is from Gurobi 10 or earlier.");
      }
    } catch (ZipException failure) {
      throw refusal(file + " is not a whole jar file.");
    }
    return file.toRealPath();
  }

  private static PcarpException refusal(String problem) {
    return PcarpException.unavailable(problem + ADVICE);
  }
}
