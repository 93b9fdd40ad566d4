package pcarp.bench.runs;

/** A run whose process died under it. */
public final class Crash {
  private Crash() {}

  /** What an exit code tells, to follow "Its process". */
  public static String describe(int code) {
    String cause =
        switch (code) {
          case 132, 134, 135, 136, 139 -> "crashed in native code";
          case 137 -> "was killed, perhaps for want of memory";
          default -> "ended";
        };
    return cause + " (exit code " + code + ")";
  }
}
