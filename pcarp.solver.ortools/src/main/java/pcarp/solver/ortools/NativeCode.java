package pcarp.solver.ortools;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.jna.Function;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.WString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.lib.files.Home;
import pcarp.lib.text.Words;

/** The native libraries that this bundle carries, unpacked into the user's cache on first use. */
public final class NativeCode {
  private static final String JNI = System.mapLibraryName("jniortools");

  /** Windows does not look beside a library for those that it needs, so they go first. */
  private static final List<String> WINDOWS_ORDER =
      List.of(
          "zlib1",
          "bz2",
          "abseil_dll",
          "re2",
          "libutf8_validity",
          "libprotobuf",
          "highs",
          "libscip",
          "ortools");

  /**
   * Ends the folder's name. Release 1 unpacked the same files with their search paths unchanged.
   */
  private static final String REVISION = "-r2";

  private static @Nullable HighsApi highsApi;
  private static @Nullable ScipApi scipApi;
  private static boolean loaded;

  private NativeCode() {}

  /**
   * Makes the Java classes of OR-Tools usable. Later calls cost nothing.
   *
   * @throws PcarpException if the code cannot be unpacked or does not run on this machine
   */
  public static synchronized void load() {
    if (loaded) {
      return;
    }
    Path folder = unpacked(JNI);
    try {
      if (system().equals("win32")) {
        WINDOWS_ORDER.forEach(name -> System.load(folder.resolve(name + ".dll").toString()));
      }
      loadJni(folder.resolve(JNI));
    } catch (IOException | UnsatisfiedLinkError failure) {
      throw cannotLoad(folder, failure);
    }
    loaded = true;
  }

  /**
   * The HiGHS library, which needs none of the others.
   *
   * @throws PcarpException if the code cannot be unpacked or is for another platform
   */
  public static synchronized Path highs() {
    String name =
        switch (system()) {
          case "win32" -> "highs.dll";
          case "darwin" -> "libhighs.1.dylib";
          default -> "libhighs.so.1";
        };
    return unpacked(name).resolve(name);
  }

  /**
   * The C functions of HiGHS. They are bound in this bundle, because JNA remembers every interface
   * that it has seen: in a solver's bundle, that would keep each swapped-out version in memory.
   *
   * @throws PcarpException if the code cannot be unpacked or does not run on this machine
   */
  public static synchronized HighsApi highsApi() {
    if (highsApi == null) {
      highsApi = bind(highs(), HighsApi.class);
    }
    return highsApi;
  }

  /** The C functions of SCIP, as {@link #highsApi}. */
  public static synchronized ScipApi scipApi() {
    if (scipApi == null) {
      String name =
          switch (system()) {
            case "win32" -> "libscip.dll";
            case "darwin" -> "libscip.10.0.dylib";
            default -> "libscip.so.10.0";
          };
      scipApi = bind(unpacked(name).resolve(name), ScipApi.class);
    }
    return scipApi;
  }

  private static <T extends Library> T bind(Path library, Class<T> functions) {
    try {
      return Native.load(library.toString(), functions);
    } catch (LinkageError failure) {
      throw cannotLoad(library.resolve("..").normalize(), failure);
    }
  }

  /** The error for libraries in a folder that the system refused to load. */
  private static PcarpException cannotLoad(Path folder, Throwable failure) {
    return PcarpException.unavailable(
        "The native code in "
            + folder
            + " cannot be loaded: "
            + failure.getMessage()
            + ". Delete that folder to have it unpacked again, or set PCARP_HOME to a folder from which programs may run.",
        failure);
  }

  /** Java gives a file to one class loader only, so after an update this bundle takes a copy. */
  private static void loadJni(Path library) throws IOException {
    try {
      System.load(library.toString());
    } catch (UnsatisfiedLinkError taken) {
      if (!String.valueOf(taken.getMessage()).contains("another classloader")) {
        throw taken;
      }
      Path copy = Files.copy(library, library.resolveSibling(UUID.randomUUID() + "-" + JNI));
      copy.toFile().deleteOnExit();
      System.load(copy.toString());
    }
  }

  private static Path unpacked(String library) {
    Path cache = Home.cache().toAbsolutePath().resolve("native");
    try (InputStream label = resource("native.txt")) {
      String name = new String(label.readAllBytes(), UTF_8).strip();
      if (!name.endsWith(platform())) {
        throw PcarpException.unavailable(
            "This build holds "
                + name
                + ", but the machine is "
                + platform()
                + ". Build pcarp on this machine, or try the strategy search, which needs no solver.");
      }
      if (system().equals("win32")) {
        guardWindows();
      }
      Path folder = cache.resolve(name + REVISION);
      Unpacking.ensure(folder, library, () -> resource("native.zip"));
      return folder;
    } catch (IOException failure) {
      throw PcarpException.unavailable(
          "The solvers' native code cannot be unpacked into "
              + cache
              + ": "
              + Words.cause(failure)
              + ". Set PCARP_HOME to a writable folder with 100 MB free.",
          failure);
    }
  }

  private static void guardWindows() {
    String windows = requireNonNullElse(System.getenv("SystemRoot"), "C:\\Windows");
    VisualCppRuntime.check(Path.of(System.getProperty("java.home")), Path.of(windows, "System32"));
    // An empty name takes the current folder out of the search for libraries.
    Function.getFunction("kernel32", "SetDllDirectoryW").invokeInt(new Object[] {new WString("")});
  }

  private static InputStream resource(String name) {
    return requireNonNull(NativeCode.class.getResourceAsStream(name), name);
  }

  private static String platform() {
    String processor = System.getProperty("os.arch");
    return system() + "-" + (processor.matches("amd64|x86_64") ? "x86-64" : processor);
  }

  private static String system() {
    String name = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    return name.startsWith("windows") ? "win32" : name.startsWith("mac") ? "darwin" : name;
  }
}
