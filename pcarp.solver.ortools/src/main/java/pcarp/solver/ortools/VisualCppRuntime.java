package pcarp.solver.ortools;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import pcarp.api.PcarpException;

/**
 * Microsoft's C++ library, which on Windows all of the solvers need. They are built for 14.40 or
 * later, and crash the process at their first lock under an earlier one (google/or-tools issue
 * 4690). Java loads the copy in its own bin folder, if it has one, before any other.
 */
final class VisualCppRuntime {
  private static final String FILE = "msvcp140.dll";
  private static final int MAJOR = 14;
  private static final int LEAST_MINOR = 40;

  /** How VS_FIXEDFILEINFO begins: its signature and version. The file's own version follows. */
  private static final String FIXED_FILE_INFO =
      new String(new byte[] {(byte) 0xBD, 0x04, (byte) 0xEF, (byte) 0xFE, 0, 0, 1, 0}, ISO_8859_1);

  private VisualCppRuntime() {}

  /**
   * Refuses a runtime that is known to be too old.
   *
   * @param javaHome the running Java
   * @param system the folder System32
   */
  static void check(Path javaHome, Path system) {
    Path javas = javaHome.resolve("bin").resolve(FILE);
    if (Files.exists(javas)) {
      check(javas, "Set JAVA_HOME to a Java whose " + FILE + " is newer");
    } else {
      check(system.resolve(FILE), "Install the latest Microsoft Visual C++ Redistributable");
    }
  }

  private static void check(Path library, String advice) {
    byte[] bytes;
    try {
      bytes = Files.readAllBytes(library);
    } catch (IOException unknown) {
      return; // loading the solver will tell whether it is missing
    }
    int info = new String(bytes, ISO_8859_1).lastIndexOf(FIXED_FILE_INFO);
    int at = info + FIXED_FILE_INFO.length();
    if (info < 0 || at + Integer.BYTES > bytes.length) {
      return;
    }
    int version = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt(at);
    int minor = version & 0xFFFF;
    if (version >>> 16 == MAJOR && minor < LEAST_MINOR) {
      throw PcarpException.unavailable(
          "%s is version %s.%s, and the solvers would crash under one before %s.%s. %s, or try the strategy search, which needs no solver."
              .formatted(library, MAJOR, minor, MAJOR, LEAST_MINOR, advice));
    }
  }
}
