package pcarp.io;

import java.util.HexFormat;

/** What the first bytes of a file say that it is, whatever its extension. */
public enum FileSignature {
  ZIP,
  /** Also a new workbook that has a password. */
  OLD_OFFICE,
  OTHER;

  public static final int LENGTH = 4;

  public static FileSignature of(byte[] start) {
    return switch (HexFormat.of().formatHex(start, 0, Math.min(LENGTH, start.length))) {
      case "504b0304" -> ZIP;
      case "d0cf11e0" -> OLD_OFFICE;
      default -> OTHER;
    };
  }
}
