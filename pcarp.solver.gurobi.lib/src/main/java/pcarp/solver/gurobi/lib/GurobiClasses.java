package pcarp.solver.gurobi.lib;

import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The one class loader for the user's Gurobi jar. Java gives native code to a single loader, so it
 * lives in this bundle, and the adapter can be updated freely.
 */
public final class GurobiClasses {
  private static @Nullable ClassLoader loader;

  private GurobiClasses() {}

  /**
   * The loader for the jar that the system property {@code gurobi.jar} names, else the one under
   * {@code GUROBI_HOME}.
   *
   * @throws PcarpException saying how to supply the jar, if there is none
   */
  public static synchronized ClassLoader loader() {
    if (loader == null) {
      Path jar =
          GurobiJar.find(System.getProperty(GurobiJar.PROPERTY), System.getenv("GUROBI_HOME"));
      try {
        loader = new JarLoader(jar);
      } catch (MalformedURLException impossible) {
        throw new UncheckedIOException(impossible);
      }
    }
    return loader;
  }

  /** An installation keeps its native code beside the jar, or on Windows in {@code bin}. */
  private static final class JarLoader extends URLClassLoader {
    private final Path jar;

    JarLoader(Path jar) throws MalformedURLException {
      super("gurobi", new URL[] {jar.toUri().toURL()}, getPlatformClassLoader());
      this.jar = jar;
    }

    @Override
    protected @Nullable String findLibrary(String name) {
      return Stream.of(".", "../bin")
          .map(folder -> jar.resolveSibling(folder).resolve(System.mapLibraryName(name)))
          .filter(Files::isRegularFile)
          .map(library -> library.normalize().toString())
          .findFirst()
          .orElse(null);
    }
  }
}
